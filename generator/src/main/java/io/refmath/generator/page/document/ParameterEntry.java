package io.refmath.generator.page.document;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.Inlines;
import io.refmath.generator.page.content.NameSpellings;
import io.refmath.generator.page.content.PrototypeParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An entry of a Parameters list: the parameters that it names, and their description. These are all the same entry.
 *
 * <pre>
 * - `x`, `y`: The point.       - $x$ and $y$ — The point.       | x, y | The point. |
 * </pre>
 */
record ParameterEntry(List<Prototype.Parameter> parameters, List<Inline> description) {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+'*+";
    private static final String TYPE =
            "(?:(?:const|in|out|unsigned|final) )?(?:float|double|real|int|long|short|uint|bool|boolean|[diub]?vec[234]|d?mat[234](?:x[234])?|gen[FDIUB]?Type)"
                    + "(?: ?\\[\\d*+]){0,2}+";
    private static final Pattern TYPE_ALONE = Pattern.compile(TYPE);
    private static final Pattern DECLARATION =
            Pattern.compile("(?:(?<before>" + TYPE + ")(?<star> ?\\*)? ?\\b)?(?<name>" + NAME
                    + ")(?<bounds>(?:\\[\\d++]){0,2}+)(?: ?[:(] ?(?<after>" + TYPE + ")\\)?)?");
    private static final Pattern BETWEEN_NAMES = Pattern.compile(" ?(?:,(?: and)?|\\band\\b|&) ?");
    private static final Pattern SCRIPT = Pattern.compile("(?:_[\\p{L}\\p{N}]++)?+'*+");
    private static final Pattern AFTER_TERM =
            Pattern.compile("(?: ?\\((?<type>" + TYPE + ")\\))?+(?<separator> ?:| ?[—–]| --?+(?= ))?+ ?");
    private static final Pattern PLAIN_TERM = Pattern.compile("[^:—–(]{1,200}?(?= ?[:—–(]| --? )");
    private static final Pattern NOT_A_PARAMETER =
            Pattern.compile("(?i)notes?|examples?|returns?|result|warning|important|tip|caution|see|none|void|todo");
    private static final Pattern NAME_COLUMN =
            Pattern.compile("(?i)(?:name|parameter|argument|symbol|variable|input)s?");

    /**
     * Reads a paragraph that starts with the names.
     *
     * @param listItem whether it is an item of a list, where the names need no markup or else no separator after them
     */
    static Optional<ParameterEntry> ofParagraph(List<Inline> content, boolean listItem) {
        StringBuilder term = new StringBuilder();
        int index = 0;
        int offset = 0;
        // Each round reads one marked name with its subscript, and the comma or "and" before the next.
        while (index < content.size() && !(content.get(index) instanceof Inline.Text)) {
            term.append(text(content.get(index++)));
            String following = textAt(content, index);
            offset = lookingAt(SCRIPT, following, 0).end();
            term.append(following, 0, offset);
            if (index + 1 >= content.size()
                    || !BETWEEN_NAMES.matcher(following.substring(offset)).matches()) {
                break;
            }
            term.append(',');
            index++;
        }
        boolean marked = index > 0;
        String rest = textAt(content, index);
        Matcher plain = PLAIN_TERM.matcher(rest);
        if (!marked && plain.lookingAt()) {
            term.append(plain.group());
            offset = plain.end();
        }
        Matcher after = lookingAt(AFTER_TERM, rest, offset);
        boolean separated = after.group("separator") != null || term.toString().endsWith(":");
        // Outside a list, a colon with a space before it is the mark of a definition list in Markdown.
        boolean isEntry = listItem ? marked || separated : separated && (marked || rest.startsWith(" :", offset));
        if (!isEntry) {
            return Optional.empty();
        }
        List<Inline> description = new ArrayList<>(content.subList(rest.isEmpty() ? index : index + 1, content.size()));
        if (after.end() < rest.length()) {
            description.add(
                    0,
                    new Inline.Text(
                            rest.substring(after.end()), content.get(index).at()));
        }
        return of(
                term.toString(),
                Objects.requireNonNullElse(after.group("type"), ""),
                content.get(0).at(),
                description);
    }

