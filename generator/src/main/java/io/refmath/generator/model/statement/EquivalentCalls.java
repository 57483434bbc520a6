package io.refmath.generator.model.statement;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import java.util.List;
import java.util.Optional;

/**
 * Calls of other pages' functions that a page says it amounts to. Its result is their product.
 *
 * @param paragraph the first one, counted through the page, that is no longer its introduction
 * @param fault why they cannot be read
 */
public record EquivalentCalls(List<Call> calls, Position at, int paragraph, Optional<Diagnostic> fault) {
    /** One call, with its arguments by position or, in prose, by name. */
    public record Call(Expr.Name function, List<Expr> positional, List<Statement> named, Expr formula) {}
}
