package io.refmath.generator.page.document;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.source.Whitespace;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the part of a page that a heading's text or an anchor names. */
public final class SectionSearch {
    private static final Pattern NUMBERED = Pattern.compile("(\\d[\\d.]{0,20}?)\\.? .*");
    private static final int MAX_SHOWN = 5;

    private SectionSearch() {}

    public static Page.Part find(Page page, String wanted, Position askedAt) {
        String text = Whitespace.collapse(wanted);
        String anchor = text.startsWith("#") ? text.substring(1) : text;
        Matcher numbered = NUMBERED.matcher(text);
        String number = numbered.matches() ? numbered.group(1) : "";
        List<Predicate<Heading>> tests = List.of(
                heading -> heading.title().equals(text),
                heading -> heading.anchors().contains(anchor),
                heading -> heading.title().equalsIgnoreCase(text),
                heading -> heading.anchors().contains(number) && text.endsWith(" " + heading.title()));
        List<Page.Part> titled = page.outline().stream()
                .filter(part -> !part.heading().title().isEmpty())
                .toList();
        for (Predicate<Heading> test : tests) {
            List<Page.Part> found =
                    titled.stream().filter(part -> test.test(part.heading())).toList();
            // A document often repeats its title as the heading of its main section.
            found = found.size() > 1
                    ? found.stream().filter(part -> part.depth() > 0).toList()
                    : found;
            if (found.size() == 1) {
                return found.get(0);
            } else if (found.size() > 1) {
                throw new Refusal(
                        askedAt,
                        Code.AMBIGUOUS_SECTION,
                        page.name() + " has " + found.size() + " sections \"" + text + "\"",
                        "name one by its anchor: " + list(found, SectionSearch::anchorAndLine));
            }
        }
        Set<String> pairs = letterPairs(anchor);
        List<Page.Part> nearest = titled.stream()
                .map(part -> Map.entry(part, -similarity(pairs, part.heading())))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        throw new Refusal(
                askedAt,
                Code.MISSING_SECTION,
                page.name() + " has no section \"" + text + "\"",
                nearest.isEmpty()
                        ? "it has no headings, so bind the whole page"
                        : "the nearest headings are " + list(nearest, heading -> '"' + heading.title() + '"'));
    }

    private static String list(List<Page.Part> parts, Function<Heading, String> label) {
        return parts.stream()
                .map(Page.Part::heading)
                .map(label)
                .distinct()
                .limit(MAX_SHOWN)
                .collect(joining(", "));
    }

    private static String anchorAndLine(Heading heading) {
        String anchor = heading.anchors().isEmpty()
                ? heading.title()
                : "#" + heading.anchors().get(0);
        return '"' + anchor + "\" (line " + heading.at().line() + ")";
    }

    /** The Dice coefficient of the letter pairs, for the title or the anchor that is most alike. */
    private static double similarity(Set<String> wanted, Heading heading) {
        return Stream.concat(Stream.of(heading.title()), heading.anchors().stream())
                .map(SectionSearch::letterPairs)
                .mapToDouble(
                        pairs -> 2.0 * pairs.stream().filter(wanted::contains).count() / (pairs.size() + wanted.size()))
                .max()
                .orElseThrow();
    }

    private static Set<String> letterPairs(String text) {
        String padded = " " + text.toLowerCase(Locale.ROOT).replace('-', ' ').replace('_', ' ') + " ";
        Set<String> pairs = new HashSet<>();
        for (int i = 0; i + 1 < padded.length(); i++) {
            pairs.add(padded.substring(i, i + 2));
        }
        return pairs;
    }
}
