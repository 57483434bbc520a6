package io.refmath.generator.page.content;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.Page.Section;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a reference page, which has the same named parts in every format. */
public final class PageBuilder {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private final SourceText source;
    private final Set<String> refnames = new LinkedHashSet<>();
    private final List<Prototype> prototypes = new ArrayList<>();
    private final Map<String, List<Inline>> descriptions = new LinkedHashMap<>();
    private final List<Section> sections = new ArrayList<>();
    private @Nullable Position at;
    private String purpose = "";
    private String copyright = "";

    public PageBuilder(SourceText source) {
        this.source = source;
    }

    public static boolean isParameters(String title) {
        return title.matches("(?i)(parameters?|arguments?)\\b.*");
    }

    /** Adds one name, or several separated by commas. The first name added is the page's main name. */
    public void names(String names, Position where) {
        Stream.of(names.split(","))
                .map(Whitespace::collapse)
                .filter(name -> !name.isEmpty())
                .forEach(refnames::add);
        if (at == null && !refnames.isEmpty()) {
            at = where;
        }
    }

    public void purpose(String text) {
        purpose = purpose.isEmpty() ? Whitespace.collapse(text) : purpose;
    }

    public void copyright(String line) {
        copyright = copyright.isEmpty() ? line : copyright;
    }

    public void prototypes(List<Prototype> more) {
        prototypes.addAll(more);
    }

    /** Describes each parameter that {@code terms} names. */
    public void describe(String terms, List<Paragraph> description) {
        List<Inline> content = new ArrayList<>();
        description.forEach(paragraph -> Inlines.append(content, paragraph.content()));
        List<String> names =
                WORD.matcher(terms).results().map(MatchResult::group).distinct().toList();
        for (String name : names) {
            // Each copy counts towards the limit, so many terms with one long description cannot exhaust memory.
            content.forEach(piece -> source.countNode(piece.at()));
            Inlines.append(descriptions.computeIfAbsent(name, first -> new ArrayList<>()), content);
        }
    }

    /**
     * Adds a section. A copyright section becomes the page's copyright line.
     *
     * @param headings the section's own heading last, after any that enclose it; none for text outside all sections
     */
    public void section(List<Heading> headings, List<Paragraph> paragraphs) {
        String title =
                headings.isEmpty() ? "" : headings.get(headings.size() - 1).title();
        if (title.matches("(?i)copyright( notices?)?")) {
            copyright(CopyrightNotices.find(Inlines.plainText(paragraphs)));
        } else if (!title.isEmpty() || !paragraphs.isEmpty()) {
            List<Heading> outer = title.isEmpty() ? List.of() : headings;
            sections.add(new Section(
                    title,
                    paragraphs.stream()
                            .map(paragraph ->
                                    new Paragraph(paragraph.content(), Lists.concat(outer, paragraph.headings())))
                            .toList()));
        }
    }

    /** Adds the text of a Parameters section that is in no entry, if it has a displayed formula or a listing. */
    public void outsideEntries(Heading heading, List<Paragraph> paragraphs) {
        if (paragraphs.stream()
                .flatMap(paragraph -> paragraph.content().stream())
                .anyMatch(Inlines::isDisplayed)) {
            section(List.of(heading), paragraphs);
        }
    }

    /** Builds the page. Any of {@code formulas} that is in no section or description goes in a last, untitled section. */
    public Page build(Collection<Inline.Formula> formulas) {
        if (at == null) {
            throw new Refusal(source.position(), Code.NOT_A_PAGE, "the page has no name", "give it a refname");
        }
        Set<Position> placed = new HashSet<>();
        pieces().filter(Inline.Formula.class::isInstance).forEach(formula -> placed.add(formula.at()));
        section(
                List.of(),
                formulas.stream()
                        .filter(formula -> !placed.contains(formula.at()))
                        .map(formula -> new Paragraph(List.of(formula)))
                        .toList());
        MacroPreambles macros = new MacroPreambles(pieces());
        sections.replaceAll(section -> new Section(section.title(), macros.addTo(section.paragraphs())));
        String name = refnames.iterator().next();
        Map<String, List<Inline>> described = macros.addTo(descriptions);
        return new Page(
                name,
                List.copyOf(refnames),
                at,
                purpose,
                List.copyOf(prototypes),
                described,
                List.copyOf(sections),
                copyright,
                outline(new Heading(name, List.of(), at), described));
    }

    private Stream<Inline> pieces() {
        return Stream.concat(
                        descriptions.values().stream(),
                        sections.stream()
                                .flatMap(section -> section.paragraphs().stream())
                                .map(Paragraph::content))
                .flatMap(List::stream);
    }

    /** A part for each heading. Text that follows a subsection goes back to the part of its own heading. */
    private List<Page.Part> outline(Heading title, Map<String, List<Inline>> described) {
        Map<List<Heading>, List<Paragraph>> byHeadings = new LinkedHashMap<>();
        for (Section section : sections) {
            for (Paragraph paragraph : section.paragraphs()) {
                List<Heading> headings = paragraph.headings();
                for (int depth = byHeadings.containsKey(headings) ? headings.size() : 1;
                        depth <= headings.size();
                        depth++) {
                    byHeadings.computeIfAbsent(headings.subList(0, depth), key -> new ArrayList<>());
                }
                byHeadings.computeIfAbsent(headings, key -> new ArrayList<>()).add(paragraph);
            }
        }
        List<Paragraph> outside = Objects.requireNonNullElse(byHeadings.remove(List.<Heading>of()), List.of());
        List<Page.Part> outline = new ArrayList<>();
        outline.add(new Page.Part(title, 0, List.copyOf(prototypes), List.of(), described, List.copyOf(outside)));
        HeadingAnchors anchors = new HeadingAnchors();
        byHeadings.forEach((headings, paragraphs) -> outline.add(new Page.Part(
                anchors.complete(headings.get(headings.size() - 1)),
                headings.size(),
                List.of(),
                List.of(),
                Map.of(),
                List.copyOf(paragraphs))));
        return List.copyOf(outline);
    }
}
