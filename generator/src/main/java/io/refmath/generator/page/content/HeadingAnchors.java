package io.refmath.generator.page.content;

import io.refmath.generator.page.Page.Heading;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives every heading of a page an anchor made from its title, as GitHub does, so that each can be named unambiguously. */
public final class HeadingAnchors {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}_ -]");
    private static final Pattern SECTION_NUMBER =
            Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){1,9}+|\\d{1,3}(?=\\.))\\.? (?=\\S)");

    private final Map<String, Integer> uses = new HashMap<>();

    /** Adds the anchor: {@code half-vector}, then {@code half-vector-1}. A section number moves from the title to the anchors. */
    public Heading complete(Heading heading) {
        Set<String> anchors = new LinkedHashSet<>(heading.anchors());
        String slug = PUNCTUATION
                .matcher(heading.title().toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(' ', '-');
        int earlier = uses.merge(slug, 1, Integer::sum) - 1;
        if (!slug.isEmpty()) {
            anchors.add(earlier == 0 ? slug : slug + "-" + earlier);
        }
        Matcher number = SECTION_NUMBER.matcher(heading.title());
        if (number.lookingAt()) {
            anchors.add(number.group(1));
            return new Heading(heading.title().substring(number.end()), List.copyOf(anchors), heading.at());
        }
        return new Heading(heading.title(), List.copyOf(anchors), heading.at());
    }
}
