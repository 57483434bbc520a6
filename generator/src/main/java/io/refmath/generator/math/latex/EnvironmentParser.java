package io.refmath.generator.math.latex;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Parses what has rows and cells: matrices, cases, and equations that are set on several lines. */
final class EnvironmentParser {
    /** The environments that are tables of values, each with its two fences. */
    private static final Map<String, List<String>> TABLES = Map.of(
            "matrix", List.of("", ""),
            "array", List.of("", ""),
            "pmatrix", List.of("(", ")"),
            "bmatrix", List.of("[", "]"),
            "Bmatrix", List.of("[", "]"),
            "vmatrix", List.of("|", "|"),
            "Vmatrix", List.of("‖", "‖"),
            "cases", List.of("{", ""));

    private static final Set<String> LINES = Set.of(
            "equation",
            "displaymath",
            "math",
            "align",
            "aligned",
            "alignat",
            "alignedat",
            "flalign",
            "eqnarray",
            "split",
            "gather",
            "gathered",
            "multline",
            "multlined");

    /** What may follow a line break. Any other bracket there starts the next row. */
    private static final Pattern EXTRA_SPACE = Pattern.compile("\\[ ?-?[0-9.]+ ?[a-z]{2} ?]");

    private static final int LONGEST_LENGTH = 16;

    private final TexStream in;
    private final LatexParser parser;

    EnvironmentParser(TexStream in, LatexParser parser) {
        this.in = in;
        this.parser = parser;
    }

    /** Parses an environment whose {@code \begin} has been consumed. */
    Markup environment(TexToken begin) {
        String written = TexStream.text(in.argument(begin));
        String name = written.replace("*", "").replace("small", "").replaceFirst("^d(?=cases|array)", "");
        List<String> fences = TABLES.get(name);
        if (fences == null && !LINES.contains(name)) {
            parser.fault(
                    begin,
                    Code.UNKNOWN_COMMAND,
                    "the environment " + written + " is not known",
                    "use a matrix environment, array, cases, aligned, align, split or equation");
        }
        skipLayoutArguments(name, written.endsWith("*"), begin);
        List<Markup> rows = rows();
        TexToken end = in.peek();
        if (!in.take("\\end")) {
            parser.unclosed(begin, "\\begin{" + written + "}", "\\end{" + written + "}");
        } else if (!TexStream.text(in.argument(end)).equals(written)) {
            parser.fault(
                    end,
                    Code.SYNTAX_ERROR,
                    "this \\end does not match \\begin{" + written + "}",
                    "make the names agree");
        }
        return fences == null
                ? lines(rows, begin.at())
                : Elements.fenced(fences.get(0), Elements.parent("mtable", rows, begin.at()), fences.get(1));
    }

    /** Skips the alignment in square brackets, and the description of the columns. */
    private void skipLayoutArguments(String name, boolean starred, TexToken begin) {
        boolean takesAlignment = name.equals("array") || name.endsWith("ed") || (starred && name.endsWith("matrix"));
        if (takesAlignment
                && in.peek().is("[")
                && "tbclr".contains(in.peek(1).text())
                && in.peek(2).is("]")) {
            in.optionalArgument();
        }
        if (name.equals("array") || name.endsWith("at")) {
            in.argument(begin);
        }
    }

    /** Parses rows up to a token that ends them. An empty last row, after a final line break, is left out. */
    List<Markup> rows() {
        List<Markup> rows = new ArrayList<>();
        do {
            Position start = in.peek().at();
            List<Markup> cells = new ArrayList<>();
            do {
                Position at = in.peek().at();
                cells.add(Elements.parent("mtd", parser.list(), at));
            } while (in.take("&"));
            if (cells.size() > 1 || !cells.get(0).children().isEmpty()) {
                rows.add(Elements.parent("mtr", cells, start));
            }
        } while (takeLineBreak());
        return rows;
    }

    private boolean takeLineBreak() {
        boolean found = in.take("\\\\") || in.take("\\cr") || in.take("\\newline");
        String ahead = IntStream.range(0, LONGEST_LENGTH)
                .mapToObj(i -> in.peek(i).text())
                .collect(Collectors.joining());
        if (found && EXTRA_SPACE.matcher(ahead).lookingAt()) {
            in.optionalArgument();
        }
        return found;
    }

    /** Rows that are the lines of equations. A single cell needs no table. */
    static Markup lines(List<Markup> rows, Position at) {
        if (rows.isEmpty()) {
            return Elements.row(List.of(), at);
        }
        List<Markup> cells = rows.get(0).children();
        return rows.size() == 1 && cells.size() == 1
                ? Elements.row(cells.get(0).children(), at)
                : new Markup("mtable", Map.of("intent", ":lines"), "", rows, at);
    }
}
