package io.refmath.generator.model.notation;

import io.refmath.generator.math.Expr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Small queries on the syntax tree of a formula. */
public final class SyntaxTrees {
    private SyntaxTrees() {}

    /** An expression and all its parts, breadth first. */
    public static List<Expr> walk(Expr root) {
        List<Expr> parts = new ArrayList<>(List.of(root));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(parts.get(i).children());
        }
        return parts;
    }

    /** Every name in an expression. */
    public static Set<String> names(Expr root) {
        Set<String> names = new LinkedHashSet<>();
        for (Expr expr : walk(root)) {
            if (expr instanceof Expr.Name name) {
                names.add(name.text());
            }
        }
        return names;
    }

    /** An expression without the powers and transposes on it. */
    public static Expr base(Expr expr) {
        if (expr instanceof Expr.Binary power && power.operator() == Expr.Operator.POWER) {
            return base(power.left());
        }
        return expr instanceof Expr.Unary unary && unary.operator() == Expr.Operation.TRANSPOSE
                ? base(unary.operand())
                : expr;
    }

    public static boolean isNumber(Expr expr, int value) {
        return expr instanceof Expr.Literal literal && literal.value().compareTo(BigDecimal.valueOf(value)) == 0;
    }

    public static Expr equation(Expr left, Expr right) {
        return new Expr.Relation(List.of(left, right), List.of(Expr.Comparison.EQUAL), left.at());
    }
}
