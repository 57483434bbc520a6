package io.refmath.generator.model.listing;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.tree.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Substitutes trees for names, and limits the size of the trees that result. */
final class Substitution {
    /** The most nodes in a formula, counting a shared one each time that it is used. */
    private static final int MAX_NODES = 2 * Lexer.MAX_TOKENS;

    private Substitution() {}

    /** The same tree with each name replaced. */
    static Expr replace(Expr expr, Function<Expr.Name, Expr> replacement) {
        if (expr instanceof Expr.Name name) {
            return replacement.apply(name);
        }
        List<Expr> children = new ArrayList<>();
        for (Expr child : expr.children()) {
            children.add(replace(child, replacement));
        }
        return Trees.rebuild(expr, children, expr.at());
    }

    /** Refuses a tree that is too large or too high. Swizzles and inlining share subtrees, which multiplies sizes. */
    static Expr checkSize(Expr expr) {
        Deque<Expr> unvisited = new ArrayDeque<>(List.of(expr));
        for (int count = 0; !unvisited.isEmpty(); count++) {
            if (count > MAX_NODES) {
                throw Trees.tooLong(expr.at());
            }
            unvisited.pop().children().forEach(unvisited::push);
        }
        return Trees.bounded(expr);
    }
}
