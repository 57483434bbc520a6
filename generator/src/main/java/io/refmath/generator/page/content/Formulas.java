package io.refmath.generator.page.content;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Markup;
import io.refmath.generator.page.source.Whitespace;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the formulas that are not written in MathML. */
public final class Formulas {
    private Formulas() {}

    public static Inline.Formula latex(String tex, boolean display, Position at) {
        return unsupported(tex, display, at, "the formula is written in LaTeX", "convert it to MathML");
    }

    /** A formula that cannot be read. The error is reported only if a binding needs the formula. */
    public static Inline.Formula unsupported(String text, boolean display, Position at, String message, String remedy) {
        return new Inline.Formula(
                textOnly(text, at),
                display,
                Optional.of(Diagnostic.error(at, Code.UNSUPPORTED_FORMAT, message, remedy)));
    }

    /** A {@code math} element that holds text and no elements. */
    public static Markup textOnly(String text, Position at) {
        return new Markup("math", Map.of(), Whitespace.collapse(text), List.of(), at);
    }
}
