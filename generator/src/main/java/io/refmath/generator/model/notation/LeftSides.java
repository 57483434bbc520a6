package io.refmath.generator.model.notation;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.math.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what the left side of an equation defines, and brings it into a form that is a definition. */
final class LeftSides {
    private LeftSides() {}

    /** The equations of a formula. */
    static List<Relation> equations(Expr formula) {
        List<Relation> equations = new ArrayList<>();
        for (Expr item : formula instanceof Sequence ? formula.children() : List.of(formula)) {
            if (item instanceof Relation chain && chain.comparisons().stream().allMatch(Comparison.EQUAL::equals)) {
                equations.add(chain);
            } else if (item instanceof Binary both && both.operator() == Operator.AND) {
                both.children().forEach(part -> equations.addAll(equations(part)));
            }
        }
        return equations;
    }

    /** The symbols that a left side would define: itself, its entries, or the function whose arguments it lists. */
    static List<Name> targets(Expr left) {
        if (!arguments(left).isEmpty()) {
            return names(left.children().subList(0, 1));
        }
        return names(entries(left).orElse(List.of(left)));
    }

    /** What stands in the brackets of {@code f(x, y)} or {@code f(x | y)}; nothing for any other left side. */
    static List<Expr> arguments(Expr left) {
        if (left instanceof Juxtaposition call
                && call.factors().size() == 2
                && call.factors().get(0) instanceof Name
                && call.factors().get(1) instanceof Brackets brackets
                && !brackets.square()) {
            return brackets.items().stream()
                    .flatMap(item -> item instanceof Binary given && given.operator() == Operator.BIT_OR
                            ? item.children().stream()
                            : Stream.of(item))
                    .toList();
        }
        return List.of();
    }

    /**
     * Rewrites the left side of an equation. A row or a transposed tuple of symbols becomes a tuple, in which a number
     * is a name that spells it. {@code tan(θ) = a/b} loses its brackets, so that it does not define a function tan.
     */
    static Expr normalize(Relation equation) {
        Expr left = equation.operands().get(0);
        List<Expr> arguments = arguments(left);
        Optional<List<Expr>> entries = entries(left);
        if (!arguments.isEmpty()) {
            Name function = (Name) left.children().get(0);
            Set<String> used = SyntaxTrees.names(equation.operands().get(1));
            boolean solvesForArgument = FunctionWords.has(function.text())
                    && names(arguments).stream().noneMatch(argument -> used.contains(argument.text()));
            Expr bracket = solvesForArgument && arguments.size() == 1
                    ? arguments.get(0)
                    : new Brackets(
                            solvesForArgument, arguments, left.children().get(1).at());
            left = new Juxtaposition(List.of(function, bracket), left.at());
        } else if (entries.isPresent() && !names(entries.get()).isEmpty()) {
            List<Expr> items = entries.get().stream()
                    .map(entry -> entry instanceof Literal number
                            ? new Name(number.value().toPlainString(), number.at())
                            : entry)
                    .toList();
            left = left instanceof Matrix matrix && matrix.rows().size() > 1
                    ? new Matrix(items.stream().map(List::of).toList(), left.at())
                    : new Brackets(left instanceof Brackets brackets && brackets.square(), items, left.at());
        }
        List<Expr> sides = new ArrayList<>(equation.operands());
        sides.set(0, left);
        return new Relation(sides, equation.comparisons(), equation.at());
    }

    /** The entries of a tuple, a row or a column, perhaps transposed, if each is a symbol or a number. */
    private static Optional<List<Expr>> entries(Expr left) {
        Expr list = left instanceof Unary unary && unary.operator() == Operation.TRANSPOSE ? unary.operand() : left;
        boolean flat = list instanceof Brackets
                || (list instanceof Matrix matrix
                        && (matrix.rows().size() == 1 || matrix.rows().get(0).size() == 1));
        return flat
                        && list.children().stream()
                                .allMatch(entry ->
                                        entry instanceof Literal || name(entry).isPresent())
                ? Optional.of(list.children())
                : Optional.empty();
    }

    static List<Name> names(List<Expr> exprs) {
        return exprs.stream().flatMap(expr -> name(expr).stream()).toList();
    }

    private static Optional<Name> name(Expr expr) {
        return expr instanceof Name name ? Optional.of(name) : Parser.indexedName(expr);
    }
}
