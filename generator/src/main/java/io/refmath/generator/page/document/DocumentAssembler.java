package io.refmath.generator.page.document;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.content.CopyrightNotices;
import io.refmath.generator.page.content.HeadingAnchors;
import io.refmath.generator.page.content.HeadingStack;
import io.refmath.generator.page.content.Inlines;
import io.refmath.generator.page.content.Lists;
import io.refmath.generator.page.content.MacroPreambles;
import io.refmath.generator.page.content.NameSpellings;
import io.refmath.generator.page.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a page of the blocks of a document, whatever its format. */
public final class DocumentAssembler {
    private static final Pattern PARAMETERS =
            Pattern.compile("(?i)(?:input )?(?:parameter|argument|input)s?(?: (?:for|of) .*)?:?");
    private static final Pattern SYNOPSIS =
            Pattern.compile("(?i)synopsis|signatures?|prototypes?|declarations?|syntax|c specification");
    private static final Pattern EXAMPLE = Pattern.compile("(?i)(?:examples?|usage|see also|tests?)\\b.*");

    /** A paragraph with only this word is the title of the next block. */
    private static final Pattern LABEL = Pattern.compile("(?i)(parameters|arguments|inputs|errors|examples?):?");

    private final SourceText source;
    private final List<PartBuilder> parts = new ArrayList<>();

    /** The current part and those that enclose it, outermost first. */
    private final List<PartBuilder> open = new ArrayList<>();

    private final HeadingAnchors anchors = new HeadingAnchors();
    private HeadingStack sections = HeadingStack.EMPTY;

    /** The titles of the columns of the current table. */
    private List<String> columns = List.of();

    private DocumentAssembler(SourceText source) {
        this.source = source;
    }

    public static Page assemble(SourceText source, List<DocumentBlock> blocks) {
        return new DocumentAssembler(source).page(blocks);
    }

    private Page page(List<DocumentBlock> blocks) {
        List<DocumentBlock.Title> titles = documentTitles(blocks);
        Heading title = titles.isEmpty()
                ? new Heading("", List.of(), source.position(0))
                : anchors.complete(titles.get(titles.size() - 1).heading());
        parts.add(new PartBuilder(title, 0));
        open.add(parts.get(0));
        List<DocumentBlock> run = new ArrayList<>();
        for (DocumentBlock block : blocks) {
            if (!(block instanceof DocumentBlock.Title heading)) {
                run.add(block);
            } else if (heading.level() != DocumentBlock.Title.METADATA && !titles.contains(heading)) {
                addAll(run, sections.headings());
                run.clear();
                startSection(heading);
            }
        }
        addAll(run, sections.headings());

        String stem = SourceText.stem(source.position().file());
        List<String> names = Stream.concat(
                        Stream.of(stem),
                        titles.stream().map(other -> other.heading().title()).filter(NameSpellings::isOneWord))
                .distinct()
                .toList();
        MacroPreambles macros = new MacroPreambles(parts.stream().flatMap(PartBuilder::pieces));
        List<Page.Part> outline = parts.stream().map(part -> part.build(macros)).toList();
        Page undivided = new Page(stem, names, title.at(), "", List.of(), Map.of(), List.of(), copyright(), outline);
        return SectionPage.of(undivided, outline.get(0));
    }

    /** The title in the metadata, and then the first heading if it is the only one of the top level. */
    private static List<DocumentBlock.Title> documentTitles(List<DocumentBlock> blocks) {
        List<DocumentBlock.Title> all = blocks.stream()
                .filter(DocumentBlock.Title.class::isInstance)
                .map(DocumentBlock.Title.class::cast)
                .toList();
        List<DocumentBlock.Title> titles = new ArrayList<>();
        all.stream()
                .filter(title -> title.level() == DocumentBlock.Title.METADATA
                        && !title.heading().title().isEmpty())
                .limit(2)
                .forEach(titles::add);
        List<DocumentBlock.Title> headings = all.stream()
                .filter(title -> title.level() != DocumentBlock.Title.METADATA)
                .toList();
        if (!headings.isEmpty()
                && headings.get(0).level() == 1
                && headings.stream().skip(1).noneMatch(title -> title.level() == 1)
                && !LABEL.matcher(headings.get(0).heading().title()).matches()) {
            titles.add(headings.get(0));
        }
        return titles;
    }

