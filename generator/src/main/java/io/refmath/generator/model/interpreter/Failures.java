package io.refmath.generator.model.interpreter;

import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Term;

/** The words for why arguments have no answer. The interpreter and the generated exceptions use the same ones. */
public final class Failures {
    public static final String NO_CASE = "no case applies";

    private static final int LONGEST_QUOTE = 60;

    private Failures() {}

    public static String zeroDivisor(Term quotient) {
        Term divisor = quotient.operand(1);
        // A built-in such as tan divides within one formula, and its divisor has no text of its own.
        boolean unwritten = divisor.origin().at().equals(quotient.origin().at())
                && divisor.origin().equals(quotient.origin());
        return unwritten ? undefined(quotient) : quote(divisor, "a divisor") + " is zero";
    }

    public static String singular(Term matrix) {
        return quote(matrix, "the matrix") + " is singular";
    }

    public static String undefined(Term term) {
        return quote(term, "a function") + " is undefined";
    }

    private static String quote(Term term, String ifLong) {
        String text = TextPrinter.print(term.origin());
        return text.length() > LONGEST_QUOTE ? ifLong : text;
    }
}
