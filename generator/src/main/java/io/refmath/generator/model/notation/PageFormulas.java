package io.refmath.generator.model.notation;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.Set;

/** Parses the formulas of one page. */
public final class PageFormulas {
    /**
     * Prepares for the formulas of a page, or of the section that is bound.
     *
     * @param declared names that have a value outside the formulas: parameters, and those that a binding introduces
     */
    public PageFormulas(Page page, Set<String> declared) {}

    /** The tree of one of the page's formulas, or a refusal at its fault. */
    public Expr parse(Inline.Formula formula) {
        return Parser.parse(formula);
    }
}