    /** Reads an entry of a definition list. */
    static Optional<ParameterEntry> ofDefinition(List<List<Inline>> terms, List<Inline> description) {
        return of(
                terms.stream().map(ParameterEntry::text).collect(joining(",")),
                "",
                terms.get(0).get(0).at(),
                description);
    }

    /** Reads a row of a table, given the titles of the columns if it has any. */
    static Optional<ParameterEntry> ofRow(List<List<Inline>> cells, List<String> columns) {
        int nameColumn = IntStream.range(0, Math.min(columns.size(), cells.size()))
                .filter(column -> NAME_COLUMN.matcher(columns.get(column)).matches())
                .findFirst()
                .orElse(0);
        if (cells.isEmpty() || cells.get(nameColumn).isEmpty()) {
            return Optional.empty();
        }
        String type = "";
        List<Inline> description = new ArrayList<>();
        for (int column = 0; column < cells.size(); column++) {
            List<Inline> cell = cells.get(column);
            if (column != nameColumn && TYPE_ALONE.matcher(text(cell)).matches()) {
                type = text(cell);
            } else if (column != nameColumn && !cell.isEmpty()) {
                boolean unit = column < columns.size()
                        && columns.get(column).matches("(?i)units?")
                        && NameSpellings.isOneWord(text(cell));
                String joint = (description.isEmpty() ? "" : "; ") + (unit ? "in " : "");
                if (!joint.isEmpty()) {
                    description.add(new Inline.Text(joint, cell.get(0).at()));
                }
                description.addAll(cell);
            }
        }
        return of(
                text(cells.get(nameColumn)), type, cells.get(nameColumn).get(0).at(), description);
    }

    /** Whether a row that is not marked as a header is one. */
    static boolean isHeader(List<List<Inline>> cells) {
        return cells.stream().anyMatch(cell -> NAME_COLUMN.matcher(text(cell)).matches())
                && cells.stream().allMatch(cell -> text(cell).matches("\\p{Lu}\\p{Ll}++"));
    }

    private static Optional<ParameterEntry> of(String term, String sharedType, Position at, List<Inline> description) {
        List<Prototype.Parameter> parameters = new ArrayList<>();
        for (String part : BETWEEN_NAMES.split(term.replaceFirst(" ?:$", ""), -1)) {
            Matcher declaration = DECLARATION.matcher(part.strip());
            if (!declaration.matches()
                    || NOT_A_PARAMETER.matcher(declaration.group("name")).matches()) {
                return Optional.empty();
            }
            String type = Stream.of(declaration.group("before"), declaration.group("after"), sharedType)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            type += Objects.requireNonNullElse(declaration.group("star"), "") + declaration.group("bounds");
            parameters.add(new Prototype.Parameter(PrototypeParser.type(type), declaration.group("name"), at));
        }
        return Optional.of(new ParameterEntry(parameters, description));
    }

    /** Matches a pattern that always matches, if only the empty string. */
    private static Matcher lookingAt(Pattern optional, String text, int start) {
        Matcher matcher = optional.matcher(text).region(start, text.length());
        if (!matcher.lookingAt()) {
            throw new IllegalStateException(optional + " does not match the empty string");
        }
        return matcher;
    }

    private static String textAt(List<Inline> content, int index) {
        return index < content.size() && content.get(index) instanceof Inline.Text text ? text.text() : "";
    }

    /** The words of a paragraph, with each formula as the names in it. What can be no name becomes a question mark. */
    static String text(List<Inline> content) {
        return content.stream().map(ParameterEntry::text).collect(joining());
    }

    private static String text(Inline piece) {
        return piece instanceof Inline.Formula formula
                ? SymbolNames.of(formula)
                : Inlines.words(piece).orElse("?");
    }
}
