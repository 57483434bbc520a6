package io.refmath.generator.math.token;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Markup;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The source text of a formula in LaTeX or in the typed notation, with the position of each character in its page. */
public final class FormulaSource {
    private final String text;

    /** The position at each offset where a line, or a verbatim run of the page, starts. */
    private final NavigableMap<Integer, Position> starts = new TreeMap<>();

    /** Joins the {@code #text} children of {@code formula}. */
    public FormulaSource(Markup formula) {
        StringBuilder joined = new StringBuilder();
        starts.put(0, formula.at());
        for (Markup run : formula.children()) {
            if (run.name().equals("#text")) {
                Position at = run.at();
                starts.put(joined.length(), at);
                int line = at.line();
                for (int i = run.text().indexOf('\n'); i >= 0; i = run.text().indexOf('\n', i + 1)) {
                    starts.put(joined.length() + i + 1, new Position(at.file(), ++line, 1));
                }
                joined.append(run.text());
            }
        }
        this.text = joined.toString();
    }

    public String text() {
        return text;
    }

    public Position position(int offset) {
        Map.Entry<Integer, Position> start = starts.floorEntry(offset);
        Position at = start.getValue();
        return new Position(at.file(), at.line(), at.column() + offset - start.getKey());
    }
}
