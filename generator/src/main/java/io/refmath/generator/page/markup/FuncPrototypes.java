package io.refmath.generator.page.markup;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.PrototypeParser;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Reads DocBook's {@code funcprototype} elements. */
public final class FuncPrototypes {
    private final ElementTree tree;
    private final SourceText source;

    private FuncPrototypes(ElementTree tree) {
        this.tree = tree;
        this.source = tree.source();
    }

    /** All the prototypes below an element. */
    public static List<Prototype> read(ElementTree tree, Element parent) {
        return ElementTree.descendants(parent, "funcprototype").stream()
                .map(new FuncPrototypes(tree)::prototype)
                .toList();
    }

    private Prototype prototype(Element prototype) {
        List<Element> definition = ElementTree.children(prototype, "funcdef");
        String head = ElementTree.texts(definition);
        String name =
                definition.isEmpty() ? "" : ElementTree.texts(ElementTree.descendants(definition.get(0), "function"));
        if (name.isEmpty() || !head.contains(name)) {
            throw new Refusal(
                    tree.position(prototype),
                    Code.MALFORMED_MARKUP,
                    "the prototype does not name one function",
                    "give it a <funcdef> with a <function>");
        }
        List<Prototype.Parameter> parameters = ElementTree.children(prototype, "paramdef").stream()
                .flatMap(parameter -> PrototypeParser.parameter(source, declaration(parameter)).stream())
                .toList();
        return new Prototype(PrototypeParser.type(head.substring(0, head.lastIndexOf(name))), name, parameters);
    }

    /** The C text of a parameter, with the space before its name and the brackets that the markup only implies. */
    private MappedText declaration(Element paramdef) {
        MappedText text = new MappedText();
        for (Node node : paramdef.childNodes()) {
            String name = node instanceof Element element ? ElementTree.localName(element) : "";
            int offset = node.sourceRange().startPos();
            if (!name.equals("initializer")) {
                text.append(name.equals("funcparams") ? "(" : name.equals("parameter") ? " " : "", offset);
                text.append(tree.mappedText(node));
                text.append(name.equals("funcparams") ? ")" : "", offset);
            }
        }
        return text;
    }
}
