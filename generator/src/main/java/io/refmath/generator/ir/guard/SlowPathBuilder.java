package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Builds the slow path, which computes in {@code double} and decides whether the arguments have an answer. A divisor
 * counts as zero when it is no larger than its own rounding error. The only absolute bounds are those of the type.
 *
 * <pre>x/(a·b − c), requiring a·b − c ≠ 0   →   refuse if |a·b − c| &lt; 2⁻⁵⁰·(|a·b| + |c|)</pre>
 */
public final class SlowPathBuilder {
    private static final Rational NOISE = Rational.twoTo(-50);
    private static final Rational COMPENSATED_NOISE = Rational.twoTo(-100);

    /** A little above the smallest normal double, so that the terms of a sum this small have not underflowed. */
    private static final Rational SMALLEST_NORMAL = Rational.twoTo(-1010);

    private SlowPathBuilder() {}

    public static Kernel.Slow of(Program program) {
        Graph graph = program.graph();
        RoundingAnalysis rounding = new RoundingAnalysis(program);
        List<Kernel.Check> checks = new ArrayList<>();
        Set<Node> compensated = new LinkedHashSet<>();
        for (Requirement requirement : program.requirements()) {
            Node node = requirement.node().unsigned();
            Node violation = requirement.violation(graph);
            if (requirement.kind() == Requirement.Kind.NONZERO && rounding.isNormOfCancellingSums(node)) {
                node.operands().stream().filter(rounding::mayCancel).forEach(compensated::add);
                Node size = graph.sum(
                        rounding.cancellingTerms(node).stream().map(graph::abs).toList());
                violation = graph.or(violation, isBelow(graph, requirement, COMPENSATED_NOISE, size));
            } else if (requirement.kind() == Requirement.Kind.NONZERO && rounding.mayCancel(node)) {
                violation = graph.or(violation, isBelow(graph, requirement, NOISE, rounding.magnitude(node)));
            }
            checks.add(new Kernel.Check(violation, requirement.failure()));
        }
        Kernel.Slow plain =
                new Kernel.Slow(graph.labels(), program.outputs(), checks, inRange(program, rounding), List.of());
        Kernel.Slow exact = plain.map(Compensation.apply(graph, plain.roots(), compensated));
        return exact.map(ScaledQuotients.apply(graph, exact.roots()));
    }

    private static Node isBelow(Graph graph, Requirement requirement, Rational part, Node size) {
        graph.labels().define(size, "cancelled");
        return graph.and(
                requirement.active(),
                graph.less(graph.abs(requirement.node()), graph.multiply(graph.constant(part), size)));
    }

    /** The condition that no divisor overflowed or underflowed, which would give a finite but wrong quotient. */
    private static Node inRange(Program program, RoundingAnalysis rounding) {
        Graph graph = program.graph();
        Set<Node> conditions = new LinkedHashSet<>();
        // In a case that is not chosen, a divisor may be anything. If it is chosen, the result shows it.
        Set<Node> inCases = new HashSet<>(Node.reachable(Node.reachable(program.outputs()).stream()
                .filter(node -> node.is(Op.SELECT))
                .toList()));
        for (Node quotient : Node.reachable(program.outputs())) {
            if (!quotient.is(Op.DIVIDE) || inCases.contains(quotient)) {
                continue;
            }
            boolean ratio = ScaledQuotients.applies(quotient);
            List<Node> dividends = ratio ? ScaledQuotients.factors(quotient.left()) : List.of(quotient.left());
            for (Node divisor : ratio ? ScaledQuotients.factors(quotient.right()) : List.of(quotient.right())) {
                if (!divisor.operands().isEmpty() && !quotient.left().is(Op.CONSTANT)) {
                    conditions.add(graph.finite(divisor));
                }
                if (rounding.mayUnderflow(divisor) || divisor.is(Op.NORM)) {
                    conditions.add(graph.less(graph.constant(SMALLEST_NORMAL), graph.abs(divisor)));
                } else if (dividends.stream().anyMatch(rounding::mayUnderflow)) {
                    conditions.add(graph.less(graph.constant(Precision.DOUBLE.smallestDivisor()), graph.abs(divisor)));
                }
            }
        }
        return conditions.stream().reduce(graph.truth(true), graph::and);
    }
}
