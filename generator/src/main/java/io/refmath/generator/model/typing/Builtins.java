package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** The functions that a page may call, by the names that pages use for them. */
public final class Builtins {
    static final int ANY = Integer.MAX_VALUE;
    private static final Pattern LOGARITHM = Pattern.compile("log_([1-9][0-9]{0,8})");
    private static final Map<String, Builtin> TABLE = new LinkedHashMap<>();

    /** The names that need no brackets after them. The others, such as {@code step}, are also common variables. */
    private static final Set<String> MATHEMATICAL;

    private record Builtin(int fewest, int most, BiFunction<TermBuilder, List<Term>, Term> body) {}

    static {
        primitive(Primitive.ABS, "abs");
        primitive(Primitive.FLOOR, "floor");
        primitive(Primitive.CEIL, "ceil", "ceiling");
        primitive(Primitive.SIGNUM, "sign", "sgn");
        primitive(Primitive.SQRT, "sqrt");
        primitive(Primitive.CBRT, "cbrt");
        primitive(Primitive.EXP, "exp");
        primitive(Primitive.LOG, "log", "ln", "log_e");
        primitive(Primitive.LOG2, "log2", "log_2");
        primitive(Primitive.LOG10, "log10", "log_10");
        primitive(Primitive.ASIN, "asin", "arcsin");
        primitive(Primitive.ACOS, "acos", "arccos");
        primitive(Primitive.SINH, "sinh");
        primitive(Primitive.COSH, "cosh");
        primitive(Primitive.TANH, "tanh");

        unary(Builtins::sine, "sin", "sine");
        unary(Builtins::cosine, "cos", "cosine");
        scalar((terms, x) -> terms.divide(sine(terms, x), cosine(terms, x)), "tan", "tangent");
        unary(Builtins::cotangent, "cot", "cotan", "cotangent");
        unary((terms, x) -> terms.inverse(cosine(terms, x)), "sec", "secant");
        unary((terms, x) -> terms.inverse(sine(terms, x)), "csc", "cosec", "cosecant");
        unary((terms, x) -> reciprocal(terms, Primitive.TANH, x), "coth");
        unary((terms, x) -> reciprocal(terms, Primitive.COSH, x), "sech");
        unary((terms, x) -> reciprocal(terms, Primitive.SINH, x), "csch");
        scalar(Builtins::inverseSinh, "asinh", "arsinh", "arcsinh");
        scalar(Builtins::inverseCosh, "acosh", "arcosh", "arccosh");
        scalar(Builtins::inverseTanh, "atanh", "artanh", "arctanh");
        unary((terms, x) -> terms.call(Primitive.POW, terms.constant(2), x), "exp2");
        unary((terms, x) -> terms.subtract(x, terms.call(Primitive.FLOOR, x)), "fract", "frac");
        unary((terms, x) -> terms.multiply(x, terms.divide(terms.pi(), terms.constant(180))), "radians");
        unary(Builtins::toDegrees, "degrees");
        unary(TermBuilder::norm, "norm", "length");
        unary(TermBuilder::normalize, "normalize", "normalise");
        unary(TermBuilder::transpose, "transpose");
        unary(TermBuilder::inverse, "inverse", "inv", "INV");
        unary(TermBuilder::determinant, "det", "determinant");

        define(2, 2, (terms, x) -> ShaderBuiltins.dot(terms, x.get(0), x.get(1)), "dot");
        define(2, 2, (terms, x) -> terms.cross(x.get(0), x.get(1)), "cross");
        define(2, 2, entrywise((terms, x) -> terms.power(x.get(0), x.get(1))), "pow");
        define(2, 2, (terms, x) -> terms.call(Primitive.ATAN2, x.get(0), x.get(1)), "atan2");
        define(2, 2, (terms, x) -> terms.call(Primitive.MOD, x.get(0), x.get(1)), "mod");
        define(1, 2, Builtins::arcTangent, "atan", "arctan");
        define(2, ANY, (terms, x) -> fold(terms, Primitive.MIN, x), "min");
        define(2, ANY, (terms, x) -> fold(terms, Primitive.MAX, x), "max");
        define(
                3,
                3,
                (terms, x) -> terms.call(Primitive.MIN, terms.call(Primitive.MAX, x.get(0), x.get(1)), x.get(2)),
                "clamp");

        MATHEMATICAL = Set.copyOf(TABLE.keySet());
        ShaderBuiltins.register();
        NotationBuiltins.register();
    }

    private Builtins() {}

    static Set<String> names() {
        return TABLE.keySet();
    }

    public static boolean has(String name) {
        return TABLE.containsKey(name) || LOGARITHM.matcher(name).matches();
    }

    /** Whether a name is a built-in when so many bracketed arguments follow it, or 0 if no brackets do. */
    static boolean isCall(String name, int arguments) {
        Builtin builtin = TABLE.get(name);
        return builtin == null
                ? has(name)
                : MATHEMATICAL.contains(name) || name.equals("tr") || arguments >= builtin.fewest();
    }

    /** Extends a function to vectors, entry by entry. */
    static BiFunction<TermBuilder, List<Term>, Term> entrywise(BiFunction<TermBuilder, List<Term>, Term> body) {
        return (terms, x) -> x.stream().anyMatch(argument -> argument.shape().isVector())
                ? ShaderBuiltins.each(terms, x, body)
                : body.apply(terms, x);
    }

