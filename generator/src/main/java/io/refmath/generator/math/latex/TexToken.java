package io.refmath.generator.math.latex;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.token.FormulaSource;
import io.refmath.generator.math.token.Lexer;
import java.util.ArrayList;
import java.util.List;

/**
 * A token as TeX sees it: a command with its backslash, one character, or a space.
 *
 * @param text empty at the end of the formula
 */
record TexToken(String text, Position at) {
    /** Splits a formula, dropping comments and the white space after a command's name. */
    static List<TexToken> split(FormulaSource source) {
        String text = source.text();
        List<TexToken> tokens = new ArrayList<>();
        int next = 0;
        while (next < text.length()) {
            int start = next;
            int character = text.codePointAt(next);
            next += Character.charCount(character);
            if (character == '%' && !followsDigit(text, start)) {
                int lineEnd = text.indexOf('\n', next);
                next = lineEnd < 0 ? text.length() : lineEnd + 1;
            } else if (Character.isWhitespace(character)) {
                next = skipSpaces(text, next);
                tokens.add(new TexToken(" ", source.position(start)));
            } else if (character == '\\' && next < text.length() && isLetter(text.charAt(next))) {
                while (next < text.length() && isLetter(text.charAt(next))) {
                    next++;
                }
                tokens.add(new TexToken(text.substring(start, next), source.position(start)));
                next = skipSpaces(text, next);
            } else if (character == '\\' && next < text.length()) {
                int escaped = text.codePointAt(next);
                next += Character.charCount(escaped);
                String command = Character.isWhitespace(escaped) ? "\\ " : text.substring(start, next);
                tokens.add(new TexToken(command, source.position(start)));
            } else {
                tokens.add(new TexToken(text.substring(start, next), source.position(start)));
            }
            Lexer.checkCount(tokens.size(), source.position(0));
        }
        return tokens;
    }

    /** In "50% x" the author hardly meant a comment, so the sign is kept and refused later. */
    private static boolean followsDigit(String text, int index) {
        return index > 0 && Character.isDigit(text.charAt(index - 1));
    }

    private static int skipSpaces(String text, int from) {
        int next = from;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next;
    }

    private static boolean isLetter(char character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }

    boolean is(String spelling) {
        return text.equals(spelling);
    }

    boolean isEnd() {
        return text.isEmpty();
    }

    boolean isCommand() {
        return text.startsWith("\\");
    }

    boolean isLetter() {
        return text.length() == 1 && isLetter(text.charAt(0));
    }

    boolean isDigit() {
        return text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }
}
