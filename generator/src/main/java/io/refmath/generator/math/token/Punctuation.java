package io.refmath.generator.math.token;

import java.util.List;
import java.util.stream.Stream;

/** Removes sentence punctuation from the end of a formula. */
public final class Punctuation {
    private Punctuation() {}

    public static List<Token> trim(List<Token> tokens) {
        int end = tokens.size();
        while (end > 0 && Stream.of(".", ",", ";", ":").anyMatch(tokens.get(end - 1)::is)) {
            end--;
        }
        return tokens.subList(0, end);
    }
}
