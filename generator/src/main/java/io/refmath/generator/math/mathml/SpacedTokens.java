package io.refmath.generator.math.mathml;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.Token.Spacing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects the tokens of a row, and records the space that is written between two of them on the second. Space at the
 * end is handed on as a {@link Kind#SPACE} token, since its neighbour is in another row.
 */
final class SpacedTokens {
    private static final Pattern LENGTH = Pattern.compile("([-+]?[0-9]{0,6}\\.?[0-9]{1,20}) ?([a-z]{2})?");

    /** Each unit in ems, at a font size of ten points. */
    private static final Map<String, Double> UNITS =
            Map.of("em", 1.0, "ex", 0.43, "mu", 1 / 18.0, "pt", 0.1, "px", 0.075, "mm", 0.285, "cm", 2.85, "in", 7.2);

    /** A quad, less what rounding may have taken. */
    private static final double WIDE = 0.95;

    private final List<Token> tokens = new ArrayList<>();
    private double pending;

    /** A token for a space of this length, or none if it is not positive. */
    static List<Token> space(String length, Position at) {
        return ems(length) > 0 ? List.of(new Token(Kind.SPACE, length, at)) : List.of();
    }

    static boolean isWide(String length) {
        return ems(length) >= WIDE;
    }

    private static double ems(String length) {
        Matcher parts = LENGTH.matcher(length);
        if (!parts.matches()) {
            return length.endsWith("mathspace") && !length.startsWith("negative") ? 0.2 : 0;
        }
        return Double.parseDouble(parts.group(1))
                * UNITS.getOrDefault(parts.group(2) == null ? "em" : parts.group(2), 1.0);
    }

    /** The tokens without the space at their end. */
    static List<Token> trimmed(List<Token> tokens) {
        SpacedTokens spaced = new SpacedTokens();
        spaced.addAll(tokens);
        return spaced.tokens;
    }

    void addAll(List<Token> more) {
        for (Token token : more) {
            if (token.kind() == Kind.SPACE) {
                pending += ems(token.text());
            } else if (token.is("=")
                    && !tokens.isEmpty()
                    && tokens.get(tokens.size() - 1).is(":")) {
                tokens.set(tokens.size() - 1, token);
            } else if (token.kind() == Kind.INVISIBLE || pending == 0) {
                tokens.add(token);
            } else {
                tokens.add(
                        token.after(pending >= WIDE || token.spacing() == Spacing.WIDE ? Spacing.WIDE : Spacing.THIN));
                pending = 0;
            }
        }
    }

    /** The tokens so far, which may be changed in place. */
    List<Token> tokens() {
        return tokens;
    }

    List<Token> withTrailingSpace(Position at) {
        tokens.addAll(space(String.format(Locale.ROOT, "%.3fem", Math.min(pending, 2)), at));
        return tokens;
    }
}
