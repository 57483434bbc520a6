package io.refmath.generator.math.token;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Typeface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token of a formula. Every front end produces these, with one spelling for each operator.
 *
 * @param row the innermost row of MathML that it stands in
 * @param table the rows of a {@link Kind#TABLE}
 * @param spacing the space that is written before it
 */
public record Token(
        Kind kind, String text, Position at, @Nullable Row row, List<TableRow> table, Spacing spacing, Typeface face) {
    /** Invisible fences. They enclose an argument of a fraction, root or script; a matrix; a list of equations. */
    public static final String GROUP = "group";

    public static final String MATRIX = "matrix";
    public static final String EQUATIONS = "equations";

    /** The invisible fence round the two parts of a fraction with no line. */
    public static final String STACK = "stack";

    /** The text of a {@link Kind#TABLE} whose rows are known to be the lines of a formula. */
    public static final String LINES = "lines";

    /** The operators for a fraction bar and a radical sign, which cannot be typed. */
    public static final String OVER = "over";

    public static final String ROOT = "root";

    public enum Kind {
        NUMBER,
        NAME,
        ELLIPSIS,
        /** {@code if} or {@code otherwise}. */
        WORD,
        OPERATOR,
        /** Primes, the name of an accent, {@code !} or {@code °}. */
        MARK,
        OPEN,
        CLOSE,
        /** A single or double bar that could open, close or stand between operands. */
        BAR,
        /** A bar with space on both sides. */
        SPACED_BAR,
        /** The letter x marked up as an operator. */
        LETTER_X,
        /** A sum or product sign. Two groups follow, with its bounds. */
        SERIES,
        /** An invisible operator, or with no text an empty one. */
        INVISIBLE,
        /** Space whose length is the text. The MathML front end turns it into the next token's {@link Spacing}. */
        SPACE,
        TABLE,
        END
    }

    /** How a token is separated from the one before it. */
    public enum Spacing {
        NONE,
        /** White space in typed text, which only separates two words. */
        TYPED,
        THIN,
        /** A quad or more, or a line break. */
        WIDE
    }

    /** An {@code mrow}. Rows are compared by identity. */
    public static final class Row {
        public final @Nullable Row parent;

        public Row(@Nullable Row parent) {
            this.parent = parent;
        }
    }

    public record TableRow(List<List<Token>> cells, Position at) {}

    public Token(Kind kind, String text, Position at) {
        this(kind, text, at, null, List.of(), Spacing.NONE, Typeface.PLAIN);
    }

    /** A token of another kind and text, in the same place and typeface. */
    public Token as(Kind newKind, String newText) {
        return new Token(newKind, newText, at, row, List.of(), spacing, face);
    }

    /** The same token in another row of MathML. */
    public Token in(@Nullable Row newRow) {
        return new Token(kind, text, at, newRow, table, spacing, face);
    }

    /** The same token with this space before it. */
    public Token after(Spacing space) {
        return new Token(kind, text, at, row, table, space, face);
    }

    public Token withFace(Typeface newFace) {
        return new Token(kind, text, at, row, table, spacing, newFace);
    }

    public Token movedTo(Position place) {
        return new Token(kind, text, place, row, table, spacing, face);
    }

    public boolean isInteger() {
        return kind == Kind.NUMBER && Lexer.isInteger(text);
    }

    /** Whether it is a prime or an accent, which becomes part of the name before it. */
    public boolean isNameMark() {
        return kind == Kind.MARK && !text.equals("!") && !text.equals("°");
    }

    public boolean is(Kind wanted, String spelling) {
        return kind == wanted && text.equals(spelling);
    }

    public boolean is(String operator) {
        return is(Kind.OPERATOR, operator);
    }

    public boolean isBar() {
        return kind == Kind.BAR || kind == Kind.SPACED_BAR;
    }

    public boolean isSign() {
        return is("-") || is("+") || is("~");
    }

    public boolean startsOperand() {
        return switch (kind) {
            case NUMBER, NAME, ELLIPSIS, OPEN, SERIES, TABLE -> true;
            default -> false;
        };
    }

    public boolean endsOperand() {
        return switch (kind) {
            case NUMBER, NAME, ELLIPSIS, CLOSE, MARK, TABLE -> true;
            default -> false;
        };
    }

    /** The change in bracket depth: 1, -1 or 0. */
    public int nesting() {
        return kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    }

    /** The token as error messages name it. */
    public String shown() {
        if (kind == Kind.END) {
            return "the end";
        }
        if (nesting() != 0 && Character.isLetter(text.charAt(0))) {
            return (kind == Kind.OPEN ? "the start of a " : "the end of a ")
                    + (text.equals(GROUP) || text.equals(STACK) ? GROUP : "table");
        }
        return "'" + text + "'";
    }

    public Refusal refusal(Code code, String message, String remedy) {
        return new Refusal(at, code, message, remedy);
    }
}
