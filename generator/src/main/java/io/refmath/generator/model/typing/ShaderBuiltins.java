package io.refmath.generator.model.typing;

import static io.refmath.generator.model.typing.Builtins.define;
import static io.refmath.generator.model.typing.Builtins.entrywise;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The built-ins that come from GLSL and C, each as its language defines it. */
final class ShaderBuiltins {
    private static final int LARGEST_SIDE = 4;

    private ShaderBuiltins() {}

    static void register() {
        define(1, 1, entrywise((terms, x) -> terms.call(Primitive.LOG1P, x.get(0))), "log1p");
        define(1, 1, entrywise((terms, x) -> terms.inverse(terms.call(Primitive.SQRT, x.get(0)))), "inversesqrt");
        define(1, 1, entrywise((terms, x) -> truncate(terms, x.get(0))), "trunc");
        define(1, 1, entrywise((terms, x) -> roundAway(terms, x.get(0))), "round");
        define(1, 1, entrywise((terms, x) -> roundEven(terms, x.get(0))), "roundEven");
        define(2, 2, entrywise((terms, x) -> terms.norm(terms.column(x))), "hypot");
        define(2, 2, entrywise((terms, x) -> remainder(terms, x.get(0), x.get(1))), "fmod");
        define(
                2,
                2,
                entrywise((terms, x) -> ifLess(terms, x.get(1), x.get(0), terms.constant(0), terms.constant(1))),
                "step");
        define(3, 3, entrywise((terms, x) -> terms.add(terms.multiply(x.get(0), x.get(1)), x.get(2))), "fma");
        define(3, 3, entrywise((terms, x) -> mix(terms, x.get(0), x.get(1), x.get(2))), "mix");
        define(3, 3, entrywise((terms, x) -> smoothstep(terms, x.get(0), x.get(1), x.get(2))), "smoothstep");

        define(
                2,
                2,
                (terms, x) -> each(terms, x, (b, y) -> b.multiply(y.get(0), y.get(1))),
                "multiplyEach",
                "matrixCompMult");
        define(2, 2, (terms, x) -> each(terms, x, (b, y) -> b.divide(y.get(0), y.get(1))), "divideEach");
        define(2, 2, (terms, x) -> terms.multiply(x.get(0), terms.transpose(x.get(1))), "outerProduct");
        define(2, 2, (terms, x) -> terms.norm(terms.subtract(x.get(0), x.get(1))), "distance");
        define(2, 2, (terms, x) -> reflect(terms, x.get(0), x.get(1)), "reflect");
        define(3, 3, (terms, x) -> refract(terms, x.get(0), x.get(1), x.get(2)), "refract");
        define(
                3,
                3,
                (terms, x) -> ifLess(
                        terms, dot(terms, x.get(2), x.get(1)), terms.constant(0), x.get(0), terms.negate(x.get(0))),
                "faceforward");

        for (int columns = 2; columns <= LARGEST_SIDE; columns++) {
            Shape vector = Shape.vector(columns);
            define(1, Builtins.ANY, (terms, x) -> construct(terms, vector, x), "vec" + columns);
            for (int rows = 2; rows <= LARGEST_SIDE; rows++) {
                Shape matrix = new Shape(rows, columns);
                String name = "mat" + columns + (rows == columns ? "" : "x" + rows);
                define(1, Builtins.ANY, (terms, x) -> construct(terms, matrix, x), name);
            }
        }
    }

    /** Applies a function of scalars to each entry. A scalar argument serves every entry. */
    static Term each(TermBuilder terms, List<Term> arguments, BiFunction<TermBuilder, List<Term>, Term> function) {
        List<Term> nonScalars =
                arguments.stream().filter(x -> !x.shape().isScalar()).toList();
        Shape shape = nonScalars.isEmpty() ? Shape.SCALAR : nonScalars.get(0).shape();
        for (Term other : nonScalars) {
            if (!other.shape().equals(shape)) {
                throw terms.mismatch(
                        "cannot combine " + TermBuilder.describe(nonScalars.get(0)) + " and "
                                + TermBuilder.describe(other),
                        "give them one shape");
            }
        }
        return terms.matrix(
                shape,
                IntStream.range(0, shape.size())
                        .mapToObj(i -> function.apply(
                                terms,
                                arguments.stream().map(x -> terms.element(x, i)).toList()))
                        .toList());
    }

    /** As in GLSL, the dot product of two scalars is their product. */
    static Term dot(TermBuilder terms, Term x, Term y) {
        return x.shape().isScalar() && y.shape().isScalar() ? terms.multiply(x, y) : terms.dot(x, y);
    }

    /** {@code x < limit ? then : otherwise}. */
    private static Term ifLess(TermBuilder terms, Term x, Term limit, Term then, Term otherwise) {
        return terms.choice(terms.compare(Comparison.LESS, x, limit), then, otherwise);
    }

