package io.refmath.generator.ir.guard;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.model.Primitive;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Proves that outputs cannot overflow, from the {@link ExponentWindows} and a bound on a few more values that are known
 * early. The entries of a unit vector, sines and cosines are at most 1. A difference that is not zero is at least an ulp
 * of its terms, so it bounds them too.
 *
 * <pre>
 * (v/‖v‖)·p is finite        ←   ‖v‖² is in its window, and |p_x| + |p_y| &lt; 2¹²⁴
 * (a + b)/(a − b) is finite   ←   a − b is in its window
 * </pre>
 */
final class RangeAnalysis {
    /** A lower limit would send ordinary arguments to the slow path. */
    private static final int MIN_LIMIT = 30;

    private static final Set<Primitive> SINES =
            EnumSet.of(Primitive.SIN, Primitive.COS, Primitive.SIN_DEGREES, Primitive.COS_DEGREES);

    /** An absolute value of at most 2^exponent · limit^degree · norm^power. */
    private record Bound(int exponent, int degree, @Nullable Node norm, int power) {
        static Bound of(int exponent) {
            return new Bound(exponent, 0, null, 0);
        }

        Bound shifted(int by) {
            return new Bound(exponent + by, degree, norm, power);
        }

        boolean hasSameNorm(Bound other) {
            return Objects.equals(norm, other.norm) && power == other.power;
        }
    }

    /**
     * What the guard must still check.
     *
     * @param small values whose absolute values must add up to less than 2^limit
     * @param angles values that need only be finite
     * @param unproven the outputs of which nothing is known
     */
    record Assumptions(Set<Node> small, int limit, Set<Node> angles, List<Node> unproven) {
        int count() {
            return small.size() + unproven.size();
        }
    }

    private final ExponentWindows windows;
    private final int largestExponent;

    /** The bounds that follow from the windows alone. */
    private final Map<Node, Bound> given = new HashMap<>();

    /** The bounds of each norm and of its square, as powers of that norm. */
    private final Map<Node, Bound> lengths = new HashMap<>();

    /** The nodes worth analysing: those that need no assumption, and those made from values of at most 1. */
    private final Set<Node> analysed;

    private final Map<Node, Bound> bounds = new HashMap<>();

    /** For each node, the largest limit under which neither it nor a step on the way to it overflows. */
    private final Map<Node, Integer> limits = new HashMap<>();

    private RangeAnalysis(Program program, ExponentWindows windows, Precision precision) {
        this.windows = windows;
        this.largestExponent = precision.largestExponent();
        List<Node> nodes = Node.reachable(program.outputs());
        nodes.stream().filter(node -> node.is(Op.NORM) && windows.covers(node)).forEach(norm -> {
            lengths.put(norm, new Bound(0, 0, norm, 1));
            lengths.put(program.graph().sumOfSquares(norm.operands()), new Bound(0, 0, norm, 2));
            norm.operands().forEach(entry -> given.putIfAbsent(entry, new Bound(0, 0, norm, 1)));
        });
        lengths.forEach(given::putIfAbsent);
        windows.values().forEach(value -> given.putIfAbsent(value, Bound.of(windows.width(value))));
        windows.values().stream()
                .filter(value -> value.op().isSum() && !lengths.containsKey(value))
                .forEach(sum -> sum.operands()
                        .forEach(term -> given.putIfAbsent(
                                term, Bound.of(windows.width(sum) + precision.significandBits() + 1))));
        this.analysed = Node.downstream(
                program.outputs(), node -> isSine(node) || (node.is(Op.DIVIDE) && lengths.containsKey(node.right())));
        Set<Node> free = new HashSet<>(given.keySet());
        for (Node node : nodes) {
            if (node.is(Op.CONSTANT) || isInteger(node) || (isArithmetic(node) && free.containsAll(node.operands()))) {
                free.add(node);
            }
        }
        analysed.addAll(free);
        nodes.forEach(this::analyse);
    }

    static Assumptions of(Program program, ExponentWindows windows, Precision precision) {
        RangeAnalysis analysis = new RangeAnalysis(program, windows, precision);
        Map<Boolean, List<Node>> proven = program.outputs().stream()
                .collect(Collectors.partitioningBy(
                        output -> analysis.analysed.contains(output) && analysis.limit(output) >= MIN_LIMIT));
        return analysis.assumptions(requireNonNull(proven.get(true)), requireNonNull(proven.get(false)));
    }

