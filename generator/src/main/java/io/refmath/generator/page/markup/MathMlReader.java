package io.refmath.generator.page.markup;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Markup;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Reads one {@code math} element. Each is parsed separately, so damage in it does not affect the rest of the page. */
public final class MathMlReader {
    private static final Pattern REFERENCE = Pattern.compile("&(#?\\w++);");
    private static final Pattern CODE_POINT = Pattern.compile("#0*+([0-9]{1,7})|#[xX]0*+(\\p{XDigit}{1,6})");

    private final SourceText source;
    private final int start;

    private MathMlReader(SourceText source, int start) {
        this.source = source;
        this.start = start;
    }

    /** Reads a range of text that must hold exactly one {@code math} element. */
    public static Inline.Formula read(SourceText source, int start, int end) {
        List<Tag> tags = TagScanner.scan(source, start, end);
        if (tags.isEmpty()
                || !tags.get(0).isMath()
                || !tags.get(0).opens()
                || tags.stream().filter(Tag::isMath).count() > 2) {
            return Formulas.unsupported(
                    source.text().substring(start, end),
                    false,
                    source.position(start),
                    "the formula is not one <math> element",
                    "write it as one");
        }
        return read(source, tags, end, 0);
    }

    /**
     * Reads from the first of {@code tags}, which opens the element, up to the offset {@code end}.
     *
     * @param depth how many elements are open around it
     */
    static Inline.Formula read(SourceText source, List<Tag> tags, int end, int depth) {
        MathMlReader reader = new MathMlReader(source, tags.get(0).start());
        Optional<Diagnostic> damage = reader.checkTags(tags, depth).or(() -> reader.checkText(tags, end));
        Element root = Parser.xmlParser()
                .setTrackPosition(true)
                .parseInput(source.text().substring(reader.start, end), "")
                .firstElementChild();
        Markup math = root == null ? Formulas.textOnly("", source.position(reader.start)) : reader.markup(root, 1);
        boolean display = "block".equals(math.attributes().get("display"))
                || "display".equals(math.attributes().get("mode"));
        if (root != null
                && damage.isEmpty()
                && math.children().isEmpty()
                && math.text().contains("\\")) {
            MappedText tex = new MappedText();
            root.nodeStream(TextNode.class).forEach(text -> tex.append(ElementTree.mapped(source, reader.start, text)));
            return Formulas.latex(source, tex, display, reader.start);
        }
        return new Inline.Formula(math, display, damage);
    }

    private Optional<Diagnostic> checkTags(List<Tag> tags, int depth) {
        OpenElements open = new OpenElements(source, depth);
        for (Tag tag : tags) {
            if (tag.type() == Tag.Type.START) {
                open.push(tag);
            } else if (tag.type() == Tag.Type.END
                    && open.depth() > 0
                    && open.innermost().name().equals(tag.name())) {
                open.pop();
            } else if (tag.type() == Tag.Type.END || tag.type() == Tag.Type.BROKEN) {
                return Optional.of(open.mismatch(tag));
            }
        }
        return open.depth() == 0
                ? Optional.empty()
                : fault(
                        open.innermost().start(),
                        Code.MALFORMED_MARKUP,
                        open.innermost() + " is never closed",
                        "add its end tag");
    }

    /** Checks the characters outside comments, and the entities outside CDATA sections too. */
    private Optional<Diagnostic> checkText(List<Tag> tags, int end) {
        int from = start;
        for (Tag tag : tags) {
            if (tag.type() == Tag.Type.OPAQUE) {
                boolean data = source.text().startsWith("<![", tag.start());
                Optional<Diagnostic> fault = checkText(from, tag.start(), data ? tag.end() : tag.start());
                if (fault.isPresent()) {
                    return fault;
                }
                from = tag.end();
            }
        }
        return checkText(from, end, end);
    }

    private Optional<Diagnostic> checkText(int from, int markupEnd, int textEnd) {
        Optional<Diagnostic> undecodable = Formulas.undecodable(source, from, textEnd);
        if (undecodable.isPresent()) {
            return undecodable;
        }
        Matcher reference = REFERENCE.matcher(source.text()).region(from, markupEnd);
        while (reference.find()) {
            if (!isCharacter(reference.group(1))) {
                return fault(
                        reference.start(),
                        Code.UNKNOWN_ENTITY,
                        reference.group() + " is not a character of MathML or HTML",
                        "write the character itself, since a page's own entities are not expanded");
            }
        }
        return Optional.empty();
    }

    private static boolean isCharacter(String name) {
        Matcher number = CODE_POINT.matcher(name);
        if (!number.matches()) {
            return Entities.isNamedEntity(name);
        }
        int value = number.group(1) != null ? Integer.parseInt(number.group(1)) : Integer.parseInt(number.group(2), 16);
        return Character.isValidCodePoint(value) && Character.getType(value) != Character.SURROGATE;
    }

    private Optional<Diagnostic> fault(int offset, Code code, String message, String remedy) {
        return Optional.of(Diagnostic.error(source.position(offset), code, message, remedy));
    }

    private Markup markup(Element element, int depth) {
        List<Markup> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int textStart = 0;
        for (Node node : depth > Limits.NESTING ? List.<Node>of() : element.childNodes()) {
            if (node instanceof TextNode words) {
                textStart = text.isEmpty() ? start + words.sourceRange().startPos() : textStart;
                text.append(words.getWholeText());
            } else if (node instanceof Element child) {
                addText(text, textStart, children);
                children.add(markup(child, depth + 1));
            }
        }
        if (!children.isEmpty()) {
            addText(text, textStart, children);
        }
        return new Markup(
                ElementTree.localName(element),
                attributes(element),
                tokenText(text.toString()),
                List.copyOf(children),
                source.position(start + element.sourceRange().startPos()));
    }

    /** An operator that holds only a no-break space is spacing, and must not look like an operator that was lost. */
    private static String tokenText(String text) {
        String words = Whitespace.collapse(text);
        return words.isEmpty() && !text.trim().isEmpty() ? "\u00a0" : words;
    }

    private void addText(StringBuilder text, int offset, List<Markup> children) {
        String words = Whitespace.collapse(text.toString());
        if (!words.isEmpty()) {
            children.add(new Markup(
                    "#text", Map.of(), words, List.of(), source.position(Whitespace.skip(source.text(), offset))));
        }
        text.setLength(0);
    }

    private static Map<String, String> attributes(Element element) {
        // In DocBook, pandoc gives attributes the prefix of their element.
        String prefix = element.normalName().substring(0, element.normalName().indexOf(':') + 1);
        Map<String, String> attributes = new TreeMap<>();
        for (Attribute attribute : element.attributes()) {
            if (!attribute.getKey().startsWith("xmlns")) {
                String name = Whitespace.collapse(attribute.getKey()).toLowerCase(Locale.ROOT);
                attributes.put(name.startsWith(prefix) ? name.substring(prefix.length()) : name, attribute.getValue());
            }
        }
        return attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(attributes);
    }
}
