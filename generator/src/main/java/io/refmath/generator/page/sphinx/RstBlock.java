package io.refmath.generator.page.sphinx;

import io.refmath.generator.page.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run of lines in reStructuredText: a paragraph, or a directive with what is indented under it.
 *
 * @param first the index of its first line
 * @param end the index after its last line that is not blank
 */
record RstBlock(SourceText source, int first, int end) {
    private static final Pattern DIRECTIVE =
            Pattern.compile("\\s*+\\.\\. ++(?:\\|([^|]++)\\| ++)?([\\w-]++(?::[\\w-]++)?)::\\s*+(.*)");
    private static final Pattern FIELD = Pattern.compile("\\s*+:([^:`]++):(?!`)\\s*+(.*)");
    private static final Pattern RULE = Pattern.compile("[-=~^*#+\"]{3,}+");

    /**
     * The first line of a directive or a field.
     *
     * @param substitution the name that a directive defines, or empty
     * @param offset where its argument starts
     */
    record Marker(String substitution, String name, String argument, int offset) {}

    /** The blocks from line {@code first} up to line {@code end}. */
    static List<RstBlock> split(SourceText source, int first, int end) {
        List<RstBlock> blocks = new ArrayList<>();
        int next = first;
        while (next < end) {
            SourceText.Line line = source.line(next);
            if (line.text().isEmpty()) {
                next++;
                continue;
            }
            boolean explicit = isExplicit(line);
            int after = next + 1;
            for (int i = after; i < end; i++) {
                SourceText.Line more = source.line(i);
                if (explicit && more.text().isEmpty()) {
                    continue;
                }
                boolean underlined = after > next + 1 && isRule(source.line(i - 1));
                if (explicit
                        ? more.indent() <= line.indent()
                        : more.text().isEmpty() || isExplicit(more) || underlined) {
                    break;
                }
                after = i + 1;
            }
            blocks.add(new RstBlock(source, next, after));
            next = after;
        }
        return blocks;
    }

    /** Whether the line starts a directive, a comment or a field. */
    private static boolean isExplicit(SourceText.Line line) {
        return (line.text().stripLeading() + " ").startsWith(".. ")
                || FIELD.matcher(line.text()).matches();
    }

    private static boolean isRule(SourceText.Line line) {
        return RULE.matcher(line.text()).matches();
    }

    Optional<Marker> directive() {
        Matcher marker = DIRECTIVE.matcher(source.line(first).text());
        return marker.matches()
                ? Optional.of(new Marker(
                        Objects.requireNonNullElse(marker.group(1), ""),
                        marker.group(2),
                        marker.group(3),
                        start() + marker.start(3)))
                : Optional.empty();
    }

    Optional<Marker> field() {
        Matcher marker = FIELD.matcher(source.line(first).text());
        return marker.matches()
                ? Optional.of(new Marker("", marker.group(1), marker.group(2), start() + marker.start(2)))
                : Optional.empty();
    }

    boolean isComment() {
        return isExplicit(source.line(first)) && directive().isEmpty() && field().isEmpty();
    }

    /** The line that is underlined, if this is a heading. */
    Optional<SourceText.Line> heading() {
        return end - first >= 2 && isRule(source.line(end - 1)) ? Optional.of(source.line(end - 2)) : Optional.empty();
    }

    /** How a heading is adorned: its underline's character, twice if it has an overline too. */
    String adornment() {
        return source.line(end - 1).text().substring(0, end - first > 2 && isRule(source.line(end - 3)) ? 2 : 1);
    }

    /** The blocks under the first line. */
    List<RstBlock> body() {
        return split(source, first + 1, end);
    }

    int indent() {
        return source.line(first).indent();
    }

    int start() {
        return source.line(first).offset();
    }

    int endOffset() {
        return source.line(end - 1).end();
    }

    String text() {
        return source.text().substring(start(), endOffset());
    }
}
