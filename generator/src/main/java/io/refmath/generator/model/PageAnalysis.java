package io.refmath.generator.model;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.page.Page;
import java.util.List;
import java.util.Optional;

/**
 * What the model makes of a page. Internal: it may change in any release.
 *
 * @param formulas for each formula of the page, why it does not parse, or empty if it does
 * @param lines one for each statement that says more than a name or a number
 * @param function what the binding comes to, or empty if {@code diagnostics} has errors
 */
public record PageAnalysis(
        Page page,
        List<Optional<Diagnostic>> formulas,
        List<Line> lines,
        Optional<TypedFunction> function,
        List<Diagnostic> diagnostics) {

    /**
     * One statement.
     *
     * @param formula empty if it is unreadable, or only declares
     * @param shape empty if it has no value
     * @param why the reason that it is used, or is not
     */
    public record Line(Position at, Optional<Expr> formula, Optional<Shape> shape, Status status, String why) {}

    /** What became of a statement. */
    public enum Status {
        USED,
        /** It was understood, as a definition or a remark, and the result does not depend on it. */
        NOT_NEEDED,
        NOT_UNDERSTOOD
    }
}
