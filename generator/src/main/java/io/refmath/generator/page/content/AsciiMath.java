package io.refmath.generator.page.content;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Accepts the AsciiMath that means the same in the typed notation, or in LaTeX if it uses LaTeX's names for symbols.
 * The rest is refused. For example, {@code 1/2x} is half of x in AsciiMath, and {@code xx} is a product sign.
 */
public final class AsciiMath {
    private static final String OWN_SYMBOLS =
            "xx|\\*\\*|-:|//|\\\\\\\\|\\^\\^|__|~|@|\"|\\(:|:\\)|\\{:|:}|<<|>>|\\+-|-=|->|=>|[(\\[]\\s*+\\[|\\)\\s*+,\\s*+\\(";
    private static final String OWN_WORDS =
            "(?<![A-Za-z\\\\])(?:frac|root|sum|prod|int|lim|hat|bar|vec|dot|ddot|tilde|ul|bb|bbb|cc|sf|tt|fr"
                    + "|text|color|cdot|times|div|oo|vv|nn|uu|in|le|ge|ne|lt|gt|del|grad)(?![A-Za-z])";
    private static final String FUNCTION_WITHOUT_BRACKETS =
            "(?<![A-Za-z])(?:a(?:rc)?)?(?:sin|cos|tan|cot|sec|csc|log|ln|exp|sqrt|abs)h?+(?!\\s*+[({])";

    /** A script takes one symbol, and cannot have a second of its own kind. */
    private static final String LONG_SCRIPT =
            "\\^\\s*+[A-Za-z]{2}|\\^[\\w.]{1,40}+\\^|_\\d{1,40}+[A-Za-z]|_[A-Za-z]\\d";

    private static final Pattern DIFFERENT =
            Pattern.compile(String.join("|", OWN_SYMBOLS, OWN_WORDS, FUNCTION_WITHOUT_BRACKETS, LONG_SCRIPT));

    /** In LaTeX a script or an argument is one character or a group in braces. */
    private static final Pattern DIFFERENT_IN_LATEX =
            Pattern.compile("[_^]\\s*+(?:[(\\[-]|\\d[\\d.])|\\\\(?:sqrt|frac)\\s*+[^{\\s]|%");

    /** A number, a letter with its scripts, or a word that may be a Greek letter or a function. */
    private static final Pattern DENOMINATOR =
            Pattern.compile("\\s*+(?:[\\d.]++|(\\\\?[A-Za-z]{2,}+)|\\p{L}|(?=[({]))");

    private static final Pattern SCRIPT = Pattern.compile("[_^](?:-?[\\d.]++|\\p{L}|(?=[({]))");

    private static final Pattern RELATION = Pattern.compile("[!<>]=");

    private AsciiMath() {}

    public static Inline.Formula formula(SourceText source, MappedText formula, boolean display, int offset) {
        String text = formula.text();
        boolean latex = text.contains("\\") || text.contains("_{") || text.contains("^{");
        if (text.contains("\\begin{")) {
            return Formulas.latex(source, formula, display, offset);
        }
        int different = firstDifference(text, latex);
        Inline.Formula read = latex
                ? Formulas.latex(source, withLatexRelations(formula), display, offset)
                : Formulas.typed(source, formula, display, offset);
        return different < 0
                ? read
                : Formulas.damaged(
                        read,
                        Diagnostic.error(
                                source.position(formula.offset(different)),
                                Code.UNSUPPORTED_NOTATION,
                                "this AsciiMath is not read, since it may mean something else in other notations",
                                "write the formula in LaTeX with latexmath, or set :stem: latexmath if it is LaTeX already"));
    }

    /** In LaTeX, {@code n != 0} would be an equation about a factorial. */
    private static MappedText withLatexRelations(MappedText formula) {
        MappedText tex = new MappedText();
        Matcher relation = RELATION.matcher(formula.text());
        int from = 0;
        while (relation.find()) {
            tex.append(formula.slice(from, relation.start()));
            tex.append(
                    relation.group().equals("!=") ? "≠" : relation.group().equals("<=") ? "≤" : "≥",
                    formula.offset(relation.start()));
            from = relation.end();
        }
        tex.append(formula.slice(from, formula.length()));
        return tex;
    }

    private static int firstDifference(String text, boolean latex) {
        for (Pattern pattern : latex ? List.of(DIFFERENT, DIFFERENT_IN_LATEX) : List.of(DIFFERENT)) {
            Matcher found = pattern.matcher(text);
            if (found.find()) {
                return found.start();
            }
        }
        int[] groupEnds = groupEnds(text);
        for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', slash + 1)) {
            if (!isOneTerm(text, slash + 1, groupEnds)) {
                return slash;
            }
        }
        return -1;
    }

    /** Whether a denominator is a single term, with no other factor directly after it. */
    private static boolean isOneTerm(String text, int start, int[] groupEnds) {
        Matcher term = DENOMINATOR.matcher(text).region(start, text.length());
        if (!term.lookingAt()) {
            return false;
        }
        String word = term.group(1);
        int end = term.end();
        boolean call = word != null && !NameSpellings.isGreekName(word.replace("\\", ""));
        if (call && !text.startsWith("(", end)) {
            return false;
        }
        end = call || term.group().isBlank() ? groupEnds[end] : end;
        Matcher script = SCRIPT.matcher(text);
        while (script.region(end, text.length()).lookingAt()) {
            end = script.group().length() == 1 ? groupEnds[script.end()] : script.end();
        }
        end = Whitespace.skip(text, end);
        return end == text.length() || "+-*=<>!,;)]}".indexOf(text.charAt(end)) >= 0;
    }

    /** For each opening bracket, the index after its partner, or the end of the text if it has none. */
    private static int[] groupEnds(String text) {
        int[] ends = new int[text.length()];
        Arrays.fill(ends, text.length());
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < text.length(); i++) {
            if ("({".indexOf(text.charAt(i)) >= 0) {
                open.push(i);
            } else if (")}".indexOf(text.charAt(i)) >= 0 && !open.isEmpty()) {
                ends[open.pop()] = i + 1;
            }
        }
        return ends;
    }
}
