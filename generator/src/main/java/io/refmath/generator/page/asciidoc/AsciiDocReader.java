package io.refmath.generator.page.asciidoc;

import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.content.Inlines;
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
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a document in AsciiDoc: its sections, delimited blocks, lists, tables and paragraphs. */
public final class AsciiDocReader {
    private static final Pattern HEADING = Pattern.compile("(={1,6}+|#{1,6}+)[ \\t]++(\\S.*)");
    private static final Pattern HEADING_ANCHOR = Pattern.compile("\\[\\[([^\\[\\],\\s]++)[^\\[\\]]*+]]");
    private static final Pattern DELIMITER =
            Pattern.compile("-{4,}+|\\.{4,}+|\\+{4,}+|/{4,}+|={4,}+|\\*{4,}+|_{4,}+|--|[|,:]={3,}+|```(?!`).*");
    private static final Pattern ITEM =
            Pattern.compile("\\s*+(?:-|\\*{1,5}+|\\.{1,5}+|\\d{1,4}+\\.|<\\d{1,3}>)[ \\t]++(?=\\S)");
    private static final Pattern TERM = Pattern.compile("\\s*+(\\S.{0,200}?)(?::{2,4}+|;;)(?:[ \\t]++|$)");
    private static final Pattern BLOCK_MACRO = Pattern.compile("(\\w++)::(\\S[^\\[]*+)?\\[(.*)]|'{3,}+|<{3,}+|\\+");

    /** The characters that underline a two-line title, by level. */
    private static final String UNDERLINES = "=-~^";

    private final SourceText source;
    private final Preprocessor preprocessor;
    private final BlockBuilder blocks;
    private final AsciiDocInlineReader inlines;
    private int depth;

    /** Whether a block has been read, after which no heading is the title of the document. */
    private boolean started;

    private boolean hasTitle;

    /** Whether the current block is attached to a list item, so that the next item ends it. */
    private boolean inList;

    private AsciiDocReader(SourceText source) {
        this.source = source;
        this.preprocessor = new Preprocessor(source);
        this.blocks = new BlockBuilder(source, ParagraphBuilder.Mode.DOCUMENT_WITHOUT_LATEX);
        this.inlines = new AsciiDocInlineReader(source, preprocessor, blocks.text());
    }

    public static Page read(SourceText source) {
        source.checkLineCount();
        AsciiDocReader reader = new AsciiDocReader(source);
        return DocumentAssembler.assemble(source, reader.content(reader.preprocessor, 0));
    }

    private List<DocumentBlock> content(Lines lines, int offset) {
        source.checkDepth(++depth, offset);
        List<DocumentBlock> content = blocks.collect(() -> {
            while (lines.peek() != null) {
                block(lines);
            }
        });
        depth--;
        return content;
    }

    /** Reads the next block, with the lines above it that describe it. */
    private void block(Lines lines) {
        BlockAttributes attributes = new BlockAttributes();
        SourceText.Line line = lines.peek();
        while (line != null
                && (line.text().isEmpty()
                        || isComment(line)
                        || preprocessor.applyEntry(line.text())
                        || attributes.accept(line))) {
            lines.advance();
            line = lines.peek();
        }
        if (line == null) {
            return;
        }
        SourceText.Line first = line;
        SourceText.Line title = attributes.title;
        if (title == null
                || attributes.isMaths()
                || HEADING.matcher(first.text()).matches()) {
            block(lines, first, attributes);
        } else {
            blocks.add(new DocumentBlock.Group(blocks.collect(() -> {
                blocks.add(new DocumentBlock.Title(DocumentBlock.Title.DEEPEST, heading(title, attributes.anchors)));
                block(lines, first, attributes);
            })));
        }
        blocks.text().endParagraph();
        started |= !first.text().startsWith("////");
    }

    private void block(Lines lines, SourceText.Line first, BlockAttributes attributes) {
        Matcher heading = HEADING.matcher(first.text());
        Matcher macro = BLOCK_MACRO.matcher(first.text());
        boolean verbatim = attributes.isMaths() || attributes.style.matches("source|listing|literal|comment|pass");
        if (DELIMITER.matcher(first.text()).matches()) {
            delimited(lines, first, attributes);
        } else if (heading.matches()) {
            lines.advance();
            String words = heading.group(2).replaceFirst(" " + heading.group(1) + "$", "");
            section(lines, heading.group(1).length(), new SourceText.Line(words, first.offset()), attributes);
        } else if (!verbatim && macro.matches()) {
            lines.advance();
            if ("image".equals(macro.group(1))) {
                blocks.image(first.text(), macro.group(3), first.offset());
            }
        } else if (!verbatim && isItem(first)) {
            blocks.add(new DocumentBlock.Group(blocks.collect(() -> list(lines))));
        } else {
            lines.advance();
            int level = underlineLevel(first, lines.peek());
            if (level > 0 && !verbatim) {
                lines.advance();
                section(lines, level, first, attributes);
            } else {
                paragraph(paragraphLines(lines, first, false), attributes, verbatim || first.indent() > 0);
            }
        }
    }

