package io.refmath.generator.page.content;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds LaTeX formulas in the text of a paragraph by their delimiters: {@code $$…$$}, {@code $…$}, GitHub's
 * {@code $`…`$}, {@code \(…\)}, {@code \[…\]}, and environments such as {@code equation}.
 */
public final class LatexScanner {
    private static final Pattern ENVIRONMENT =
            Pattern.compile("\\\\begin\\{((?:equation|align|gather|multline|eqnarray|displaymath)\\*?)}");
    private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z]{2}");
    private static final Pattern SIGN_OF_MATHS = Pattern.compile("\\\\[a-zA-Z]{2}|[=^]");
    private static final Pattern PRICE_AND_WORD = Pattern.compile("\\d[\\d.,]*+\\s++\\p{L}{2}");
    private static final Pattern ORDINAL_OR_PLURAL = Pattern.compile("(?:th|st|nd|rd|s|D)\\b");

    /**
     * A formula in a text. The range from {@code start} to {@code end} includes the delimiters, and the other does not.
     *
     * @param closed false if the closing delimiter is missing
     */
    public record Span(int start, int texStart, int texEnd, int end, boolean display, boolean closed) {
        /** The error for a span that is not closed. */
        public Refusal unclosed(SourceText source, MappedText text) {
            String opener = text.text().substring(start, texStart);
            return source.unclosed(
                    text.offset(start),
                    "the formula that starts with " + (opener.isEmpty() ? "\\begin" : opener),
                    "close it before the next blank line"
                            + (opener.startsWith("$") ? ", or write a dollar sign as \\$" : ""));
        }
    }

    private LatexScanner() {}

    /** All the formulas in a text. */
    public static List<Span> spans(String text) {
        List<Span> spans = new ArrayList<>();
        int next = 0;
        while (next + 1 < text.length()) {
            char character = text.charAt(next);
            Span span = character == '$' || character == '\\' ? inProse(text, next) : null;
            if (span != null) {
                spans.add(span);
            }
            next = span != null ? span.end() : next + (character == '\\' || text.startsWith("$$", next) ? 2 : 1);
        }
        return spans;
    }

    /** The formula that starts at this index, or null if a delimiter there is only prose, such as a price. */
    public static @Nullable Span inProse(String text, int start) {
        Span span = delimited(text, start);
        if (span == null) {
            return null;
        }
        String tex = text.substring(span.texStart(), span.texEnd());
        boolean singleDollar = text.charAt(start) == '$' && span.texStart() == start + 1;
        if (span.closed()) {
            return !singleDollar || isBetweenDollars(text, span, tex) ? span : null;
        } else if (singleDollar) {
            return COMMAND.matcher(tex).lookingAt() ? span : null;
        }
        boolean startsLine = start == 0 || text.charAt(start - 1) == '\n';
        boolean certain = span.texStart() == start || (startsLine && text.startsWith("$$", start));
        return certain || SIGN_OF_MATHS.matcher(tex).find() ? span : null;
    }

    /** Whether LaTeX has something that prose in brackets would not. */
    public static boolean hasSignOfMaths(String tex) {
        return SIGN_OF_MATHS.matcher(tex).find();
    }

    /** What the delimiter at this index encloses, or null if there is no delimiter. */
    static @Nullable Span delimited(String text, int start) {
        if (text.startsWith("$$", start)) {
            return span(text, start, "$$", "$$", true);
        } else if (text.startsWith("$`", start)) {
            return span(text, start, "$`", "`$", false);
        } else if (text.startsWith("$", start)) {
            return span(text, start, "$", "$", false);
        } else if (text.startsWith("\\(", start)) {
            return span(text, start, "\\(", "\\)", false);
        } else if (text.startsWith("\\[", start)) {
            return span(text, start, "\\[", "\\]", true);
        }
        Matcher environment = ENVIRONMENT.matcher(text).region(start, text.length());
        if (!environment.lookingAt()) {
            return null;
        }
        Span span = span(text, start, environment.group(), "\\end{" + environment.group(1) + "}", true);
        return new Span(start, start, span.end(), span.end(), true, span.closed());
    }

    /** The search stops at a second opener, so that many unclosed ones take linear time. */
    private static Span span(String text, int start, String opener, String closer, boolean display) {
        int texStart = start + opener.length();
        int next = texStart;
        while (next < text.length() && !text.startsWith(closer, next) && !text.startsWith(opener, next)) {
            next = Math.min(next + (text.charAt(next) == '\\' ? 2 : 1), text.length());
        }
        boolean closed = text.startsWith(closer, next);
        return new Span(start, texStart, next, closed ? next + closer.length() : next, display, closed);
    }

    /**
     * Whether two single dollar signs enclose a formula. As in pandoc, they must touch it, and no digit may follow. Spaces
     * inside them, or a word that touches them from outside, are allowed only around what is clearly maths.
     */
    private static boolean isBetweenDollars(String text, Span span, String tex) {
        char before = span.start() > 0 ? text.charAt(span.start() - 1) : ' ';
        char after = span.end() < text.length() ? text.charAt(span.end()) : ' ';
        if (tex.isBlank()
                || tex.contains("`")
                || Character.isDigit(after)
                || (PRICE_AND_WORD.matcher(tex).lookingAt() && !hasSignOfMaths(tex))) {
            return false;
        }
        boolean spaceFirst = Whitespace.isSpace(tex.charAt(0));
        boolean spaceLast = Whitespace.isSpace(tex.charAt(tex.length() - 1));
        boolean touchesNext = Character.isLetter(after) || "{\\".indexOf(after) >= 0;
        if (spaceFirst || spaceLast) {
            boolean opensAnother = touchesNext || "(|-!".indexOf(after) >= 0;
            return !opensAnother
                    && !Character.isLetterOrDigit(before)
                    && (spaceFirst && spaceLast ? SIGN_OF_MATHS : COMMAND)
                            .matcher(tex)
                            .find();
        } else if (Character.isLetterOrDigit(before)) {
            return tex.startsWith("_") || hasSignOfMaths(tex);
        }
        return !touchesNext
                || COMMAND.matcher(tex).find()
                || ORDINAL_OR_PLURAL
                        .matcher(text)
                        .region(span.end(), text.length())
                        .lookingAt();
    }
}
