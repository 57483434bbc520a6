package io.refmath.generator.page.html;

import io.refmath.generator.page.Page;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.PageBuilder;
import io.refmath.generator.page.content.PrototypeParser;
import io.refmath.generator.page.markup.ElementTextReader;
import io.refmath.generator.page.markup.ElementTree;
import io.refmath.generator.page.markup.Headings;
import io.refmath.generator.page.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** Reads the HTML of PyOpenGL's manual, which writes a prototype as {@code f( T ( x ) , U ( y ) )-> R}. */
public final class PyOpenGlReader {
    private PyOpenGlReader() {}

    public static Page read(ElementTree tree) {
        SourceText source = tree.source();
        Element root = tree.root();
        PageBuilder page = new PageBuilder(source);
        root.select("h1").stream().limit(1).forEach(title -> page.names(ElementTree.text(title), tree.position(title)));
        page.purpose(ElementTree.text(root.selectFirst(".purpose")));
        page.prototypes(root.select(".c-signature").stream()
                .map(signature -> prototype(tree, signature))
                .toList());
        for (Element row : root.select("tr.varref")) {
            row.children().stream()
                    .filter(cell -> cell.nameIs("td"))
                    .forEach(cell ->
                            page.describe(ElementTree.text(row.selectFirst("th")), ElementTextReader.read(tree, cell)));
        }
        for (Element section : root.select(".section")) {
            Element heading = section.selectFirst("h2");
            page.section(
                    List.of(Headings.of(tree, section, heading)),
                    ElementTextReader.read(
                            tree, section, element -> element.equals(heading) || element.hasClass("section")));
        }
        return page.build(tree.formulas().values());
    }

    private static Prototype prototype(ElementTree tree, Element signature) {
        List<Prototype.Parameter> parameters = new ArrayList<>();
        for (Element definition : signature.select(".param-def")) {
            Element name = definition.selectFirst(".parameter");
            String text = ElementTree.text(definition);
            if (name != null && !ElementTree.text(name).equals("void")) {
                String type = PrototypeParser.type(text.substring(0, Math.max(text.lastIndexOf('('), 0)));
                parameters.add(new Prototype.Parameter(
                        type,
                        ElementTree.text(name),
                        tree.source().position(tree.mappedText(name).offset(0))));
            }
        }
        String text = ElementTree.text(signature);
        String returnType = text.contains("->") ? text.substring(text.lastIndexOf("->") + 2) : "void";
        return new Prototype(
                PrototypeParser.type(returnType),
                ElementTree.text(signature.selectFirst(".c-function")),
                List.copyOf(parameters));
    }
}
