package io.refmath.generator.page.document;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.Page.Section;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.Inlines;
import io.refmath.generator.page.content.NameSpellings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Makes a page of one part of an outline and the parts below it. A whole document is the page of its first part. */
public final class SectionPage {
    private static final Pattern ONE_SENTENCE = Pattern.compile("(?:(?!\\. ).){1,200}+(?<=\\.)");

    private final Page page;
    private final Page.Part top;

    /** The top part and all below it. */
    private final List<Page.Part> parts;

    /** The parts that enclose the top one, nearest first. */
    private final List<Page.Part> enclosing = new ArrayList<>();

    private SectionPage(Page page, int index) {
        List<Page.Part> outline = page.outline();
        this.page = page;
        this.top = outline.get(index);
        int end = index + 1;
        while (end < outline.size() && outline.get(end).depth() > top.depth()) {
            end++;
        }
        this.parts = outline.subList(index, end);
        int depth = top.depth();
        for (int i = index - 1; i >= 0; i--) {
            if (outline.get(i).depth() < depth) {
                enclosing.add(outline.get(i));
                depth = outline.get(i).depth();
            }
        }
    }

    public static Page of(Page page, Page.Part part) {
        int index = page.outline().indexOf(part);
        if (index < 0) {
            throw new IllegalArgumentException(part.heading() + " is not in the outline of " + page.name());
        }
        return new SectionPage(page, index).build();
    }

    private Page build() {
        Set<String> names = new LinkedHashSet<>(page.refnames());
        if (NameSpellings.isOneWord(top.heading().title())) {
            names.add(top.heading().title());
        }
        List<Prototype> prototypes = prototypes(names);
        return new Page(
                page.name(),
                List.copyOf(names),
                top.heading().at(),
                purpose(),
                prototypes,
                descriptions(prototypes),
                sections(),
                page.copyright(),
                parts);
    }

    /** The section's own parts if any passes the test, or else the nearest enclosing part that does. */
    private List<Page.Part> ownOrInherited(Predicate<Page.Part> test) {
        return parts.stream().anyMatch(test)
                ? parts
                : enclosing.stream().filter(test).limit(1).toList();
    }

    /** Where some prototypes are named after the page or the section, the others are helpers and are left out. */
    private List<Prototype> prototypes(Set<String> names) {
        List<Page.Part> declaring = ownOrInherited(
                part -> !part.prototypes().isEmpty() || !part.listedParameters().isEmpty());
        List<Prototype> all =
                declaring.stream().flatMap(part -> part.prototypes().stream()).toList();
        if (!all.isEmpty()) {
            List<Prototype> named = all.stream()
                    .filter(prototype -> names.stream()
                            .anyMatch(name -> prototype.name().regionMatches(true, 0, name, 0, name.length())))
                    .toList();
            return named.isEmpty() ? all : named;
        }
        Map<String, Prototype.Parameter> listed = new LinkedHashMap<>();
        declaring.forEach(
                part -> part.listedParameters().forEach(parameter -> listed.putIfAbsent(parameter.name(), parameter)));
        return listed.isEmpty() ? List.of() : List.of(new Prototype("", page.name(), List.copyOf(listed.values())));
    }

    /** Descriptions are filed under the prototype's spelling of a name: {@code n1} for a listed {@code n_1}. */
    private Map<String, List<Inline>> descriptions(List<Prototype> prototypes) {
        Set<String> declared = new HashSet<>();
        Map<String, String> byLooseSpelling = new HashMap<>();
        prototypes.stream()
                .flatMap(prototype -> prototype.parameters().stream())
                .forEach(parameter -> {
                    declared.add(parameter.name());
                    byLooseSpelling.putIfAbsent(NameSpellings.looseSpelling(parameter.name()), parameter.name());
                });
        Map<String, List<Inline>> descriptions = new LinkedHashMap<>();
        for (Page.Part part :
                ownOrInherited(other -> !other.parameterDescriptions().isEmpty())) {
            part.parameterDescriptions()
                    .forEach((name, text) -> descriptions.putIfAbsent(
                            declared.contains(name)
                                    ? name
                                    : byLooseSpelling.getOrDefault(NameSpellings.looseSpelling(name), name),
                            text));
        }
        return Collections.unmodifiableMap(descriptions);
    }

    /** The top part's own text, and then each subsection with everything below it. */
    private List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        int start = 0;
        while (start < parts.size()) {
            int end = start + 1;
            while (start > 0 && end < parts.size() && parts.get(end).depth() > top.depth() + 1) {
                end++;
            }
            Page.Part first = parts.get(start);
            List<Paragraph> paragraphs = parts.subList(start, end).stream()
                    .flatMap(part -> part.paragraphs().stream())
                    .toList();
            if (!paragraphs.isEmpty()) {
                sections.add(new Section(
                        first.depth() == 0 ? "Description" : first.heading().title(), paragraphs));
            }
            start = end;
        }
        return List.copyOf(sections);
    }

    /** The opening paragraph, if it is one sentence of plain words that introduces a page or a prototype; else the title. */
    private String purpose() {
        if (!top.paragraphs().isEmpty()
                && (top.depth() == 0 || !top.prototypes().isEmpty())) {
            List<Optional<String>> words = top.paragraphs().get(0).content().stream()
                    .map(Inlines::words)
                    .toList();
            String sentence = words.stream().flatMap(Optional::stream).collect(joining());
            if (words.stream().allMatch(Optional::isPresent)
                    && ONE_SENTENCE.matcher(sentence).matches()) {
                return sentence.substring(0, sentence.length() - 1);
            }
        }
        return top.heading().title().equals(page.name())
                ? page.purpose()
                : top.heading().title();
    }
}
