package io.refmath.generator.math.tree;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Unary;
import java.util.List;

/** How tightly notation binds, loosest first. The parser and the printers share it. */
public enum Precedence {
    LIST,
    OR,
    AND,
    RELATION,
    BIT_OR,
    BIT_AND,
    SUM,
    PRODUCT,
    SIGN,
    JUXTAPOSITION,
    SCRIPT,
    ATOM;

    private static final List<Precedence> LEVELS = List.of(values());

    /** How a comparison is typed. */
    public static String spelling(Comparison comparison) {
        return switch (comparison) {
            case EQUAL -> "=";
            case UNEQUAL -> "!=";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> ">=";
        };
    }

    public static Precedence of(Operator operator) {
        return switch (operator) {
            case OR -> OR;
            case AND -> AND;
            case BIT_OR -> BIT_OR;
            case BIT_AND -> BIT_AND;
            case ADD, SUBTRACT -> SUM;
            case TIMES, CROSS, DOT, DIVIDE, SLASH, REMAINDER -> PRODUCT;
            case POWER, SUBSCRIPT, ROOT -> SCRIPT;
        };
    }

    /** The level of an expression written on one line. */
    public static Precedence of(Expr expr) {
        if (expr instanceof Binary binary) {
            return binary.operator() == Operator.ROOT ? ATOM : of(binary.operator());
        }
        if (expr instanceof Unary unary) {
            return switch (unary.operator()) {
                case NEGATE, COMPLEMENT -> SIGN;
                case TRANSPOSE, DEGREES -> SCRIPT;
                case ABSOLUTE, NORM, FLOOR, CEILING -> ATOM;
            };
        }
        if (expr instanceof Juxtaposition) {
            return JUXTAPOSITION;
        }
        if (expr instanceof Relation) {
            return RELATION;
        }
        return expr instanceof Sequence ? LIST : ATOM;
    }

    public boolean isLooserThan(Precedence other) {
        return compareTo(other) < 0;
    }

    public Precedence tighter() {
        return LEVELS.get(LEVELS.indexOf(this) + 1);
    }
}
