package io.refmath.generator.page.markup;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Inline.Role;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.content.HeadingStack;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.Whitespace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Flattens the elements of DocBook or HTML to paragraphs. */
public final class ElementTextReader {
    private static final Set<String> ALTERNATIVES = Set.of("alt", "textobject", "mathphrase", "title");

    private final ElementTree tree;
    private final ParagraphBuilder paragraphs;
    private final Predicate<Element> omitted;
    private HeadingStack headings = HeadingStack.EMPTY;
    private boolean inDisplay;
    private boolean inEquation;

    /** A reader that adds to {@code paragraphs}, and skips the elements that {@code omitted} accepts. That may have read them itself. */
    ElementTextReader(ElementTree tree, ParagraphBuilder paragraphs, Predicate<Element> omitted) {
        this.tree = tree;
        this.paragraphs = paragraphs;
        this.omitted = omitted;
    }

    public static List<Paragraph> read(ElementTree tree, Element parent) {
        return read(tree, parent, element -> false);
    }

    public static List<Paragraph> read(ElementTree tree, Element parent, Predicate<Element> omitted) {
        ElementTextReader reader = new ElementTextReader(tree, new ParagraphBuilder(tree.source()), omitted);
        reader.children(parent);
        return reader.paragraphs.build();
    }

    /** A heading among the children applies to those that follow it, and ends with the parent. */
    void children(Element parent) {
        HeadingStack outer = headings;
        int base =
                outer.levels().isEmpty() ? 0 : outer.levels().get(outer.levels().size() - 1) + 1;
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                paragraphs.text(tree.mappedText(text));
            } else if (node instanceof Element element && !omitted.test(element)) {
                Element title = Headings.titleIn(element);
                if (title != null && !omitted.test(title)) {
                    // The title itself stays a paragraph, outside the text that it heads.
                    setHeadings(headings.above(base + Headings.level(title)));
                    element(element);
                    setHeadings(headings.with(base + Headings.level(title), Headings.of(tree, title)));
                    continue;
                } else if (Headings.isSection(element)) {
                    // A subsection ends the bridgeheads before it.
                    setHeadings(headings.above(base + Headings.TITLE_LEVEL + 1));
                }
                element(element);
            }
        }
        setHeadings(outer);
    }

    private void setHeadings(HeadingStack next) {
        headings = next;
        paragraphs.headings(next.headings());
    }

    void element(Element element) {
        int offset = element.sourceRange().startPos();
        Optional<Inline.Formula> formula = tree.formula(element);
        if (formula.isPresent()) {
            paragraphs.add(new Inline.Formula(
                    formula.get().math(),
                    inDisplay || formula.get().display(),
                    formula.get().damage()));
        } else if (element.nameIs("script") && element.attr("type").startsWith("math/tex")) {
            EquationReader.read(tree, element, element.attr("type").contains("display"))
                    .forEach(paragraphs::add);
        } else if (element.nameIs("br") || element.nameIs("sbr")) {
            paragraphs.text(" ", offset);
        } else if (!(inEquation && isAlternative(element))) {
            content(element, offset);
        }
    }

    private void content(Element element, int offset) {
        switch (ElementKind.of(element)) {
            case BLOCK -> block(element);
            case PHRASE -> children(element);
            case HIDDEN -> {}
            case LISTING -> listing(element);
            case DISPLAY_EQUATION -> equation(element, true);
            case INLINE_EQUATION -> equation(element, inDisplay);
            case SUPERSCRIPT -> script("^", element, offset);
            case SUBSCRIPT -> script("_", element, offset);
            case PARAMETER -> marked(Role.PARAMETER, element, offset);
            case EMPHASIS -> marked(Role.EMPHASIS, element, offset);
            case FUNCTION -> marked(Role.FUNCTION, element, offset);
            case CODE -> marked(Role.CODE, element, offset);
        }
    }

    private void block(Element element) {
        if (inEquation) {
            children(element);
        } else {
            paragraphs.endParagraph();
            children(element);
            paragraphs.endParagraph();
        }
    }

    /** Writes the script's sign, since without it 2 to the power 8 would read as 28. */
    private void script(String sign, Element element, int offset) {
        paragraphs.text(sign, offset);
        children(element);
    }

    private void marked(Role role, Element element, int offset) {
        if (element.stream().skip(1).allMatch(this::isPlain)) {
            paragraphs.marked(role, element.wholeText(), offset);
        } else {
            children(element);
        }
    }

    private boolean isPlain(Element element) {
        return switch (ElementKind.of(element)) {
            case PHRASE -> tree.formula(element).isEmpty();
            case PARAMETER, EMPHASIS, FUNCTION, CODE -> true;
            default -> false;
        };
    }

    private void listing(Element listing) {
        MappedText code = new MappedText();
        listing.nodeStream().forEach(node -> {
            if (node instanceof TextNode text) {
                code.append(tree.mappedText(text));
            } else if (node instanceof Element element && tree.formula(element).isPresent()) {
                endListing(code);
                element(element);
            } else if (node.nameIs("br")) {
                code.append("\n", node.sourceRange().startPos());
            }
        });
        endListing(code);
        if (standsAlone(listing)) {
            paragraphs.endParagraph();
        }
    }

    private void endListing(MappedText code) {
        paragraphs.listing(code.text(), code.offset(Whitespace.skip(code.text(), 0)));
        code.clear();
    }

    void equation(Element equation, boolean display) {
        if (!tree.hasMathMl(equation)) {
            EquationReader.read(tree, equation, display).forEach(paragraphs::add);
        } else {
            boolean wasInDisplay = inDisplay;
            boolean wasInEquation = inEquation;
            inDisplay = display;
            inEquation = true;
            children(equation);
            inDisplay = wasInDisplay;
            inEquation = wasInEquation;
        }
        if (display && standsAlone(equation)) {
            paragraphs.endParagraph();
        }
    }

    /** Whether the element is a fallback for software that cannot display MathML. */
    private static boolean isAlternative(Element element) {
        return ALTERNATIVES.contains(ElementTree.localName(element));
    }

    /** Whether a displayed equation or a listing is between paragraphs rather than inside one. */
    private static boolean standsAlone(Element display) {
        return display.parents().stream()
                .filter(parent -> ElementKind.of(parent) == ElementKind.BLOCK)
                .findFirst()
                .filter(block -> block.hasClass("para")
                        || Set.of("p", "para", "simpara", "entry", "td").contains(ElementTree.localName(block)))
                .isEmpty();
    }
}
