package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.Statement;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Checks the symbols that a page writes both in bold and plain, and gives one value. Physicists write v for the length
 * of <b>v</b>, so plain v is the vector only where a scalar would not fit.
 */
final class TypefaceCheck {
    private TypefaceCheck() {}

    /** Refuses a formula, which has been checked already, if one of its symbols could be two. */
    static void run(Expr formula, TypeChecker checker, Function<Expr.Name, Optional<Typeface>> doubtfulFace) {
        List<Expr> parts = SyntaxTrees.walk(formula);
        Set<Expr> settled = Collections.newSetFromMap(new IdentityHashMap<>());
        parts.forEach(part -> settled.addAll(meansTheSame(part)));
        for (Expr part : parts) {
            if (part instanceof Expr.Name name && !settled.contains(name)) {
                doubtfulFace.apply(name).ifPresent(face -> check(name, face, formula, checker));
            }
        }
    }

    /** The operands that can only be the vector, as in v[0], or that give one value either way, as in ‖v‖. */
    private static List<Expr> meansTheSame(Expr expr) {
        if (expr instanceof Expr.Unary unary && Statement.isLength(unary)) {
            return expr.children();
        }
        List<Expr> row = expr instanceof Expr.Juxtaposition ? expr.children() : List.of();
        return IntStream.range(1, row.size())
                .filter(i -> row.get(i) instanceof Expr.Brackets index
                        && index.square()
                        && index.items().get(0) instanceof Expr.Literal)
                .mapToObj(i -> row.get(i - 1))
                .toList();
    }

    private static void check(Expr.Name name, Typeface face, Expr formula, TypeChecker checker) {
        boolean scalar =
                value(checker, name).map(term -> term.shape().isScalar()).orElse(true);
        if (face == Typeface.BOLD
                ? scalar
                : !scalar && value(checker.withScalar(name), formula).isPresent()) {
            throw new Refusal(
                    name.at(),
                    Code.AMBIGUOUS_SYMBOL,
                    "bold " + name.text() + " and plain " + name.text()
                            + " could be two symbols here, and only one has a value",
                    "write both in one typeface, or define the other");
        }
    }

    private static Optional<Term> value(TypeChecker checker, Expr expr) {
        try {
            return Optional.of(checker.value(expr));
        } catch (Refusal noValue) {
            return Optional.empty();
        }
    }
}
