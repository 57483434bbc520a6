package io.refmath.generator.model.notation;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses notation that parses as a product, but is likely to mean something else. */
final class FalseProducts {
    private FalseProducts() {}

    static void check(Expr formula) {
        List<Expr> parts = SyntaxTrees.walk(formula);
        parts.forEach(FalseProducts::checkDerivative);
        List<List<Expr>> rows = parts.stream()
                .filter(Juxtaposition.class::isInstance)
                .map(Expr::children)
                .toList();
        Set<String> angles = new HashSet<>();
        for (List<Expr> row : rows) {
            for (int i = 1; i < row.size(); i++) {
                if (isSineOrCosine(row.get(i - 1)) && row.get(i) instanceof Name angle) {
                    angles.add(angle.text());
                }
            }
        }
        rows.forEach(row -> checkScaledAngle(row, angles));
    }

    /** dy/dx. */
    private static void checkDerivative(Expr expr) {
        if (expr instanceof Binary quotient
                && (quotient.operator() == Operator.DIVIDE || quotient.operator() == Operator.SLASH)
                && quotient.right() instanceof Juxtaposition
                && quotient.children().stream().allMatch(FalseProducts::startsWithD)) {
            throw new Refusal(
                    expr.at(),
                    Code.UNSUPPORTED_NOTATION,
                    "this looks like a derivative, which a formula cannot hold",
                    "write the derivative out, or ask for it with jacobian; for a product, put \\cdot after the d");
        }
    }

    private static boolean startsWithD(Expr expr) {
        Expr first = expr instanceof Juxtaposition ? expr.children().get(0) : expr;
        return SyntaxTrees.base(first) instanceof Name name && name.text().equals("d");
    }

    /** sin(2k − 1)t usually means the sine of (2k − 1)t, and so does sin(1 − t)θ of (1 − t)θ in a formula with sin θ. */
    private static void checkScaledAngle(List<Expr> row, Set<String> angles) {
        for (int i = 2; i < row.size(); i++) {
            if (isSineOrCosine(row.get(i - 2))
                    && row.get(i - 1) instanceof Brackets factor
                    && row.get(i) instanceof Name angle
                    && (angles.contains(angle.text()) || isCount(factor))
                    && !SyntaxTrees.names(factor).contains(angle.text())) {
                throw new Refusal(
                        angle.at(),
                        Code.AMBIGUOUS_NOTATION,
                        "the angle " + angle.text() + " could be part of the argument before it, or a factor",
                        "put the whole argument in brackets, or the factor first");
            }
        }
    }

    /** Whether brackets hold a sum of numbers and of the letters that are used for counting. */
    private static boolean isCount(Brackets brackets) {
        Set<String> names = SyntaxTrees.names(brackets);
        return brackets.items().stream()
                        .anyMatch(item -> item instanceof Binary sum
                                && (sum.operator() == Operator.ADD || sum.operator() == Operator.SUBTRACT))
                && !names.isEmpty()
                && names.stream().allMatch(name -> name.matches("[i-nN]"));
    }

    private static boolean isSineOrCosine(Expr expr) {
        return expr instanceof Name name && name.text().matches("sin|cos");
    }
}
