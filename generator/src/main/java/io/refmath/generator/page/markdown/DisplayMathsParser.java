package io.refmath.generator.page.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the lines of a displayed formula together as a paragraph. Without it, a line of the formula that starts with
 * {@code +} would start a list, and a line with only {@code =} would make a heading.
 */
final class DisplayMathsParser extends AbstractBlockParser {
    private static final Pattern OPENER =
            Pattern.compile("\\$\\$|\\\\\\[\\s*+$|\\\\begin\\{((?:equation|align|gather)\\*?)}");

    /** Its content is parsed like that of a paragraph. */
    static final class DisplayMaths extends CustomBlock {}

    private final DisplayMaths block = new DisplayMaths();
    private final SourceLines lines = SourceLines.empty();
    private final String closer;
    private boolean closed;

    private DisplayMathsParser(String closer) {
        this.closer = closer;
    }

    /** Starts at a line that begins by opening a formula and does not close it. */
    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        String line = state.getLine().getContent().toString();
        Matcher opener = OPENER.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
        if (!opener.lookingAt()
                || (state.getIndent() >= 4 && matched.getParagraphLines().isEmpty())) {
            return BlockStart.none();
        }
        String closer = opener.group(1) != null
                ? "\\end{" + opener.group(1) + "}"
                : opener.group().startsWith("$") ? "$$" : "\\]";
        if (line.indexOf(closer, opener.end()) >= 0
                || (closer.equals("$$") && isInsideFormula(matched.getParagraphLines()))) {
            return BlockStart.none();
        }
        return BlockStart.of(new DisplayMathsParser(closer)).atIndex(state.getNextNonSpaceIndex());
    }

    private static boolean isInsideFormula(SourceLines paragraph) {
        return paragraph.getContent().split("\\$\\$", -1).length % 2 == 0;
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        return closed || state.isBlank() ? BlockContinue.none() : BlockContinue.atIndex(state.getNextNonSpaceIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        closed = !lines.isEmpty() && line.getContent().toString().contains(closer);
        lines.addLine(line);
    }

    @Override
    public void parseInlines(InlineParser parser) {
        parser.parse(lines, block);
    }
}
