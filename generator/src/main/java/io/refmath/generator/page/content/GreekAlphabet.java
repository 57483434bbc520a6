package io.refmath.generator.page.content;

import java.util.List;
import java.util.Optional;

/** The Greek letters and their English names, by which symbols are spelt. */
public final class GreekAlphabet {
    /** The small letters, in order. */
    public static final String LETTERS = "αβγδεζηθικλμνξοπρστυφχψω";

    private static final List<String> NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa"
                    + " lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega")
            .split(" "));

    private GreekAlphabet() {}

    /** {@code theta} for θ and {@code Delta} for Δ; empty for a character that is no Greek letter. */
    public static Optional<String> nameOf(int character) {
        int index = LETTERS.indexOf(Character.toLowerCase(character));
        if (index < 0) {
            return Optional.empty();
        }
        String name = NAMES.get(index);
        return Optional.of(
                Character.isUpperCase(character) ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name);
    }

    /** Whether a word is the name of a small letter. */
    public static boolean isName(String word) {
        return NAMES.contains(word);
    }
}
