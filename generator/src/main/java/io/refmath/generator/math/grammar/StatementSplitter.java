package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Splits the tokens of a listing at its semicolons, and parses each statement. */
public final class StatementSplitter {
    private StatementSplitter() {}

    public static List<Expr> parse(List<Token> tokens) {
        List<Expr> statements = new ArrayList<>();
        List<Token> statement = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens) {
            if (token.kind() == Kind.END || (depth <= 0 && token.is(";"))) {
                if (!statement.isEmpty()) {
                    statements.add(Grammar.parse(statement, token.at()));
                }
                statement.clear();
                continue;
            }
            if (depth == 0 && !statement.isEmpty()) {
                checkContinuation(statement.get(statement.size() - 1), token);
            }
            depth += token.nesting();
            statement.add(token);
        }
        return List.copyOf(statements);
    }

    /** Two lines with no semicolon between them would otherwise read as a product. */
    private static void checkContinuation(Token previous, Token token) {
        if (previous.endsOperand()
                && token.startsOperand()
                && token.at().line() > previous.at().line()) {
            throw previous.refusal(Code.SYNTAX_ERROR, "the statement has no end", "put ';' after it");
        }
    }
}
