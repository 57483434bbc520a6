package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.model.listing.Type.Form;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An expression of a listing, as a formula with a type.
 *
 * @param expr a number, vector or matrix; or, for a boolean, possibly a condition
 * @param constant its value, if it is an integer that is known already
 */
record Value(Expr expr, Type type, Optional<Integer> constant) {
    Value(Expr expr, Type type) {
        this(expr, type, Optional.empty());
    }

    static Value integer(int value, Position at) {
        return new Value(literal(value, at), Type.INTEGER, Optional.of(value));
    }

    static Expr literal(int value, Position at) {
        return new Expr.Literal(BigDecimal.valueOf(value), at);
    }

    /** {@code then} where a condition holds, and {@code otherwise} elsewhere. A chain of choices is one table. */
    static Expr choice(Expr condition, Expr then, Optional<Expr> otherwise, Position at) {
        List<Expr.Case> cases = new ArrayList<>(List.of(new Expr.Case(then, Optional.of(condition))));
        otherwise.ifPresent(rest -> cases.addAll(
                rest instanceof Expr.Cases more ? more.cases() : List.of(new Expr.Case(rest, Optional.empty()))));
        return new Expr.Cases(List.copyOf(cases), at);
    }

    /** The opposite of a condition. */
    static Expr not(Expr condition) {
        if (condition instanceof Expr.Binary both) {
            Operator opposite = both.operator() == Operator.AND ? Operator.OR : Operator.AND;
            return new Expr.Binary(opposite, not(both.left()), not(both.right()), both.at());
        }
        Expr.Relation chain = (Expr.Relation) condition;
        return IntStream.range(0, chain.comparisons().size())
                .<Expr>mapToObj(i -> new Expr.Relation(
                        chain.operands().subList(i, i + 2),
                        List.of(opposite(chain.comparisons().get(i))),
                        chain.at()))
                .reduce((a, b) -> new Expr.Binary(Operator.OR, a, b, chain.at()))
                .orElseThrow();
    }

    /** Whether a formula is made of comparisons. */
    static boolean isCondition(Expr expr) {
        return expr instanceof Expr.Relation
                || (expr instanceof Expr.Binary both
                        && (both.operator() == Operator.AND || both.operator() == Operator.OR)
                        && isCondition(both.left())
                        && isCondition(both.right()));
    }

    /** As in C, a condition is 1 where it holds and 0 elsewhere. */
    Expr number() {
        Position at = expr.at();
        return isCondition(expr) ? choice(expr, literal(1, at), Optional.of(literal(0, at)), at) : expr;
    }

    /** As in C, a number is true unless it is 0. */
    Expr condition() {
        return isCondition(expr)
                ? expr
                : new Expr.Relation(List.of(expr, literal(0, expr.at())), List.of(Comparison.UNEQUAL), expr.at());
    }

    /** An entry, by its number when entries are counted column by column. */
    Value entry(int index, Position at) {
        if (type.size() == 1) {
            return new Value(expr, Type.scalar(type.element()));
        }
        List<Expr> indices = type.columns() > 1
                ? List.of(literal(index % type.rows(), at), literal(index / type.rows(), at))
                : List.of(literal(index, at));
        return new Value(
                new Expr.Juxtaposition(List.of(expr, new Expr.Brackets(true, indices, at)), expr.at()),
                Type.scalar(type.element()));
    }

    /** A value of this type, from its entries column by column. */
    static Value of(Type type, List<Value> entries, Position at) {
        if (entries.size() == 1) {
            return entries.get(0);
        }
        int rows = entries.size() / type.columns();
        List<List<Expr>> table = IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, type.columns())
                        .mapToObj(column -> entries.get(column * rows + row).number())
                        .toList())
                .toList();
        Form form = type.isUnknown() ? Form.ARRAY : type.form();
        return new Value(new Expr.Matrix(table, at), new Type(type.element(), form, rows, type.columns()));
    }

    private static Comparison opposite(Comparison comparison) {
        return switch (comparison) {
            case EQUAL -> Comparison.UNEQUAL;
            case UNEQUAL -> Comparison.EQUAL;
            case LESS -> Comparison.GREATER_OR_EQUAL;
            case LESS_OR_EQUAL -> Comparison.GREATER;
            case GREATER -> Comparison.LESS_OR_EQUAL;
            case GREATER_OR_EQUAL -> Comparison.LESS;
        };
    }
}
