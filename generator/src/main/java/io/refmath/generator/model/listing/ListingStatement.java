package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import java.util.List;
import java.util.Optional;

/**
 * What a statement of a listing says.
 *
 * @param formula absent for a {@code DECLARATION} and for what is {@code UNREADABLE}
 * @param assigned the name that it defines or, if it is unreadable, the names whose values depend on it
 * @param fault why it is unreadable
 */
public record ListingStatement(
        Kind kind, Position at, Optional<Expr> formula, List<String> assigned, Optional<Diagnostic> fault) {
    public enum Kind {
        /** {@code name = value}. No name is defined twice, and no parameter is defined. */
        DEFINITION,
        /** The value that the listing returns, with all its paths merged. There is one at most. */
        RETURN,
        /** A call whose value is not used. */
        CALL,
        /** Any other expression that stands alone. */
        EXPRESSION,
        /** A statement with no value of its own, such as {@code float t;}, or one whose value is overwritten unused. */
        DECLARATION,
        UNREADABLE
    }
}
