package io.refmath.generator.page.markdown;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.content.LatexScanner;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.document.BlockBuilder;
import io.refmath.generator.page.document.DocumentAssembler;
import io.refmath.generator.page.document.DocumentBlock;
import io.refmath.generator.page.markup.BlockReader;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.front.matter.YamlFrontMatterBlock;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterNode;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Reads a document in Markdown. */
public final class MarkdownReader {
    /** The characters that can each make commonmark-java create a node. */
    private static final String MARKUP_CHARACTERS = "*_[]<>`|$~";

    private static final Pattern CELL_BOUNDARY = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern HEADING_ID = Pattern.compile("\\{ ?#([^\\s{}]++)[^{}]*+}$");
    private static final Pattern ONLY_ANCHORS = Pattern.compile("(?:\\s*+</?(?:a|span|div)\\b[^<>]*+>){1,8}+\\s*+");

    private final SourceText source;
    private final BlockBuilder blocks;
    private final MarkdownInlineReader inlines;

    private MarkdownReader(SourceText source) {
        this.source = source;
        this.blocks = new BlockBuilder(source, ParagraphBuilder.Mode.DOCUMENT_WITHOUT_LATEX);
        this.inlines = new MarkdownInlineReader(source, blocks);
    }

    public static Page read(SourceText source) {
        return DocumentAssembler.assemble(source, new MarkdownReader(source).contentOf(parse(source), 0));
    }

    private static Node parse(SourceText source) {
        source.checkLineCount();
        // The library has no limit on the size of its tree, so what could become a node is counted beforehand.
        if (source.text()
                        .chars()
                        .filter(character -> MARKUP_CHARACTERS.indexOf(character) >= 0)
                        .count()
                > SourceText.MAX_NODES) {
            throw source.tooManyNodes(source.position());
        }
        Parser parser = Parser.builder()
                .extensions(List.of(
                        TablesExtension.builder().maxCells(SourceText.MAX_NODES).build(),
                        YamlFrontMatterExtension.create()))
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                // Past these depths the library reads markup as text. They are above ours, so such a file is refused.
                .maxOpenBlockParsers(Limits.NESTING + 10)
                .maxInlineNesting(Limits.NESTING + 10)
                .customDelimiterProcessor(new DeletedText())
                .customBlockParserFactory(DisplayMathsParser::tryStart)
                .customInlineContentParserFactory(new InlineMathsParser.Factory(source))
                .build();
        try {
            return parser.parse(source.text());
        } catch (IllegalArgumentException tooManyCells) {
            throw source.tooManyNodes(source.position());
        }
    }

