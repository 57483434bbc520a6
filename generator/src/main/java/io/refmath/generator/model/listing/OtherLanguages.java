package io.refmath.generator.model.listing;

import io.refmath.generator.math.token.Lexer;
import java.util.List;
import java.util.Set;

/**
 * Refuses what would parse as C, but means something else in the language that a listing names. In Julia, {@code v[1]}
 * is the first entry; in Python, {@code -7 % 3} is 2.
 */
final class OtherLanguages {
    /** In these, {@code %} is a comment or has the sign of the divisor, or else {@code round} or {@code mod} is not ours. */
    private static final Set<String> OTHER_ARITHMETIC = words("python python3 py ruby rb perl haskell hs");

    /** These have other arithmetic too, and their indices, in either kind of bracket, start at 1. */
    private static final Set<String> COUNT_FROM_ONE =
            words("julia jl matlab octave scilab fortran f90 f95 r lua mathematica wolfram");

    /** These divide integers without a fraction, and need not declare them. */
    private static final Set<String> DIVIDE_INTEGERS = words("ruby rb fortran f90 f95");

    private OtherLanguages() {}

    static void check(String language, List<CodeToken> tokens) {
        if (!OTHER_ARITHMETIC.contains(language) && !COUNT_FROM_ONE.contains(language)) {
            return;
        }
        for (int i = 1; i < tokens.size(); i++) {
            CodeToken before = tokens.get(i - 1);
            CodeToken token = tokens.get(i);
            boolean arithmetic = token.is("%") || token.is("%=") || token.is("round") || token.is("mod");
            boolean division = token.is("/")
                    && i + 1 < tokens.size()
                    && Lexer.isInteger(before.text())
                    && Lexer.isInteger(tokens.get(i + 1).text());
            boolean index = (token.is("[") || token.is("("))
                    && (before.nesting() < 0
                            || (before.isWord()
                                    && StandardLibrary.builtin(before.text()).isEmpty()));
            if (arithmetic
                    || (division && DIVIDE_INTEGERS.contains(language))
                    || (index && COUNT_FROM_ONE.contains(language))) {
                throw token.unsupported(
                        "this '" + token.text() + "' may not mean in " + language + " what it means in C",
                        "write it as a formula, or as a listing in C, GLSL or Java");
            }
        }
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
