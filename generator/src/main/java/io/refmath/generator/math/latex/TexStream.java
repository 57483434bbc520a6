package io.refmath.generator.math.latex;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tokens of a formula that are still to be read. Tokens can be put back in front, as a macro's body is. */
final class TexStream {
    /** In reverse order, so that the next token is the last. */
    private final List<TexToken> rest = new ArrayList<>();

    private final TexToken end;

    TexStream(List<TexToken> tokens, Position end) {
        this.end = new TexToken("", end);
        push(tokens);
    }

    void push(List<TexToken> tokens) {
        for (int i = tokens.size() - 1; i >= 0; i--) {
            rest.add(tokens.get(i));
        }
    }

    /** Looks ahead. Spaces count as tokens. */
    TexToken peek(int ahead) {
        return ahead < rest.size() ? rest.get(rest.size() - 1 - ahead) : end;
    }

    /** Skips spaces, and returns the token after them without consuming it. */
    TexToken peek() {
        while (peek(0).is(" ")) {
            take();
        }
        return peek(0);
    }

    /** Consumes the very next token, even a space. */
    TexToken take() {
        return rest.isEmpty() ? end : rest.remove(rest.size() - 1);
    }

    /** Skips spaces, and consumes the next token if it has this text. */
    boolean take(String text) {
        boolean found = peek().is(text);
        if (found) {
            take();
        }
        return found;
    }

    /** Consumes so many tokens, and returns their text. */
    String takeText(int tokens) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens; i++) {
            text.append(take().text());
        }
        return text.toString();
    }

    /** Consumes an argument of {@code command} without interpreting it: one token, or what is between braces. */
    List<TexToken> argument(TexToken command) {
        TexToken first = peek();
        if (first.isEnd() || first.is("}")) {
            throw new Refusal(
                    command.at(), Code.SYNTAX_ERROR, command.text() + " lacks an argument", "add one in braces");
        }
        take();
        return first.is("{") ? upTo("}", first) : List.of(first);
    }

    /** Consumes an argument in square brackets, if one follows. */
    Optional<List<TexToken>> optionalArgument() {
        return peek().is("[") ? Optional.of(upTo("]", take())) : Optional.empty();
    }

    /** Consumes the tokens before {@code closer}, and the closer too. Braces in between are matched. */
    List<TexToken> upTo(String closer, TexToken opener) {
        List<TexToken> tokens = new ArrayList<>();
        int depth = 0;
        for (TexToken token = take(); depth > 0 || !token.is(closer); token = take()) {
            if (token.isEnd()) {
                throw new Refusal(
                        opener.at(),
                        Code.SYNTAX_ERROR,
                        "'" + opener.text() + "' is never closed",
                        "add '" + closer + "'");
            }
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            tokens.add(token);
        }
        return tokens;
    }

    static String text(List<TexToken> tokens) {
        return tokens.stream().map(TexToken::text).collect(Collectors.joining()).strip();
    }
}
