package io.refmath.generator.page.markup;

import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.content.Style;
import io.refmath.generator.page.document.BlockBuilder;
import io.refmath.generator.page.document.DocumentBlock;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter.FilterResult;

/**
 * Reads the structure of a document in HTML or DocBook: its headings, lists, tables and code blocks. The text between
 * them is left to {@link ElementTextReader}.
 */
public final class BlockReader {
    private static final Set<String> HIDDEN_ELEMENTS = Set.of(
            "nav", "template", "noscript", "svg", "button", "select", "del", "s", "strike", "subtitle", "titleabbrev");
    private static final Set<String> HIDDEN_CLASSES = Set.of(
            "headerlink",
            "self-link",
            "mw-editsection",
            "katex-html",
            "MathJax_Preview",
            "line-through",
            "linenos",
            "lineno");

    /** A heading inside one of these ends with it. */
    private static final Set<String> GROUPS =
            Set.of(("aside blockquote figure figcaption footer details formalpara example informalexample"
                            + " sidebar note tip warning caution important variablelist itemizedlist orderedlist ul ol dl table informaltable admonition")
                    .split(" "));

    private static final Set<String> OTHER_BLOCKS =
            Set.of("article", "main", "header", "body", "center", "summary", "address");
    private static final Pattern LANGUAGE_PREFIX = Pattern.compile("^(?:language|lang|highlight(?:-source)?)-");
    private static final Set<String> NOT_LANGUAGES =
            Set.of("sourceCode", "highlight", "programlisting", "hljs", "notranslate", "prettyprint");

    private final ElementTree tree;
    private final boolean html;
    private final BlockBuilder blocks;
    private final ElementTextReader text;
    private int sectionDepth;

    /** The terms of a definition list that wait for their definition. */
    private final List<DocumentBlock> terms = new ArrayList<>();

    private BlockReader(ElementTree tree, boolean html) {
        this.tree = tree;
        this.html = html;
        this.blocks = new BlockBuilder(tree.source(), ParagraphBuilder.Mode.DOCUMENT);
        this.text = new ElementTextReader(tree, blocks.text(), this::read);
    }

    /** Reads a whole file of HTML, whose first element starts at this offset. */
    public static List<DocumentBlock> html(SourceText source, int start) {
        return read(ElementTreeParser.parseHtml(source, start), true);
    }

    /** Reads the HTML between two offsets of a file in Markdown or AsciiDoc. It may leave elements open. */
    public static List<DocumentBlock> embeddedHtml(SourceText source, int start, int end) {
        return read(ElementTreeParser.parseHtmlExcerpt(source.excerpt(start, end)), true);
    }

    /** Reads a whole file of DocBook, whose first element starts at this offset. */
    public static List<DocumentBlock> docBook(SourceText source, int start) {
        return read(ElementTreeParser.parseXml(source, start), false);
    }

    private static List<DocumentBlock> read(ElementTree tree, boolean html) {
        return new BlockReader(tree, html).contentOf(tree.root());
    }

    private List<DocumentBlock> contentOf(Element element) {
        return blocks.collect(() -> text.children(element));
    }

    /** Reads an element if it is part of the structure, and returns whether it was. */
    private boolean read(Element element) {
        return isHidden(element)
                || readHeading(element)
                || readMaths(element)
                || readStyle(element)
                || readList(element)
                || readBlock(element);
    }

    /** Navigation, deleted text, and the copies of a formula that are drawn beside its MathML. */
    private boolean isHidden(Element element) {
        Element parent = element.parent();
        if (element.nameIs("pre") && parent != null && parent.attr("role").equals("math")) {
            return tree.hasMathMl(parent);
        }
        return HIDDEN_ELEMENTS.contains(element.normalName())
                || isFootnoteMark(element)
                || !Collections.disjoint(element.classNames(), HIDDEN_CLASSES)
                || element.attr("role").matches("strikethrough|line-through")
                || element.attr("revisionflag").equals("deleted")
                || (element.attr("aria-hidden").equals("true") && !tree.hasMathMl(element));
    }

    /** A raised number that is a link is no power. */
    private static boolean isFootnoteMark(Element element) {
        Element parent = element.parent();
        Element child = element.firstElementChild();
        return element.nameIs("sup")
                && ((child != null && child.hasAttr("href") && element.ownText().isBlank())
                        || (parent != null
                                && parent.hasAttr("href")
                                && parent.ownText().isBlank()));
    }

    private boolean readHeading(Element element) {
        if (html && (element.nameIs("title") || (element.nameIs("h1") && element.hasClass("title")))) {
            blocks.add(new DocumentBlock.Title(DocumentBlock.Title.METADATA, heading(element)));
            return true;
        }
        Element title = Headings.titleIn(element);
        if (title == null) {
            return false;
        }
        Element parent = Objects.requireNonNull(element.parent());
        int level = Headings.level(title);
        if (level == Headings.TITLE_LEVEL) {
            level = Headings.isSection(parent) ? sectionDepth : DocumentBlock.Title.DEEPEST;
        } else if (!html) {
            level = sectionDepth + 1;
        }
        blocks.add(new DocumentBlock.Title(level, heading(title)));
        return true;
    }

