package io.refmath.generator.ir.guard;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The values whose exponents the guard tests: the divisors, the squares of the norms, and the arguments that must be
 * positive. One integer test shows that several of them are neither zero, tiny, huge nor NaN. They are known early, and
 * {@link RangeAnalysis} proves the rest from them.
 *
 * <pre>a/(b − c), requiring a &gt; 0   →   2⁻³² ≤ |b − c| &lt; 2³²,  2⁻³² ≤ a &lt; 2³²</pre>
 */
final class ExponentWindows {
    /** Sizes from 2^−width up to 2^width. */
    private record Window(int width, boolean positive) {}

    private final Graph graph;
    private final Map<Node, Window> windows = new LinkedHashMap<>();

    /** No values. */
    ExponentWindows(Graph graph) {
        this.graph = graph;
    }

    /** A divisor that may cancel is left out, since it needs a test of its own. */
    static ExponentWindows of(Program program, RoundingAnalysis rounding, Precision precision) {
        ExponentWindows chosen = new ExponentWindows(program.graph());
        int width = precision.moderateExponent();
        program.requirements().stream()
                .flatMap(requirement -> requirement.positive().stream())
                .filter(node -> node.is(Op.INPUT) && !node.input().parameter().integral())
                .forEach(input -> chosen.windows.put(input, new Window(width, true)));
        Node.reachable(program.outputs()).stream()
                .filter(node -> node.is(Op.NORM))
                .forEach(norm -> chosen.windows.put(chosen.tested(norm), new Window(2 * width, false)));
        for (Node divisor : program.divisors()) {
            if (!rounding.mayCancel(divisor)) {
                // A product of two ordinary numbers needs twice their range.
                chosen.windows.putIfAbsent(
                        chosen.tested(divisor), new Window(rounding.mayUnderflow(divisor) ? 2 * width : width, false));
            }
        }
        return chosen;
    }

    Set<Node> values() {
        return windows.keySet();
    }

    boolean covers(Node node) {
        return windows.containsKey(tested(node));
    }

    boolean provesPositive(Node node) {
        return covers(node) && requireNonNull(windows.get(tested(node))).positive();
    }

    /** The k for which the size of a covered node is from 2^−k to 2^k. */
    int width(Node node) {
        return requireNonNull(windows.get(tested(node))).width() / (node.is(Op.NORM) ? 2 : 1);
    }

    /** One test for each kind of window, given the replacements of the {@link #values}. */
    List<Kernel.Condition> conditions(UnaryOperator<Node> rewritten) {
        Map<Window, List<Node>> groups = new LinkedHashMap<>();
        windows.forEach((value, window) -> groups.computeIfAbsent(
                        window, key -> new ArrayList<>(List.of(graph.constant(key.width()))))
                .add(rewritten.apply(value)));
        List<Kernel.Condition> conditions = new ArrayList<>();
        groups.forEach((window, operands) -> conditions.add(new Kernel.Condition(
                graph.node(window.positive() ? Op.POSITIVE_WITHIN : Op.WITHIN, operands.toArray(Node[]::new)),
                window.positive() ? "positive, and neither tiny nor huge" : "no divisor is tiny or huge")));
        return conditions;
    }

    private Node tested(Node node) {
        return node.is(Op.NORM) ? graph.sumOfSquares(node.operands()) : node;
    }
}
