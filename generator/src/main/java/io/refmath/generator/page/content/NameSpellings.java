package io.refmath.generator.page.content;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares the ways in which documents spell one name. */
public final class NameSpellings {
    private static final Pattern ONE_WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern VARIANT_LETTER = Pattern.compile("^var(?=epsilon|theta|phi|rho|sigma)");

    private NameSpellings() {}

    public static boolean isOneWord(String text) {
        return ONE_WORD.matcher(text).matches();
    }

    /** Whether a word is the name of a Greek letter, such as {@code theta}, {@code Delta} or {@code varphi}. */
    public static boolean isGreekName(String word) {
        return GreekAlphabet.isName(
                VARIANT_LETTER.matcher(word.toLowerCase(Locale.ROOT)).replaceFirst(""));
    }

    /** Spells out Greek letters, and replaces styled letters such as 𝐯 by plain ones: {@code θ_1} becomes {@code theta_1}. */
    public static String spelledOut(String name) {
        StringBuilder spelled = new StringBuilder();
        for (char character : Normalizer.normalize(name, Normalizer.Form.NFKC).toCharArray()) {
            spelled.append(GreekAlphabet.nameOf(character).orElse(String.valueOf(character == '′' ? '\'' : character)));
        }
        return VARIANT_LETTER.matcher(spelled).replaceFirst("");
    }

    /** A spelling that is the same for {@code θ_1}, {@code theta_1} and {@code theta1}, and for {@code zNear} and {@code z_near}. */
    public static String looseSpelling(String name) {
        String plain = spelledOut(name).replace("_", "");
        return plain.length() < 2 ? plain : plain.charAt(0) + plain.substring(1).toLowerCase(Locale.ROOT);
    }
}
