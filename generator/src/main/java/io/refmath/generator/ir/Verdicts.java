package io.refmath.generator.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The checks of the careful code, which works in {@code double} and has the last word. A divisor counts as zero when it
 * is no larger than its own rounding error. No bound is absolute, short of the limits of {@code double} itself.
 */
final class Verdicts {
    private static final Rational NOISE = Rational.twoTo(-50);
    private static final Rational COMPENSATED_NOISE = Rational.twoTo(-100);

    /** With some room, so that the terms of a sum this small have kept their digits too. */
    private static final Rational SMALLEST_NORMAL = Rational.twoTo(-1010);

    private Verdicts() {}

    static Kernel.Slow of(Program program) {
        Graph graph = program.graph();
        Rounding rounding = new Rounding(program);
        List<Kernel.Check> checks = new ArrayList<>();
        Set<Node> compensated = new LinkedHashSet<>();
        for (Requirement requirement : program.requirements()) {
            Node node = requirement.node().unsigned();
            Node violation = requirement.violation(graph);
            if (requirement.kind() == Requirement.Kind.NONZERO && rounding.mayLoseDirection(node)) {
                node.operands().stream().filter(rounding::mayCancel).forEach(compensated::add);
                Node size = graph.sum(
                        rounding.cancellingTerms(node).stream().map(graph::abs).toList());
                violation = graph.or(violation, isBelow(graph, requirement, COMPENSATED_NOISE, size));
            } else if (requirement.kind() == Requirement.Kind.NONZERO && rounding.mayCancel(node)) {
                violation = graph.or(violation, isBelow(graph, requirement, NOISE, rounding.worstSize(node)));
            }
            checks.add(new Kernel.Check(violation, requirement.failure()));
        }
        Kernel.Slow plain = new Kernel.Slow(graph.labels(), program.outputs(), checks, inRange(program, rounding));
        Kernel.Slow exact = plain.map(Compensation.apply(graph, plain.roots(), compensated));
        return exact.map(Ratios.apply(graph, exact.roots()));
    }

    private static Node isBelow(Graph graph, Requirement requirement, Rational part, Node size) {
        graph.labels().define(size, "cancelled");
        return graph.and(
                requirement.active(),
                graph.less(graph.abs(requirement.node()), graph.multiply(graph.constant(part), size)));
    }

    /** A divisor that overflowed or underflowed gives a quotient that is finite, and wrong. */
    private static Node inRange(Program program, Rounding rounding) {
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
            boolean ratio = Ratios.applies(quotient);
            List<Node> dividends = ratio ? Ratios.factors(quotient.left()) : List.of(quotient.left());
            for (Node divisor : ratio ? Ratios.factors(quotient.right()) : List.of(quotient.right())) {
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
