package io.refmath.generator.page.asciidoc;

import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the lines of an AsciiDoc table into rows of cells. A cell starts at a bar, and may go on over several lines. */
final class TableCells {
    /** The span, alignment and style that may come directly before a bar. */
    private static final Pattern SEPARATOR = Pattern.compile(
            "(?:(?<=^|\\s)(?:(\\d{1,3})?(?:\\.\\d{1,3})?[+*])?[<^>]?(?:\\.[<^>])?[adehlms]?)?(?<!\\\\)\\|");

    /** A cell as lines, and how many columns it spans. */
    private record Cell(List<SourceText.Line> lines, int span) {}

    private TableCells() {}

    /** The rows. With {@code columns} 0, a row has as many cells as the first line. */
    static List<List<List<SourceText.Line>>> rows(SourceText source, List<SourceText.Line> lines, int columns) {
        List<Cell> cells = new ArrayList<>();
        int width = columns;
        for (SourceText.Line line : lines) {
            Matcher separator = SEPARATOR.matcher(line.text());
            int from = 0;
            while (separator.find()) {
                source.countNode(line.offset() + separator.start());
                // A letter before a bar in the middle of a line is far more often a cell's text than a style.
                int end = separator.start() > 0
                                && separator.group(1) == null
                                && !separator.group().equals("a|")
                        ? separator.end() - 1
                        : separator.start();
                addText(cells, line, from, end);
                cells.add(new Cell(
                        new ArrayList<>(), separator.group(1) == null ? 1 : Integer.parseInt(separator.group(1))));
                from = separator.end();
            }
            addText(cells, line, from, line.text().length());
            width = width > 0 ? width : cells.stream().mapToInt(Cell::span).sum();
        }
        List<List<List<SourceText.Line>>> rows = new ArrayList<>();
        int filled = width;
        for (Cell cell : cells) {
            if (filled >= width) {
                rows.add(new ArrayList<>());
                filled = 0;
            }
            rows.get(rows.size() - 1).add(cell.lines());
            filled += cell.span();
        }
        return rows;
    }

    private static void addText(List<Cell> cells, SourceText.Line line, int from, int to) {
        String text = line.text().substring(from, to);
        if (text.isBlank() && !line.text().isEmpty()) {
            return;
        } else if (cells.isEmpty() && !text.isBlank()) {
            // Comma-separated tables have no bars. Their text is kept as one cell.
            cells.add(new Cell(new ArrayList<>(), 1));
        }
        if (!cells.isEmpty()) {
            int start = Whitespace.skip(text, 0);
            cells.get(cells.size() - 1)
                    .lines()
                    .add(new SourceText.Line(
                            text.substring(start).stripTrailing().replace("\\|", "|"), line.offset() + from + start));
        }
    }
}
