package io.refmath.generator.page.markup;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.content.AsciiMath;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.content.Style;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Reads an element that is marked as an equation and has no MathML: it holds LaTeX, the typed notation or a picture. */
final class EquationReader {
    private static final Pattern TEX = Pattern.compile("\\\\[a-zA-Z(\\[]|\\$|[_^]\\{");
    private static final Pattern TEX_ROLE = Pattern.compile("(?i)(math/|la)?tex\\b.*");
    private static final Set<String> DESCRIPTIONS = Set.of("alt", "textobject");
    private static final Set<String> PICTURES = Set.of("img", "svg", "object", "graphic", "inlinegraphic", "imagedata");

    private final ElementTree tree;
    private final SourceText source;

    private EquationReader(ElementTree tree) {
        this.tree = tree;
        this.source = tree.source();
    }

    static List<Inline.Formula> read(ElementTree tree, Element equation, boolean display) {
        return new EquationReader(tree)
                .read(equation, display, equation.sourceRange().startPos());
    }

    private List<Inline.Formula> read(Element equation, boolean display, int offset) {
        // A description counts only if it is LaTeX. In words, or in some other notation, it may be a paraphrase.
        for (Element part : equation.getAllElements()) {
            boolean declared =
                    TEX_ROLE.matcher(part.attr("role") + part.attr("type")).matches();
            MappedText text = declared || part.nameIs("img") || DESCRIPTIONS.contains(ElementTree.localName(part))
                    ? description(part)
                    : null;
            boolean rendered = part.nameIs("img") && (part.hasClass("math") || equation.hasClass("math"));
            if (text != null
                    && !text.text().isBlank()
                    && (declared || rendered || TEX.matcher(text.text()).find())) {
                return Formulas.latexBlock(source, text, display, offset);
            }
        }
        MappedText text = new MappedText();
        appendOwnText(equation, text);
        if (text.text().isBlank()) {
            boolean picture = equation.stream()
                    .anyMatch(part -> PICTURES.contains(ElementTree.localName(part))
                            || DESCRIPTIONS.contains(ElementTree.localName(part)));
            return picture || !equation.hasClass("math")
                    ? List.of(Formulas.picture(equation.wholeText(), display, source.position(offset)))
                    : List.of();
        }
        String bare = text.text().strip();
        if (bare.length() > 4 && bare.startsWith("\\$") && bare.endsWith("\\$")) {
            // Asciidoctor's delimiters for AsciiMath.
            int start = text.text().indexOf(bare);
            return List.of(
                    AsciiMath.formula(source, text.slice(start + 2, start + bare.length() - 2), display, offset));
        } else if (equation.stream().anyMatch(EquationReader::isScript)) {
            return typeset(equation, display, offset);
        } else if (TEX.matcher(bare).find() || equation.hasClass("math")) {
            boolean typeset = !TEX.matcher(bare).find() && equation.stream().anyMatch(part -> style(part) != null);
            return typeset ? typeset(equation, display, offset) : Formulas.latexBlock(source, text, display, offset);
        }
        return List.of(Formulas.typed(source, text, display, offset));
    }

    private List<Inline.Formula> typeset(Element equation, boolean display, int offset) {
        ParagraphBuilder builder = new ParagraphBuilder(source);
        builder.typesetFormula(display, offset, () -> addStyled(equation, builder));
        return List.of((Inline.Formula) builder.build().get(0).content().get(0));
    }

    private MappedText description(Element element) {
        return element.nameIs("img")
                ? MappedText.of(
                        element.attr("alt"),
                        element.attributes().sourceRange("alt").valueRange().startPos())
                : tree.mappedText(element);
    }

    private void appendOwnText(Node node, MappedText text) {
        if (node instanceof TextNode) {
            text.append(tree.mappedText(node));
        } else if (node.nameIs("br")) {
            text.append("\n", node.sourceRange().startPos());
        } else if (node instanceof Element element && !isLabel(element)) {
            element.childNodes().forEach(child -> appendOwnText(child, text));
        }
    }

    private void addStyled(Node node, ParagraphBuilder builder) {
        if (node instanceof TextNode) {
            builder.text(tree.mappedText(node));
        } else if (node instanceof Element element && !isLabel(element)) {
            Style style = style(element);
            int offset = element.sourceRange().startPos();
            if (style != null) {
                builder.startStyle(style, offset);
            }
            element.childNodes().forEach(child -> addStyled(child, builder));
            if (style != null) {
                builder.endStyle(offset);
            }
        }
    }

    static @Nullable Style style(Element element) {
        Style style = Style.ofElement(ElementTree.localName(element));
        return style == Style.ITALIC && element.attr("role").matches("strong|bold") ? Style.BOLD : style;
    }

    private static boolean isScript(Element element) {
        return style(element) == Style.SUBSCRIPT || style(element) == Style.SUPERSCRIPT;
    }

    /** Whether an element is about the formula and no part of it: a title, a number, a description or a picture. */
    private static boolean isLabel(Element element) {
        String name = ElementTree.localName(element);
        return name.equals("title")
                || name.equals("info")
                || DESCRIPTIONS.contains(name)
                || PICTURES.contains(name)
                || element.hasClass("title")
                || element.hasClass("eqno");
    }
}
