package io.refmath.generator.math;

import io.refmath.generator.math.print.TextRenderer;
import java.util.List;

/**
 * Writes expressions as typed text. {@link #print} parses back to the same tree, and is the same for two trees only if
 * they differ in nothing but positions. Round brackets after a factor could be a call or an index, so where a later
 * factor needs mere grouping it gets braces: {@code v {a + b}}.
 */
public final class TextPrinter {
    private TextPrinter() {}

    /** The canonical form, on one line. */
    public static String print(Expr expr) {
        return TextRenderer.line(expr);
    }

    /** The form for reading: matrices and cases in aligned columns, and each statement on lines of its own. */
    public static List<String> block(Expr expr) {
        return TextRenderer.block(expr);
    }
}