    private Heading heading(Element title) {
        StringBuilder words = new StringBuilder();
        title.filter((node, depth) -> {
            if (node instanceof TextNode run) {
                words.append(run.getWholeText());
            }
            return node instanceof Element part && isHidden(part) ? FilterResult.SKIP_ENTIRELY : FilterResult.CONTINUE;
        });
        return new Heading(Whitespace.collapse(words.toString()), Headings.anchors(title), tree.position(title));
    }

    /** The marks that pandoc, Sphinx, MathJax, KaTeX and ARIA put on maths. */
    private boolean readMaths(Element element) {
        if ((element.nameIs("mjx-container") || element.hasClass("katex")) && !tree.hasMathMl(element)) {
            // Only the drawing is left, in which fractions and scripts are a matter of layout.
            blocks.text().add(Formulas.picture("", element.hasAttr("display"), tree.position(element)));
            return true;
        }
        boolean marked = element.hasClass("math") || element.attr("role").equals("math");
        // Some documents put the class on a whole stretch of prose.
        if (!marked
                || element.nameIs("pre")
                || element.selectFirst("p:matchesOwn(\\p{L}{3} \\p{L}{2}), h1, h2, h3, h4, h5, h6, table, li")
                        != null) {
            return false;
        }
        text.equation(element, element.hasClass("display") || element.nameIs("div") || element.nameIs("p"));
        return true;
    }

    private boolean readStyle(Element element) {
        Style style = EquationReader.style(element);
        if (style != null) {
            blocks.text().startStyle(style, element.sourceRange().startPos());
            text.children(element);
            blocks.text().endStyle(element.sourceRange().startPos());
        } else if (element.nameIs("img")) {
            blocks.image(
                    element.attr("src"),
                    element.attr("alt"),
                    element.sourceRange().startPos());
        }
        return style != null;
    }

    private boolean readList(Element element) {
        switch (ElementTree.localName(element)) {
            case "dt", "term", "glossterm" -> terms.addAll(contentOf(element));
            case "dd", "li", "listitem", "glossdef" -> {
                List<DocumentBlock> term = List.copyOf(terms);
                terms.clear();
                blocks.add(new DocumentBlock.Item(term, contentOf(element)));
            }
            case "tr", "row" -> {
                Element parent = element.parent();
                boolean header =
                        (parent != null && ElementTree.localName(parent).equals("thead"))
                                || element.children().stream().allMatch(cell -> cell.nameIs("th"));
                blocks.add(new DocumentBlock.Row(
                        element.children().stream().map(this::contentOf).toList(), header));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean readBlock(Element element) {
        String name = ElementTree.localName(element);
        if (name.equals("funcsynopsis")) {
            blocks.add(new DocumentBlock.Declarations(FuncPrototypes.read(tree, element)));
        } else if (ElementKind.of(element) == ElementKind.LISTING && !tree.hasMathMl(element)) {
            MappedText code = new MappedText();
            appendCode(element, code);
            blocks.code(language(element), code, element.sourceRange().startPos());
        } else if (GROUPS.contains(name) || element.hasClass("admonition")) {
            List<DocumentBlock> group = new ArrayList<>(contentOf(element));
            // Terms that never got a definition are kept as text.
            group.addAll(terms);
            terms.clear();
            blocks.add(new DocumentBlock.Group(group));
        } else if (Headings.isSection(element) || OTHER_BLOCKS.contains(name)) {
            // The outermost article, chapter or book is the document itself, and its title is at level 0.
            int step = sectionDepth == 0
                            && !name.contains("sect")
                            && element.parent() instanceof Document
                            && element.siblingElements().isEmpty()
                    ? 0
                    : 1;
            blocks.text().endParagraph();
            sectionDepth += step;
            text.children(element);
            sectionDepth -= step;
            blocks.text().endParagraph();
        } else {
            return false;
        }
        return true;
    }

    /** A superscript in a listing is written as a power, since its digits would otherwise join those before it. */
    private void appendCode(Node node, MappedText code) {
        int offset = node.sourceRange().startPos();
        if (node instanceof TextNode) {
            code.append(tree.mappedText(node));
        } else if (node.nameIs("br")) {
            code.append("\n", offset);
        } else if (node instanceof Element element && !isHidden(element)) {
            Style style = EquationReader.style(element);
            code.append(style == Style.SUPERSCRIPT ? "^(" : style == Style.SUBSCRIPT ? "_" : "", offset);
            element.childNodes().forEach(child -> appendCode(child, code));
            code.append(style == Style.SUPERSCRIPT ? ")" : "", offset);
        }
    }

    private static String language(Element listing) {
        Element code = listing.firstElementChild();
        String classes = listing.className() + " " + (code != null && code.nameIs("code") ? code.className() : "");
        return Stream.of((listing.attr("language") + " " + listing.attr("lang") + " " + classes).split(" "))
                .filter(name -> !name.isEmpty() && !NOT_LANGUAGES.contains(name))
                .map(name -> LANGUAGE_PREFIX.matcher(name).replaceFirst(""))
                .findFirst()
                .orElse("");
    }
}
