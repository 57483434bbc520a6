package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Gives the identity matrix its size: that of its subscript, or for a bare I the one size that fits the formula. */
final class IdentityMatrix {
    static final String BARE = "I";

    private IdentityMatrix() {}

    /** Whether a formula has a bare I that is not a whole block of a matrix, where its neighbours size it. */
    static boolean needsFitting(Expr formula) {
        Predicate<Expr> bare =
                expr -> expr instanceof Expr.Name name && name.text().equals(BARE);
        return bare.test(formula)
                || SyntaxTrees.walk(formula).stream()
                        .filter(expr -> !(expr instanceof Expr.Matrix))
                        .anyMatch(expr -> expr.children().stream().anyMatch(bare));
    }

    /** The value of {@code I_3} or {@code I_3x3}. */
    static Term sized(Expr.Name name) {
        int side = Integer.parseInt(name.text().substring(2, 3));
        return new TermBuilder(name).identity(new Shape(side, side));
    }

    /**
     * The value of a formula that has a bare I.
     *
     * @param formula checks the formula with a given value for I
     * @param elsewhere whether a refusal comes from another definition, and so says nothing of the size
     */
    static Term fit(Position at, UnaryOperator<Term> formula, Predicate<Refusal> elsewhere) {
        TermBuilder terms = new TermBuilder(new Expr.Name(BARE, at));
        List<Term> fitting = new ArrayList<>();
        for (int side = 2; side <= Limits.MATRIX_SIDE; side++) {
            try {
                fitting.add(formula.apply(terms.identity(new Shape(side, side))));
            } catch (Refusal refusal) {
                if (refusal.diagnostic().code() == Code.LIMIT_EXCEEDED && !fitting.isEmpty()) {
                    // Blocks round this size, or any larger, would make too large a matrix.
                    break;
                } else if (refusal.diagnostic().code() != Code.SHAPE_MISMATCH || elsewhere.test(refusal)) {
                    throw refusal;
                }
            }
        }
        if (fitting.size() != 1) {
            throw terms.mismatch("cannot tell the size of the identity I from this formula", "write it as I_3, say");
        }
        return fitting.get(0);
    }
}
