package io.refmath.generator.math.mathml;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.math.token.Letters;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Undoes the differences between converters, so that one formula has one form of markup. Fonts move onto the token
 * elements, every kind of space becomes {@code mspace}, decoration goes, and an upright word becomes one element:
 *
 * <pre>mstyle(normal)[mi w, mi i, mi d, mi t, mi h]   becomes   mi width</pre>
 */
final class MarkupNormalizer {
    private static final Set<String> LEAVES = Set.of("mi", "mn", "mo", "mtext");
    private static final Set<String> ROWS = Set.of("mrow", "mstyle", "mpadded", "mo", "mi");
    private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\s]++");
    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9_]++");
    private static final String BRACES = "⏟⏞︸︷";
    private static final String FUNCTION_APPLICATION = "\u2061";

    private MarkupNormalizer() {}

    static Markup normalize(Markup math) {
        return rewrite(math, "", false, 1);
    }

    private static Markup rewrite(Markup element, String inherited, boolean inCell, int depth) {
        if (depth > Limits.NESTING) {
            throw Trees.tooDeep(element.at());
        }
        String own = attribute(element, "mathvariant");
        // An upright or italic letter inside a bold group is still bold.
        String variant =
                own.isEmpty() || (inherited.contains("bold") && own.matches("normal|italic")) ? inherited : own;
        if (element.children().isEmpty()) {
            return leaf(element, variant);
        }
        List<Markup> children = new ArrayList<>();
        for (int i = 0; i < element.children().size(); i++) {
            Markup child = element.children().get(i);
            if (!isPlaceholder(element, i, inCell || element.name().equals("mtd"))) {
                children.add(rewrite(child, variant, inCell || element.name().equals("mtd"), depth + 1));
            }
        }
        Markup rewritten = new Markup(element.name(), element.attributes(), "", children, element.at());
        return switch (element.name()) {
            case "munder", "mover" -> withoutDecoration(rewritten);
            case "msub", "msubsup" -> withIndexList(rewritten);
            case "menclose" -> enclosure(rewritten);
            case "mtable" -> withoutTags(rewritten);
            default -> ROWS.contains(element.name()) ? joinWord(rewritten) : rewritten;
        };
    }

    private static Markup leaf(Markup element, String variant) {
        String text = element.text();
        if (attribute(element, "linebreak").equals("newline") && text.isEmpty()) {
            return space("1em", element);
        } else if (!LEAVES.contains(element.name())) {
            return element;
        } else if (BLANK.matcher(text).matches()) {
            return space("0.3em", element);
        } else if (element.name().equals("mtext")
                && BLANK.matcher(text).replaceAll("").equals("\u2063")) {
            // KaTeX's negative space.
            return space("0em", element);
        }
        Map<String, String> attributes = new HashMap<>(element.attributes());
        attributes.put("mathvariant", variant);
        return new Markup(element.name(), attributes, Letters.withPlainDigits(text), List.of(), element.at());
    }

    /** Whether a child is there only to make the spacing or the fences come out right. */
    private static boolean isPlaceholder(Markup parent, int index, boolean inCell) {
        List<Markup> siblings = parent.children();
        Markup child = siblings.get(index);
        int last = siblings.size() - 1;
        if (child.text().equals(FUNCTION_APPLICATION)) {
            // KaTeX leaves one behind a function's name that is used as a script.
            return index == 2 && parent.name().matches("msub|msup");
        } else if (!child.children().isEmpty()
                || !child.text().isEmpty()
                || parent.name().matches("msu.*|mfrac|mroot")) {
            return false;
        } else if (child.name().equals("mi")) {
            // It makes the operator at the start of an aligned cell an infix one.
            return inCell && index == 0 && last > 0 && siblings.get(1).name().matches("mo|mspace|mstyle");
        }
        boolean fence =
                child.attributes().containsKey("fence") || child.attributes().containsKey("stretchy");
        return child.name().equals("mo")
                && fence
                && (index == 0 || index == last)
                && !siblings.get(last - index).text().isEmpty()
                && siblings.get(last - index).name().equals("mo");
    }

    /** Temml takes the 1,2 in a subscript for one number. */
    private static Markup withIndexList(Markup element) {
        List<Markup> children = new ArrayList<>(element.children());
        Markup script = children.size() < 2 ? element : sole(children.get(1));
        if (script.name().equals("mn") && script.text().matches("[0-9],[0-9]")) {
            children.set(1, new Markup("mtext", Map.of(), script.text(), List.of(), script.at()));
        }
        return new Markup(element.name(), element.attributes(), "", children, element.at());
    }

    /** Joins a row of upright letters. MathJax sets a name that has digits as a word and a number. */
    private static Markup joinWord(Markup row) {
        List<Markup> parts = row.children();
        if (parts.size() == 2 && parts.stream().allMatch(part -> part.text().equals("|"))) {
            // pandoc takes the || that opens a norm for an empty pair of bars.
            return new Markup("mo", Map.of(), "||", List.of(), row.at());
        }
        boolean mathJax = row.attributes().containsKey("data-mjx-texclass");
        StringBuilder word = new StringBuilder();
        for (Markup part : parts) {
            boolean upright = attribute(part, "mathvariant").equals("normal")
                    || (mathJax && word.isEmpty() && part.text().length() > 1);
            if (!(part.name().equals("mn") || (part.name().equals("mi") && upright))
                    || !part.children().isEmpty()) {
                return row;
            }
            word.append(part.text());
        }
        return parts.size() > 1 && WORD.matcher(word).matches()
                ? new Markup(
                        "mi",
                        parts.get(0).attributes(),
                        word.toString(),
                        List.of(),
                        parts.get(0).at())
                : row;
    }

    /** Drops a horizontal brace with its caption, and the note on an equals sign that makes it a definition. */
    private static Markup withoutDecoration(Markup element) {
        if (element.children().size() != 2) {
            return element;
        }
        Markup base = element.children().get(0);
        String mark = allText(element.children().get(1));
        if (mark.length() == 1 && BRACES.contains(mark)) {
            return new Markup("mrow", Map.of("braced", "true"), "", List.of(base), element.at());
        }
        boolean defining = allText(base).equals("=") && mark.matches("(?i)def\\.?|Δ|△");
        return defining || sole(base).attributes().containsKey("braced") ? base : element;
    }

    private static Markup enclosure(Markup element) {
        Markup content = new Markup("mrow", Map.of(), "", element.children(), element.at());
        return switch (attribute(element, "notation")) {
            case "box", "roundedbox" -> content;
            case "top" -> {
                Markup bar = new Markup("mo", Map.of(), "¯", List.of(), element.at());
                yield new Markup("mover", Map.of(), "", List.of(content, bar), element.at());
            }
            default -> element;
        };
    }

    /** Drops the cells that hold equation numbers or centre an equation. A single cell that is left needs no table. */
    private static Markup withoutTags(Markup table) {
        List<Markup> rows = new ArrayList<>();
        boolean tagged = false;
        for (Markup row : table.children()) {
            List<Markup> cells = row.children();
            int first = !cells.isEmpty() && (row.name().equals("mlabeledtr") || isPadding(cells.get(0))) ? 1 : 0;
            int end = first;
            while (end < cells.size() && !isPadding(cells.get(end))) {
                end++;
            }
            boolean trimmed = first == 1 && end > first;
            tagged |= trimmed;
            rows.add(trimmed ? new Markup("mtr", Map.of(), "", cells.subList(first, end), row.at()) : row);
        }
        if (!tagged) {
            return table;
        }
        List<Markup> cells = rows.get(0).children();
        return rows.size() == 1 && cells.size() == 1
                ? new Markup("mrow", Map.of(), cells.get(0).text(), cells.get(0).children(), table.at())
                : new Markup("mtable", Map.of("intent", ":lines"), "", rows, table.at());
    }

    private static boolean isPadding(Markup cell) {
        return attribute(cell, "width").equals("50%")
                || attribute(cell, "style").replace(" ", "").contains("width:50%")
                || attribute(cell, "class").contains("mtr-glue");
    }

    /** The element without the rows that hold nothing else. */
    static Markup sole(Markup element) {
        Markup inner = element;
        while (inner.children().size() == 1
                && ROWS.contains(inner.name())
                && !inner.attributes().containsKey("braced")) {
            inner = inner.children().get(0);
        }
        return inner;
    }

    private static String allText(Markup element) {
        return element.text()
                + element.children().stream().map(MarkupNormalizer::allText).collect(Collectors.joining());
    }

    private static Markup space(String width, Markup place) {
        return new Markup("mspace", Map.of("width", width), "", List.of(), place.at());
    }

    static String attribute(Markup element, String name) {
        return element.attributes().getOrDefault(name, "").strip();
    }
}