    private void startSection(DocumentBlock.Title title) {
        Heading heading = anchors.complete(title.heading());
        sections = sections.with(title.level(), heading);
        int depth = sections.headings().size();
        open.subList(depth, open.size()).clear();
        open.add(new PartBuilder(heading, depth));
        parts.add(current());
    }

    private PartBuilder current() {
        return open.get(open.size() - 1);
    }

    /** The part that declarations belong to: the current one, or its parent if it is a Synopsis or Parameters section. */
    private PartBuilder declaringPart() {
        String title = current().heading.title();
        boolean declarations = open.size() > 1
                && (PARAMETERS.matcher(title).matches()
                        || SYNOPSIS.matcher(title).matches());
        return declarations ? open.get(open.size() - 2) : current();
    }

    private void addAll(List<DocumentBlock> blocks, List<Heading> outer) {
        List<Heading> headings = outer;
        int next = 0;
        while (next < blocks.size()) {
            DocumentBlock block = blocks.get(next++);
            if (block instanceof DocumentBlock.Title title) {
                headings = Lists.concat(outer, List.of(title.heading()));
                continue;
            }
            Heading label =
                    next < blocks.size() && !(blocks.get(next) instanceof DocumentBlock.Title) ? label(block) : null;
            if (label == null) {
                add(block, headings);
            } else {
                add(blocks.get(next++), Lists.concat(headings, List.of(label)));
            }
        }
    }

    private static @Nullable Heading label(DocumentBlock block) {
        if (!(block instanceof DocumentBlock.Text text) || text.content().size() > 2) {
            return null;
        }
        Matcher label = LABEL.matcher(ParameterEntry.text(text.content()));
        return label.matches()
                ? new Heading(label.group(1), List.of(), text.content().get(0).at())
                : null;
    }

    private void add(DocumentBlock block, List<Heading> headings) {
        boolean parameters = !headings.isEmpty()
                && PARAMETERS.matcher(headings.get(headings.size() - 1).title()).matches();
        if (parameters && addEntry(block, headings)) {
            return;
        }
        if (block instanceof DocumentBlock.Text text) {
            current().paragraphs.add(new Paragraph(text.content(), headings));
        } else if (block instanceof DocumentBlock.Group group) {
            columns = List.of();
            addAll(group.blocks(), headings);
        } else if (block instanceof DocumentBlock.Item item) {
            addItem(item, headings);
        } else if (block instanceof DocumentBlock.Row row) {
            addRow(row, headings);
        } else if (headings.stream()
                .noneMatch(heading -> EXAMPLE.matcher(heading.title()).matches())) {
            addPrototypes(block);
        }
    }

    /** The prototype of a function with a body counts only where none has been declared. */
    private void addPrototypes(DocumentBlock block) {
        if (block instanceof DocumentBlock.Declarations declared) {
            declaringPart().prototypes.addAll(declared.prototypes());
        } else if (block instanceof DocumentBlock.Definitions defined
                && declaringPart().prototypes.isEmpty()) {
            declaringPart().prototypes.addAll(defined.prototypes());
        }
    }

    /** A term and the start of its definition make one paragraph, since they are read as one sentence. */
    private void addItem(DocumentBlock.Item item, List<Heading> headings) {
        if (item.term().size() == 1
                && !item.body().isEmpty()
                && isText(item.term())
                && item.body().get(0) instanceof DocumentBlock.Text first) {
            current()
                    .paragraphs
                    .add(new Paragraph(Inlines.join(List.of(inlines(item.term()), first.content()), ": "), headings));
            addAll(item.body().subList(1, item.body().size()), headings);
        } else {
            addAll(item.term(), headings);
            addAll(item.body(), headings);
        }
    }

