package io.refmath.generator.processor;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prepares source text for a search that must find code, and not comments or strings. */
public final class CodeMask {
    /** A doubled backslash is matched too, since it cannot start an escape. */
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\\\\\|\\\\u+(\\p{XDigit}{4})");

    private static final String TEXT_BLOCK = "\"\"\"";

    private CodeMask() {}

    /** Replaces Unicode escapes by their characters, as javac does before anything else. */
    static String unescape(String text) {
        if (!text.contains("\\u")) {
            return text;
        }
        return UNICODE_ESCAPE
                .matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group()
                                : Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Overwrites comments and literals with spaces. One that is never closed stays, so that it hides no code. */
    public static String blankCommentsAndLiterals(String text) {
        char[] code = text.toCharArray();
        int at = 0;
        while (at < code.length) {
            int end = code[at] == '/' || code[at] == '"' || code[at] == '\'' ? endOfCommentOrLiteral(text, at) : at;
            Arrays.fill(code, at, end, ' ');
            at = Math.max(end, at + 1);
        }
        return new String(code);
    }

    /** Returns {@code start} if none starts there, or it is not closed. */
    private static int endOfCommentOrLiteral(String text, int start) {
        if (text.startsWith("//", start)) {
            int end = start;
            while (end < text.length() && !isLineEnd(text.charAt(end))) {
                end++;
            }
            return end;
        }
        if (text.charAt(start) == '/') {
            int close = text.startsWith("/*", start) ? text.indexOf("*/", start + 2) : -1;
            return close < 0 ? start : close + 2;
        }
        String quote = text.startsWith(TEXT_BLOCK, start) ? TEXT_BLOCK : text.substring(start, start + 1);
        for (int at = start + quote.length(); at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.startsWith(quote, at)) {
                return at + quote.length();
            }
            if (!quote.equals(TEXT_BLOCK) && isLineEnd(text.charAt(at))) {
                break;
            }
        }
        return start;
    }

    private static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r';
    }
}
