package io.refmath.generator.math.token;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.content.GreekAlphabet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The spelling of names: Greek letters written out, then {@code _accent}, {@code _subscript} and primes. */
public final class Names {
    public static final int LONGEST = 200;

    /** The characters that draw each accent. The first is the one that is printed. */
    private static final Map<String, String> ACCENTS = Map.of(
            "hat", "^ˆ\u0302",
            "bar", "¯‾_-−―ˉ\u0304\u0305",
            "tilde", "~˜∼\u0303",
            "dot", "˙.·\u0307",
            "ddot", "¨\u0308",
            "check", "ˇ\u030c",
            "breve", "˘\u0306");

    /** The letters that are spelt out although they are not in the Greek alphabet. */
    private static final Map<String, String> OTHER_LETTERS = Map.of("∞", "infinity", "ϖ", "varpi", "ħ", "hbar");

    private Names() {}

    /** The name of a Greek letter or of the infinity sign. */
    public static Optional<String> spell(int character) {
        return character < 0x80
                ? Optional.empty()
                : GreekAlphabet.nameOf(character)
                        .or(() -> Optional.ofNullable(OTHER_LETTERS.get(Character.toString(character))));
    }

    /** The letter that a word spells out, or else the word. */
    public static String draw(String word) {
        return (GreekAlphabet.LETTERS + GreekAlphabet.LETTERS.toUpperCase(Locale.ROOT) + "∞")
                .chars()
                .filter(letter -> spell(letter).orElseThrow().equals(word))
                .mapToObj(Character::toString)
                .findFirst()
                .orElse(word);
    }

    /** The accent that a character draws above a letter. */
    public static Optional<String> accent(String drawn) {
        return ACCENTS.entrySet().stream()
                .filter(accent -> drawn.length() == 1 && accent.getValue().contains(drawn))
                .map(Map.Entry::getKey)
                .findAny();
    }

    public static Optional<String> drawAccent(String word) {
        return Optional.ofNullable(ACCENTS.get(word)).map(characters -> characters.substring(0, 1));
    }

    /** Whether a word is one Latin letter or spells out one Greek letter. */
    public static boolean isLetter(String word) {
        return word.length() == 1
                ? Character.isLetter(word.charAt(0))
                : !word.isEmpty() && GreekAlphabet.isName(Character.toLowerCase(word.charAt(0)) + word.substring(1));
    }

    /** A name without its accent, subscript and primes. */
    public static String stem(String name) {
        int end = 0;
        while (end < name.length() && name.charAt(end) != '_' && name.charAt(end) != '\'') {
            end++;
        }
        return name.substring(0, end);
    }

    /** Returns the name, or refuses it if it is too long. */
    public static String checked(String name, Position at) {
        if (name.length() > LONGEST) {
            throw new Refusal(
                    at, Code.LIMIT_EXCEEDED, "the name has more than " + LONGEST + " characters", "shorten it");
        }
        return name;
    }

    public static String withoutPrimes(String name) {
        return name.replace("'", "");
    }

    public static String primes(String name) {
        return name.substring(withoutPrimes(name).length());
    }

    public static String withSubscript(String name, String subscript) {
        return withoutPrimes(name) + "_" + subscript + primes(name);
    }

    /** Adds primes or an accent. An accent belongs to the letter, however far it is drawn over the subscript. */
    public static String withMark(String name, String mark) {
        if (mark.startsWith("'")) {
            return name + mark;
        }
        int subscript = name.indexOf('_');
        return subscript < 0
                ? withSubscript(name, mark)
                : name.substring(0, subscript) + "_" + mark + name.substring(subscript);
    }
}
