package io.refmath.generator.ir.differentiate;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Lowering;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.interpreter.Failures;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The derivatives of each operation by its operands. Where the branches of a function meet, {@code abs} takes the
 * positive one, and {@code min} and {@code max} take their first operand.
 *
 * <pre>q = a/b   →   ∂q/∂a = 1/b,  ∂q/∂b = −q·(1/b)</pre>
 */
final class Partials {
    /**
     * The derivative of an operation by one operand.
     *
     * @param needs what must hold for it to exist, beyond what the operation itself requires
     */
    record Partial(Node operand, Derivative derivative, Optional<Requirement> needs) {}

    private final Graph graph;
    private final Node one;

    Partials(Graph graph) {
        this.graph = graph;
        this.one = graph.constant(1);
    }

    /** An operand that is left out has the derivative 0. */
    List<Partial> of(Node node) {
        return switch (node.op()) {
            case CONSTANT, INPUT, NAN, UNIT_SCALE, LESS, EQUAL, FINITE, NOT, AND, OR -> List.of();
            case NEGATE -> List.of(by(node.left(), graph.negate(one)));
            case ADD -> List.of(by(node.left(), one), by(node.right(), one));
            case SUBTRACT -> List.of(by(node.left(), one), by(node.right(), graph.negate(one)));
            case MULTIPLY, RESCALE -> List.of(by(node.left(), node.right()), by(node.right(), node.left()));
            case DIVIDE -> quotient(node);
            case NORM ->
                node.operands().stream()
                        .map(entry -> needing(node, "a length is zero", by(entry, graph.divide(entry, node))))
                        .toList();
            case SELECT -> branches(node.left(), node.right(), node.operands().get(2));
            case CALL -> call(node);
            case INFINITY, RATIO, SUM_ERROR, PRODUCT_ERROR, ROUND_TO_FLOAT, WITHIN, POSITIVE_WITHIN ->
                throw new IllegalStateException(node.op() + " belongs to another pass");
        };
    }

    private List<Partial> quotient(Node quotient) {
        Node reciprocal = reciprocal(quotient.right());
        return List.of(
                by(quotient.left(), reciprocal),
                by(quotient.right(), graph.negate(graph.multiply(quotient, reciprocal))));
    }

    private List<Partial> call(Node value) {
        Node x = value.left();
        return switch (value.primitive()) {
            case FLOOR, CEIL, SIGNUM -> List.of();
            case ABS -> List.of(by(x, graph.select(graph.less(x, graph.constant(0)), graph.negate(one), one)));
            case MIN -> branches(graph.less(value.right(), x), value.right(), x);
            case MAX -> branches(graph.less(x, value.right()), value.right(), x);
            case MOD -> List.of(by(x, one), by(value.right(), graph.negate(wholeQuotient(value))));
            case SQRT -> List.of(root(value, graph.divide(fraction(2), value)));
            case CBRT -> List.of(root(value, graph.divide(fraction(3), square(value))));
            case POW -> power(value, x, value.right());
            case EXP -> List.of(by(x, value));
            case LOG -> List.of(by(x, reciprocal(x)));
            case LOG1P -> List.of(by(x, reciprocal(graph.add(one, x))));
            case LOG2 -> List.of(logarithm(x, 2));
            case LOG10 -> List.of(logarithm(x, 10));
            case SIN -> List.of(by(x, graph.call(Primitive.COS, x)));
            case COS -> List.of(by(x, graph.negate(graph.call(Primitive.SIN, x))));
            case ASIN -> List.of(arc(x, one));
            case ACOS -> List.of(arc(x, graph.negate(one)));
            case ATAN -> List.of(by(x, reciprocal(graph.add(one, square(x)))));
            case ATAN2 -> angle(x, value.right());
            case SINH -> List.of(by(x, graph.call(Primitive.COSH, x)));
            case COSH -> List.of(by(x, graph.call(Primitive.SINH, x)));
            // 1 − tanh² would cancel for a large x.
            case TANH -> List.of(by(x, square(reciprocal(graph.call(Primitive.COSH, x)))));
            case SIN_DEGREES -> List.of(perDegree(x, graph.call(Primitive.COS_DEGREES, x)));
            case COS_DEGREES -> List.of(perDegree(x, graph.negate(graph.call(Primitive.SIN_DEGREES, x))));
            case COT_DEGREES -> List.of(perDegree(x, graph.negate(graph.add(one, square(value)))));
        };
    }

