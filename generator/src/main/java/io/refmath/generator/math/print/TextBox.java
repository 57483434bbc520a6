package io.refmath.generator.math.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rectangle of text that can be set beside others.
 *
 * @param baseline the line that its neighbours are level with
 */
record TextBox(List<String> lines, int baseline) {
    static TextBox of(String line) {
        return new TextBox(List.of(line), 0);
    }

    static TextBox beside(TextBox... boxes) {
        return beside(List.of(boxes));
    }

    static TextBox beside(List<TextBox> boxes) {
        int above = 0;
        int below = 1;
        for (TextBox box : boxes) {
            above = Math.max(above, box.baseline);
            below = Math.max(below, box.lines.size() - box.baseline);
        }
        List<String> lines = new ArrayList<>();
        for (int offset = -above; offset < below; offset++) {
            StringBuilder line = new StringBuilder();
            for (TextBox box : boxes) {
                int index = box.baseline + offset;
                line.append(index >= 0 && index < box.lines.size() ? box.lines.get(index) : " ".repeat(box.width()));
            }
            lines.add(line.toString());
        }
        return new TextBox(lines, above);
    }

    static TextBox joined(List<TextBox> boxes, String separator) {
        List<TextBox> parts = new ArrayList<>();
        for (TextBox box : boxes) {
            if (!parts.isEmpty()) {
                parts.add(of(separator));
            }
            parts.add(box);
        }
        return beside(parts);
    }

    /** Sets rows of one length in columns that are aligned on the left, with {@code left} and {@code right} on each line. */
    static TextBox grid(List<List<TextBox>> rows, String left, String right) {
        int[] widths = new int[rows.get(0).size()];
        for (List<TextBox> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).width()));
        }
        List<String> lines = new ArrayList<>();
        for (List<TextBox> row : rows) {
            List<TextBox> cells = IntStream.range(0, widths.length)
                    .mapToObj(i -> row.get(i)
                            .between("", " ".repeat(widths[i] - row.get(i).width())))
                    .toList();
            joined(cells, "  ").lines.forEach(line -> lines.add(left + line + right));
        }
        return new TextBox(lines, (lines.size() - 1) / 2);
    }

    TextBox between(String left, String right) {
        return beside(of(left), this, of(right));
    }

    String text() {
        return lines.get(baseline);
    }

    private int width() {
        return text().codePointCount(0, text().length());
    }
}
