package io.refmath.generator.page.docbook;

import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.content.CopyrightNotices;
import io.refmath.generator.page.content.PageBuilder;
import io.refmath.generator.page.markup.ElementTextReader;
import io.refmath.generator.page.markup.ElementTree;
import io.refmath.generator.page.markup.FuncPrototypes;
import io.refmath.generator.page.markup.Headings;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;

/** Reads a refentry in DocBook 4 or 5. */
public final class RefentryReader {
    private static final Set<String> KNOWN_CHILDREN =
            Set.of("info", "refentryinfo", "refmeta", "refnamediv", "refsynopsisdiv", "refsect1", "refsection");

    private final ElementTree tree;
    private final PageBuilder page;

    private RefentryReader(ElementTree tree) {
        this.tree = tree;
        this.page = new PageBuilder(tree.source());
    }

    public static Page read(ElementTree tree) {
        return new RefentryReader(tree).read(tree.root().child(0));
    }

    private Page read(Element refentry) {
        ElementTree.children(refentry, "refmeta")
                .forEach(meta -> ElementTree.children(meta, "refentrytitle").forEach(this::name));
        for (Element names : ElementTree.children(refentry, "refnamediv")) {
            ElementTree.children(names, "refname").forEach(this::name);
            ElementTree.children(names, "refdescriptor").forEach(this::name);
            ElementTree.children(names, "refpurpose").forEach(purpose -> page.purpose(ElementTree.text(purpose)));
        }
        page.copyright(CopyrightNotices.join(ElementTree.descendants(refentry, "copyright").stream()
                .map(RefentryReader::notice)
                .toList()));
        page.prototypes(FuncPrototypes.read(tree, refentry));
        refentry.stream().filter(RefentryReader::isTopSection).forEach(this::section);
        page.section(
                List.of(),
                ElementTextReader.read(
                        tree, refentry, element -> KNOWN_CHILDREN.contains(ElementTree.localName(element))));
        return page.build(tree.formulas().values());
    }

    private void name(Element name) {
        page.names(ElementTree.text(name), tree.position(name));
    }

    private static String notice(Element copyright) {
        return Whitespace.collapse(ElementTree.texts(ElementTree.children(copyright, "year")) + " "
                + ElementTree.texts(ElementTree.children(copyright, "holder")));
    }

    private static boolean isTopSection(Element element) {
        String name = ElementTree.localName(element);
        return name.equals("refsect1")
                || (name.equals("refsection")
                        && element.parents().stream()
                                .noneMatch(
                                        parent -> ElementTree.localName(parent).startsWith("refsect")));
    }

    private void section(Element section) {
        List<Element> titles = new ArrayList<>(ElementTree.children(section, "title"));
        ElementTree.children(section, "info").forEach(info -> titles.addAll(ElementTree.children(info, "title")));
        Element title = titles.isEmpty() ? null : titles.get(0);
        Heading heading = Headings.of(tree, section, title);
        Predicate<Element> omitted = element -> element.equals(title) || isTopSection(element);
        if (PageBuilder.isParameters(heading.title())) {
            parameterEntries(section);
            page.outsideEntries(heading, ElementTextReader.read(tree, section, omitted.or(RefentryReader::isEntry)));
        } else {
            page.section(List.of(heading), ElementTextReader.read(tree, section, omitted));
        }
    }

    private static boolean isEntry(Element element) {
        return ElementTree.localName(element).equals("varlistentry");
    }

    /** Reads the entries of a Parameters section. A list inside an entry is part of its description. */
    private void parameterEntries(Element parent) {
        for (Element child : parent.children()) {
            if (isEntry(child)) {
                List<Element> terms = ElementTree.children(child, "term");
                List<Element> marked = terms.stream()
                        .flatMap(term -> ElementTree.descendants(term, "parameter").stream())
                        .toList();
                page.describe(
                        ElementTree.texts(marked.isEmpty() ? terms : marked),
                        ElementTree.children(child, "listitem").stream()
                                .flatMap(item -> ElementTextReader.read(tree, item).stream())
                                .toList());
            } else if (!isTopSection(child)) {
                parameterEntries(child);
            }
        }
    }
}
