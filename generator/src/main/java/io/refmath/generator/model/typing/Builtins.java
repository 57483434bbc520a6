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
        scalar((a, x) -> a.divide(sine(a, x), cosine(a, x)), "tan", "tangent");
        unary(Builtins::cotangent, "cot", "cotan", "cotangent");
        unary((a, x) -> a.inverse(cosine(a, x)), "sec", "secant");
        unary((a, x) -> a.inverse(sine(a, x)), "csc", "cosec", "cosecant");
        unary((a, x) -> reciprocal(a, Primitive.TANH, x), "coth");
        unary((a, x) -> reciprocal(a, Primitive.COSH, x), "sech");
        unary((a, x) -> reciprocal(a, Primitive.SINH, x), "csch");
        scalar(Builtins::inverseSinh, "asinh", "arsinh", "arcsinh");
        scalar(Builtins::inverseCosh, "acosh", "arcosh", "arccosh");
        scalar(Builtins::inverseTanh, "atanh", "artanh", "arctanh");
        unary((a, x) -> a.call(Primitive.POW, a.constant(2), x), "exp2");
        unary((a, x) -> a.subtract(x, a.call(Primitive.FLOOR, x)), "fract", "frac");
        unary((a, x) -> a.multiply(x, a.divide(a.pi(), a.constant(180))), "radians");
        unary(Builtins::toDegrees, "degrees");
        unary(TermBuilder::norm, "norm", "length");
        unary(TermBuilder::normalize, "normalize", "normalise");
        unary(TermBuilder::transpose, "transpose");
        unary(TermBuilder::inverse, "inverse", "inv", "INV");
        unary(TermBuilder::determinant, "det", "determinant");

        define(2, 2, (a, x) -> ShaderBuiltins.dot(a, x.get(0), x.get(1)), "dot");
        define(2, 2, (a, x) -> a.cross(x.get(0), x.get(1)), "cross");
        define(2, 2, entrywise((a, x) -> a.power(x.get(0), x.get(1))), "pow");
        define(2, 2, (a, x) -> a.call(Primitive.ATAN2, x.get(0), x.get(1)), "atan2");
        define(2, 2, (a, x) -> a.call(Primitive.MOD, x.get(0), x.get(1)), "mod");
        define(1, 2, Builtins::arcTangent, "atan", "arctan");
        define(2, ANY, (a, x) -> fold(a, Primitive.MIN, x), "min");
        define(2, ANY, (a, x) -> fold(a, Primitive.MAX, x), "max");
        define(3, 3, (a, x) -> a.call(Primitive.MIN, a.call(Primitive.MAX, x.get(0), x.get(1)), x.get(2)), "clamp");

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
        return (a, x) -> x.stream().anyMatch(argument -> argument.shape().isVector())
                ? ShaderBuiltins.each(a, x, body)
                : body.apply(a, x);
    }

    static Term call(TermBuilder terms, String name, List<Term> arguments) {
        Builtin builtin = TABLE.get(name);
        if (builtin == null) {
            Term base = terms.constant(Integer.parseInt(name.substring(name.indexOf('_') + 1)));
            builtin =
                    new Builtin(1, 1, (a, x) -> a.divide(a.call(Primitive.LOG, x.get(0)), a.call(Primitive.LOG, base)));
        }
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

    private static Term sine(TermBuilder a, Term angle) {
        return a.call(inDegrees(a, angle) ? Primitive.SIN_DEGREES : Primitive.SIN, angle);
    }

    private static Term cosine(TermBuilder a, Term angle) {
        return a.call(inDegrees(a, angle) ? Primitive.COS_DEGREES : Primitive.COS, angle);
    }

    private static Term cotangent(TermBuilder a, Term angle) {
        return inDegrees(a, angle) ? a.call(Primitive.COT_DEGREES, angle) : a.divide(cosine(a, angle), sine(a, angle));
    }

    private static boolean inDegrees(TermBuilder a, Term angle) {
        if (angle.unit() == Unit.MIXED) {
            throw a.refuse(
                    Code.MIXED_UNITS,
                    "cannot tell whether this angle is in degrees or radians",
                    "convert each part that is in degrees with radians(…)");
        }
        return angle.unit() == Unit.DEGREES;
    }

    private static Term toDegrees(TermBuilder a, Term radians) {
        Term value = a.multiply(radians, a.divide(a.constant(180), a.pi()));
        return TermBuilder.named("degrees", value, Unit.DEGREES, value.origin().at());
    }

    private static Term arcTangent(TermBuilder a, List<Term> x) {
        return a.call(x.size() == 1 ? Primitive.ATAN : Primitive.ATAN2, x.toArray(Term[]::new));
    }

    private static Term reciprocal(TermBuilder a, Primitive function, Term x) {
        return a.inverse(a.call(function, a.scalar("the argument", x)));
    }

    /** sign(x) log(1 + |x| + x²/(1 + ‖(1, x)‖)), which keeps its digits near 0. */
    private static Term inverseSinh(TermBuilder a, Term x) {
        Term size = a.call(Primitive.ABS, a.scalar("the argument", x));
        Term root = a.norm(a.column(List.of(a.constant(1), x)));
        Term excess = a.add(size, a.multiply(size, a.divide(size, a.add(a.constant(1), root))));
        return withSignOf(a, x, a.call(Primitive.LOG1P, excess));
    }

    /** For a size that is 0 when x is. A product with sign(x) would have the same value, but no slope at 0. */
    static Term withSignOf(TermBuilder a, Term x, Term size) {
        return a.choice(a.compare(Expr.Comparison.LESS, x, a.constant(0)), a.negate(size), size);
    }

    private static Term inverseCosh(TermBuilder a, Term x) {
        Term below = a.subtract(x, a.constant(1));
        Term root = a.multiply(a.call(Primitive.SQRT, below), a.call(Primitive.SQRT, a.add(x, a.constant(1))));
        return a.call(Primitive.LOG1P, a.add(below, root));
    }

    private static Term inverseTanh(TermBuilder a, Term x) {
        return a.divide(a.subtract(a.call(Primitive.LOG1P, x), a.call(Primitive.LOG1P, a.negate(x))), a.constant(2));
    }

    private static Term fold(TermBuilder a, Primitive function, List<Term> arguments) {
        return arguments.stream().reduce((x, y) -> a.call(function, x, y)).orElseThrow();
    }

    private static void primitive(Primitive function, String... names) {
        unary((a, x) -> a.call(function, x), names);
    }

    private static void scalar(BiFunction<TermBuilder, Term, Term> body, String... names) {
        define(1, 1, entrywise((a, x) -> body.apply(a, x.get(0))), names);
    }

    private static void unary(BiFunction<TermBuilder, Term, Term> body, String... names) {
        define(1, 1, (a, x) -> body.apply(a, x.get(0)), names);
    }

    static void define(int fewest, int most, BiFunction<TermBuilder, List<Term>, Term> body, String... names) {
        for (String name : names) {
            TABLE.put(name, new Builtin(fewest, most, body));
        }
    }
}
