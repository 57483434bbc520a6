package io.refmath.generator.math;

import io.refmath.generator.math.print.MathMlRenderer;

/** Writes expressions as MathML Core, which browsers draw and which parses back to the same tree. */
public final class MathMlPrinter {
    private MathMlPrinter() {}

    /** A {@code math} element for display on a line of its own. */
    public static String print(Expr expr) {
        return MathMlRenderer.math(expr);
    }
}
