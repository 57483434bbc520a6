package io.refmath.generator.page.content;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Markup;
import io.refmath.generator.page.Page.Paragraph;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each LaTeX formula the earlier formulas of its page that define macros, since macros stay defined. */
public final class MacroPreambles {
    private static final Pattern DEFINITION =
            Pattern.compile("\\\\(?:(?:re)?newcommand|providecommand|g?def|DeclareMathOperator)(?![a-zA-Z])");
    private static final Comparator<Position> READING_ORDER =
            Comparator.comparingInt(Position::line).thenComparingInt(Position::column);
    private static final int MAX_DEFINING_FORMULAS = 200;

    /** By the position of each formula that defines macros, the preamble of the formulas after it. */
    private final NavigableMap<Position, Markup> preambles = new TreeMap<>(READING_ORDER);

    /** Looks for definitions among all the pieces of a page. */
    public MacroPreambles(Stream<Inline> pieces) {
        NavigableMap<Position, Markup> defining = new TreeMap<>(READING_ORDER);
        pieces.forEach(piece -> {
            if (piece instanceof Inline.Formula formula
                    && isLatex(formula)
                    && DEFINITION.matcher(Formulas.sourceOf(formula.math())).find()) {
                defining.put(formula.at(), formula.math());
            }
        });
        for (Position at : defining.keySet()) {
            if (preambles.size() == MAX_DEFINING_FORMULAS) {
                throw new Refusal(
                        at,
                        Code.LIMIT_EXCEEDED,
                        "more than " + MAX_DEFINING_FORMULAS + " formulas define macros",
                        "define several in one formula");
            }
            preambles.put(
                    at,
                    new Markup(
                            "preamble",
                            Map.of(),
                            "",
                            List.copyOf(defining.headMap(at, true).values()),
                            at));
        }
    }

    public List<Paragraph> addTo(List<Paragraph> paragraphs) {
        return paragraphs.stream()
                .map(paragraph -> new Paragraph(addToPieces(paragraph.content()), paragraph.headings()))
                .toList();
    }

    public Map<String, List<Inline>> addTo(Map<String, List<Inline>> descriptions) {
        Map<String, List<Inline>> result = new LinkedHashMap<>();
        descriptions.forEach((name, pieces) -> result.put(name, addToPieces(pieces)));
        return Collections.unmodifiableMap(result);
    }

    private List<Inline> addToPieces(List<Inline> pieces) {
        return preambles.isEmpty()
                ? List.copyOf(pieces)
                : pieces.stream().map(this::withPreamble).toList();
    }

    private Inline withPreamble(Inline piece) {
        Map.Entry<Position, Markup> preamble = preambles.lowerEntry(piece.at());
        if (preamble == null || !(piece instanceof Inline.Formula formula) || !isLatex(formula)) {
            return piece;
        }
        List<Markup> children =
                Lists.concat(List.of(preamble.getValue()), formula.math().children());
        return new Inline.Formula(
                new Markup("latex", Map.of(), "", children, formula.at()), formula.display(), formula.damage());
    }

    private static boolean isLatex(Inline.Formula formula) {
        return formula.math().name().equals("latex");
    }
}
