package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.model.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the fast path's guard: a cheap condition that implies every requirement, and that nothing overflowed,
 * underflowed or lost its digits to cancellation. It may fail for good arguments, since the slow path then decides.
 *
 * <pre>b/a, c/a, requiring a ≠ 0   →   isFinite(b/a + c/a + a)</pre>
 */
public final class GuardBuilder {
    private static final int MAX_WITNESSES = 16;

    private final Graph graph;
    private final Precision precision;
    private final RoundingAnalysis rounding;
    private final Set<Node> conditions = new LinkedHashSet<>();
    private final Set<Node> small;
    private final List<Node> finite;
    private final Rational limit;

    public GuardBuilder(Program program, List<Parameter> parameters, Precision precision) {
        this.graph = program.graph();
        this.precision = precision;
        this.rounding = new RoundingAnalysis(program);
        RangeAnalysis.Checked watch =
                RangeAnalysis.of(program, (precision.storesFloat() ? Float.MAX_EXPONENT : Double.MAX_EXPONENT) - 1);
        this.limit = Rational.twoTo(watch.limit());
        this.small = new LinkedHashSet<>(watch.small());
        this.finite = new ArrayList<>(watch.finite());
        if (precision == Precision.WIDENED) {
            // The outputs must also fit in a float.
            watch.finite().stream()
                    .filter(program.outputs()::contains)
                    .filter(node -> !node.operands().isEmpty())
                    .forEach(small::add);
        }
        parameters.forEach(p ->
                IntStream.range(0, p.shape().size()).filter(p::isRead).forEach(i -> finite.add(graph.input(p, i))));
        checkRequirements(program);
        checkDivisions(Node.reachable(program.outputs()));
    }

    /** The nodes that the guard is made from. Later passes rewrite them along with the outputs. */
    public List<Node> roots() {
        return Stream.of(conditions, small, finite)
                .<Node>flatMap(Collection::stream)
                .toList();
    }

    /** The conditions, given the replacements of the {@link #roots}. The last is the check for overflow. */
    public List<Node> conditions(UnaryOperator<Node> rewritten) {
        List<Node> sizes = new ArrayList<>();
        small.forEach(node ->
                sizes.add(rounding.isNonNegative(node) ? rewritten.apply(node) : graph.abs(rewritten.apply(node))));
        List<Node> watched =
                Stream.concat(sizes.stream(), finite.stream().map(rewritten)).toList();
        Node rest = FinitenessCheck.sum(graph, FinitenessCheck.sinks(watched, node -> !sizes.contains(node)));
        if (!sizes.isEmpty() && !rest.isZero()) {
            sizes.add(graph.abs(rest));
        }
        Node probe = sizes.isEmpty()
                ? graph.finite(rest)
                : graph.less(FinitenessCheck.sum(graph, sizes), graph.constant(limit));
        return Stream.concat(conditions.stream().map(rewritten), Stream.of(probe))
                .filter(condition -> !condition.isOne())
                .toList();
    }

    /** A divisor that is still in the code needs no test for zero, since its quotient would not be finite. */
    private void checkRequirements(Program program) {
        List<Node> divisors = program.divisors();
        List<Node> nonzero = new ArrayList<>(divisors);
        for (Requirement requirement : program.requirements()) {
            Node node = requirement.node().unsigned();
            switch (requirement.kind()) {
                case HOLDS -> {
                    conditions.add(graph.not(requirement.violation(graph)));
                    if (requirement.active().isOne()
                            && node.is(Op.LESS)
                            && node.left().isZero()) {
                        nonzero.add(node.right());
                    }
                }
                case FINITE -> finite.add(node);
                case NONZERO -> {
                    if (!divisors.contains(node) && !checkCancellation(node) && !isImplied(graph, node, nonzero)) {
                        requireAbove(node, Rational.ZERO);
                    }
                }
            }
        }
    }

    /** Checks the operands of divisions and roots, which magnify the errors of underflow and cancellation. */
    private void checkDivisions(List<Node> nodes) {
        Set<Node> watched = new HashSet<>();
        List<Node> quotients = nodes.stream()
                .filter(node -> node.is(Op.DIVIDE) && !node.right().is(Op.CONSTANT))
                .toList();
        quotients.stream()
                .map(Node::right)
                .distinct()
                .filter(this::checkCancellation)
                .forEach(watched::add);
        for (Node norm : nodes.stream().filter(node -> node.is(Op.NORM)).toList()) {
            Node squared = graph.sumOfSquares(norm.operands());
            if (watched.add(norm)) {
                conditions.add(graph.less(graph.constant(precision.smallestProduct()), squared));
            }
            watched.add(squared);
        }
        for (Node quotient : quotients) {
            List<Node> factors = ScaledQuotients.factors(quotient.left());
            boolean plainProduct = factors.size() == 2 && factors.stream().noneMatch(rounding::mayUnderflow);
            if (plainProduct) {
                requireAbove(quotient.left(), precision.smallestProduct());
            }
            boolean exposed = rounding.mayUnderflow(quotient.right())
                    || (rounding.mayUnderflow(quotient.left()) && !plainProduct);
            if (exposed && watched.add(quotient.right())) {
                requireAbove(quotient.right(), precision.smallestDivisor());
            }
        }
    }

    /** Whether one of the {@code witnesses}, which are known not to be zero, would be zero if {@code node} were. */
    public static boolean isImplied(Graph graph, Node node, List<Node> witnesses) {
        List<Node> zeros = node.is(Op.NORM) ? node.operands() : List.of(node);
        List<Node> few = witnesses.stream().limit(MAX_WITNESSES).toList();
        Map<Node, Node> value = new HashMap<>();
        for (Node each : Node.reachable(few)) {
            value.put(
                    each,
                    zeros.contains(each)
                            ? graph.constant(0)
                            : graph.rebuild(
                                    each,
                                    each.operands().stream().map(value::get).toList()));
        }
        return few.stream().map(value::get).anyMatch(Node::isZero);
    }

    /** Adds a cancellation check for a divisor; returns whether one was needed. */
    private boolean checkCancellation(Node divisor) {
        if (rounding.isNormOfCancellingSums(divisor)) {
            Node terms = graph.sumOfSquares(rounding.cancellingTerms(divisor));
            requireAbove(
                    graph.sumOfSquares(divisor.operands()),
                    precision.smallestSquaredRemainder(),
                    terms,
                    precision.smallestProduct());
        } else if (rounding.mayCancel(divisor)) {
            requireAbove(
                    graph.abs(divisor),
                    precision.smallestRemainder(),
                    rounding.magnitude(divisor),
                    precision.smallestDivisor());
        }
        return rounding.isNormOfCancellingSums(divisor) || rounding.mayCancel(divisor);
    }

    private void requireAbove(Node value, Rational floor) {
        conditions.add(graph.less(graph.constant(floor), graph.abs(value)));
    }

    private void requireAbove(Node value, Rational part, Node whole, Rational floor) {
        graph.labels().define(whole, "cancelled");
        conditions.add(
                graph.less(graph.add(graph.multiply(graph.constant(part), whole), graph.constant(floor)), value));
    }
}