    private static int underlineLevel(SourceText.Line title, SourceText.@Nullable Line below) {
        if (below == null || below.text().length() < 3) {
            return 0;
        }
        boolean underlined = Math.abs(below.text().length() - title.text().length()) <= 1
                && Character.isLetterOrDigit(title.text().charAt(0))
                && below.text().chars().distinct().count() == 1;
        return underlined ? UNDERLINES.indexOf(below.text().charAt(0)) + 1 : 0;
    }

    private void section(Lines lines, int level, SourceText.Line title, BlockAttributes attributes) {
        if (level > 1 || started) {
            // Sections are at level 2 and deeper below a title, and start at level 1 in a document with none.
            int below = Math.max(2, level + preprocessor.levelOffset());
            blocks.add(new DocumentBlock.Title(hasTitle ? below : below - 1, heading(title, attributes.anchors)));
            return;
        }
        // The header goes on to the first blank line. It has attributes that the title may use, an author and a
        // revision.
        for (SourceText.Line line = lines.peek(); line != null && isHeaderLine(line); line = lines.peek()) {
            preprocessor.applyEntry(line.text());
            lines.advance();
        }
        hasTitle = true;
        blocks.add(new DocumentBlock.Title(1, heading(title, attributes.anchors)));
    }

    private static boolean isHeaderLine(SourceText.Line line) {
        String text = line.text();
        return text.startsWith(":")
                || !(text.isEmpty()
                        || text.startsWith("[")
                        || text.contains("=")
                        || text.contains(":[")
                        || DELIMITER.matcher(text).matches());
    }

    /** A heading, whose anchors include the id that Asciidoctor generates. */
    private Heading heading(SourceText.Line line, List<String> given) {
        List<String> anchors = new ArrayList<>(given);
        HEADING_ANCHOR.matcher(line.text()).results().forEach(anchor -> anchors.add(anchor.group(1)));
        ParagraphBuilder words = new ParagraphBuilder(source, ParagraphBuilder.Mode.DOCUMENT_WITHOUT_LATEX);
        new AsciiDocInlineReader(source, preprocessor, words).read(MappedText.of(line.text(), line.offset()));
        String title = Whitespace.collapse(Inlines.plainText(words.build()));
        if (anchors.isEmpty()) {
            anchors.add(("_" + title.toLowerCase(Locale.ROOT))
                    .replaceAll("[^\\p{L}\\p{N}_ .-]", "")
                    .replaceAll("[ ._-]++", "_"));
        }
        return new Heading(title, List.copyOf(anchors), source.position(line.offset()));
    }

    private void delimited(Lines lines, SourceText.Line opener, BlockAttributes attributes) {
        boolean fence = opener.text().startsWith("```");
        String closer = fence ? "```" : opener.text();
        List<SourceText.Line> inside = new ArrayList<>();
        lines.advance();
        for (SourceText.Line line = lines.peek(); line == null || !line.text().equals(closer); line = lines.peek()) {
            if (line == null) {
                throw source.unclosed(opener.offset(), "the block", "end it with a line " + closer);
            }
            inside.add(line);
            lines.advance();
        }
        lines.advance();
        char kind = closer.charAt(0);
        if (kind == '/' || attributes.style.equals("comment")) {
            return;
        } else if (attributes.isMaths()) {
            checkNotRunOn(inside, opener);
            inlines.maths(attributes.style, joined(inside), true, opener.offset());
        } else if (kind == '+' && !inside.isEmpty()) {
            BlockReader.embeddedHtml(
                            source,
                            inside.get(0).offset(),
                            inside.get(inside.size() - 1).end())
                    .forEach(blocks::add);
        } else if (fence || kind == '.' || closer.startsWith("----") || attributes.style.equals("source")) {
            checkNotRunOn(inside, opener);
            blocks.code(
                    fence ? opener.text().substring(closer.length()).strip() : attributes.language,
                    joined(inside),
                    opener.offset());
        } else if (closer.endsWith("=") && kind != '=') {
            table(inside, attributes, opener.offset());
        } else {
            blocks.add(new DocumentBlock.Group(content(Lines.of(inside), opener.offset())));
        }
    }

