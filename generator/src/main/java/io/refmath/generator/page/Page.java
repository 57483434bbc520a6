package io.refmath.generator.page;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.source.SourceText;
import java.util.List;
import java.util.Map;

/**
 * A reference page or a document, whatever format it came in. Runs of white space in its text are single spaces.
 *
 * @param name its main name: its refentrytitle, else its first refname; for a document, its file's name
 *     without the extension
 * @param refnames every name that it can be looked up by, {@code name} first
 * @param at the position of the page's name
 * @param purpose the one-line summary, or empty
 * @param prototypes for a document that has only a Parameters list, one with an empty return type
 * @param parameterDescriptions the description of each parameter name that the page describes; names that share one
 *     share its formulas
 * @param sections every section except the name, synopsis, parameters and copyright, in order; then an untitled
 *     one for any text or formula outside them
 * @param copyright one line, such as "Copyright 2020 Some Holder", or empty
 * @param outline the page divided at its headings, in order; the first part is the page's own, before any section
 */
public record Page(
        String name,
        List<String> refnames,
        Position at,
        String purpose,
        List<Prototype> prototypes,
        Map<String, List<Inline>> parameterDescriptions,
        List<Section> sections,
        String copyright,
        List<Part> outline) {

    /** A page with no outline, in which no section can be selected. */
    public Page(
            String name,
            List<String> refnames,
            Position at,
            String purpose,
            List<Prototype> prototypes,
            Map<String, List<Inline>> parameterDescriptions,
            List<Section> sections,
            String copyright) {
        this(name, refnames, at, purpose, prototypes, parameterDescriptions, sections, copyright, List.of());
    }

    /** Whether the page is bundled with refmath. */
    public boolean isBundled() {
        return at.file().startsWith(SourceText.BUNDLED_PREFIX);
    }

    /**
     * A heading with what lies between it and the next heading. The prototypes of a Synopsis and the entries of a
     * Parameters section belong to the part that encloses that section.
     *
     * @param heading for the first part, the title of the page, which may be empty
     * @param depth 0 for the first part, 1 for a top-level section, and so on
     * @param listedParameters the parameters that a Parameters list names; the type is empty where it gives none
     */
    public record Part(
            Heading heading,
            int depth,
            List<Prototype> prototypes,
            List<Prototype.Parameter> listedParameters,
            Map<String, List<Inline>> parameterDescriptions,
            List<Paragraph> paragraphs) {}

    /** A top-level section. Subsections, lists and tables are flattened to paragraphs. */
    public record Section(String title, List<Paragraph> paragraphs) {}

    /**
     * A run of text, formulas and listings. Never empty.
     *
     * @param headings the headings that it is under, outermost first, without the title of the page
     */
    public record Paragraph(List<Inline> content, List<Heading> headings) {
        /** A paragraph under no heading. */
        public Paragraph(List<Inline> content) {
            this(content, List.of());
        }
    }

    /**
     * The title of a section or subsection, a bridgehead, or the title of a formal paragraph.
     *
     * @param anchors the ids by which a link can point to it, without {@code #}
     */
    public record Heading(String title, List<String> anchors, Position at) {}
}
