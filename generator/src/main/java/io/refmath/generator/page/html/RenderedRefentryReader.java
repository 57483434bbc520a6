package io.refmath.generator.page.html;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.PageBuilder;
import io.refmath.generator.page.content.PrototypeParser;
import io.refmath.generator.page.markup.ElementTextReader;
import io.refmath.generator.page.markup.ElementTree;
import io.refmath.generator.page.markup.Headings;
import io.refmath.generator.page.source.SourceText;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads the XHTML or HTML that the DocBook XSL stylesheets make of a refentry, whole or as a fragment. */
public final class RenderedRefentryReader {
    private static final Pattern DASH = Pattern.compile(" ?[—–] ?| -++ | [?\ufffd] | â€” ");

    private final ElementTree tree;
    private final SourceText source;
    private final PageBuilder page;

    private RenderedRefentryReader(ElementTree tree) {
        this.tree = tree;
        this.source = tree.source();
        this.page = new PageBuilder(source);
    }

    public static Page read(ElementTree tree) {
        return new RenderedRefentryReader(tree).read(tree.root());
    }

    private Page read(Element root) {
        root.select(".refnamediv .refentrytitle").stream()
                .filter(title -> title.closest("p") == null)
                .forEach(title -> page.names(ElementTree.text(title), tree.position(title)));
        root.select(".refnamediv p").forEach(this::names);
        root.select(".funcsynopsis").forEach(this::synopsis);
        root.stream().filter(RenderedRefentryReader::isTopSection).forEach(this::section);
        page.section(List.of(), betweenSections(root));
        return page.build(tree.formulas().values());
    }

    /** The text outside all sections, which web sites add. Maths there means that a section was closed too early. */
    private List<Paragraph> betweenSections(Element root) {
        List<Paragraph> paragraphs = ElementTextReader.read(tree, root, RenderedRefentryReader::isKnownChild);
        for (Paragraph paragraph : paragraphs) {
            for (Inline piece : paragraph.content()) {
                if (piece instanceof Inline.Formula || piece instanceof Inline.Listing) {
                    throw new Refusal(
                            piece.at(),
                            Code.MALFORMED_MARKUP,
                            "this stands outside every section",
                            "remove the end tag that closes its section too early");
                }
            }
        }
        return paragraphs;
    }

    private void names(Element line) {
        String[] parts = DASH.split(ElementTree.text(line), 2);
        page.names(parts[0], tree.position(line));
        page.purpose(parts.length > 1 ? parts[1] : "");
    }

    private void synopsis(Element synopsis) {
        synopsis.select(".funcsynopsisinfo").remove();
        List<Prototype> prototypes = PrototypeParser.prototypes(source, tree.mappedText(synopsis));
        boolean untyped = prototypes.stream()
                .flatMap(prototype -> prototype.parameters().stream())
                .anyMatch(parameter -> parameter.type().isEmpty());
        if (untyped || prototypes.size() < synopsis.select(".fsfunc").size()) {
            throw new Refusal(
                    tree.position(synopsis),
                    Code.MALFORMED_MARKUP,
                    "the synopsis is not a list of ANSI C prototypes",
                    "give each parameter a type and end each prototype with ');', or use the page's DocBook source");
        }
        page.prototypes(prototypes);
    }

    private static boolean isKnownChild(Element element) {
        return isTopSection(element)
                || element.hasClass("refnamediv")
                || element.hasClass("refsynopsisdiv")
                || element.hasClass("titlepage");
    }

    private static boolean isTopSection(Element element) {
        return element.hasClass("refsect1")
                || (element.hasClass("refsection")
                        && element.parents().stream().noneMatch(parent -> parent.hasClass("refsection")));
    }

    private void section(Element section) {
        Element title = section.selectFirst("h1, h2, h3");
        Heading heading = Headings.of(tree, section, title);
        Predicate<Element> omitted = element -> element.equals(title) || isTopSection(element);
        if (PageBuilder.isParameters(heading.title())) {
            parameterEntries(section);
            page.outsideEntries(
                    heading, ElementTextReader.read(tree, section, omitted.or(RenderedRefentryReader::isEntry)));
        } else {
            page.section(List.of(heading), ElementTextReader.read(tree, section, omitted));
        }
    }

    private static boolean isEntry(Element element) {
        return element.nameIs("dt") || element.nameIs("dd") || element.nameIs("td");
    }

    /** Reads a Parameters section. Several terms may share a description, and a nested list is part of it. */
    private void parameterEntries(Element parent) {
        StringBuilder terms = new StringBuilder();
        for (Element child : parent.children()) {
            if (child.nameIs("dt") || (child.nameIs("td") && child.previousElementSibling() == null)) {
                List<Element> marked = child.select(".parameter");
                (marked.isEmpty() ? List.of(child) : marked)
                        .forEach(term -> terms.append(' ').append(ElementTree.text(term)));
            } else if (child.nameIs("dd") || child.nameIs("td")) {
                page.describe(terms.toString(), ElementTextReader.read(tree, child));
                terms.setLength(0);
            } else if (!isTopSection(child)) {
                parameterEntries(child);
            }
        }
    }
}
