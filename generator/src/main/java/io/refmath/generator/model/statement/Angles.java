package io.refmath.generator.model.statement;

import io.refmath.generator.math.Expr;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds which symbols of a page are angles, and in what unit. */
public final class Angles {

    private static final Pattern TRIGONOMETRIC =
            Pattern.compile("(?:co)?(?:sine?|tan(?:gent)?|sec(?:ant)?)|cos|cot|csc");

    private Angles() {}

    /** Whether the page says that a symbol is an angle in degrees. */
    public static boolean isInDegrees(String name, ParsedPage parsed) {
        return parsed.angleUnits.isInDegrees(name, () -> angles(parsed).contains(name));
    }

    /** The symbols that the arguments of trigonometric functions are computed from. */
    public static Set<String> angles(ParsedPage parsed) {
        Deque<String> pending = new ArrayDeque<>();
        for (Statement statement : parsed.statements) {
            for (Expr expr : statement.fault().isEmpty() ? SyntaxTrees.walk(statement.value()) : List.<Expr>of()) {
                List<Expr> factors = SyntaxTrees.factors(expr);
                for (int i = 1; i < factors.size(); i++) {
                    if (SyntaxTrees.base(factors.get(i - 1)) instanceof Expr.Name function
                            && TRIGONOMETRIC.matcher(function.text()).matches()) {
                        boolean coefficient = factors.get(i) instanceof Expr.Literal && i + 1 < factors.size();
                        pending.addAll(SyntaxTrees.names(factors.get(coefficient ? i + 1 : i)));
                    }
                }
            }
        }
        Set<String> angles = new HashSet<>();
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (angles.add(name)) {
                parsed.definitionsOf(name).forEach(definition -> pending.addAll(definition.mentions()));
            }
        }
        return angles;
    }
}
