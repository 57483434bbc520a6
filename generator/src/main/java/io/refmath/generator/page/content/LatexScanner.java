package io.refmath.generator.page.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds LaTeX formulas in plain text by their delimiters, so that they are not mistaken for prose. */
final class LatexScanner {
    private static final Map<String, String> DELIMITERS = Map.of("$$", "$$", "\\(", "\\)", "\\[", "\\]");
    private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]{2}");
    private static final Pattern UNPADDED_EQUATION = Pattern.compile("(?s)(?=.*[=^])\\S.*\\S");

    /** A formula in a text. The range includes its delimiters, and {@code tex} does not. */
    record Span(int start, int end, String tex, boolean display) {}

    private LatexScanner() {}

    static List<Span> spans(String text) {
        List<Span> spans = new ArrayList<>();
        Set<String> unclosed = new HashSet<>();
        int next = 0;
        while (next + 1 < text.length()) {
            char character = text.charAt(next);
            Span span = character == '$' || character == '\\' ? spanAt(text, next, unclosed) : null;
            if (span != null) {
                spans.add(span);
            }
            next = span == null ? next + 1 : span.end();
        }
        return spans;
    }

    private static @Nullable Span spanAt(String text, int start, Set<String> unclosed) {
        String open = text.substring(start, start + 2);
        String delimiter = DELIMITERS.get(open);
        if (delimiter == null) {
            return open.startsWith("$") ? betweenDollars(text, start) : null;
        }
        int close = unclosed.contains(open) ? -1 : text.indexOf(delimiter, start + 2);
        if (close < 0) {
            unclosed.add(open);
            return null;
        }
        return new Span(start, close + 2, text.substring(start + 2, close), !open.equals("\\("));
    }

    /** Prose has dollar signs too, so single ones delimit a formula only if it has a command, = or ^. */
    private static @Nullable Span betweenDollars(String text, int start) {
        int close = text.indexOf('$', start + 1);
        if (close < 0 || (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1)))) {
            return null;
        }
        char after = close + 1 < text.length() ? text.charAt(close + 1) : ' ';
        String tex = text.substring(start + 1, close);
        boolean opensAnother = Character.isLetterOrDigit(after) || "{\\!".indexOf(after) >= 0;
        return !opensAnother
                        && (COMMAND.matcher(tex).find()
                                || UNPADDED_EQUATION.matcher(tex).matches())
                ? new Span(start, close + 1, tex, false)
                : null;
    }
}
