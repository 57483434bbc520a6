package io.refmath.generator.model.interpreter;

import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Term;
import java.util.Optional;
import java.util.Set;

/** The words for why arguments have no answer. The interpreter and the generated exceptions use the same ones. */
public final class Failures {
    public static final String NO_CASE = "no case applies";

    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_NAMES = 8;

    private Failures() {}

    public static String zeroDivisor(Term quotient) {
        Term divisor = quotient.operand(1);
        // A built-in such as tan divides within one formula, and its divisor has no text of its own.
        boolean unwritten = divisor.origin().at().equals(quotient.origin().at())
                && divisor.origin().equals(quotient.origin());
        return inParameters(divisor)
                .orElseGet(() -> unwritten ? undefined(quotient) : quote(divisor, "a divisor") + " is zero");
    }

    private static Optional<String> inParameters(Term divisor) {
        Term value = VectorWording.unnamed(divisor);
        return value.kind() == Term.Kind.NORM ? VectorWording.isZero(value.operand(0)) : Optional.empty();
    }

    public static String singular(Term matrix) {
        return quote(matrix, "the matrix") + " is singular";
    }

    public static String noDerivative(String cause) {
        return "there is no derivative because " + cause;
    }

    public static String undefined(Term term) {
        return quote(term, "a function") + " is undefined";
    }

    private static String quote(Term term, String ifLong) {
        String text = TextPrinter.print(term.origin());
        String name = text.length() > LONGEST_QUOTE ? ifLong : text;
        // A caller knows the parameters, and not the symbols that the page defines.
        boolean defined = term.reachable().stream()
                .anyMatch(part -> part.kind() == Term.Kind.NAMED
                        && VectorWording.unnamed(part).kind() != Term.Kind.INPUT);
        Set<String> inputs = term.inputs();
        return defined && !inputs.isEmpty() && inputs.size() <= MOST_NAMES
                ? name + " (computed from " + String.join(", ", inputs) + ")"
                : name;
    }
}
