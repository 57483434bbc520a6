package io.refmath.generator.page.content;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.page.source.Whitespace;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces copyright notices to one line of the form "Copyright 2020 Some Holder". */
public final class CopyrightNotices {
    private static final Pattern NOTICE = Pattern.compile(
            "(?i)(?:copyright|©|\\(c\\)) ?(\\d{4}.{1,200}?)(?:(?<=\\b(?:Inc|Ltd|Corp|Co)\\.)(?= )|(?<!\\b[A-Z])\\.(?= |$)|$)");
    private static final Pattern HEADER_LINE =
            Pattern.compile("(?m)^[\\h/<!*-]*+(Copyright\\h[^<>\\r\\n]*?)(?:-->.*)?$");

    private static final int SEARCHED_CHARACTERS = 2_000;

    private CopyrightNotices() {}

    /** The notices at the start of a text, on one line. */
    public static String find(String text) {
        return join(NOTICE.matcher(Whitespace.collapse(text.substring(0, Math.min(text.length(), SEARCHED_CHARACTERS))))
                .results()
                .map(notice ->
                        notice.group(1).matches(".*\\b(Inc|Ltd|Corp|Co)") ? notice.group(1) + "." : notice.group(1))
                .toList());
    }

    /** The notice on the first line near the start of a file that begins with the word, as in a licence comment. */
    public static String inFileHeader(String text) {
        Matcher line = HEADER_LINE.matcher(text).region(0, Math.min(text.length(), SEARCHED_CHARACTERS));
        return line.find() ? find(line.group(1)) : "";
    }

    /** Joins notices, each of which is years followed by a holder. */
    public static String join(List<String> notices) {
        return notices.isEmpty() ? "" : notices.stream().distinct().collect(joining("; ", "Copyright ", ""));
    }
}
