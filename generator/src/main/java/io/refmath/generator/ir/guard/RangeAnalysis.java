package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.model.Primitive;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves that outputs cannot overflow, given a bound on a few values that are known early. The entries of a unit vector,
 * sines and cosines are at most 1, so what is built from them needs no check. The guard then has less to add up,
 * and does not wait for the square roots.
 *
 * <pre>(v/‖v‖)·p is finite   ←   ‖v‖² + |p_x| + |p_y| &lt; 2¹²⁴</pre>
 */
final class RangeAnalysis {
    /** A lower limit would send ordinary arguments to the slow path. */
    private static final int MIN_LIMIT = 40;

    /** An absolute value of at most 2^exponent · limit^degree · norm^power. */
    private record Bound(int exponent, int degree, @Nullable Node norm, int power) {
        static final Bound UNIT = new Bound(0, 0, null, 0);

        /** A bound without the norm, using that its square is below the limit. */
        Bound withoutNorm() {
            return new Bound(exponent, degree + (power + 1) / 2, null, 0);
        }
    }

    private final Graph graph;
    private final int largestExponent;

    /** The bounds of each norm and of its square, as powers of that norm. */
    private final Map<Node, Bound> lengths = new HashMap<>();

    private final Map<Node, Bound> known = new HashMap<>();
    private final Set<Node> fromNormEntries = new HashSet<>();
    private final Set<Node> fromUnitValues;
    private final Set<Node> small = new LinkedHashSet<>();
    private final Set<Node> finite = new LinkedHashSet<>();
    private int limit;

    /**
     * What the guard must check.
     *
     * @param small values whose absolute values must add up to less than 2^limit
     * @param finite values that need only be finite
     */
    record Checked(List<Node> small, List<Node> finite, int limit) {}

    private RangeAnalysis(Program program, int largestExponent) {
        this.graph = program.graph();
        this.largestExponent = largestExponent;
        this.limit = largestExponent;
        List<Node> nodes = Node.reachable(program.outputs());
        for (Node norm : nodes.stream().filter(node -> node.is(Op.NORM)).toList()) {
            lengths.put(norm, new Bound(0, 0, norm, 1));
            lengths.put(graph.sumOfSquares(norm.operands()), new Bound(0, 0, norm, 2));
            norm.operands().forEach(entry -> known.putIfAbsent(entry, new Bound(0, 0, norm, 1)));
        }
        for (Node node : nodes) {
            if (known.containsKey(node)
                    || node.is(Op.CONSTANT)
                    || (isPolynomial(node) && fromNormEntries.containsAll(node.operands()))) {
                fromNormEntries.add(node);
            }
        }
        this.fromUnitValues = Node.downstream(
                program.outputs(), node -> isSine(node) || (node.is(Op.DIVIDE) && lengths.containsKey(node.right())));
    }

    /** What to check so that no output or intermediate value exceeds 2^largestExponent unnoticed. */
    static Checked of(Program program, int largestExponent) {
        RangeAnalysis pass = new RangeAnalysis(program, largestExponent);
        for (Node output : program.outputs()) {
            if (pass.fromUnitValues.contains(output)) {
                pass.bound(output);
            } else {
                pass.finite.add(output);
            }
        }
        return pass.limit < MIN_LIMIT
                ? new Checked(List.of(), program.outputs(), largestExponent)
                : new Checked(List.copyOf(pass.small), List.copyOf(pass.finite), pass.limit);
    }

    private Bound bound(Node node) {
        Bound bound = known.get(node);
        if (bound == null) {
            bound = derive(node).orElseGet(() -> {
                small.add(node.unsigned());
                return new Bound(0, 1, null, 0);
            });
            known.put(node, bound);
        }
        if (bound.norm() != null) {
            small.add(graph.sumOfSquares(bound.norm().operands()));
        }
        Bound plain = bound.withoutNorm();
        int headroom = largestExponent - plain.exponent();
        limit = Math.min(limit, headroom < 0 ? 0 : plain.degree() == 0 ? limit : headroom / plain.degree());
        return limit < MIN_LIMIT ? Bound.UNIT : bound;
    }

    private Optional<Bound> derive(Node node) {
        if (node.is(Op.CONSTANT)) {
            return Optional.of(
                    new Bound(Math.max(0, Math.getExponent(node.value().doubleValue()) + 1), 0, null, 0));
        }
        if (isSine(node)) {
            finite.add(node.left());
            return Optional.of(Bound.UNIT);
        }
        Bound length = node.is(Op.DIVIDE) ? lengths.get(node.right()) : null;
        if (length != null) {
            Bound numerator = bound(node.left());
            return haveSameNorm(numerator, length)
                    ? Optional.of(new Bound(numerator.exponent(), numerator.degree(), null, 0))
                    : Optional.empty();
        }
        if (!isPolynomial(node) || !(fromUnitValues.contains(node) || fromNormEntries.contains(node))) {
            return Optional.empty();
        }
        Bound a = bound(node.left());
        return Optional.of(
                node.is(Op.NEGATE)
                        ? a
                        : node.is(Op.MULTIPLY) ? product(a, bound(node.right())) : sum(a, bound(node.right())));
    }

    private static Bound product(Bound a, Bound b) {
        if (a.norm() != null && b.norm() != null && !a.norm().equals(b.norm())) {
            return product(a.withoutNorm(), b.withoutNorm());
        }
        return new Bound(
                a.exponent() + b.exponent(),
                a.degree() + b.degree(),
                a.norm() == null ? b.norm() : a.norm(),
                a.power() + b.power());
    }

    private static Bound sum(Bound a, Bound b) {
        return haveSameNorm(a, b)
                ? new Bound(
                        Math.max(a.exponent(), b.exponent()) + 1, Math.max(a.degree(), b.degree()), a.norm(), a.power())
                : sum(a.withoutNorm(), b.withoutNorm());
    }

    private static boolean haveSameNorm(Bound a, Bound b) {
        return Objects.equals(a.norm(), b.norm()) && a.power() == b.power();
    }

    private static boolean isPolynomial(Node node) {
        return node.op().isSum() || node.is(Op.MULTIPLY) || node.is(Op.NEGATE);
    }

    private static boolean isSine(Node node) {
        return node.calls(Primitive.SIN_DEGREES) || node.calls(Primitive.COS_DEGREES);
    }
}
