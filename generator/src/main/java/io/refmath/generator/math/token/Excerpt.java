package io.refmath.generator.math.token;

/** Quotes text in a message, on one line and truncated if it is long. */
public final class Excerpt {
    private static final int LONGEST = 200;

    private Excerpt() {}

    public static String of(String text) {
        String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        return '"' + shown.replaceAll("[\\s\\p{Z}]", " ") + '"';
    }
}
