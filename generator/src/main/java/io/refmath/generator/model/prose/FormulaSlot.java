package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.page.Inline;
import java.util.Optional;

/**
 * A formula or a listing that stands in the prose.
 *
 * @param source a formula, a listing, or inline code that the words before it present as a formula
 * @param display whether it stands on a line of its own
 * @param formula its tree; empty for a listing, and for a formula that does not parse
 * @param fault why it does not parse
 * @param paragraph counted through the page
 */
public record FormulaSlot(
        Inline source, boolean display, Optional<Expr> formula, Optional<Diagnostic> fault, int paragraph) {
    public boolean isListing() {
        return source instanceof Inline.Listing;
    }

    /** How it reads in a sentence that is quoted. */
    String text() {
        return isListing() ? "" : formula.map(TextPrinter::print).orElse("…");
    }
}
