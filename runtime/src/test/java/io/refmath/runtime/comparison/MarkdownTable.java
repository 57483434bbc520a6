package io.refmath.runtime.comparison;

import java.util.List;

/** A table with a column of labels and columns of figures. */
final class MarkdownTable {
    private final StringBuilder text = new StringBuilder();

    MarkdownTable(String corner, List<String> headings) {
        add(corner, headings);
        text.append("|---|").append("--:|".repeat(headings.size())).append('\n');
    }

    void add(String label, List<String> figures) {
        text.append(row(label, figures));
    }

    static String row(String label, List<String> figures) {
        return "| " + label + " | " + String.join(" | ", figures) + " |\n";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
