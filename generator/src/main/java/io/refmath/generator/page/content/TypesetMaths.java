package io.refmath.generator.page.content;

import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads maths that is typeset as styled text, which is what pandoc writes when it is not asked for MathML.
 *
 * <pre>&lt;em&gt;R&lt;/em&gt;&lt;sub&gt;0&lt;/sub&gt; = cos &lt;em&gt;θ&lt;/em&gt;   // R_{0} = \mathrm{cos} θ</pre>
 */
final class TypesetMaths {
    /** The quad and the thick, medium and thin spaces of TeX, which do not occur between the words of prose. */
    private static final String MATHS_SPACES = "\u2001\u2004\u2005\u2006";

    private static final String ACCENT_MARKS = "\u0302\u0303\u0304\u0305\u0307\u20d7";
    private static final List<String> ACCENTS = List.of("hat", "tilde", "bar", "bar", "dot", "vec");
    private static final String EQUALS_SIGNS = "=≈≡≔∝";
    private static final Pattern POWER_OF_LETTER = Pattern.compile(
            Style.ITALIC.marker() + "\\p{L}" + Style.END + "\\)?" + Style.SUPERSCRIPT.marker() + "(?!th)");
    private static final Pattern WORD = Pattern.compile("[^ \\t\\r\\n]++");
    private static final Pattern TWO_WORDS = Pattern.compile(
            "(?<![A-Za-z])[A-Za-z]{2,}+[,.:]?\\s++[A-Za-z]{2}|\\b(?i:if|is|let|where|with|and|for|when|then)\\b");
    private static final Pattern INTRODUCES_INLINE =
            Pattern.compile("(?i)(?:,|\\b(?:where|with|and|or|let|if|when|for|unless|that|since|at|to))\\s*+$");
    private static final int LOOKBEHIND = 30;

    /** A formula in a text, from one index up to another. */
    record Range(int start, int end, boolean display) {}

    private TypesetMaths() {}

    /** Finds the formulas in styled text: a paragraph that is nothing but an equation, or words set with TeX's spacing. */
    static List<Range> find(String text, boolean wholeParagraph) {
        if (wholeParagraph
                && text.contains("=")
                && Style.hasMarkers(text)
                && !TWO_WORDS.matcher(Style.replaceMarkers(text, "")).find()
                && text.chars().noneMatch(TypesetMaths::isMathsSpace)) {
            return List.of(new Range(
                    Whitespace.skip(text, 0),
                    withoutPunctuation(text, text.stripTrailing().length()),
                    true));
        }
        List<Range> ranges = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        boolean mayHaveFormulas = Style.hasMarkers(text) || text.chars().anyMatch(TypesetMaths::isMathsSpace);
        while (mayHaveFormulas && word.find()) {
            if (isFormula(word.group())) {
                boolean alone = wholeParagraph
                        && word.start() == Whitespace.skip(text, 0)
                        && Whitespace.skip(text, word.end()) == text.length();
                ranges.add(new Range(
                        word.start(), withoutPunctuation(text, word.end()), alone || isDisplayedEquation(text, word)));
            }
        }
        return ranges;
    }

    /** Whether a word has TeX's spacing, or is an italic letter with a power. */
    private static boolean isFormula(String word) {
        if (word.chars().anyMatch(TypesetMaths::isMathsSpace)) {
            return Style.hasMarkers(word) || word.contains("=");
        }
        return POWER_OF_LETTER.matcher(word).find() && !word.contains("=");
    }

    /** The text does not say which formulas were displayed. An equation was, unless a word such as "where" leads to it. */
    private static boolean isDisplayedEquation(String text, MatchResult word) {
        return word.group().chars().anyMatch(character -> EQUALS_SIGNS.indexOf(character) >= 0)
                && !INTRODUCES_INLINE
                        .matcher(text)
                        .region(Math.max(0, word.start() - LOOKBEHIND), word.start())
                        .find();
    }

    private static int withoutPunctuation(String text, int end) {
        return ".,;:".indexOf(text.charAt(end - 1)) >= 0 ? end - 1 : end;
    }

    private static boolean isMathsSpace(int character) {
        return MATHS_SPACES.indexOf(character) >= 0;
    }

    /** Translates styled text to LaTeX that would look the same. */
    static MappedText toLatex(MappedText styled) {
        String text = styled.text();
        MappedText tex = new MappedText();
        Deque<Style> open = new ArrayDeque<>();
        boolean afterOperand = false;
        int next = 0;
        while (next < text.length()) {
            char character = text.charAt(next);
            Style style = Style.startedBy(character);
            int end = next + 1;
            String output;
            if (style != null) {
                open.push(style);
                output = opening(style);
            } else if (character == Style.END) {
                Style closed = open.poll();
                output = closed == null || closed == Style.ITALIC ? "" : "}";
            } else if (Whitespace.isSpace(character)) {
                boolean written =
                        isMathsSpace(character) && afterOperand && startsOperand(text, Whitespace.skip(text, next));
                output = character == '\u2001' ? "\\quad " : written ? "\\," : " ";
                afterOperand = false;
            } else if (end < text.length() && ACCENT_MARKS.indexOf(text.charAt(end)) >= 0) {
                output = "\\" + ACCENTS.get(ACCENT_MARKS.indexOf(text.charAt(end++))) + "{" + character + "}";
                afterOperand = true;
            } else {
                end = open.peek() == Style.ITALIC || open.peek() == Style.BOLD ? end : uprightWordEnd(text, next);
                output = end > next + 1 ? uprightWord(text.substring(next, end)) : escaped(character);
                boolean inScript = open.contains(Style.SUBSCRIPT) || open.contains(Style.SUPERSCRIPT);
                afterOperand = inScript
                        ? afterOperand
                        : end == next + 1 && (Character.isLetterOrDigit(character) || ")]′".indexOf(character) >= 0);
            }
            tex.append(output, styled.offset(next));
            next = end;
        }
        return tex;
    }

    private static String opening(Style style) {
        return switch (style) {
            case ITALIC -> "";
            case BOLD -> "\\mathbf{";
            case SUBSCRIPT -> "_{";
            case SUPERSCRIPT -> "^{";
        };
    }

    private static boolean startsOperand(String text, int index) {
        return index < text.length()
                && (Style.isMarker(text.charAt(index))
                        || Character.isLetterOrDigit(text.charAt(index))
                        || "([".indexOf(text.charAt(index)) >= 0);
    }

    /** The end of a word of two or more Latin letters and any digits, or else the index after {@code start}. */
    private static int uprightWordEnd(String text, int start) {
        int end = start;
        while (end < text.length()
                && text.charAt(end) < 0x80
                && (Character.isLetter(text.charAt(end)) || (end > start + 1 && Character.isDigit(text.charAt(end))))) {
            end++;
        }
        return Math.max(end, start + 1);
    }

    private static String uprightWord(String word) {
        return word.equals("mod") ? "\\bmod " : "\\mathrm{" + word + "}";
    }

    private static String escaped(char character) {
        if (character == '\\') {
            return "\\backslash ";
        }
        return character == '′'
                ? "'"
                : "{}%&#$_^".indexOf(character) >= 0 ? "\\" + character : String.valueOf(character);
    }
}
