package io.refmath.generator.math.mathml;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.math.token.Excerpt;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.page.Markup;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Refuses text in a MathML token element that would parse with an unintended meaning, such as 1,5. */
final class TokenTextCheck {
    private static final Pattern PROSE = Pattern.compile("\\p{L}[\\s\\p{Z}]++\\p{L}");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[0-9],[0-9]");

    private TokenTextCheck() {}

    static Optional<Diagnostic> fault(Markup leaf, List<Token> tokens) {
        String text = leaf.text();
        if (leaf.name().equals("#text") && tokens.stream().anyMatch(Token::startsOperand)) {
            return error(
                    leaf,
                    Code.SYNTAX_ERROR,
                    Excerpt.of(text) + " stands between the elements of the formula",
                    "put names in <mi> and numbers in <mn>, and remove anything else");
        }
        if (COMMA_IN_NUMBER.matcher(text).find() && leaf.name().equals("mn")) {
            return error(
                    leaf,
                    Code.AMBIGUOUS_NOTATION,
                    "the comma in " + Excerpt.of(text) + " could mark decimals, thousands or a list",
                    "write the number with a decimal point and no commas");
        }
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("^") && text.contains("^")) {
                return error(
                        leaf,
                        Code.AMBIGUOUS_NOTATION,
                        "'^' could be a power or an exclusive or",
                        "write a power with <msup>");
            }
            boolean twoNames =
                    i > 0 && token.kind() == Kind.NAME && tokens.get(i - 1).kind() == Kind.NAME;
            if (twoNames && PROSE.matcher(text).find()) {
                return error(
                        leaf,
                        Code.SYNTAX_ERROR,
                        Excerpt.of(text) + " is prose, not a name",
                        "move the words out of the formula, or join them into one name");
            }
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> error(Markup leaf, Code code, String message, String remedy) {
        return Optional.of(Diagnostic.error(leaf.at(), code, message, remedy));
    }
}