    private List<DocumentBlock> contentOf(Node parent, int depth) {
        return blocks.collect(() -> {
            for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
                source.checkDepth(depth, MarkdownInlineReader.offset(node));
                block(node, depth);
            }
        });
    }

    private void block(Node node, int depth) {
        int offset = MarkdownInlineReader.offset(node);
        if (isText(node)) {
            if (continuesParagraph(node)) {
                blocks.text().text(" ", offset - 1);
            } else {
                blocks.text().endParagraph();
            }
            inlines.read(node, 0);
        } else if (node instanceof Heading heading) {
            heading(heading);
        } else if (node instanceof FencedCodeBlock code) {
            fenced(code, offset);
        } else if (node instanceof IndentedCodeBlock code) {
            blocks.code("", lines(code, 0), offset);
        } else if (node instanceof HtmlBlock) {
            BlockReader.embeddedHtml(source, offset, end(node)).forEach(blocks::add);
        } else if (node instanceof YamlFrontMatterBlock) {
            frontMatter(node);
        } else if (node instanceof ListItem) {
            blocks.add(new DocumentBlock.Item(List.of(), contentOf(node, depth + 1)));
        } else if (node instanceof TableRow) {
            row(node);
        } else if (node instanceof TableHead || node instanceof TableBody) {
            contentOf(node, depth + 1).forEach(blocks::add);
        } else if (node.getFirstChild() != null) {
            blocks.add(new DocumentBlock.Group(contentOf(node, depth + 1)));
        }
    }

    private static boolean isText(@Nullable Node node) {
        return node instanceof Paragraph || node instanceof DisplayMathsParser.DisplayMaths;
    }

    /** A displayed formula is in one paragraph with the lines next to it, and a definition with its term. */
    private boolean continuesParagraph(Node node) {
        Node previous = node.getPrevious();
        return isText(previous)
                && (source.position(end(previous)).line() + 1
                                == source.position(MarkdownInlineReader.offset(node))
                                        .line()
                        || MarkdownInlineReader.startsDefinition(node.getFirstChild()));
    }

    private static int end(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        SourceSpan last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        return last == null ? MarkdownInlineReader.offset(node) : last.getInputIndex() + last.getLength();
    }

    private void heading(Heading node) {
        StringBuilder words = new StringBuilder();
        List<String> anchors = new ArrayList<>();
        inlines.title(node, words, anchors, 0);
        String title = Whitespace.collapse(words.toString());
        Matcher id = HEADING_ID.matcher(title);
        if (id.find()) {
            anchors.add(0, id.group(1));
            title = title.substring(0, id.start()).strip();
        }
        Node previous = node.getPrevious();
        String above =
                previous == null ? "" : source.text().substring(MarkdownInlineReader.offset(previous), end(previous));
        if (ONLY_ANCHORS.matcher(above).matches()) {
            anchors.addAll(MarkdownInlineReader.anchors(above));
        }
        Position at = source.position(MarkdownInlineReader.offset(node));
        blocks.add(new DocumentBlock.Title(node.getLevel(), new Page.Heading(title, List.copyOf(anchors), at)));
    }

    private void frontMatter(Node block) {
        for (Node node = block.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof YamlFrontMatterNode field && field.getKey().equals("title")) {
                String title = Whitespace.collapse(String.join(" ", field.getValues()));
                blocks.add(new DocumentBlock.Title(
                        DocumentBlock.Title.METADATA, new Page.Heading(title, List.of(), source.position(0))));
            }
        }
    }

    private void row(Node row) {
        checkNoFormulaIsSplit(MarkdownInlineReader.offset(row), end(row));
        List<List<DocumentBlock>> cells = new ArrayList<>();
        for (Node node = row.getFirstChild(); node != null; node = node.getNext()) {
            Node cell = node;
            cells.add(blocks.collect(() -> inlines.read(cell, 0)));
        }
        blocks.add(new DocumentBlock.Row(cells, row.getParent() instanceof TableHead));
    }

    /** A table is split at its bars before its formulas are found, and the halves of one would pass for prose. */
    private void checkNoFormulaIsSplit(int start, int end) {
        String line = source.text().substring(start, end);
        for (LatexScanner.Span span : LatexScanner.spans(line)) {
            Matcher bar = CELL_BOUNDARY.matcher(line).region(span.start(), span.end());
            if (line.charAt(span.start()) == '$' && span.closed() && bar.find()) {
                throw new Refusal(
                        source.position(start + bar.start()),
                        Code.MALFORMED_MARKUP,
                        "this bar ends the table's cell in the middle of a formula",
                        "write it as \\vert");
            }
        }
    }

    /** CommonMark lets a fence run on to the end of the file, or over the next opening fence, which would hide formulas. */
    private void fenced(FencedCodeBlock code, int offset) {
        String fence = code.getFenceCharacter().repeat(code.getOpeningFenceLength());
        boolean swallowsAnother = code.getLiteral().lines().anyMatch(line -> line.startsWith(fence));
        if (code.getClosingFenceLength() == null || swallowsAnother) {
            throw source.unclosed(offset, "the code block", "end it with a line " + fence);
        }
        String language = code.getInfo().replaceFirst("^\\{\\.?", "").split("[\\s,{}]", 2)[0];
        blocks.code(language, lines(code, 1), offset);
    }

    /** The lines of a code block without its fences. Spaces replace what a list or quotation puts before each, so columns are kept. */
    private MappedText lines(Node code, int fenceLines) {
        List<SourceSpan> spans = code.getSourceSpans();
        MappedText lines = new MappedText();
        int line = spans.get(0).getLineIndex() + fenceLines;
        for (SourceSpan span : spans.subList(fenceLines, spans.size() - fenceLines)) {
            lines.append("\n".repeat(span.getLineIndex() - line), lines.offset(lines.length()));
            line = span.getLineIndex();
            int start = span.getInputIndex();
            lines.append(
                    " ".repeat(span.getColumnIndex()) + source.text().substring(start, start + span.getLength()),
                    start - span.getColumnIndex());
        }
        return lines;
    }
}
