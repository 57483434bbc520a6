package io.refmath.generator.page.markdown;

import io.refmath.generator.page.Inline.Role;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.content.Style;
import io.refmath.generator.page.document.BlockBuilder;
import io.refmath.generator.page.source.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Reads the content of a paragraph, a table cell or a heading in Markdown. */
final class MarkdownInlineReader {
    private static final Pattern TAG = Pattern.compile("<(/?)(\\w++)");
    private static final Pattern DELETION = Pattern.compile("(?i)<(?:del|s|strike)[\\s>]");
    private static final Pattern DELETION_END = Pattern.compile("(?i)</(?:del|s|strike)[\\s>]");
    private static final Pattern ALT = Pattern.compile("\\balt\\s*+=\\s*+[\"']([^\"']*+)");
    private static final Pattern ANCHOR = Pattern.compile("\\b(?:id|name)\\s*+=\\s*+[\"']?([^\\s\"'>]++)");

    private final SourceText source;
    private final BlockBuilder blocks;
    private final ParagraphBuilder text;

    MarkdownInlineReader(SourceText source, BlockBuilder blocks) {
        this.source = source;
        this.blocks = blocks;
        this.text = blocks.text();
    }

    static int offset(Node node) {
        Node located = node;
        while (located.getSourceSpans().isEmpty() && located.getParent() != null) {
            located = located.getParent();
        }
        return located.getSourceSpans().isEmpty()
                ? 0
                : located.getSourceSpans().get(0).getInputIndex();
    }

    /** The ids that some HTML defines. */
    static List<String> anchors(String html) {
        return ANCHOR.matcher(html).results().map(anchor -> anchor.group(1)).toList();
    }

    /** Adds the children of a node to the current paragraph. */
    void read(Node parent, int depth) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                lineBreak(node);
                continue;
            }
            int offset = offset(node);
            source.checkDepth(depth, offset);
            if (node instanceof Text words) {
                text.text(words.getLiteral(), offset);
            } else if (node instanceof InlineMathsParser.FormulaNode maths) {
                text.add(maths.formula);
            } else if (node instanceof Code code) {
                text.marked(Role.CODE, code.getLiteral(), offset);
            } else if (node instanceof HtmlInline html
                    && DELETION.matcher(html.getLiteral()).lookingAt()) {
                node = endOfDeletion(html);
            } else if (node instanceof HtmlInline html) {
                tag(html.getLiteral(), offset);
            } else if (node instanceof Image image) {
                blocks.image(
                        image.getDestination(),
                        image.getFirstChild() instanceof Text alt ? alt.getLiteral() : "",
                        offset);
            } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
                text.startStyle(node instanceof Emphasis ? Style.ITALIC : Style.BOLD, offset);
                read(node, depth + 1);
                text.endStyle(offset);
            } else {
                read(node, depth + 1);
            }
        }
    }

    /** The end tag of deleted text, or its start tag if that is not closed before the next one. */
    private static Node endOfDeletion(HtmlInline start) {
        for (Node node = start.getNext(); node != null; node = node.getNext()) {
            String tag = node instanceof HtmlInline html ? html.getLiteral() : "";
            if (DELETION_END.matcher(tag).lookingAt()) {
                return node;
            } else if (DELETION.matcher(tag).lookingAt()) {
                break;
            }
        }
        return start;
    }

    /** A line break is a space, except before the next term of a definition list. */
    private void lineBreak(Node lineBreak) {
        Node next = lineBreak.getNext();
        Node after = next;
        while (after != null && !(after instanceof SoftLineBreak)) {
            after = after.getNext();
            if (after instanceof HardLineBreak) {
                after = null;
            }
        }
        if (after != null && startsDefinition(after.getNext()) && !startsDefinition(next)) {
            text.endParagraph();
        } else if (next != null) {
            text.text(" ", next.getSourceSpans().isEmpty() ? 0 : offset(next) - 1);
        }
    }

    /** Whether a line starts with the colon that pandoc and kramdown put before a definition. */
    static boolean startsDefinition(@Nullable Node first) {
        return first instanceof Text words && words.getLiteral().startsWith(": ");
    }

    private void tag(String html, int offset) {
        Matcher tag = TAG.matcher(html);
        if (!tag.lookingAt()) {
            return;
        }
        String name = tag.group(2).toLowerCase(Locale.ROOT);
        Style style = Style.ofElement(name);
        if (name.equals("br")) {
            text.text(" ", offset);
        } else if (name.equals("img")) {
            Matcher alt = ALT.matcher(html);
            blocks.image(html, alt.find() ? alt.group(1) : "", offset);
        } else if (style != null && tag.group(1).isEmpty()) {
            text.startStyle(style, offset);
        } else if (style != null) {
            text.endStyle(offset);
        }
    }

    /** Appends the words of a heading, and collects the anchors in it. */
    void title(Node parent, StringBuilder words, List<String> anchors, int depth) {
        source.checkDepth(depth, offset(parent));
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Text run) {
                words.append(run.getLiteral());
            } else if (node instanceof Code code) {
                words.append(code.getLiteral());
            } else if (node instanceof InlineMathsParser.FormulaNode maths) {
                words.append(Formulas.sourceOf(maths.formula.math()));
            } else if (node instanceof HtmlInline html) {
                anchors.addAll(anchors(html.getLiteral()));
            } else if (node instanceof SoftLineBreak) {
                words.append(' ');
            } else if (!(node instanceof Image)) {
                title(node, words, anchors, depth + 1);
            }
        }
    }
}
