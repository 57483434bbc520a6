package io.refmath.generator.emit.method;

import io.refmath.generator.emit.support.NumericMethods;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.JavaExpr.Level;
import io.refmath.generator.emit.syntax.JavaExpr.Typing;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.model.Primitive;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes one node as Java, given a way to write its operands. */
final class ExpressionWriter {
    private final ScalarType type;
    private final SupportMethods support;
    private final Function<Node, JavaExpr> operand;
    private final Predicate<Node> isInline;

    /**
     * For code that computes in {@code type}.
     *
     * @param isInline whether a node is written where it is used, and has no variable
     */
    ExpressionWriter(
            ScalarType type, SupportMethods support, Function<Node, JavaExpr> operand, Predicate<Node> isInline) {
        this.type = type;
        this.support = support;
        this.operand = operand;
        this.isInline = isInline;
    }

    JavaExpr write(Node node) {
        NumericMethods numerics = support.numerics();
        return switch (node.op()) {
            case CONSTANT -> JavaExpr.literal(node.value().doubleValue(), type);
            case NAN -> JavaExpr.member(type.boxed(), "NaN");
            case NEGATE -> negative(node.left());
            case ADD -> binary(node.left(), "+", Level.SUM, node.right());
            case SUBTRACT -> difference(node.left(), node.right());
            case MULTIPLY, RESCALE -> binary(node.left(), "*", Level.PRODUCT, node.right());
            case DIVIDE -> binary(node.left(), "/", Level.PRODUCT, node.right());
            case NORM -> fromDouble(call(numerics.length(node.operands().size()), node));
            case CALL -> function(node);
            case SELECT ->
                condition(node.left())
                        .choose(typed(node.right()), typed(node.operands().get(2)));
            case UNIT_SCALE -> fromDouble(call(numerics.unitScale(), node));
            case RATIO -> call(numerics.ratio(), node);
            case SUM_ERROR -> call(numerics.sumError(), node);
            case PRODUCT_ERROR -> call(numerics.productError(), node);
            case ROUND_TO_FLOAT -> typed(node.left()).cast(ScalarType.FLOAT).narrower();
            case LESS -> less(node.left(), node.right());
            case EQUAL -> binary(node.left(), "==", Level.COMPARISON, node.right());
            case FINITE -> call(type.boxed(), "isFinite", node);
            case WITHIN, POSITIVE_WITHIN -> within(node);
            case NOT -> condition(node.left()).not();
            case AND -> condition(node.left()).and(condition(node.right()));
            case OR -> condition(node.left()).or(condition(node.right()));
            case INPUT, INFINITY -> throw new IllegalStateException(node.op() + " has no value here");
        };
    }

    JavaExpr condition(Node node) {
        return node.is(Op.CONSTANT) ? JavaExpr.atom(String.valueOf(node.isOne())) : operand.apply(node);
    }

    private JavaExpr difference(Node first, Node second) {
        return first.equals(second)
                ? JavaExpr.call(support.numerics().zeroIfFinite(type), List.of(typed(first)))
                : binary(first, "-", Level.SUM, second);
    }

    private JavaExpr within(Node test) {
        List<JavaExpr> values =
                test.operands().stream().skip(1).map(this::typed).toList();
        int width = test.left().value().numerator().intValueExact();
        return JavaExpr.call(
                support.numerics().within(type, width, test.is(Op.POSITIVE_WITHIN), values.size()), values);
    }

    /** A comparison reads better with the value on the left and its bound on the right. */
    private JavaExpr less(Node smaller, Node larger) {
        boolean boundIsFirst = smaller.is(Op.CONSTANT)
                || (!larger.is(Op.CONSTANT) && (larger.calls(Primitive.ABS) || smaller.is(Op.ADD)));
        return boundIsFirst
                ? binary(larger, ">", Level.COMPARISON, smaller)
                : binary(smaller, "<", Level.COMPARISON, larger);
    }

    /** Swaps the terms of a difference, or negates the first factor of a product. Neither changes how it rounds. */
    private JavaExpr negative(Node node) {
        if (node.is(Op.SUBTRACT) && isInline.test(node)) {
            return binary(node.right(), "-", Level.SUM, node.left());
        }
        // Negating Integer.MIN_VALUE overflows, so an int must be multiplied first.
        return typed(node).negated(!startsWithInt(node));
    }

    private static boolean startsWithInt(Node product) {
        Node first = product;
        while (!first.operands().isEmpty()) {
            first = first.left();
        }
        return first.is(Op.INPUT) && first.input().parameter().integral();
    }

    /** Casts one operand if neither has the method's type, or Java would do the arithmetic in a narrower one. */
    private JavaExpr binary(Node first, String operator, Level level, Node second) {
        JavaExpr a = operand.apply(first);
        JavaExpr b = operand.apply(second);
        if (a.typing() != Typing.EXACT && b.typing() != Typing.EXACT && level != Level.COMPARISON) {
            return a.typing() == Typing.NARROWER
                    ? a.cast(type).binary(operator, level, b)
                    : a.binary(operator, level, b.cast(type));
        }
        return a.binary(operator, level, b);
    }

    private JavaExpr typed(Node node) {
        return operand.apply(node).widenedTo(type);
    }

    private JavaExpr function(Node node) {
        Primitive function = node.primitive();
        String name = function.name().toLowerCase(Locale.ROOT);
        return switch (function) {
            case SIN_DEGREES, COS_DEGREES, COT_DEGREES -> call(support.degrees().method(function, type), node);
            case LOG2 -> fromDouble(call(support.numerics().log2(), node));
            case MOD -> fromDouble(call(support.numerics().mod(), node));
            case ABS, MIN, MAX, SIGNUM -> call(Math.class, name, node);
            default -> fromDouble(call(Math.class, name, node));
        };
    }

    private JavaExpr call(String method, Node node) {
        return JavaExpr.call(method, arguments(node));
    }

    private JavaExpr call(Class<?> owner, String method, Node node) {
        return JavaExpr.member(owner, method).call(arguments(node));
    }

    private List<JavaExpr> arguments(Node node) {
        return node.operands().stream().map(this::typed).toList();
    }

    private JavaExpr fromDouble(JavaExpr value) {
        return value.converted(ScalarType.DOUBLE, type);
    }
}
