package io.refmath.generator.model.listing;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.model.listing.Type.Form;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * The operators and conversions of C and GLSL, written as formulas.
 *
 * <pre>
 * n / 2   →  trunc(n/2)          for an int n
 * 1 - v   →  vec3(1) - v         for a vec3 v
 * v * w   →  multiplyEach(v, w)
 * </pre>
 */
final class Operators {
    private static final Map<String, Comparison> COMPARISONS = Map.of(
            "==", Comparison.EQUAL,
            "!=", Comparison.UNEQUAL,
            "<", Comparison.LESS,
            "<=", Comparison.LESS_OR_EQUAL,
            ">", Comparison.GREATER,
            ">=", Comparison.GREATER_OR_EQUAL);

    private Operators() {}

    /** Applies the binary operator {@code symbol}, which stands at {@code token}. */
    static Value apply(String symbol, CodeToken token, Value left, Value right) {
        if (COMPARISONS.containsKey(symbol)) {
            return compare(COMPARISONS.get(symbol), token, left, right);
        }
        return switch (symbol) {
            case "&&", "||" -> {
                Operator both = symbol.equals("&&") ? Operator.AND : Operator.OR;
                yield new Value(new Expr.Binary(both, left.condition(), right.condition(), token.at()), Type.BOOLEAN);
            }
            case "+" -> sum(Operator.ADD, token, left, right);
            case "-" -> sum(Operator.SUBTRACT, token, left, right);
            case "*" -> product(token, left, right);
            case "/" -> quotient(token, left, right);
            case "%" -> call("fmod", common(token, left, right), token, left, right);
            default ->
                throw token.unsupported(
                        "the bitwise operator " + symbol + " is not read",
                        symbol.equals("^") ? "write pow(x, y) for a power" : "write it with arithmetic");
        };
    }

    static Value negate(CodeToken sign, Value value) {
        return new Value(
                new Expr.Unary(Expr.Operation.NEGATE, value.number(), sign.at()),
                value.type().isIntegral() ? Type.INTEGER : value.type(),
                value.constant().map(constant -> -constant));
    }

    static Value choose(CodeToken token, Value condition, Value then, Value otherwise) {
        Expr choice = Value.choice(condition.condition(), then.number(), Optional.of(otherwise.number()), token.at());
        return new Value(choice, either(then.type(), otherwise.type()));
    }

    /** The type of a value that has one of two types. The type checker refuses shapes that differ. */
    static Type either(Type first, Type second) {
        if (first.isScalar() && second.isScalar() && !first.equals(second)) {
            return first.isIntegral() && second.isIntegral() ? Type.INTEGER : Type.REAL;
        }
        return first.equals(second) ? first : Type.UNKNOWN;
    }

    /** The value that a variable of this type has after the assignment. */
    static Value convert(CodeToken token, Value value, Type type) {
        Type from = value.type();
        if (type.isUnknown()) {
            return new Value(value.number(), from.isScalar() ? Type.REAL : from);
        }
        boolean sized = type.size() > 0 && from.size() > 0;
        if (sized && (type.rows() != from.rows() || type.columns() != from.columns())) {
            throw token.mismatch("a " + from + " stands where a " + type + " is needed", "give both one type");
        } else if (type.equals(Type.BOOLEAN) && !from.equals(Type.BOOLEAN)) {
            return new Value(new Value(value.condition(), type).number(), type);
        } else if (type.equals(Type.INTEGER) && !from.isIntegral()) {
            return call("trunc", type, token, value);
        }
        return new Value(value.number(), type, type.isIntegral() ? value.constant() : Optional.empty());
    }

    private static Value compare(Comparison comparison, CodeToken token, Value left, Value right) {
        if (left.type().isVectorOrMatrix() || right.type().isVectorOrMatrix()) {
            throw token.mismatch("only scalars can be compared", "compare the entries");
        }
        Expr relation = new Expr.Relation(
                List.of(left.number(), right.number()),
                List.of(comparison),
                left.expr().at());
        return new Value(relation, Type.BOOLEAN);
    }

