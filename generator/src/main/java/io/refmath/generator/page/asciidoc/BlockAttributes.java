package io.refmath.generator.page.asciidoc;

import io.refmath.generator.page.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the lines above a block say of it: {@code [source,c]}, {@code [[anchor]]} and {@code .Title}. */
final class BlockAttributes {
    private static final Pattern ANCHOR = Pattern.compile("\\[\\[([^\\[\\],\\s]++)(?:,[^\\]]*+)?]]");
    private static final Pattern LIST = Pattern.compile("\\[(?![\\s\\[])([^\\]]*+)]");
    private static final Pattern ID = Pattern.compile("(?:^[\\w-]*+(?:[.%][\\w-]++){0,9}#|\\bid=\"?)([\\w:-]++)");
    private static final Pattern TITLE = Pattern.compile("\\.([^\\s.].*)");
    private static final Pattern COLUMNS = Pattern.compile("\\bcols=(?:\"([^\"]*+)\"|([^,]++))");
    private static final Pattern REPEAT = Pattern.compile("\\s*+(\\d{1,3})\\*.*");

    final List<String> anchors = new ArrayList<>();

    /** The first positional attribute, such as {@code source} or {@code latexmath}, or empty. */
    String style = "";

    /** The second one, which is the language of a source block, or empty. */
    String language = "";

    /** The number of columns of a table, or 0 if it is not given. */
    int columns;

    boolean header;
    SourceText.@Nullable Line title;

    /** Takes in a line if it is one of these, and returns whether it is. */
    boolean accept(SourceText.Line line) {
        Matcher anchor = ANCHOR.matcher(line.text());
        Matcher list = LIST.matcher(line.text());
        if (anchor.matches()) {
            anchors.add(anchor.group(1));
        } else if (list.matches()) {
            attributeList(list.group(1));
        } else if (TITLE.matcher(line.text()).matches()) {
            title = new SourceText.Line(line.text().substring(1), line.offset() + 1);
        } else {
            return false;
        }
        return true;
    }

    private void attributeList(String list) {
        String[] positional = list.split(",", 3);
        String first = positional[0].contains("=") ? "" : positional[0].split("[#.%]", 2)[0].strip();
        style = first.isEmpty() ? style : first;
        language = positional.length > 1 && !positional[1].contains("=") && first.matches("source|")
                ? positional[1].strip()
                : language;
        ID.matcher(list).results().forEach(id -> anchors.add(id.group(1)));
        header |= list.contains("header") && !list.contains("noheader");
        Matcher specified = COLUMNS.matcher(list);
        if (specified.find()) {
            String specifiers = Objects.requireNonNullElse(specified.group(1), specified.group(2));
            columns = specifiers.matches("\\d{1,3}")
                    ? Integer.parseInt(specifiers)
                    : Stream.of(specifiers.split("[,;]", -1))
                            .map(REPEAT::matcher)
                            .mapToInt(repeat -> repeat.matches() ? Integer.parseInt(repeat.group(1)) : 1)
                            .sum();
        }
    }

    boolean isMaths() {
        return style.equals("latexmath") || style.equals("stem") || style.equals("asciimath");
    }
}
