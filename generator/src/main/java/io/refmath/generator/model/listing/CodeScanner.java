package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.model.listing.CodeToken.Kind;
import io.refmath.generator.page.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a listing into the tokens of C, and drops its comments. A character that C does not know is a symbol of its
 * own, since the typed notation may know it. A line of the preprocessor is one token, and so is an unclosed comment.
 */
final class CodeScanner {
    private static final Pattern TOKEN = Pattern.compile("(?<space>[\\s\\p{Z}\\u200b]++|//.*+|(?s:/\\*.*?\\*/))"
            + "|(?<word>[\\p{L}_&&[^\\p{Lm}]][\\p{L}0-9_&&[^\\p{Lm}]]*+)"
            + "|(?<number>(?:[0-9]++(?:\\.(?!\\.)[0-9]*+)?|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?\\w*+)"
            + "|(?s:/\\*.*+)|#.*+|\"[^\"\\n]*+\""
            // Between two operands, as in a--b, the signs are two operators.
            + "|(?<=[\\w)\\]])[-+](?=[-+][\\w(])"
            + "|<<=|>>=|\\+\\+|--|&&|\\|\\||<<|>>|->|::|[-+*/%&|^<>=!:]=|(?s:.)");

    /** A number, a short name or a bracket, and then nothing or an operator. */
    private static final Pattern DIVISOR =
            Pattern.compile("// ?(?:(?:[\\d.]++|\\p{L}\\w?+) ?(?:[-+*/%)#].*)?|\\([\\w.]++ ?[-+*/].*)");

    private CodeScanner() {}

    static List<CodeToken> tokens(Inline.Listing listing) {
        List<CodeToken> tokens = new ArrayList<>();
        int line = listing.at().line();
        int lineStart = 1 - listing.at().column();
        boolean startsLine = true;
        boolean hasSemicolon = listing.text().contains(";");
        Matcher found = TOKEN.matcher(listing.text());
        while (found.find()) {
            if (found.start("space") < 0) {
                Kind kind =
                        found.start("word") >= 0 ? Kind.WORD : found.start("number") >= 0 ? Kind.NUMBER : Kind.SYMBOL;
                Position at = new Position(listing.at().file(), line, found.start() - lineStart + 1);
                tokens.add(new CodeToken(kind, found.group(), found.start(), at, startsLine));
                Lexer.checkCount(tokens.size(), listing.at());
                startsLine = false;
            } else if (found.group().startsWith("//")
                    && found.group().stripTrailing().endsWith("\\")) {
                throw new Refusal(
                        new Position(listing.at().file(), line, found.start() - lineStart + 1),
                        Code.AMBIGUOUS_NOTATION,
                        "after this backslash, C takes the next line into the comment, and Java does not",
                        "remove the backslash");
            } else if (!startsLine && found.group().startsWith("//") && !hasSemicolon) {
                checkComment(found.group(), tokens);
            }
            for (int i = found.start(); i < found.end(); i++) {
                if (listing.text().charAt(i) == '\n') {
                    line++;
                    lineStart = i + 1;
                    startsLine = true;
                }
            }
        }
        return tokens;
    }

    /** A listing with no semicolon may be Python, where {@code n // 2} is a division. */
    private static void checkComment(String comment, List<CodeToken> before) {
        CodeToken last = before.get(before.size() - 1);

        if ((last.kind() != Kind.SYMBOL || last.is(")") || last.is("]"))
                && DIVISOR.matcher(comment).matches()) {
            throw last.ambiguous(
                    "the // after this could be a comment or a division",
                    "put ';' before a comment, or write floor(a / b)");
        }
    }
}