    private static Term truncate(TermBuilder terms, Term x) {
        return terms.multiply(
                terms.call(Primitive.SIGNUM, x), terms.call(Primitive.FLOOR, terms.call(Primitive.ABS, x)));
    }

    /** Compares the fraction with a half, since adding a half would round 0.49999999999999994 up to 1. */
    private static Term roundAway(TermBuilder terms, Term x) {
        Term size = terms.call(Primitive.ABS, x);
        Term whole = terms.call(Primitive.FLOOR, size);
        Term nearest =
                ifLess(terms, terms.subtract(size, whole), half(terms), whole, terms.add(whole, terms.constant(1)));
        return terms.multiply(terms.call(Primitive.SIGNUM, x), nearest);
    }

    private static Term roundEven(TermBuilder terms, Term x) {
        Term fraction = terms.subtract(x, terms.call(Primitive.FLOOR, x));
        Term even = terms.multiply(terms.constant(2), roundAway(terms, terms.multiply(half(terms), x)));
        return terms.choice(terms.compare(Comparison.EQUAL, fraction, half(terms)), even, roundAway(terms, x));
    }

    private static Term half(TermBuilder terms) {
        return terms.constant(new BigDecimal("0.5"));
    }

    /** C's remainder has the sign of the dividend, where {@code mod} has that of the divisor. */
    private static Term remainder(TermBuilder terms, Term x, Term y) {
        Term size = Builtins.call(terms, "mod", List.of(terms.call(Primitive.ABS, x), terms.call(Primitive.ABS, y)));
        return Builtins.withSignOf(terms, x, size);
    }

    private static Term mix(TermBuilder terms, Term x, Term y, Term weight) {
        return terms.add(terms.multiply(x, terms.subtract(terms.constant(1), weight)), terms.multiply(y, weight));
    }

    private static Term smoothstep(TermBuilder terms, Term from, Term to, Term x) {
        Term share = terms.divide(terms.subtract(x, from), terms.subtract(to, from));
        Term t = Builtins.call(terms, "clamp", List.of(share, terms.constant(0), terms.constant(1)));
        return terms.multiply(
                terms.multiply(t, t), terms.subtract(terms.constant(3), terms.multiply(terms.constant(2), t)));
    }

    private static Term reflect(TermBuilder terms, Term incident, Term normal) {
        return terms.subtract(
                incident, terms.multiply(terms.multiply(terms.constant(2), dot(terms, normal, incident)), normal));
    }

    private static Term refract(TermBuilder terms, Term incident, Term normal, Term ratio) {
        Term cosine = dot(terms, normal, incident);
        Term sineSquared = terms.subtract(terms.constant(1), terms.multiply(cosine, cosine));
        Term k = terms.subtract(
                terms.constant(1),
                terms.multiply(terms.multiply(terms.scalar("the ratio", ratio), ratio), sineSquared));
        Term along = terms.add(terms.multiply(ratio, cosine), terms.call(Primitive.SQRT, k));
        Term refracted = terms.subtract(terms.multiply(ratio, incident), terms.multiply(along, normal));
        Shape shape = incident.shape();
        return ifLess(
                terms,
                k,
                terms.constant(0),
                terms.matrix(shape, Collections.nCopies(shape.size(), terms.constant(0))),
                refracted);
    }

    /**
     * One scalar fills a vector, or the diagonal of a matrix. One matrix gives the top left of another, whose rest is
     * the identity's. Otherwise the arguments give the entries column by column, and the last may have some to spare.
     */
    private static Term construct(TermBuilder terms, Shape shape, List<Term> arguments) {
        Term first = arguments.get(0);
        Shape from = first.shape();
        if (arguments.size() == 1 && (from.isScalar() || (from.isMatrix() && shape.isMatrix()))) {
            List<Term> entries = new ArrayList<>();
            for (int i = 0; i < shape.size(); i++) {
                int row = i % shape.rows();
                int column = i / shape.rows();
                if (from.isScalar()) {
                    entries.add(shape.isVector() || row == column ? first : terms.constant(0));
                } else if (row < from.rows() && column < from.columns()) {
                    entries.add(terms.element(first, from.index(row, column)));
                } else {
                    entries.add(terms.constant(row == column ? 1 : 0));
                }
            }
            return terms.matrix(shape, entries);
        }
        List<Term> entries =
                arguments.stream().flatMap(x -> terms.entries(x).stream()).toList();
        int beforeLast =
                entries.size() - arguments.get(arguments.size() - 1).shape().size();
        if (entries.size() < shape.size() || beforeLast >= shape.size()) {
            throw terms.refuse(
                    Code.WRONG_ARGUMENTS,
                    "a " + shape + " has " + shape.size() + " entries, and is given " + entries.size(),
                    "give it one number, or one for each entry");
        }
        return terms.matrix(shape, entries.subList(0, shape.size()));
    }
}
