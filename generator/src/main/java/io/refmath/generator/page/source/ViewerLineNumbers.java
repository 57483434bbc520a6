package io.refmath.generator.page.source;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the numbers that a web viewer puts before the lines of a file. */
final class ViewerLineNumbers {
    private static final Pattern FIRST_NUMBER = Pattern.compile("[ \\t\u00a0]*+1(?![0-9])( ?[:|.](?![.\\w]))?");

    private ViewerLineNumbers() {}

    /** The width of the number before each line. All are 0 unless most of the text is numbered 1, 2, 3 and so on. */
    static int[] widths(String text, int[] lineStarts) {
        int[] widths = new int[lineStarts.length];
        Matcher one = FIRST_NUMBER.matcher(text);
        String separator = "";
        int first = 0;
        int last = 0;
        int count = 0;
        for (int line = 0; line < lineStarts.length; line++) {
            int start = lineStarts[line];
            if (count <= 1 && one.region(start, text.length()).lookingAt()) {
                widths[first] = 0;
                separator = Objects.requireNonNullElse(one.group(1), "");
                first = line;
                count = 0;
            } else if (count == 0) {
                continue;
            }
            widths[line] = width(text, start, (count + 1) + separator);
            if (widths[line] > 0) {
                count++;
                last = line;
            }
        }
        int end = last + 1 < lineStarts.length ? lineStarts[last + 1] : text.length();
        boolean numbered = count > 1 && 2 * count > last - first && 2 * (end - lineStarts[first]) > text.length();
        return numbered ? widths : new int[lineStarts.length];
    }

    /** The width of this number and the spaces around it at the start of a line, or 0 if it is not there. */
    private static int width(String text, int start, String number) {
        int index = start;
        while (isSpace(text, index)) {
            index++;
        }
        if (!text.startsWith(number, index)) {
            return 0;
        }
        index += number.length();
        return (isSpace(text, index) ? index + 1 : index) - start;
    }

    private static boolean isSpace(String text, int index) {
        return index < text.length() && " \t\u00a0".indexOf(text.charAt(index)) >= 0;
    }
}
