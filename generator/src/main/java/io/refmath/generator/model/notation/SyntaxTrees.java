package io.refmath.generator.model.notation;

import io.refmath.generator.math.Expr;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Small queries on the syntax tree of a formula. */
public final class SyntaxTrees {
    private static final Pattern ENTRY = Pattern.compile("(?<=.)_(?:[xyzw]|\\d++(?:_\\d++)?)(?='*$)");
    private static final Pattern IDENTITY = Pattern.compile("I(?:_([2-9])(?:x\\1)?)?");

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

    /** The name without a subscript that could pick an entry: v for {@code v_x} and {@code v_1}, M for {@code M_1_2}. */
    public static String arrayOf(String name) {
        return name.indexOf('_') < 0 ? name : ENTRY.matcher(name).replaceFirst("");
    }

    /** Whether a name is one that may stand for an identity matrix: {@code I}, {@code I_3} or {@code I_3x3}. */
    public static boolean isIdentity(String name) {
        return IDENTITY.matcher(name).matches();
    }

    public static boolean isNumber(Expr expr, int value) {
        return expr instanceof Expr.Literal literal && literal.value().compareTo(BigDecimal.valueOf(value)) == 0;
    }

    public static Expr equation(Expr left, Expr right) {
        return new Expr.Relation(List.of(left, right), List.of(Expr.Comparison.EQUAL), left.at());
    }

    /** The factors that stand side by side in an expression; none if it is not a juxtaposition. */
    public static List<Expr> factors(Expr expr) {
        return expr instanceof Expr.Juxtaposition row ? row.factors() : List.of();
    }

    /** How many times a name occurs in a formula. */
    public static int occurrences(String name, Expr formula) {
        return (int) walk(formula).stream().filter(part -> isName(part, name)).count();
    }

    /** The brackets that directly follow a name in a formula, as those of {@code v[0]} and {@code g(t)^2} do. */
    public static List<Expr.Brackets> bracketsAfter(String name, Expr formula) {
        List<Expr.Brackets> found = new ArrayList<>();
        for (Expr part : walk(formula)) {
            List<Expr> factors = factors(part);
            for (int i = 1; i < factors.size(); i++) {
                if (isName(factors.get(i - 1), name) && base(factors.get(i)) instanceof Expr.Brackets brackets) {
                    found.add(brackets);
                }
            }
        }
        return found;
    }

    private static boolean isName(Expr expr, String name) {
        return expr instanceof Expr.Name symbol && symbol.text().equals(name);
    }
}