    private List<Partial> branches(Node condition, Node value, Node otherwise) {
        return List.of(
                new Partial(value, new Derivative(one, condition), Optional.empty()),
                new Partial(otherwise, new Derivative(one, graph.not(condition)), Optional.empty()));
    }

    /** floor(x/y), found from mod(x, y) so that the two agree where x/y rounds up to a whole number. */
    private Node wholeQuotient(Node remainder) {
        Node nearlyWhole = graph.divide(graph.subtract(remainder.left(), remainder), remainder.right());
        return graph.call(Primitive.FLOOR, graph.add(nearlyWhole, fraction(2)));
    }

    private Partial root(Node value, Node slope) {
        return needing(value, "a root is zero", by(value.left(), slope));
    }

    /** At x = 0 the usual rules give 0·∞, for x⁰ by x and for 0ʸ by y. Both are constant, so those are left out. */
    private List<Partial> power(Node value, Node x, Node y) {
        Node zero = graph.constant(0);
        Node atZero = graph.equal(x, zero);
        Node constantInX = graph.equal(y, zero);
        Node byBase = graph.multiply(y, graph.call(Primitive.POW, x, graph.subtract(y, one)));
        Node byExponent = graph.multiply(value, graph.call(Primitive.LOG, x));
        return List.of(
                new Partial(
                        x,
                        new Derivative(byBase, graph.not(constantInX)),
                        unless(
                                graph.and(atZero, graph.and(graph.less(zero, y), graph.less(y, one))),
                                "a power below 1 is taken of zero")),
                new Partial(
                        y,
                        new Derivative(byExponent, graph.not(atZero)),
                        unless(
                                graph.or(graph.less(x, zero), graph.and(atZero, constantInX)),
                                "an exponent varies and its base is not positive")));
    }

    private Partial logarithm(Node x, int base) {
        return by(x, graph.divide(reciprocal(graph.call(Primitive.LOG, graph.constant(base))), x));
    }

    private Partial arc(Node argument, Node sign) {
        Node cosine =
                graph.call(Primitive.SQRT, graph.multiply(graph.subtract(one, argument), graph.add(one, argument)));
        // The slow path's clamp only absorbs rounding. As a branch, it would give 0 where the slope is infinite.
        Partial partial = by(Lowering.unclamped(argument), graph.divide(sign, cosine));
        return needing(cosine, "asin or acos is taken of 1 or -1", partial);
    }

    private List<Partial> angle(Node y, Node x) {
        Node radius = graph.norm(List.of(y, x));
        return Stream.of(by(y, overSquare(x, radius)), by(x, graph.negate(overSquare(y, radius))))
                .map(partial -> needing(radius, "atan2 is taken of (0, 0)", partial))
                .toList();
    }

    /** Divides twice, since the square could leave the range of the type. */
    private Node overSquare(Node dividend, Node divisor) {
        return graph.divide(graph.divide(dividend, divisor), divisor);
    }

    private Partial perDegree(Node angle, Node perRadian) {
        Rational degree =
                Rational.approximating(BigDecimalMath.pi(Rational.DIGITS)).over(Rational.of(180));
        return by(angle, graph.multiply(graph.constant(degree), perRadian));
    }

    private Partial by(Node operand, Node derivative) {
        return new Partial(operand, new Derivative(derivative, graph.truth(true)), Optional.empty());
    }

    /** The same partial derivative, which exists only if {@code nonzero} is not zero. */
    private Partial needing(Node nonzero, String cause, Partial partial) {
        Requirement needs = requirement(Requirement.Kind.NONZERO, nonzero, cause);
        return new Partial(partial.operand(), partial.derivative(), Optional.of(needs));
    }

    private Optional<Requirement> unless(Node violation, String cause) {
        return Optional.of(requirement(Requirement.Kind.HOLDS, graph.not(violation), cause));
    }

    private Requirement requirement(Requirement.Kind kind, Node node, String cause) {
        return new Requirement(kind, node, graph.truth(true), Failures.noDerivative(cause));
    }

    private Node reciprocal(Node x) {
        return graph.divide(one, x);
    }

    private Node square(Node x) {
        return graph.multiply(x, x);
    }

    private Node fraction(int denominator) {
        return reciprocal(graph.constant(denominator));
    }
}