    static Term call(TermBuilder terms, String name, List<Term> arguments) {
        Builtin builtin = TABLE.containsKey(name) ? TABLE.get(name) : logarithm(name);
        if (arguments.size() < builtin.fewest() || arguments.size() > builtin.most()) {
            String wanted = builtin.fewest()
                    + (builtin.most() == ANY ? " or more" : builtin.most() > builtin.fewest() ? " or 2" : "");
            throw terms.refuse(
                    Code.WRONG_ARGUMENTS,
                    name + " takes " + wanted + (builtin.most() == 1 ? " argument" : " arguments") + ", not "
                            + arguments.size(),
                    "correct the call, or replace the definition with amend");
        }
        return builtin.body().apply(terms, arguments);
    }

    /** The function for a name such as {@code log_3}. */
    private static Builtin logarithm(String name) {
        int base = Integer.parseInt(name.substring(name.indexOf('_') + 1));
        return new Builtin(
                1,
                1,
                (terms, x) -> terms.divide(
                        terms.call(Primitive.LOG, x.get(0)), terms.call(Primitive.LOG, terms.constant(base))));
    }

    private static Term sine(TermBuilder terms, Term angle) {
        return terms.call(inDegrees(terms, angle) ? Primitive.SIN_DEGREES : Primitive.SIN, angle);
    }

    private static Term cosine(TermBuilder terms, Term angle) {
        return terms.call(inDegrees(terms, angle) ? Primitive.COS_DEGREES : Primitive.COS, angle);
    }

    private static Term cotangent(TermBuilder terms, Term angle) {
        return inDegrees(terms, angle)
                ? terms.call(Primitive.COT_DEGREES, angle)
                : terms.divide(cosine(terms, angle), sine(terms, angle));
    }

    private static boolean inDegrees(TermBuilder terms, Term angle) {
        if (angle.unit() == Unit.MIXED) {
            throw terms.refuse(
                    Code.MIXED_UNITS,
                    "cannot tell whether this angle is in degrees or radians",
                    "convert each part that is in degrees with radians(…)");
        }
        return angle.unit() == Unit.DEGREES;
    }

    private static Term toDegrees(TermBuilder terms, Term radians) {
        Term value = terms.multiply(radians, terms.divide(terms.constant(180), terms.pi()));
        return TermBuilder.named("degrees", value, Unit.DEGREES, value.origin().at());
    }

    private static Term arcTangent(TermBuilder terms, List<Term> x) {
        return terms.call(x.size() == 1 ? Primitive.ATAN : Primitive.ATAN2, x.toArray(Term[]::new));
    }

    private static Term reciprocal(TermBuilder terms, Primitive function, Term x) {
        return terms.inverse(terms.call(function, terms.scalar("the argument", x)));
    }

    /** sign(x) log(1 + |x| + x²/(1 + ‖(1, x)‖)), which keeps its digits near 0. */
    private static Term inverseSinh(TermBuilder terms, Term x) {
        Term size = terms.call(Primitive.ABS, terms.scalar("the argument", x));
        Term root = terms.norm(terms.column(List.of(terms.constant(1), x)));
        Term excess = terms.add(size, terms.multiply(size, terms.divide(size, terms.add(terms.constant(1), root))));
        return withSignOf(terms, x, terms.call(Primitive.LOG1P, excess));
    }

    /** Gives the sign of x to a magnitude that is 0 when x is. A product with sign(x) would have the derivative 0 there. */
    static Term withSignOf(TermBuilder terms, Term x, Term size) {
        return terms.choice(terms.compare(Expr.Comparison.LESS, x, terms.constant(0)), terms.negate(size), size);
    }

    private static Term inverseCosh(TermBuilder terms, Term x) {
        Term below = terms.subtract(x, terms.constant(1));
        Term root = terms.multiply(
                terms.call(Primitive.SQRT, below), terms.call(Primitive.SQRT, terms.add(x, terms.constant(1))));
        return terms.call(Primitive.LOG1P, terms.add(below, root));
    }

    private static Term inverseTanh(TermBuilder terms, Term x) {
        return terms.divide(
                terms.subtract(terms.call(Primitive.LOG1P, x), terms.call(Primitive.LOG1P, terms.negate(x))),
                terms.constant(2));
    }

    private static Term fold(TermBuilder terms, Primitive function, List<Term> arguments) {
        return arguments.stream().reduce((x, y) -> terms.call(function, x, y)).orElseThrow();
    }

    private static void primitive(Primitive function, String... names) {
        unary((terms, x) -> terms.call(function, x), names);
    }

    private static void scalar(BiFunction<TermBuilder, Term, Term> body, String... names) {
        define(1, 1, entrywise((terms, x) -> body.apply(terms, x.get(0))), names);
    }

    private static void unary(BiFunction<TermBuilder, Term, Term> body, String... names) {
        define(1, 1, (terms, x) -> body.apply(terms, x.get(0)), names);
    }

    static void define(int fewest, int most, BiFunction<TermBuilder, List<Term>, Term> body, String... names) {
        for (String name : names) {
            TABLE.put(name, new Builtin(fewest, most, body));
        }
    }
}