    private static Value sum(Operator operator, CodeToken token, Value left, Value right) {
        Type type = common(token, left, right);
        Expr sum = new Expr.Binary(operator, widen(token, left, type), widen(token, right, type), token.at());
        return new Value(sum, type, fold(left, right, operator == Operator.ADD ? Long::sum : (a, b) -> a - b));
    }

    private static Value product(CodeToken token, Value left, Value right) {
        Type a = left.type();
        Type b = right.type();
        if (a.form() == Form.VECTOR && b.form() == Form.VECTOR) {
            return call("multiplyEach", common(token, left, right), token, left, right);
        } else if (a.form() == Form.VECTOR && b.form() == Form.MATRIX) {
            // A vector on the left is a row.
            Expr transposed = new Expr.Unary(Expr.Operation.TRANSPOSE, right.expr(), token.at());
            return product(token, new Value(transposed, Type.matrix(b.columns(), b.rows())), left);
        }
        Expr product = new Expr.Binary(Operator.TIMES, left.number(), right.number(), token.at());
        if (a.form() == Form.MATRIX && b.isVectorOrMatrix()) {
            return new Value(product, b.columns() == 1 ? Type.vector(a.rows()) : Type.matrix(a.rows(), b.columns()));
        }
        return new Value(product, common(token, left, right), fold(left, right, (x, y) -> x * y));
    }

    private static Value quotient(CodeToken token, Value left, Value right) {
        Type type = common(token, left, right);
        if (right.type().isVectorOrMatrix()) {
            return call("divideEach", type, token, left, right);
        }
        Operator slash = right.expr() instanceof Expr.Juxtaposition ? Operator.SLASH : Operator.DIVIDE;
        Expr quotient = new Expr.Binary(slash, left.number(), right.number(), token.at());
        if (!type.isIntegral()) {
            return new Value(quotient, type);
        }
        Optional<Integer> constant =
                right.constant().filter(divisor -> divisor != 0).flatMap(divisor -> fold(left, right, (a, b) -> a / b));
        return new Value(Trees.call("trunc", List.of(quotient), token.at()), type, constant);
    }

    /** The type of an operation entry by entry, in which a scalar serves every entry. */
    static Type common(CodeToken token, Value left, Value right) {
        Type a = left.type();
        Type b = right.type();
        if (a.isScalar() && b.isScalar()) {
            return a.isIntegral() && b.isIntegral() ? Type.INTEGER : Type.REAL;
        } else if (a.isVectorOrMatrix() && b.isVectorOrMatrix() && !a.equals(b)) {
            throw token.mismatch("cannot combine a " + a + " and a " + b, "give both one type");
        }
        boolean known = (a.isScalar() || a.isVectorOrMatrix()) && (b.isScalar() || b.isVectorOrMatrix());
        return !known ? Type.UNKNOWN : a.isScalar() ? b : a;
    }

    private static Expr widen(CodeToken token, Value value, Type type) {
        if (!value.type().isScalar() || !type.isVectorOrMatrix()) {
            return value.number();
        }
        List<Expr> copies = Collections.nCopies(type.form() == Form.VECTOR ? 1 : type.size(), value.number());
        return Trees.call(type.toString(), copies, token.at());
    }

    private static Optional<Integer> fold(Value left, Value right, BiFunction<Long, Long, Long> operation) {
        return left.constant()
                .flatMap(a -> right.constant().map(b -> operation.apply((long) a, (long) b)))
                .filter(result -> Math.abs(result) <= Integer.MAX_VALUE)
                .map(Long::intValue);
    }

    private static Value call(String function, Type type, CodeToken token, Value... arguments) {
        return new Value(
                Trees.call(function, Stream.of(arguments).map(Value::number).toList(), token.at()), type);
    }
}
