package io.refmath.generator.math.token;

import io.refmath.generator.math.Typeface;
import java.text.Normalizer;
import java.util.stream.Stream;

/** Separates a character of Unicode's mathematical alphabets into its plain letter and its typeface. */
public final class Letters {
    private static final int LATIN_START = 0x1D400;
    private static final int LATIN_ALPHABET = 52;
    private static final int GREEK_START = 0x1D6A8;
    private static final int GREEK_ALPHABET = 58;
    private static final int DIGITS_START = 0x1D7CE;

    /** The typeface of each alphabet, in Unicode's order: B for bold, P for plain, and so on. */
    private static final String LATIN_FACES = "BPBSSFDFPBPBP";

    private static final String GREEK_FACES = "BPBBB";

    /** The symbols that end each Greek alphabet. */
    private static final String GREEK_TAIL = "ϵϑϰϕϱϖ";

    private Letters() {}

    /** A letter or digit without its style. */
    static int plain(int character) {
        return character < 0x80 || character == 'ϖ'
                ? character
                : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKC)
                        .codePointAt(0);
    }

    /** The typeface that a {@code mathvariant} attribute names. */
    public static Typeface face(String variant) {
        if (variant.contains("script")) {
            return Typeface.SCRIPT;
        } else if (variant.contains("fraktur")) {
            return Typeface.FRAKTUR;
        }
        return variant.contains("bold")
                ? Typeface.BOLD
                : variant.equals("double-struck") ? Typeface.DOUBLE_STRUCK : Typeface.PLAIN;
    }

    static Typeface face(int letter) {
        int latin = letter - LATIN_START;
        int greek = letter - GREEK_START;
        if (latin >= 0 && latin < LATIN_FACES.length() * LATIN_ALPHABET) {
            return byInitial(LATIN_FACES.charAt(latin / LATIN_ALPHABET));
        } else if (greek >= 0 && greek < GREEK_FACES.length() * GREEK_ALPHABET) {
            int tail = greek % GREEK_ALPHABET - (GREEK_ALPHABET - GREEK_TAIL.length());
            return GREEK_FACES.charAt(greek / GREEK_ALPHABET) == 'B'
                    ? Typeface.BOLD
                    : face(tail >= 0 ? GREEK_TAIL.charAt(tail) : plain(letter));
        } else if ("ℬℰℱℋℐℒℳℛℯℊℴ".indexOf(letter) >= 0) {
            return Typeface.SCRIPT;
        } else if ("ℭℌℑℜℨ".indexOf(letter) >= 0) {
            return Typeface.FRAKTUR;
        } else if ("ℂℍℕℙℚℝℤ".indexOf(letter) >= 0) {
            return Typeface.DOUBLE_STRUCK;
        }
        return "φεϑϰϱςℓ".indexOf(letter) >= 0 ? Typeface.VARIANT : Typeface.PLAIN;
    }

    /** The text with bold and other styled digits made plain. */
    public static String withPlainDigits(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(c -> plain.appendCodePoint(c >= DIGITS_START && Character.isDigit(c) ? plain(c) : c));
        return plain.toString();
    }

    private static Typeface byInitial(char initial) {
        return Stream.of(Typeface.values())
                .filter(face -> face.name().charAt(0) == initial)
                .findFirst()
                .orElseThrow();
    }
}
