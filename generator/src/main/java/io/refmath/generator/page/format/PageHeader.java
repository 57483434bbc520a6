package io.refmath.generator.page.format;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.page.source.SourceText;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;

/**
 * The part of a file that holds the names of its page and its prototypes. It is found without parsing, so that a search
 * of a large folder parses only the files that could match.
 *
 * @param document whether the file is a free-form document and not a reference page
 */
public record PageHeader(String text, boolean document) {
    /** The header of a file that is no page. */
    public static final PageHeader NONE = new PageHeader("", false);

    private static final Pattern TITLE = Pattern.compile(
            "(?m)(?:^(?:[#=]|title:) ++|<(?:title|h1)\\b[^<>]{0,200}+>)[`\"]?+([\\p{L}_][\\p{L}\\p{N}_]*+)[`\"]?+ *+(?:$|<)");

    /** A line that may be a title, or the start of one that may be a prototype. */
    private static final Pattern MARKDOWN_NAME_LINE = Pattern.compile(
            "(?m)^(?: *+(?:#\\s|title:|<h1).*+|.++(?=\\R=++\\s*+$)|[\\p{L}\\p{N}_ \\t*&\\[\\]@:>]++\\()");

    private static final Pattern NAME = Pattern.compile(
            "(?:<(?:\\w++:)?(?:refname|refentrytitle|refdescriptor|function|p|h1)\\b[^<>]{0,200}+|-function\"|fsfunc\")>([^<]*+)"
                    + "|function::([^(\\n]*+)");
    private static final Pattern DASH = Pattern.compile("—|&mdash;|&#8212;| - ");

    /** The text before the first section if all prototypes are there, else the whole text. Empty if it is no page. */
    public static PageHeader of(SourceText source) {
        Optional<Format> format = Format.of(source);
        if (format.isEmpty()) {
            return NONE;
        } else if (format.get() == Format.MARKDOWN) {
            // Only the lines that may hold a name, so that a search for another page seldom parses this one.
            return new PageHeader(
                    MARKDOWN_NAME_LINE
                            .matcher(source.text())
                            .results()
                            .map(MatchResult::group)
                            .collect(joining("\n")),
                    true);
        } else if (format.get().isDocument()) {
            return new PageHeader(source.text(), true);
        }
        String text = source.text();
        int names = text.indexOf("refnamediv");
        int section = names < 0 ? -1 : text.indexOf("refsect", names);
        return new PageHeader(
                section < 0 || text.indexOf("funcsynopsis", section) >= 0 ? text : text.substring(0, section), false);
    }

    /** Every word that could be part of a name of the page. */
    public Set<String> words() {
        return words(text.contains("&#") ? Parser.unescapeEntities(text, false) : text);
    }

    /** The runs of letters, digits and underscores in a text, in order. */
    public static Set<String> words(String text) {
        Set<String> words = new LinkedHashSet<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || !(Character.isLetterOrDigit(text.charAt(i)) || text.charAt(i) == '_')) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** The names that the file declares. They can be found even if the file does not parse. */
    public Set<String> declaredNames() {
        if (document) {
            return TITLE.matcher(text)
                    .results()
                    .limit(1)
                    .map(title -> title.group(1))
                    .collect(Collectors.toSet());
        }
        Set<String> declared = new LinkedHashSet<>();
        int section = text.indexOf("refsect");
        Matcher name = NAME.matcher(section < 0 ? text : text.substring(0, section));
        while (name.find()) {
            String line = Objects.requireNonNullElse(name.group(1), name.group(2));
            declared.addAll(words(DASH.split(line, 2)[0]));
        }
        return declared;
    }
}
