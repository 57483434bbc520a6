package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Term;

/**
 * Gives {@code (x, y, z)^T} its meaning. Textbooks write a column that way, so it is a column, except in a product that
 * needs a row: before a column or a matrix, and after a column.
 */
final class TransposedTuples {
    private TransposedTuples() {}

    static boolean is(Expr expr) {
        return expr instanceof Expr.Unary unary
                && unary.operator() == Expr.Operation.TRANSPOSE
                && isTuple(unary.operand());
    }

    private static boolean isTuple(Expr expr) {
        return expr instanceof Expr.Brackets brackets && brackets.items().size() > 1;
    }

    /** The product of two values, given the factors that are written on each side of the join. */
    static Term multiply(TermBuilder terms, Expr before, Term left, Expr after, Term right) {
        if (!left.shape().isVector() || right.shape().rows() == 1) {
            return terms.multiply(left, right);
        } else if ((is(before) && isTuple(after)) || (isTuple(before) && is(after))) {
            throw terms.refuse(
                    Code.AMBIGUOUS_NOTATION,
                    "this could be an inner or an outer product, since a tuple could be a row or a column",
                    "write the vectors as tables");
        } else if (is(before)) {
            return terms.multiply(terms.transpose(left), right);
        }
        return terms.multiply(left, is(after) ? terms.transpose(right) : right);
    }
}