    /** A row of short cells is one paragraph, so that a formula stays beside the condition in the next cell. */
    private void addRow(DocumentBlock.Row row, List<Heading> headings) {
        if (row.cells().stream().allMatch(cell -> cell.size() <= 1 && isText(cell))) {
            List<Inline> content = Inlines.join(
                    row.cells().stream().map(DocumentAssembler::inlines).toList(), "; ");
            if (!content.isEmpty()) {
                current().paragraphs.add(new Paragraph(content, headings));
            }
        } else {
            row.cells().forEach(cell -> addAll(cell, headings));
        }
    }

    /** Adds a block under Parameters as an entry, and returns whether it is one. */
    private boolean addEntry(DocumentBlock block, List<Heading> headings) {
        if (block instanceof DocumentBlock.Row row && row.cells().stream().allMatch(DocumentAssembler::isText)) {
            List<List<Inline>> cells =
                    row.cells().stream().map(DocumentAssembler::inlines).toList();
            if (row.header() || (columns.isEmpty() && ParameterEntry.isHeader(cells))) {
                columns = cells.stream().map(ParameterEntry::text).toList();
                return true;
            }
            return addEntry(ParameterEntry.ofRow(cells, columns), List.of(), headings);
        } else if (block instanceof DocumentBlock.Text text) {
            return addEntry(ParameterEntry.ofParagraph(text.content(), false), List.of(), headings);
        }
        if (!(block instanceof DocumentBlock.Item item)) {
            return false;
        }
        List<DocumentBlock> body = item.body();
        if (!item.term().isEmpty()) {
            List<List<Inline>> terms =
                    item.term().stream().map(term -> inlines(List.of(term))).toList();
            return isText(item.term()) && addEntry(ParameterEntry.ofDefinition(terms, List.of()), body, headings);
        }
        return !body.isEmpty()
                && body.get(0) instanceof DocumentBlock.Text first
                && addEntry(ParameterEntry.ofParagraph(first.content(), true), body.subList(1, body.size()), headings);
    }

    /** The description ends at the first displayed formula or listing. What follows is part of the page's text. */
    private boolean addEntry(Optional<ParameterEntry> entry, List<DocumentBlock> more, List<Heading> headings) {
        if (entry.isEmpty()) {
            return false;
        }
        List<Inline> description = new ArrayList<>(entry.get().description());
        Inlines.append(description, inlines(more));
        int end = 0;
        while (end < description.size() && !Inlines.isDisplayed(description.get(end))) {
            end++;
        }
        declaringPart().add(new ParameterEntry(entry.get().parameters(), description.subList(0, end)), source);
        if (end < description.size()) {
            current()
                    .paragraphs
                    .add(new Paragraph(List.copyOf(description.subList(end, description.size())), headings));
        }
        return true;
    }

    private static boolean isText(List<DocumentBlock> blocks) {
        return blocks.stream().allMatch(DocumentBlock.Text.class::isInstance);
    }

    /** All the text in some blocks, as one paragraph. */
    private static List<Inline> inlines(List<DocumentBlock> blocks) {
        List<Inline> content = new ArrayList<>();
        for (DocumentBlock block : blocks) {
            if (block instanceof DocumentBlock.Text text) {
                Inlines.append(content, text.content());
            } else if (block instanceof DocumentBlock.Group group) {
                Inlines.append(content, inlines(group.blocks()));
            } else if (block instanceof DocumentBlock.Item item) {
                Inlines.append(content, inlines(Lists.concat(item.term(), item.body())));
            } else if (block instanceof DocumentBlock.Row row) {
                row.cells().forEach(cell -> Inlines.append(content, inlines(cell)));
            }
        }
        return content;
    }

    /** The notice in a comment at the top of the file, or else in the first paragraph that starts with one. */
    private String copyright() {
        return Stream.concat(
                        Stream.of(CopyrightNotices.inFileHeader(source.text())),
                        parts.stream()
                                .flatMap(part -> part.paragraphs.stream())
                                .filter(paragraph -> paragraph.content().get(0) instanceof Inline.Text text
                                        && (text.text().startsWith("Copyright")
                                                || text.text().startsWith("©")))
                                .map(paragraph -> CopyrightNotices.find(Inlines.plainText(List.of(paragraph)))))
                .filter(notice -> !notice.isEmpty())
                .findFirst()
                .orElse("");
    }
}