    private Assumptions assumptions(List<Node> proven, List<Node> unproven) {
        Set<Node> small = new TreeSet<>();
        Set<Node> angles = new TreeSet<>();
        Set<Node> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(proven);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (!seen.add(node) || given.containsKey(node)) {
                continue;
            }
            if (isSine(node)) {
                angles.add(node.left());
            } else if (derive(node).isPresent()) {
                pending.addAll(node.operands());
            } else {
                small.add(node.unsigned());
            }
        }
        return new Assumptions(
                small, proven.stream().mapToInt(this::limit).min().orElse(0), angles, unproven);
    }

    private void analyse(Node node) {
        Optional<Bound> derived = given.containsKey(node) ? Optional.empty() : derive(node);
        Bound bound = derived.orElseGet(() -> given.getOrDefault(node, new Bound(0, 1, null, 0)));
        Bound plain = withoutNorm(bound);
        int headroom = largestExponent - plain.exponent();
        int limit = headroom < 0 ? 0 : plain.degree() == 0 ? largestExponent : headroom / plain.degree();
        if (derived.isPresent() && !isSine(node)) {
            limit = node.operands().stream().mapToInt(this::limit).reduce(limit, Math::min);
        }
        // A bound that has failed is never used, and would only grow.
        bounds.put(node, limit < MIN_LIMIT ? Bound.of(0) : bound);
        limits.put(node, limit);
    }

    /** A node's bound, from those of its operands. Empty if the node itself must be assumed small. */
    private Optional<Bound> derive(Node node) {
        if (node.is(Op.CONSTANT)) {
            return Optional.of(
                    Bound.of(Math.max(0, Math.getExponent(node.value().doubleValue()) + 1)));
        }
        if (isSine(node) || isInteger(node)) {
            return Optional.of(Bound.of(isSine(node) ? 0 : Integer.SIZE));
        }
        if (!isArithmetic(node) || !(analysed.contains(node) || node.is(Op.DIVIDE))) {
            return Optional.empty();
        }
        Bound a = bound(node.left());
        return Optional.of(
                switch (node.op()) {
                    case NEGATE -> a;
                    case MULTIPLY -> product(a, bound(node.right()));
                    case DIVIDE -> quotient(a, node.right());
                    default -> sum(a, bound(node.right()));
                });
    }

    private Bound quotient(Bound dividend, Node divisor) {
        Bound length = lengths.get(divisor);
        return length != null && dividend.hasSameNorm(length)
                ? new Bound(dividend.exponent(), dividend.degree(), null, 0)
                : dividend.shifted(windows.width(divisor));
    }

    private Bound product(Bound a, Bound b) {
        if (a.norm() != null && b.norm() != null && !a.norm().equals(b.norm())) {
            return product(withoutNorm(a), withoutNorm(b));
        }
        return new Bound(
                a.exponent() + b.exponent(),
                a.degree() + b.degree(),
                a.norm() == null ? b.norm() : a.norm(),
                a.power() + b.power());
    }

    /** The term of lower degree is raised to the higher, using that the limit is at least 2^MIN_LIMIT. */
    private Bound sum(Bound a, Bound b) {
        if (!a.hasSameNorm(b)) {
            return sum(withoutNorm(a), withoutNorm(b));
        }
        int degree = Math.max(a.degree(), b.degree());
        int exponent = Math.max(
                a.exponent() - MIN_LIMIT * (degree - a.degree()), b.exponent() - MIN_LIMIT * (degree - b.degree()));
        return new Bound(exponent + 1, degree, a.norm(), a.power());
    }

    private Bound withoutNorm(Bound bound) {
        return bound.norm() == null
                ? bound
                : new Bound(bound.exponent() + bound.power() * windows.width(bound.norm()), bound.degree(), null, 0);
    }

    private Bound bound(Node node) {
        return requireNonNull(bounds.get(node));
    }

    private int limit(Node node) {
        return requireNonNull(limits.get(node));
    }

    private boolean isArithmetic(Node node) {
        return node.op().isSum()
                || node.is(Op.MULTIPLY)
                || node.is(Op.NEGATE)
                || (node.is(Op.DIVIDE) && windows.covers(node.right()));
    }

    private static boolean isInteger(Node node) {
        return node.is(Op.INPUT) && node.input().parameter().integral();
    }

    private static boolean isSine(Node node) {
        return node.is(Op.CALL) && SINES.contains(node.primitive());
    }
}
