package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Kernel;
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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the fast path's guard: a few cheap conditions that imply every requirement, and that nothing overflowed,
 * underflowed or lost its digits to cancellation. They may fail for good arguments, since the slow path then decides.
 *
 * <pre>b/a, c/a, requiring a ≠ 0   →   isFinite(b/a + c/a + a)</pre>
 */
public final class GuardBuilder {
    private static final int MAX_WITNESSES = 16;

    /** A divisor of at least this part of its terms is one that the slow path would accept, and compute no better. */
    private static final Rational ABOVE_NOISE = Rational.twoTo(-48);

    /** A polynomial in floats of up to this degree cannot overflow a double. */
    private static final int MAX_WIDENED_DEGREE = 7;

    /** It is cheaper to check this many outputs than to bound them. */
    private static final int MAX_OUTPUTS_CHECKED = 8;

    private final Graph graph;
    private final Precision precision;
    private final RoundingAnalysis rounding;
    private final ColumnBounds columns;
    private final ExponentWindows windows;
    private final RangeAnalysis.Assumptions assumed;

    /** Each condition, with its purpose. */
    private final Map<Node, String> conditions = new LinkedHashMap<>();

    /** The values that must be finite. */
    private final List<Node> finite = new ArrayList<>();

    /** The values that some other condition shows to be finite. */
    private final List<Node> bounded = new ArrayList<>();

    /** The values that are computed in {@code double}, and must fit in a float. */
    private final Set<Node> narrowed = new LinkedHashSet<>();

    public GuardBuilder(Program program, List<Parameter> parameters, Precision precision) {
        this.graph = program.graph();
        this.precision = precision;
        this.rounding = new RoundingAnalysis(program);
        this.columns = new ColumnBounds(graph, rounding, precision);
        // Windows narrow the fast path's domain, which is worth it only if they spare some values their checks.
        ExponentWindows some = ExponentWindows.of(program, rounding, precision);
        ExponentWindows none = new ExponentWindows(graph);
        RangeAnalysis.Assumptions withSome = RangeAnalysis.of(program, some, precision);
        RangeAnalysis.Assumptions withNone = RangeAnalysis.of(program, none, precision);
        boolean worthwhile = withSome.count() < withNone.count();
        this.windows = worthwhile ? some : none;
        this.assumed = worthwhile ? withSome : withNone;
        bounded.addAll(windows.values());
        Node.reachable(program.outputs()).stream().filter(windows::covers).forEach(bounded::add);
        checkOutputs(assumed.unproven());
        finite.addAll(assumed.angles());
        parameters.forEach(p ->
                IntStream.range(0, p.shape().size()).filter(p::isRead).forEach(i -> finite.add(graph.input(p, i))));
        checkRequirements(program);
        checkDivisions(Node.reachable(program.outputs()));
    }

    /** The nodes that the guard is made from. Later passes rewrite them along with the outputs. */
    public List<Node> roots() {
        return Stream.of(conditions.keySet(), bounded, assumed.small(), narrowed, finite)
                .<Node>flatMap(Collection::stream)
                .toList();
    }

    /** The conditions, given the replacements of the {@link #roots}. */
    public List<Kernel.Condition> conditions(UnaryOperator<Node> rewritten) {
        List<Kernel.Condition> all = new ArrayList<>(windows.conditions(rewritten));
        conditions.forEach((test, purpose) -> all.add(new Kernel.Condition(rewritten.apply(test), purpose)));
        List<Node> small = sizes(assumed.small(), rewritten);
        List<Node> fitting = sizes(narrowed, rewritten);
        Set<Node> tested = new HashSet<>(small);
        tested.addAll(fitting);
        bounded.stream().map(rewritten).forEach(tested::add);
        List<Node> watched =
                Stream.concat(tested.stream(), finite.stream().map(rewritten)).toList();
        Node rest = FinitenessCheck.sum(graph, FinitenessCheck.sinks(watched, node -> !tested.contains(node)));
        if (!small.isEmpty()) {
            all.add(new Kernel.Condition(isBelow(small, assumed.limit()), "nothing can overflow"));
        }
        if (!fitting.isEmpty()) {
            all.add(new Kernel.Condition(isBelow(fitting, precision.largestExponent()), "the result fits in a float"));
        }
        all.add(new Kernel.Condition(graph.finite(rest), "nothing is NaN or infinite"));
        return all.stream().filter(condition -> !condition.test().isOne()).toList();
    }

    /** Whether one of the {@code witnesses}, which are known not to be zero, would be zero if {@code node} were. */
    public static boolean isImplied(Graph graph, Node node, List<Node> witnesses) {
        List<Node> zeros = node.is(Op.NORM) ? node.operands() : List.of(node);
        List<Node> few = witnesses.stream().limit(MAX_WITNESSES).toList();
        Map<Node, Node> value = new HashMap<>();
        for (Node each : Node.reachable(few)) {
            List<Node> operands = each.operands().stream().map(value::get).toList();
            value.put(
                    each,
                    zeros.contains(each) || each.equals(node) ? graph.constant(0) : graph.rebuild(each, operands));
        }
        return few.stream().map(value::get).anyMatch(Node::isZero);
    }

