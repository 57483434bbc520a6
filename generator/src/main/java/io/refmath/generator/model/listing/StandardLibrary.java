package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.tree.Trees;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The functions and constants of {@code math.h}, {@code java.lang.Math} and GLSL, as built-ins with result types. */
final class StandardLibrary {
    /** These give an integer for integers. */
    private static final Set<String> KEEP_INTEGERS = Set.of("abs", "min", "max", "clamp", "sign");

    private static final Set<String> ENTRYWISE = Set.of(("sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh"
                    + " atanh exp exp2 log log2 log10 log1p pow sqrt cbrt hypot inversesqrt floor ceil trunc round"
                    + " roundEven fract mod fmod fma mix step smoothstep radians degrees normalize reflect refract"
                    + " faceforward cross inverse matrixCompMult")
            .split(" "));
    private static final Set<String> SCALAR = Set.of("dot", "length", "distance", "determinant");

    /** Other names of built-ins. None gives an integer. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "fabs", "abs",
            "fmin", "min",
            "fmax", "max",
            "signum", "sign",
            "rint", "roundEven",
            "toRadians", "radians",
            "toDegrees", "degrees");

    private StandardLibrary() {}

    /** Whether a name such as {@code Math} or {@code std} only says where a function comes from. */
    static boolean isNamespace(String name) {
        return name.equals("Math") || name.equals("StrictMath") || name.equals("std");
    }

    /** The built-in that a name means, as {@code sin} for {@code sinf}. */
    static Optional<String> builtin(String name) {
        String stem = name.endsWith("f") && !name.equals("modf") ? name.substring(0, name.length() - 1) : name;
        return Stream.of(name, stem)
                .map(spelling -> SYNONYMS.getOrDefault(spelling, spelling))
                .filter(known -> KEEP_INTEGERS.contains(known)
                        || ENTRYWISE.contains(known)
                        || SCALAR.contains(known)
                        || known.equals("transpose")
                        || known.equals("outerProduct"))
                .findFirst();
    }

    /** A call of a name that {@link #builtin} knows. */
    static Value call(CodeToken name, List<Value> arguments) {
        String function = builtin(name.text()).orElseThrow();
        List<Expr> operands = arguments.stream().map(Value::number).toList();
        Type type = resultType(name, function, arguments);
        Position at = name.at();
        Expr call = Trees.call(function, operands, at);
        if (operands.size() == 1 && !type.isVectorOrMatrix()) {
            call = switch (function) {
                case "sqrt" -> new Expr.Binary(Operator.ROOT, operands.get(0), Value.literal(2, at), at);
                case "floor" -> new Expr.Unary(Expr.Operation.FLOOR, operands.get(0), at);
                case "ceil" -> new Expr.Unary(Expr.Operation.CEILING, operands.get(0), at);
                default -> call;
            };
        }
        return new Value(call, type);
    }

    /** Java's {@code Math.round} gives an integer, and rounds a half upwards where C rounds it away from 0. */
    static Value javaRound(CodeToken name, Value argument) {
        Expr half = new Expr.Literal(new BigDecimal("0.5"), name.at());
        Expr raised = new Expr.Binary(Operator.ADD, argument.number(), half, name.at());
        return new Value(new Expr.Unary(Expr.Operation.FLOOR, raised, name.at()), Type.INTEGER);
    }

    /** {@code vec3(…)}, {@code mat2(…)}, or a conversion such as {@code float(n)}. */
    static Value construct(CodeToken name, Type type, List<Value> arguments) {
        if (type.isVectorOrMatrix()) {
            List<Expr> operands = arguments.stream().map(Value::number).toList();
            return new Value(Trees.call(type.toString(), operands, name.at()), type);
        } else if (arguments.size() != 1) {
            throw new Refusal(
                    name.at(),
                    Code.WRONG_ARGUMENTS,
                    name.text() + " is a scalar, and takes 1 argument, not " + arguments.size(),
                    "correct the call");
        }
        return Operators.convert(name, arguments.get(0), type);
    }

    private static Type resultType(CodeToken name, String function, List<Value> arguments) {
        if (SCALAR.contains(function) || arguments.isEmpty()) {
            return Type.REAL;
        }
        Type first = arguments.get(0).type();
        Type last = arguments.get(arguments.size() - 1).type();
        if (function.equals("transpose")) {
            return first.form() == Type.Form.MATRIX ? Type.matrix(first.columns(), first.rows()) : Type.UNKNOWN;
        } else if (function.equals("outerProduct")) {
            return first.rows() > 1 && last.rows() > 1 ? Type.matrix(first.rows(), last.rows()) : Type.UNKNOWN;
        }
        Value widest = arguments.get(0);
        for (Value argument : arguments) {
            widest = new Value(argument.expr(), Operators.common(name, widest, argument));
        }
        return widest.type().isIntegral() && !KEEP_INTEGERS.contains(name.text()) ? Type.REAL : widest.type();
    }
}
