package io.refmath.generator.page.markup;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.LeafNode;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The elements of an XML or HTML page whose tags have been checked. Each formula has been read already, and is
 * represented in the tree by an empty placeholder element.
 *
 * @param formulas the formulas, by the offset of their placeholders
 */
public record ElementTree(SourceText source, Element root, NavigableMap<Integer, Inline.Formula> formulas) {
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,40}+;");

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

    /** All the text in a node, with its file offsets. */
    public MappedText mappedText(Node node) {
        MappedText text = new MappedText();
        node.nodeStream().forEach(part -> {
            if (part instanceof LeafNode && node.nameIs("script") && !(part instanceof CDataNode)) {
                // The tree has a script's text with its angle brackets blanked.
                int start = part.sourceRange().startPos();
                text.append(source.text().substring(start, part.sourceRange().endPos()), start);
            } else if (part instanceof TextNode run) {
                text.append(mapped(source, 0, run));
            }
        });
        return text;
    }

    /** The text of a node whose offsets count from {@code base}. Entities are mapped one by one, so later offsets stay exact. */
    static MappedText mapped(SourceText source, int base, TextNode node) {
        String decoded = node.getWholeText();
        int start = base + node.sourceRange().startPos();
        int end = base + node.sourceRange().endPos();
        if (node instanceof CDataNode) {
            return MappedText.of(decoded, start + "<![CDATA[".length());
        } else if (start < 0
                || end - start <= decoded.length()
                || end > source.text().length()) {
            return MappedText.of(decoded, start);
        }
        MappedText text = new MappedText();
        Map<String, String> characters = new HashMap<>();
        Matcher entity = ENTITY.matcher(source.text()).region(start, end);
        int from = start;
        while (entity.find()) {
            text.append(source.text().substring(from, entity.start()), from);
            text.append(
                    characters.computeIfAbsent(entity.group(), name -> Parser.unescapeEntities(name, false)),
                    entity.start());
            from = entity.end();
        }
        text.append(source.text().substring(from, end), from);
        return text.text().equals(decoded) ? text : MappedText.of(decoded, start);
    }

    /** Whether an element is, or holds, a formula in MathML. */
    public boolean hasMathMl(Element element) {
        return element.stream().anyMatch(part -> formula(part).isPresent());
    }

    /** The text of an element, on one line. */
    public static String text(@Nullable Element element) {
        return element == null ? "" : Whitespace.collapse(element.wholeText());
    }

    /** The texts of several elements, separated by commas. */
    public static String texts(List<Element> elements) {
        return elements.stream().map(ElementTree::text).collect(joining(", "));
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
