package io.refmath.generator.page.content;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A style of running text in a document. While a paragraph is built, a styled range is kept in its text between the
 * style's marker and {@link #END}. The markers are Unicode noncharacters, which are removed from the input.
 */
public enum Style {
    ITALIC('\ufdd1'),
    BOLD('\ufdd2'),
    SUBSCRIPT('\ufdd3'),
    SUPERSCRIPT('\ufdd4');

    static final char END = '\ufdd0';
    private static final Pattern MARKERS = Pattern.compile("[" + END + "-" + SUPERSCRIPT.marker() + "]");

    private final char marker;

    Style(char marker) {
        this.marker = marker;
    }

    char marker() {
        return marker;
    }

    /** The style that a marker starts, or null for {@link #END} and for any other character. */
    static @Nullable Style startedBy(char character) {
        return isMarker(character)
                ? Stream.of(values())
                        .filter(style -> style.marker == character)
                        .findFirst()
                        .orElse(null)
                : null;
    }

    static boolean isMarker(int character) {
        return character >= END && character <= SUPERSCRIPT.marker();
    }

    static boolean hasMarkers(String text) {
        return MARKERS.matcher(text).find();
    }

    static String replaceMarkers(String text, String replacement) {
        return MARKERS.matcher(text).replaceAll(replacement);
    }

    /** The style of an HTML or DocBook element with this name, or null if it has none. */
    public static @Nullable Style ofElement(String name) {
        return switch (name) {
            case "em", "i", "var", "emphasis" -> ITALIC;
            case "b", "strong" -> BOLD;
            case "sub", "subscript" -> SUBSCRIPT;
            case "sup", "superscript" -> SUPERSCRIPT;
            default -> null;
        };
    }
}
