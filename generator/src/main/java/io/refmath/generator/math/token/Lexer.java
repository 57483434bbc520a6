package io.refmath.generator.math.token;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.Token.Spacing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits typed text, a listing or the text of a MathML element into tokens. */
public final class Lexer {
    /** The most tokens in one formula or listing. */
    public static final int MAX_TOKENS = 200_000;

    private static final Pattern NUMBER =
            Pattern.compile("(?:[0-9]++(?:\\.(?!\\.)[0-9]*+)?|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵀ";
    private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

    /** Where the text comes from. */
    public enum Mode {
        /** A setting of a binding, or a line of an errata file. */
        TYPED,
        /** Typed text that is a formula of a page, where a line break is a wide gap. */
        FORMULA,
        /** A listing, which may have C's comments and the suffix f on a number. */
        LISTING,
        /** The text of a MathML element, whose position every token takes. */
        MARKUP
    }

    private final String text;
    private final Mode mode;
    private final Position origin;
    private final Consumer<Diagnostic> faults;
    private final List<Token> tokens = new ArrayList<>();
    private int next;
    private int line;
    private int lineStart;
    private Spacing spacing = Spacing.NONE;

    private Lexer(String text, Mode mode, Position origin, Consumer<Diagnostic> faults) {
        this.text = text;
        this.mode = mode;
        this.origin = origin;
        this.faults = faults;
        this.line = origin.line();
        this.lineStart = 1 - origin.column();
    }

    /** Returns the tokens, ending with {@link Kind#END}. Bad characters are reported to {@code faults} and skipped. */
    public static List<Token> tokens(String text, Mode mode, Position origin, Consumer<Diagnostic> faults) {
        Lexer lexer = new Lexer(text, mode, origin, faults);
        while (lexer.next < text.length()) {
            lexer.step();
            checkCount(lexer.tokens.size(), origin);
        }
        lexer.add(Kind.END, "", text.length());
        return lexer.tokens;
    }

    /** The tokens of a formula in the typed notation, each at its place in the page. */
    public static List<Token> tokens(FormulaSource source, Consumer<Diagnostic> faults) {
        UnaryOperator<Position> inPage = at -> source.position(at.column() - 1);
        Consumer<Diagnostic> placed = fault -> faults.accept(
                Diagnostic.error(inPage.apply(fault.at()), fault.code(), fault.message(), fault.remedy()));
        Position start = source.position(0);
        return tokens(source.text(), Mode.FORMULA, new Position(start.file(), start.line(), 1), placed).stream()
                .filter(token -> token.kind() != Kind.END)
                .map(token -> token.movedTo(inPage.apply(token.at())))
                .toList();
    }

    public static void checkCount(int tokens, Position at) {
        if (tokens > MAX_TOKENS) {
            throw new Refusal(
                    at,
                    Code.LIMIT_EXCEEDED,
                    "the formula has more than " + MAX_TOKENS + " symbols",
                    "split it into several definitions");
        }
    }

    private void step() {
        int character = text.codePointAt(next);
        if (isSpace(character) || character == '\u20d7') {
            boolean lineBreak = character == '\n' && mode == Mode.FORMULA;
            spacing = lineBreak || spacing == Spacing.WIDE ? Spacing.WIDE : Spacing.TYPED;
            skipTo(next + 1);
        } else if (mode == Mode.LISTING && text.startsWith("//", next)) {
            int end = text.indexOf('\n', next);
            skipTo(end < 0 ? text.length() : end);
        } else if (mode == Mode.LISTING && text.startsWith("/*", next)) {
            int end = text.indexOf("*/", next + 2);
            if (end < 0) {
                fault(Code.SYNTAX_ERROR, "the comment is never closed", "end it with */");
            }
            skipTo(end < 0 ? text.length() : end + 2);
        } else if (SUPERSCRIPTS.indexOf(character) >= 0) {
            script("^", SUPERSCRIPTS, "0123456789-T");
        } else if (SUBSCRIPTS.indexOf(character) >= 0) {
            script("_", SUBSCRIPTS, "0123456789");
        } else if (isLetter(character)) {
            name();
        } else if (!number() && !symbol()) {
            unknown(character);
        }
    }

    private boolean number() {
        Matcher number = NUMBER.matcher(text).region(next, text.length());
        if (!number.lookingAt()) {
            return false;
        }
        add(Kind.NUMBER, number.group(), number.end());
        if (mode == Mode.LISTING && isLetter(at(next))) {
            if ("fF".indexOf(at(next)) < 0 || Character.isLetterOrDigit(at(next + 1)) || isInteger(number.group())) {
                fault(Code.SYNTAX_ERROR, "a letter follows the number", "write a decimal number, or put * between");
            }
            next++;
        }
        return true;
    }

    public static boolean isInteger(String number) {
        return number.chars().allMatch(character -> character >= '0' && character <= '9');
    }

    private void name() {
        StringBuilder name = new StringBuilder();
        int end = word(next, name);
        while (at(end) == '_' && (isLetter(at(end + 1)) || isDigit(at(end + 1)))) {
            end = word(end + 1, name.append('_'));
        }
        if (name.length() > Names.LONGEST) {
            fault(Code.LIMIT_EXCEEDED, "the name has more than " + Names.LONGEST + " characters", "shorten it");
        }
        TokenSpellings.Meaning meaning =
                TokenSpellings.of(name.toString()).orElse(new TokenSpellings.Meaning(Kind.NAME, name.toString()));
        Typeface face = Letters.face(at(next));
        add(meaning.kind(), meaning.text(), end);
        tokens.set(tokens.size() - 1, tokens.get(tokens.size() - 1).withFace(face));
    }

    /** Reads letters and digits. A Greek letter takes only digits after it. */
    private int word(int start, StringBuilder name) {
        Optional<String> greek = Names.spell(Letters.plain(at(start)));
        int end = start;
        if (greek.isPresent()) {
            name.append(greek.get());
            end += Character.charCount(at(start));
        }
        while (isDigit(at(end))
                || (greek.isEmpty()
                        && isLetter(at(end))
                        && Names.spell(Letters.plain(at(end))).isEmpty())) {
            name.appendCodePoint(Letters.plain(at(end)));
            end += Character.charCount(at(end));
        }
        return end;
    }

    private void script(String operator, String small, String full) {
        add(Kind.OPERATOR, operator, next);
        add(Kind.OPEN, Token.GROUP, next);
        StringBuilder script = new StringBuilder();
        int end = next;
        for (; small.indexOf(at(end)) >= 0; end++) {
            script.append(full.charAt(small.indexOf(at(end))));
        }
        List<Token> inner = tokens(script.toString(), Mode.MARKUP, here(), faults);
        tokens.addAll(inner.subList(0, inner.size() - 1));
        add(Kind.CLOSE, Token.GROUP, end);
    }

    private boolean symbol() {
        for (int end = Math.min(next + TokenSpellings.LONGEST_SYMBOL, text.length()); end > next; end--) {
            TokenSpellings.Meaning meaning =
                    TokenSpellings.of(text.substring(next, end)).orElse(null);
            if (meaning != null) {
                add(
                        meaning.kind() == Kind.BAR && isSpacedBar() ? Kind.SPACED_BAR : meaning.kind(),
                        meaning.text(),
                        end);
                return true;
            }
        }
        return false;
    }

    private boolean isSpacedBar() {
        return mode != Mode.MARKUP
                && at(next) == '|'
                && isSpace(at(next - 1))
                && isSpace(at(at(next + 1) == '|' ? next + 2 : next + 1));
    }

    private void unknown(int character) {
        String shown = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT
                ? String.format(Locale.ROOT, "U+%04X", character)
                : "'" + Character.toString(character) + "'";
        if (character == '\ufffd' || (character == '?' && mode == Mode.MARKUP)) {
            faults.accept(lostOperator(here(), shown + " stands in place of a symbol"));
        } else if ("≈≃≅∼∝".indexOf(character) >= 0) {
            fault(
                    Code.UNSUPPORTED_NOTATION,
                    shown + " does not define a value",
                    "write = if the formula is to be computed");
        } else if (character == '±' || character == '∓') {
            fault(Code.UNSUPPORTED_NOTATION, shown + " gives two values", "choose + or -, or write a formula for each");
        } else if (character > 0x7f && Character.getType(character) == Character.MATH_SYMBOL) {
            fault(
                    Code.UNSUPPORTED_NOTATION,
                    shown + " is not an operator that can be computed",
                    "write the formula with arithmetic and named functions");
        } else {
            fault(Code.SYNTAX_ERROR, shown + " has no meaning in a formula", "remove it or correct it");
        }
        next += Character.charCount(character);
    }

    public static Diagnostic lostOperator(Position at, String evidence) {
        return Diagnostic.error(
                at,
                Code.LOST_OPERATOR,
                evidence + ", so a symbol is missing here",
                "write the symbol; if the page lost it when it was converted or saved, use the page's source");
    }

    private void add(Kind kind, String spelling, int end) {
        tokens.add(new Token(kind, spelling, here()).after(spacing));
        spacing = Spacing.NONE;
        next = end;
    }

    private void fault(Code code, String message, String remedy) {
        faults.accept(Diagnostic.error(here(), code, message, remedy));
    }

    private void skipTo(int end) {
        for (; next < end; next++) {
            if (mode == Mode.LISTING && text.charAt(next) == '\n') {
                line++;
                lineStart = next + 1;
            }
        }
    }

    private Position here() {
        return mode == Mode.MARKUP ? origin : new Position(origin.file(), line, next - lineStart + 1);
    }

    private int at(int index) {
        return index >= 0 && index < text.length() ? text.codePointAt(index) : 0;
    }

    private static boolean isLetter(int character) {
        return character == '∞'
                || (Character.isLetter(character) && Character.getType(character) != Character.MODIFIER_LETTER);
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\u200b';
    }
}
