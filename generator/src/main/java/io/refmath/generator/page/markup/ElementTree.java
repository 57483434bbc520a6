package io.refmath.generator.page.markup;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * The elements of an XML or HTML page whose tags have been checked. Each formula has been read already, and is
 * represented in the tree by an empty placeholder element.
 *
 * @param formulas the formulas, by the offset of their placeholders
 */
public record ElementTree(SourceText source, Element root, NavigableMap<Integer, Inline.Formula> formulas) {
    /** The formula, if this element is a placeholder. */
    public Optional<Inline.Formula> formula(Element element) {
        return element.nameIs("br")
                ? Optional.ofNullable(formulas.get(element.sourceRange().startPos()))
                : Optional.empty();
    }

    public Position position(Node node) {
        return source.position(node.sourceRange().startPos());
    }

    /** An element's name in lower case, without its namespace prefix. */
    public static String localName(Element element) {
        return element.normalName().substring(element.normalName().indexOf(':') + 1);
    }

    /** The file offset of a text node's first character. */
    public static int offset(TextNode node) {
        return node.sourceRange().startPos() + (node instanceof CDataNode ? "<![CDATA[".length() : 0);
    }

    /** All the text in an element, with its file offsets. */
    public static MappedText mappedText(Element element) {
        MappedText text = new MappedText();
        appendText(element, text);
        return text;
    }

    /** Appends all the text in a node. */
    public static void appendText(Node node, MappedText text) {
        node.nodeStream(TextNode.class).forEach(run -> text.append(run.getWholeText(), offset(run)));
    }

    /** The text of an element, on one line. */
    public static String text(@Nullable Element element) {
        return element == null ? "" : Whitespace.collapse(element.wholeText());
    }

    /** The children of {@code parent} that have this local name. */
    public static List<Element> children(Element parent, String name) {
        return parent.children().stream()
                .filter(child -> localName(child).equals(name))
                .toList();
    }

    /** The elements below {@code parent} that have this local name, in order. */
    public static List<Element> descendants(Element parent, String name) {
        return parent.stream()
                .filter(element -> localName(element).equals(name))
                .toList();
    }
}
