package io.refmath.generator.model.notation;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the parameter that a page means when it spells a name loosely: {@code posx} for posX, {@code max} for maxVal. */
public final class ParameterMatcher {
    /** A shorter name is a symbol in its own right, and not an abbreviation. */
    private static final int SHORTEST = 3;

    private ParameterMatcher() {}

    public static Optional<String> parameter(Expr.Name name, Collection<String> parameters) {
        String text = name.text();
        if (parameters.contains(text)) {
            return Optional.of(text);
        }
        if (text.length() < SHORTEST) {
            return Optional.empty();
        }
        List<String> matches = parameters.stream()
                .filter(parameter -> parameter.replace("_", "").equalsIgnoreCase(text.replace("_", "")))
                .toList();
        if (matches.isEmpty()) {
            matches = parameters.stream()
                    .filter(parameter -> Stream.of(parameter.split("_|(?<=\\p{Ll})(?=\\p{Lu})", -1))
                            .anyMatch(text::equalsIgnoreCase))
                    .toList();
        }
        if (matches.size() > 1) {
            throw new Refusal(
                    name.at(),
                    Code.AMBIGUOUS_SYMBOL,
                    text + " could be " + String.join(" or ", matches),
                    "write the parameter's name in full");
        }
        return matches.stream().findFirst();
    }
}
