package io.refmath.generator.model.notation;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Sequence;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses notation that parses as a product or a definition, but is likely to mean something else. */
final class LookAlikes {
    private LookAlikes() {}

    static void check(Expr formula) {
        List<Expr> parts = SyntaxTrees.walk(formula);
        checkListOfValues(formula);
        parts.forEach(LookAlikes::checkDerivative);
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

    /** {@code k = 1, 2, 3} does not set k to 1. */
    private static void checkListOfValues(Expr formula) {
        List<Expr> items = formula instanceof Sequence ? formula.children() : List.of();
        for (int i = 1; i < items.size(); i++) {
            if (SyntaxTrees.names(items.get(i)).isEmpty()
                    && !LeftSides.equations(items.get(i - 1)).isEmpty()) {
                throw new Refusal(
                        items.get(i).at(),
                        Code.AMBIGUOUS_NOTATION,
                        "the equation is followed by more values, which could be entries or alternatives",
                        "put the entries of a vector in brackets");
            }
        }
    }

    /** dy/dx. */
    private static void checkDerivative(Expr expr) {
        if (expr instanceof Binary quotient
                && (quotient.operator() == Operator.DIVIDE || quotient.operator() == Operator.SLASH)
                && quotient.right() instanceof Juxtaposition
                && quotient.children().stream().allMatch(LookAlikes::startsWithD)) {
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
