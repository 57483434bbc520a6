package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A token of a listing.
 *
 * @param offset where it starts in the listing's text
 * @param startsLine whether it is the first token on its line
 */
record CodeToken(Kind kind, String text, int offset, Position at, boolean startsLine) {
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", ":=", "≔", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");

    enum Kind {
        WORD,
        NUMBER,
        SYMBOL
    }

    boolean is(String spelling) {
        return text.equals(spelling);
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    boolean isAssignment() {
        return ASSIGNMENTS.contains(text);
    }

    boolean isIncrement() {
        return is("++") || is("--");
    }

    /** The change in bracket depth: 1, -1 or 0. */
    int nesting() {
        return is("(") || is("[") || is("{") ? 1 : is(")") || is("]") || is("}") ? -1 : 0;
    }

    /** A word as formulas spell it: {@code θ} is {@code theta}. */
    String name() {
        return text.chars().allMatch(character -> character < 0x80) ? text : Parser.name(text);
    }

    Refusal unsupported(String message, String remedy) {
        return new Refusal(at, Code.UNSUPPORTED_NOTATION, message, remedy);
    }

    Refusal ambiguous(String message, String remedy) {
        return new Refusal(at, Code.AMBIGUOUS_NOTATION, message, remedy);
    }

    Refusal mismatch(String message, String remedy) {
        return new Refusal(at, Code.SHAPE_MISMATCH, message, remedy);
    }

    Refusal syntaxError(String message, String remedy) {
        return new Refusal(at, Code.SYNTAX_ERROR, message, remedy);
    }

    /** The index of the first token outside all brackets that passes a test, or -1. */
    static int find(List<CodeToken> tokens, Predicate<CodeToken> test) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (depth == 0 && test.test(tokens.get(i))) {
                return i;
            }
            depth += tokens.get(i).nesting();
        }
        return -1;
    }

    /** The index of the bracket that closes the one at {@code open}, or the number of tokens if none does. */
    static int closing(List<CodeToken> tokens, int open) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            depth += tokens.get(i).nesting();
            if (depth == 0) {
                return i;
            }
        }
        return tokens.size();
    }

    /** Splits at the separators that stand outside all brackets. Empty parts are left out. */
    static List<List<CodeToken>> split(List<CodeToken> tokens, Predicate<CodeToken> separator) {
        List<List<CodeToken>> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size() || (depth == 0 && separator.test(tokens.get(i)))) {
                if (i > start) {
                    parts.add(List.copyOf(tokens.subList(start, i)));
                }
                start = i + 1;
            } else {
                depth += tokens.get(i).nesting();
            }
        }
        return parts;
    }
}
