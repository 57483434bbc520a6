package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import java.util.List;

/** The parser's position in a list of tokens. Past the last one it returns {@link Kind#END}. */
final class TokenCursor {
    private final List<Token> tokens;
    private final Token end;
    private int next;

    TokenCursor(List<Token> tokens, Position end) {
        this.tokens = tokens;
        this.end = new Token(Kind.END, "", end);
    }

    Token peek() {
        return peek(0);
    }

    /** Looks ahead, or behind if the offset is negative. */
    Token peek(int ahead) {
        int index = next + ahead;
        return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
    }

    Token take() {
        Token token = peek();
        next++;
        return token;
    }

    void skip(int count) {
        next += count;
    }

    boolean take(Kind kind, String text) {
        boolean found = peek().is(kind, text);
        if (found) {
            next++;
        }
        return found;
    }

    boolean take(String operator) {
        return take(Kind.OPERATOR, operator);
    }

    Refusal expected(String wanted, String remedy) {
        return peek().refusal(Code.SYNTAX_ERROR, "expected " + wanted + " but found " + peek().shown(), remedy);
    }
}
