package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.tree.Precedence;
import io.refmath.generator.math.tree.Trees;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes the brackets that only group, since the tree now says the same. In {@code (a + b)(c)} the first pair goes,
 * and the second stays because it could hold an argument or an index.
 */
final class BracketRemover {
    private BracketRemover() {}

    static Expr unwrap(Expr formula) {
        List<Expr> statements = new ArrayList<>();
        addStatements(formula, statements);
        return statements.size() == 1 ? statements.get(0) : new Sequence(List.copyOf(statements), formula.at());
    }

    private static void addStatements(Expr expr, List<Expr> statements) {
        Expr bare = bare(expr);
        if (bare instanceof Sequence sequence) {
            sequence.items().forEach(item -> addStatements(item, statements));
        } else {
            statements.add(unwrap(bare, false));
        }
    }

    private static Expr unwrap(Expr written, boolean laterFactor) {
        Expr bare = bare(written);
        Expr expr = laterFactor && !(bare instanceof Matrix) ? written : bare;
        check(expr, laterFactor);
        List<Expr> children = new ArrayList<>();
        for (Expr child : expr.children()) {
            boolean keep = children.isEmpty()
                    ? laterFactor && Precedence.of(expr) == Precedence.SCRIPT
                    : expr instanceof Juxtaposition;
            children.add(unwrap(child, keep));
        }
        return Trees.rebuild(expr, children, expr.at());
    }

    private static void check(Expr expr, boolean laterFactor) {
        if (expr instanceof Sequence) {
            throw new Refusal(
                    expr.at(),
                    Code.SYNTAX_ERROR,
                    "a list of equations stands where a value should",
                    "put the equations in a formula of their own");
        }
        if (expr instanceof Brackets brackets && brackets.items().isEmpty() && !laterFactor) {
            throw new Refusal(expr.at(), Code.SYNTAX_ERROR, "the brackets are empty", "put a value in them");
        }
        if (expr instanceof Matrix && expr.children().stream().anyMatch(entry -> bare(entry) instanceof Relation)) {
            throw new Refusal(
                    expr.at(),
                    Code.SYNTAX_ERROR,
                    "the table is neither a matrix of values nor a list of equations",
                    "give every row an equation, or none");
        }
    }

    private static Expr bare(Expr expr) {
        Expr inner = expr;
        while (inner instanceof Brackets brackets && brackets.items().size() == 1) {
            inner = brackets.items().get(0);
        }
        return inner;
    }
}
