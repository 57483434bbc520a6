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
        define(1, 1, entrywise((a, x) -> a.call(Primitive.LOG1P, x.get(0))), "log1p");
        define(1, 1, entrywise((a, x) -> a.inverse(a.call(Primitive.SQRT, x.get(0)))), "inversesqrt");
        define(1, 1, entrywise((a, x) -> truncate(a, x.get(0))), "trunc");
        define(1, 1, entrywise((a, x) -> roundAway(a, x.get(0))), "round");
        define(1, 1, entrywise((a, x) -> roundEven(a, x.get(0))), "roundEven");
        define(2, 2, entrywise((a, x) -> a.norm(a.column(x))), "hypot");
        define(2, 2, entrywise((a, x) -> remainder(a, x.get(0), x.get(1))), "fmod");
        define(2, 2, entrywise((a, x) -> below(a, x.get(1), x.get(0), a.constant(0), a.constant(1))), "step");
        define(3, 3, entrywise((a, x) -> a.add(a.multiply(x.get(0), x.get(1)), x.get(2))), "fma");
        define(3, 3, entrywise((a, x) -> mix(a, x.get(0), x.get(1), x.get(2))), "mix");
        define(3, 3, entrywise((a, x) -> smoothstep(a, x.get(0), x.get(1), x.get(2))), "smoothstep");

        define(2, 2, (a, x) -> each(a, x, (b, y) -> b.multiply(y.get(0), y.get(1))), "multiplyEach", "matrixCompMult");
        define(2, 2, (a, x) -> each(a, x, (b, y) -> b.divide(y.get(0), y.get(1))), "divideEach");
        define(2, 2, (a, x) -> a.multiply(x.get(0), a.transpose(x.get(1))), "outerProduct");
        define(2, 2, (a, x) -> a.norm(a.subtract(x.get(0), x.get(1))), "distance");
        define(2, 2, (a, x) -> reflect(a, x.get(0), x.get(1)), "reflect");
        define(3, 3, (a, x) -> refract(a, x.get(0), x.get(1), x.get(2)), "refract");
        define(
                3,
                3,
                (a, x) -> below(a, dot(a, x.get(2), x.get(1)), a.constant(0), x.get(0), a.negate(x.get(0))),
                "faceforward");

        for (int columns = 2; columns <= LARGEST_SIDE; columns++) {
            Shape vector = Shape.vector(columns);
            define(1, Builtins.ANY, (a, x) -> construct(a, vector, x), "vec" + columns);
            for (int rows = 2; rows <= LARGEST_SIDE; rows++) {
                Shape matrix = new Shape(rows, columns);
                String name = "mat" + columns + (rows == columns ? "" : "x" + rows);
                define(1, Builtins.ANY, (a, x) -> construct(a, matrix, x), name);
            }
        }
    }

    /** Applies a function of scalars to each entry. A scalar argument serves every entry. */
    static Term each(TermBuilder a, List<Term> arguments, BiFunction<TermBuilder, List<Term>, Term> function) {
        List<Term> wide = arguments.stream().filter(x -> !x.shape().isScalar()).toList();
        Shape shape = wide.isEmpty() ? Shape.SCALAR : wide.get(0).shape();
        for (Term other : wide) {
            if (!other.shape().equals(shape)) {
                throw a.mismatch(
                        "cannot combine " + TermBuilder.describe(wide.get(0)) + " and " + TermBuilder.describe(other),
                        "give them one shape");
            }
        }
        return a.matrix(
                shape,
                IntStream.range(0, shape.size())
                        .mapToObj(i -> function.apply(
                                a, arguments.stream().map(x -> a.element(x, i)).toList()))
                        .toList());
    }

    /** As in GLSL, the dot product of two scalars is their product. */
    static Term dot(TermBuilder a, Term x, Term y) {
        return x.shape().isScalar() && y.shape().isScalar() ? a.multiply(x, y) : a.dot(x, y);
    }

    private static Term below(TermBuilder a, Term x, Term limit, Term then, Term otherwise) {
        return a.choice(a.compare(Comparison.LESS, x, limit), then, otherwise);
    }

    private static Term truncate(TermBuilder a, Term x) {
        return a.multiply(a.call(Primitive.SIGNUM, x), a.call(Primitive.FLOOR, a.call(Primitive.ABS, x)));
    }

    /** Compares the fraction with a half, since adding a half would round 0.49999999999999994 up to 1. */
    private static Term roundAway(TermBuilder a, Term x) {
        Term size = a.call(Primitive.ABS, x);
        Term whole = a.call(Primitive.FLOOR, size);
        Term nearest = below(a, a.subtract(size, whole), half(a), whole, a.add(whole, a.constant(1)));
        return a.multiply(a.call(Primitive.SIGNUM, x), nearest);
    }

    private static Term roundEven(TermBuilder a, Term x) {
        Term fraction = a.subtract(x, a.call(Primitive.FLOOR, x));
        Term even = a.multiply(a.constant(2), roundAway(a, a.multiply(half(a), x)));
        return a.choice(a.compare(Comparison.EQUAL, fraction, half(a)), even, roundAway(a, x));
    }

    private static Term half(TermBuilder a) {
        return a.constant(new BigDecimal("0.5"));
    }

    /** C's remainder has the sign of the dividend, where {@code mod} has that of the divisor. */
    private static Term remainder(TermBuilder a, Term x, Term y) {
        Term size = Builtins.call(a, "mod", List.of(a.call(Primitive.ABS, x), a.call(Primitive.ABS, y)));
        return Builtins.withSignOf(a, x, size);
    }

    private static Term mix(TermBuilder a, Term x, Term y, Term weight) {
        return a.add(a.multiply(x, a.subtract(a.constant(1), weight)), a.multiply(y, weight));
    }

    private static Term smoothstep(TermBuilder a, Term from, Term to, Term x) {
        Term share = a.divide(a.subtract(x, from), a.subtract(to, from));
        Term t = Builtins.call(a, "clamp", List.of(share, a.constant(0), a.constant(1)));
        return a.multiply(a.multiply(t, t), a.subtract(a.constant(3), a.multiply(a.constant(2), t)));
    }

    private static Term reflect(TermBuilder a, Term incident, Term normal) {
        return a.subtract(incident, a.multiply(a.multiply(a.constant(2), dot(a, normal, incident)), normal));
    }

    private static Term refract(TermBuilder a, Term incident, Term normal, Term ratio) {
        Term cosine = dot(a, normal, incident);
        Term sineSquared = a.subtract(a.constant(1), a.multiply(cosine, cosine));
        Term k = a.subtract(a.constant(1), a.multiply(a.multiply(a.scalar("the ratio", ratio), ratio), sineSquared));
        Term along = a.add(a.multiply(ratio, cosine), a.call(Primitive.SQRT, k));
        Term refracted = a.subtract(a.multiply(ratio, incident), a.multiply(along, normal));
        Shape shape = incident.shape();
        return below(a, k, a.constant(0), a.matrix(shape, Collections.nCopies(shape.size(), a.constant(0))), refracted);
    }

    /**
     * One scalar fills a vector, or the diagonal of a matrix. One matrix gives the top left of another, whose rest is
     * the identity's. Otherwise the arguments give the entries column by column, and the last may have some to spare.
     */
    private static Term construct(TermBuilder a, Shape shape, List<Term> arguments) {
        Term first = arguments.get(0);
        Shape from = first.shape();
        if (arguments.size() == 1 && (from.isScalar() || (from.isMatrix() && shape.isMatrix()))) {
            List<Term> entries = new ArrayList<>();
            for (int i = 0; i < shape.size(); i++) {
                int row = i % shape.rows();
                int column = i / shape.rows();
                if (from.isScalar()) {
                    entries.add(shape.isVector() || row == column ? first : a.constant(0));
                } else if (row < from.rows() && column < from.columns()) {
                    entries.add(a.element(first, from.index(row, column)));
                } else {
                    entries.add(a.constant(row == column ? 1 : 0));
                }
            }
            return a.matrix(shape, entries);
        }
        List<Term> entries =
                arguments.stream().flatMap(x -> a.entries(x).stream()).toList();
        int beforeLast =
                entries.size() - arguments.get(arguments.size() - 1).shape().size();
        if (entries.size() < shape.size() || beforeLast >= shape.size()) {
            throw a.refuse(
                    Code.WRONG_ARGUMENTS,
                    "a " + shape + " has " + shape.size() + " entries, and is given " + entries.size(),
                    "give it one number, or one for each entry");
        }
        return a.matrix(shape, entries.subList(0, shape.size()));
    }
}
