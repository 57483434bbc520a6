package io.refmath.generator.page.source;

/** Normalises white space in prose. A no-break space counts as a space. */
public final class Whitespace {
    private Whitespace() {}

    public static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    /** Replaces each run of white space by one space, and trims the ends. */
    public static String collapse(String text) {
        return squeeze(text).trim();
    }

    /** The offset of the first character from {@code offset} on that is not a space. */
    public static int skip(String text, int offset) {
        int next = Math.max(offset, 0);
        while (next < text.length() && isSpace(text.charAt(next))) {
            next++;
        }
        return next;
    }

    /** Replaces each run of white space by one space, without trimming. */
    public static String squeeze(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                out.append(text.charAt(i));
            } else if (i == 0 || !isSpace(text.charAt(i - 1))) {
                out.append(' ');
            }
        }
        return out.toString();
    }
}
