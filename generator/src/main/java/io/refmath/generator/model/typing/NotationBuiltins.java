package io.refmath.generator.model.typing;

import static io.refmath.generator.model.typing.Builtins.define;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.interpreter.Interpreter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The functions that textbook notation stands for, such as {@code n!}, {@code a ⊙ b} and {@code [k]×}. */
final class NotationBuiltins {
    /** The largest factorial that a double can hold is that of 170. */
    private static final int LARGEST_FACTORIAL = 170;

    private NotationBuiltins() {}

    static void register() {
        define(
                1,
                1,
                (terms, x) -> terms.constant(new BigDecimal(factorial(count(terms, x.get(0), "a factorial")))),
                "factorial");
        define(2, 2, (terms, x) -> binomial(terms, x.get(0), x.get(1)), "binom");
        define(2, 2, (terms, x) -> entrywiseProduct(terms, x.get(0), x.get(1)), "hadamard");
        define(1, 1, (terms, x) -> crossMatrix(terms, x.get(0)), "crossMatrix");
        define(1, 1, (terms, x) -> sizes(terms, x.get(0)).reduce(terms::add).orElseThrow(), "norm1");
        define(
                1,
                1,
                (terms, x) -> sizes(terms, x.get(0))
                        .reduce((p, q) -> terms.call(Primitive.MAX, p, q))
                        .orElseThrow(),
                "normInf");
        define(1, 1, (terms, x) -> terms.norm(terms.column(x)), "normF");
        define(1, 1, (terms, x) -> trace(terms, x.get(0)), "tr", "Tr", "trace");
        define(1, Limits.MATRIX_SIDE, NotationBuiltins::diagonal, "diag");
    }

    private static int count(TermBuilder terms, Term value, String role) {
        return Interpreter.wholeNumber(value)
                .filter(n -> n >= 0 && n <= LARGEST_FACTORIAL)
                .orElseThrow(() -> terms.refuse(
                        Code.UNSUPPORTED_NOTATION,
                        role + " needs a constant whole number from 0 to " + LARGEST_FACTORIAL,
                        "fix it with let"));
    }

    private static BigInteger factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** n (n − 1) … (n − k + 1) / k!, which serves for any n. */
    private static Term binomial(TermBuilder terms, Term n, Term lower) {
        int k = count(terms, lower, "the lower part of a binomial coefficient");
        Term falling = IntStream.range(0, k)
                .mapToObj(i ->
                        terms.subtract(terms.scalar("the upper part of a binomial coefficient", n), terms.constant(i)))
                .reduce(terms::multiply)
                .orElseGet(() -> terms.constant(1));
        return terms.divide(falling, terms.constant(new BigDecimal(factorial(k))));
    }

    private static Term entrywiseProduct(TermBuilder terms, Term left, Term right) {
        Shape shape = terms.common("multiply the entries of", left, right);
        return terms.matrix(
                shape,
                IntStream.range(0, shape.size())
                        .mapToObj(i -> terms.multiply(terms.element(left, i), terms.element(right, i)))
                        .toList());
    }

    /** The matrix K for which K v is k × v. */
    private static Term crossMatrix(TermBuilder terms, Term k) {
        if (!k.shape().equals(Shape.vector(3))) {
            throw terms.mismatch(TermBuilder.describe(k) + " has no cross-product matrix", "give it a 3-vector");
        }
        Term identity = terms.identity(new Shape(3, 3));
        List<Term> entries = new ArrayList<>();
        for (int column = 0; column < 3; column++) {
            entries.addAll(terms.entries(terms.cross(
                    k, terms.column(terms.entries(identity).subList(3 * column, 3 * column + 3)))));
        }
        return terms.matrix(identity.shape(), entries);
    }

    private static Stream<Term> sizes(TermBuilder terms, Term vector) {
        if (vector.shape().isMatrix()) {
            throw terms.mismatch(
                    "cannot tell which norm of " + TermBuilder.describe(vector) + " is meant", "write it out");
        }
        return terms.entries(vector).stream().map(entry -> terms.call(Primitive.ABS, entry));
    }

    private static Term trace(TermBuilder terms, Term matrix) {
        Shape shape = terms.square("a trace", matrix);
        return IntStream.range(0, shape.rows())
                .mapToObj(i -> terms.element(matrix, shape.index(i, i)))
                .reduce(terms::add)
                .orElseThrow();
    }

    /** The matrix with these scalars, or the entries of these vectors, on its diagonal. */
    private static Term diagonal(TermBuilder terms, List<Term> arguments) {
        List<Term> diagonal = terms.entries(terms.column(arguments));
        int side = diagonal.size();
        if (side > Limits.MATRIX_SIDE
                || arguments.stream().anyMatch(argument -> argument.shape().isMatrix())) {
            throw terms.mismatch(
                    "diag needs at most " + Limits.MATRIX_SIDE + " numbers, and no matrix", "write the matrix out");
        }
        return terms.matrix(
                new Shape(side, side),
                IntStream.range(0, side * side)
                        .mapToObj(i -> i % (side + 1) == 0 ? diagonal.get(i / side) : terms.constant(0))
                        .toList());
    }
}
