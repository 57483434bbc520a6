package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Resolves tokens whose meaning depends on their neighbours, such as mod, and drops invisible operators. */
final class OperatorResolver {
    private OperatorResolver() {}

    static List<Token> resolve(List<Token> tokens) {
        List<Token> out = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token end = token.as(Kind.END, "");
            Token before = out.isEmpty() ? end : out.get(out.size() - 1);
            Token after = i + 1 < tokens.size() ? tokens.get(i + 1) : end;
            boolean follows = before.endsOperand() || before.isBar();
            boolean precedes = after.startsOperand() || after.isBar() || after.kind() == Kind.LETTER_X;
            boolean modulus = precedes || after.isSign() || after.kind() == Kind.INVISIBLE;
            if (token.kind() == Kind.INVISIBLE) {
                checkInvisible(token, before, after, follows && precedes);
            } else if (token.kind() == Kind.LETTER_X) {
                boolean between = follows && precedes && tokens.get(i - 1).kind() != Kind.INVISIBLE;
                out.add(between ? token.as(Kind.OPERATOR, "×") : token.as(Kind.NAME, "x"));
            } else if (token.is(Kind.NAME, "mod") && follows && modulus && !startsArguments(tokens, i + 1)) {
                out.add(token.as(Kind.OPERATOR, "mod"));
            } else if (token.is(Kind.NUMBER, "2") && before.text().matches("a(rc)?tan") && after.is(Kind.OPEN, "(")) {
                out.set(out.size() - 1, before.as(Kind.NAME, "atan2"));
            } else if (token.is("=") && (before.is("<") || before.is(">"))) {
                out.set(out.size() - 1, before.as(Kind.OPERATOR, before.text() + "="));
            } else if (token.is(">") && before.is("<")) {
                out.set(out.size() - 1, before.as(Kind.OPERATOR, "!="));
            } else if ((token.kind() == Kind.WORD || token.is("where")) && before.is(",")) {
                out.set(out.size() - 1, token);
            } else {
                out.add(token);
            }
        }
        return out;
    }

    /** Whether the token at {@code index} opens a bracket with a comma in it. */
    private static boolean startsArguments(List<Token> tokens, int index) {
        int depth = 0;
        int next = tokens.get(index).kind() == Kind.INVISIBLE ? index + 1 : index;
        do {
            if (next == tokens.size() || depth > Limits.NESTING) {
                return false;
            }
            depth += tokens.get(next).nesting();
        } while (depth > 0 && !(tokens.get(next++).is(",") && depth == 1));
        return depth > 0;
    }

    private static void checkInvisible(Token token, Token before, Token after, boolean betweenOperands) {
        if (token.text().isEmpty() && before.kind() != Kind.WORD && after.kind() != Kind.WORD) {
            if (!betweenOperands || (before.kind() == Kind.NUMBER && after.kind() == Kind.NUMBER)) {
                throw new Refusal(Lexer.lostOperator(token.at(), "an operator is empty where one has to be seen"));
            }
        } else if (before.endsOperand() && after.isSign() && !isOperatorName(token, before)) {
            throw after.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "the markup makes " + after.shown() + " the sign of a factor, but it is drawn between two terms",
                    "put the factor in brackets, or remove the invisible operator");
        }
    }

    /** Converters put a function application after every {@code \operatorname}, even one that names a variable. */
    private static boolean isOperatorName(Token invisible, Token before) {
        return invisible.text().equals("\u2061")
                && before.kind() == Kind.NAME
                && !Names.isLetter(Names.stem(before.text()));
    }
}