    /** A block whose last line describes a block has lost its own end, and has run on to the start of the next one. */
    private void checkNotRunOn(List<SourceText.Line> inside, SourceText.Line opener) {
        if (!inside.isEmpty()
                && inside.get(inside.size() - 1).text().matches("\\[(?:source|latexmath|stem|asciimath)\\b.*]")) {
            throw source.unclosed(opener.offset(), "the block", "end it with a line " + opener.text());
        }
    }

    private void table(List<SourceText.Line> lines, BlockAttributes attributes, int offset) {
        List<DocumentBlock> rows = new ArrayList<>();
        for (List<List<SourceText.Line>> row : TableCells.rows(source, lines, attributes.columns)) {
            rows.add(new DocumentBlock.Row(
                    row.stream().map(cell -> content(Lines.of(cell), offset)).toList(),
                    attributes.header && rows.isEmpty()));
        }
        blocks.add(new DocumentBlock.Group(rows));
    }

    /** Reads items up to the first line that starts none. Nested items become items of the same list. */
    private void list(Lines lines) {
        List<DocumentBlock> terms = new ArrayList<>();
        for (SourceText.Line line = lines.peek(); line != null && isItem(line); line = skipBlank(lines)) {
            lines.advance();
            Matcher item = ITEM.matcher(line.text());
            Matcher term = TERM.matcher(line.text());
            SourceText.Line first;
            if (item.lookingAt()) {
                first = rest(line, item.end());
            } else if (term.lookingAt()) {
                MappedText words = MappedText.of(term.group(1), line.offset() + term.start(1));
                terms.addAll(blocks.collect(() -> inlines.read(words)));
                first = rest(line, term.end());
                SourceText.Line below = first.text().isEmpty() ? skipBlank(lines) : null;
                if (below != null && isItem(below)) {
                    continue;
                }
            } else {
                break;
            }
            blocks.add(new DocumentBlock.Item(List.copyOf(terms), blocks.collect(() -> itemBody(lines, first))));
            terms.clear();
        }
        terms.forEach(blocks::add);
    }

    /** The text of an item, and the blocks that lines with a plus sign attach to it. */
    private void itemBody(Lines lines, SourceText.Line first) {
        inlines.read(joined(paragraphLines(lines, first, true)));
        source.checkDepth(++depth, first.offset());
        for (SourceText.Line line = lines.peek(); line != null && line.text().equals("+"); line = lines.peek()) {
            lines.advance();
            blocks.text().endParagraph();
            inList = true;
            block(lines);
            inList = false;
        }
        depth--;
    }

    private void paragraph(List<SourceText.Line> lines, BlockAttributes attributes, boolean verbatim) {
        int offset = lines.get(0).offset();
        if (attributes.isMaths()) {
            inlines.maths(attributes.style, joined(lines), true, offset);
        } else if (attributes.style.equals("pass") || !verbatim) {
            inlines.read(joined(lines));
        } else if (!attributes.style.equals("comment")) {
            blocks.code(attributes.language, joined(lines), offset);
        }
    }

    /** The lines up to a blank one or the start of another block. In a list, the next item ends them too. */
    private List<SourceText.Line> paragraphLines(Lines lines, SourceText.Line first, boolean item) {
        List<SourceText.Line> paragraph = new ArrayList<>(List.of(first));
        for (SourceText.Line line = lines.peek(); line != null; line = lines.peek()) {
            String text = line.text();
            boolean describesBlock = text.startsWith("[") && new BlockAttributes().accept(line);
            if (text.isEmpty()
                    || text.equals("+")
                    || describesBlock
                    || DELIMITER.matcher(text).matches()
                    || ((item || inList) && isItem(line))) {
                break;
            } else if (!isComment(line)) {
                paragraph.add(line);
            }
            lines.advance();
        }
        return paragraph;
    }

    private static SourceText.@Nullable Line skipBlank(Lines lines) {
        SourceText.Line line = lines.peek();
        while (line != null && line.text().isEmpty()) {
            lines.advance();
            line = lines.peek();
        }
        return line;
    }

    private static boolean isItem(SourceText.Line line) {
        return ITEM.matcher(line.text()).lookingAt()
                || (!isComment(line)
                        && (line.text().contains("::") || line.text().contains(";;"))
                        && TERM.matcher(line.text()).lookingAt());
    }

    private static boolean isComment(SourceText.Line line) {
        return line.text().startsWith("//") && !line.text().startsWith("///");
    }

    private static SourceText.Line rest(SourceText.Line line, int from) {
        return new SourceText.Line(line.text().substring(from), line.offset() + from);
    }

    private static MappedText joined(List<SourceText.Line> lines) {
        MappedText text = new MappedText();
        for (int i = 0; i < lines.size(); i++) {
            text.append(
                    lines.get(i).text() + (i + 1 < lines.size() ? "\n" : ""),
                    lines.get(i).offset());
        }
        return text;
    }
}
