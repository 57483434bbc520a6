package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.simplify.PowerProduct;
import io.refmath.generator.model.Parameter;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cheap bounds on polynomials in the entries of matrices. Each entry is bounded by the sum of the sizes in its column, so
 * that all the terms of a determinant get one bound. It can be thousands of times too large, which only arithmetic in
 * {@code double} has the digits to spare for.
 *
 * <pre>|a·d| + |b·c|   ≤   2·(|a| + |c|)·(|b| + |d|)</pre>
 */
final class ColumnBounds {
    /** From this degree in matrix entries, an exact bound on a polynomial's terms costs about as much as the polynomial. */
    private static final int MIN_DEGREE = 4;

    /** Up to this degree, a product of the columns' sums does not underflow. */
    private static final int MAX_DEGREE = 8;

    /** Keeps it so for doubles. A float is never much smaller. */
    private static final Rational FLOOR = Rational.twoTo(-120);

    private final Graph graph;
    private final RoundingAnalysis rounding;
    private final Precision precision;
    private final Map<Node, Integer> degrees = new HashMap<>();
    private final Map<Node, PowerProduct> bounds = new HashMap<>();

    ColumnBounds(Graph graph, RoundingAnalysis rounding, Precision precision) {
        this.rounding = rounding;
        this.graph = graph;
        this.precision = precision;
    }

    /** Whether a node is a polynomial that is worth bounding in this way. */
    boolean suits(Node node) {
        return degree(node) >= MIN_DEGREE && degree(node) <= MAX_DEGREE;
    }

    /** The degree of a node as a polynomial in the entries of matrices, up to one more than any that suits. */
    int degree(Node node) {
        Integer degree = degrees.get(node);
        if (degree == null) {
            degree = switch (node.op()) {
                case INPUT -> isMatrixEntry(node) ? 1 : 0;
                case NEGATE -> degree(node.left());
                case ADD, SUBTRACT -> Math.max(degree(node.left()), degree(node.right()));
                case MULTIPLY -> Math.min(degree(node.left()) + degree(node.right()), MAX_DEGREE + 1);
                default -> 0;
            };
            degrees.put(node, degree);
        }
        return degree;
    }

    /** For each of the nodes, at least the sum of the sizes of its terms. */
    Node of(Collection<Node> nodes) {
        PowerProduct total =
                nodes.stream().map(this::bound).distinct().reduce(this::sum).orElseThrow();
        // A power of two is easier to read in the generated code.
        return build(total.withCoefficient(
                Rational.twoTo(Math.getExponent(total.coefficient().doubleValue()) + 1)));
    }

    private PowerProduct bound(Node node) {
        PowerProduct bound = bounds.get(node);
        if (bound == null) {
            if (node.is(Op.CONSTANT)) {
                bound = PowerProduct.of(node.value().abs());
            } else if (degree(node) == 0) {
                bound = PowerProduct.of(rounding.magnitude(node));
            } else {
                bound = switch (node.op()) {
                    case INPUT -> PowerProduct.of(column(node.input()));
                    case NEGATE -> bound(node.left());
                    case MULTIPLY -> bound(node.left()).times(bound(node.right()));
                    default -> sum(bound(node.left()), bound(node.right()));
                };
            }
            bounds.put(node, bound);
        }
        return bound;
    }

    /** Takes out the common factors, and raises both coefficients to the larger if the rests differ. */
    private PowerProduct sum(PowerProduct a, PowerProduct b) {
        if (a.powers().equals(b.powers())) {
            return a.withCoefficient(a.coefficient().plus(b.coefficient()));
        }
        PowerProduct common = PowerProduct.common(List.of(a, b));
        boolean firstIsLarger = a.coefficient().plus(b.coefficient().negate()).signum() > 0;
        Node rest = graph.add(
                build(a.over(common).withCoefficient(Rational.ONE)),
                build(b.over(common).withCoefficient(Rational.ONE)));
        return common.times(PowerProduct.of(rest)).withCoefficient((firstIsLarger ? a : b).coefficient());
    }

    private Node build(PowerProduct product) {
        Node result = graph.constant(1);
        for (Map.Entry<Node, Integer> factor : product.powers().entrySet()) {
            for (int i = 0; i < factor.getValue(); i++) {
                result = graph.multiply(result, factor.getKey());
            }
        }
        return graph.multiply(graph.constant(product.coefficient()), result);
    }

    private Node column(Node.Input entry) {
        Parameter matrix = entry.parameter();
        int rows = matrix.shape().rows();
        int column = entry.index() / rows;
        Node sizes = FinitenessCheck.sum(
                graph,
                IntStream.range(column * rows, (column + 1) * rows)
                        .filter(matrix::isRead)
                        .mapToObj(i -> graph.abs(graph.input(matrix, i)))
                        .toList());
        Node sum = precision.storesFloat() ? sizes : graph.add(sizes, graph.constant(FLOOR));
        graph.labels().define(sum, matrix.name() + "_column" + column);
        return sum;
    }

    private static boolean isMatrixEntry(Node input) {
        return input.input().parameter().shape().isMatrix();
    }
}