    private List<Node> sizes(Set<Node> values, UnaryOperator<Node> rewritten) {
        return values.stream()
                .map(node -> rounding.isNonNegative(node) ? rewritten.apply(node) : graph.abs(rewritten.apply(node)))
                .toList();
    }

    private Node isBelow(List<Node> sizes, int exponent) {
        return graph.less(FinitenessCheck.sum(graph, sizes), graph.constant(Rational.twoTo(exponent)));
    }

    /** The entries of an inverse that is computed in {@code double} share one bound. Other outputs are checked. */
    private void checkOutputs(List<Node> outputs) {
        List<Node> computed = outputs.stream()
                .map(Node::unsigned)
                .filter(node -> !node.operands().isEmpty())
                .distinct()
                .toList();
        boolean inverse = computed.size() > MAX_OUTPUTS_CHECKED
                && computed.stream()
                        .allMatch(node -> node.is(Op.DIVIDE)
                                && node.right().equals(computed.get(0).right()))
                && columns.suits(computed.get(0).right())
                && rounding.mayCancel(computed.get(0).right())
                && computed.stream()
                        .flatMap(node -> node.operands().stream())
                        .allMatch(part -> columns.degree(part) <= MAX_WIDENED_DEGREE);
        if (precision != Precision.WIDENED) {
            finite.addAll(outputs);
        } else if (inverse) {
            Node dividends = columns.of(computed.stream().map(Node::left).toList());
            bounded.addAll(List.of(dividends, computed.get(0).right()));
            graph.labels().define(dividends, "bound_on_dividends");
            Node largest = graph.constant(Rational.twoTo(precision.largestExponent()));
            conditions.put(
                    graph.less(
                            dividends,
                            graph.multiply(largest, graph.abs(computed.get(0).right()))),
                    "the result fits in a float");
        } else {
            narrowed.addAll(computed);
        }
    }

    /** A divisor that is still in the code needs no test for zero, since its quotient would not be finite. */
    private void checkRequirements(Program program) {
        List<Node> divisors = program.divisors();
        List<Node> nonzero = new ArrayList<>(divisors);
        for (Requirement requirement : program.requirements()) {
            Node node = requirement.node().unsigned();
            switch (requirement.kind()) {
                case HOLDS -> {
                    requirement.positive().ifPresent(nonzero::add);
                    if (requirement.positive().filter(windows::provesPositive).isEmpty()) {
                        conditions.put(graph.not(requirement.violation(graph)), "the page allows these arguments");
                    }
                }
                case FINITE -> finite.add(node);
                case NONZERO -> {
                    if (!divisors.contains(node) && !checkCancellation(node) && !isImplied(graph, node, nonzero)) {
                        requireAbove(node, Rational.ZERO, "no division by zero");
                    }
                }
            }
        }
    }

    /** Checks the operands of divisions and roots, which magnify the errors of underflow and cancellation. */
    private void checkDivisions(List<Node> nodes) {
        Set<Node> watched = new HashSet<>(windows.values());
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
            if (watched.add(norm) && !windows.covers(norm)) {
                conditions.put(graph.less(graph.constant(precision.smallestProduct()), squared), "no underflow");
            }
            watched.add(squared);
        }
        for (Node quotient : quotients) {
            List<Node> factors = ScaledQuotients.factors(quotient.left());
            boolean plainProduct = factors.size() == 2 && factors.stream().noneMatch(rounding::mayUnderflow);
            if (plainProduct && !factors.stream().allMatch(windows::covers)) {
                requireAbove(quotient.left(), precision.smallestProduct(), "no underflow");
            }
            boolean exposed = rounding.mayUnderflow(quotient.right())
                    || (rounding.mayUnderflow(quotient.left()) && !plainProduct);
            if (exposed && watched.add(quotient.right())) {
                requireAbove(quotient.right(), precision.smallestDivisor(), "no underflow");
            }
        }
    }

    /** Adds a cancellation check for a divisor; returns whether one was needed. */
    private boolean checkCancellation(Node divisor) {
        if (rounding.isNormOfCancellingSums(divisor)) {
            requireRemainder(
                    graph.sumOfSquares(divisor.operands()),
                    precision.smallestSquaredRemainder(),
                    graph.sumOfSquares(rounding.cancellingTerms(divisor)),
                    windows.covers(divisor) ? Rational.ZERO : precision.smallestProduct());
        } else if (rounding.mayCancel(divisor)) {
            boolean coarse = !precision.computesFloat() && columns.suits(divisor);
            requireRemainder(
                    graph.abs(divisor),
                    coarse ? ABOVE_NOISE : precision.smallestRemainder(),
                    coarse ? columns.of(List.of(divisor)) : rounding.magnitude(divisor),
                    precision.smallestDivisor());
        }
        return rounding.isNormOfCancellingSums(divisor) || rounding.mayCancel(divisor);
    }

    private void requireAbove(Node value, Rational floor, String purpose) {
        conditions.putIfAbsent(graph.less(graph.constant(floor), graph.abs(value)), purpose);
    }

    /** Requires that what is left of a sum exceeds a part of its terms, and a floor that rules out underflow. */
    private void requireRemainder(Node value, Rational part, Node terms, Rational floor) {
        Node least = graph.multiply(graph.constant(part), terms);
        graph.labels().define(least, "least_remainder");
        conditions.put(graph.less(graph.add(least, graph.constant(floor)), value), "few digits have cancelled");
    }
}
