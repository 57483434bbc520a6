package io.refmath.generator.page.source;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * The decoded text of a file. Line numbers that a web viewer added are replaced by spaces, so every offset is still that
 * of the file as it was saved.
 */
public final class SourceText {
    /** The limit on elements, attributes and marked words in a page. Each takes a few hundred bytes of memory. */
    public static final int MAX_NODES = 200_000;

    /** What the file name in a position starts with if the file is bundled with refmath. */
    public static final String BUNDLED_PREFIX = "refmath-specs!/";

    private final String file;
    private final String saved;
    private final String text;
    private final BitSet undecodable;
    private final int[] lineStarts;
    private final int[] numberWidths;

    /** The offset in the file at which the text starts, which is 0 except in an excerpt. */
    private final int base;

    /** One counter for a file and all its excerpts. */
    private final AtomicInteger nodes;

    /** A line without the viewer's line number and without its line break. */
    public record Line(String text, int offset) {
        public int indent() {
            return text.length() - text.stripLeading().length();
        }

        public int end() {
            return offset + text.length();
        }
    }

    public SourceText(String file, byte[] bytes) {
        Decoder.Decoded decoded = Decoder.decode(file, bytes);
        this.file = file;
        this.saved = decoded.text();
        this.base = 0;
        this.nodes = new AtomicInteger();
        this.undecodable = decoded.undecodable();
        this.lineStarts = lineStarts(decoded.text());
        this.numberWidths = ViewerLineNumbers.widths(decoded.text(), lineStarts);
        char[] characters = decoded.text().toCharArray();
        for (int line = 0; line < numberWidths.length; line++) {
            int end = lineStarts[line] + numberWidths[line];
            // Viewers also indent with no-break spaces.
            while (end < characters.length && (characters[end] == ' ' || characters[end] == '\u00a0')) {
                end++;
            }
            Arrays.fill(characters, lineStarts[line], end, ' ');
        }
        this.text = new String(characters);
    }

    private SourceText(SourceText whole, int[] numberWidths, int start, int end) {
        this.file = whole.file;
        this.saved = whole.saved;
        this.text = saved.substring(start, end);
        this.undecodable = whole.undecodable;
        this.lineStarts = whole.lineStarts;
        this.numberWidths = numberWidths;
        this.base = start;
        this.nodes = whole.nodes;
    }

    /** The text with nothing blanked, for formats in which a numbered list could be mistaken for line numbers. */
    public SourceText asSaved() {
        return new SourceText(this, new int[lineStarts.length], 0, saved.length());
    }

    /** A range of the saved text. Its offsets count from {@code start}, and it has no lines of its own. */
    public SourceText excerpt(int start, int end) {
        return new SourceText(this, numberWidths, start, end);
    }

    /** A file's name without the folder and the last extension. */
    public static String stem(String file) {
        String name = Position.of(file).fileName();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    private static int[] lineStarts(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\n' || (character == '\r' && !text.startsWith("\n", i + 1))) {
                starts.add(i + 1);
            }
        }
        return starts.build().toArray();
    }

    public String text() {
        return text;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** The line with this index, counted from 0, without trailing spaces. */
    public Line line(int index) {
        int start = lineStarts[index] + numberWidths[index];
        int end = index + 1 < lineStarts.length ? lineStarts[index + 1] : text.length();
        return new Line(text.substring(start, end).stripTrailing(), start);
    }

    public Position position(int offset) {
        int inFile = base + Math.max(offset, 0);
        int found = Arrays.binarySearch(lineStarts, inFile);
        int line = found >= 0 ? found : -found - 2;
        return new Position(file, line + 1, inFile - lineStarts[line] + 1);
    }

    /** The file as a whole. */
    public Position position() {
        return Position.of(file);
    }

    /** Whether the character at this offset comes from a byte that could not be decoded with confidence. */
    public boolean isUndecodable(int offset) {
        return undecodable.get(base + offset);
    }

    public void countNode(int offset) {
        countNode(position(offset));
    }

    /** Counts one node, and refuses the page once it has more than {@link #MAX_NODES}. */
    public void countNode(Position at) {
        if (nodes.incrementAndGet() > MAX_NODES) {
            throw tooManyNodes(at);
        }
    }

    public Refusal tooManyNodes(Position at) {
        return new Refusal(
                at,
                Code.LIMIT_EXCEEDED,
                "the page has more than " + MAX_NODES + " pieces of markup",
                "split it into several pages");
    }

    /** Refuses a file of a line-based format that has more than {@link #MAX_NODES} lines. */
    public void checkLineCount() {
        if (lineCount() > MAX_NODES) {
            throw new Refusal(
                    position(),
                    Code.LIMIT_EXCEEDED,
                    "the page has more than " + MAX_NODES + " lines",
                    "split it into several pages");
        }
    }

    /** Refuses blocks or inline markup that are nested deeper than the limit. */
    public void checkDepth(int depth, int offset) {
        if (depth > Limits.NESTING) {
            throw new Refusal(
                    position(offset),
                    Code.LIMIT_EXCEEDED,
                    "markup is nested more than " + Limits.NESTING + " deep",
                    "flatten it");
        }
    }

    /** The error for a delimiter that has no partner. */
    public Refusal unclosed(int offset, String what, String remedy) {
        return new Refusal(position(offset), Code.MALFORMED_MARKUP, what + " is never closed", remedy);
    }

    /** The error for a page that is cut off, placed at the end of its text. */
    public Refusal truncated(String evidence) {
        return new Refusal(
                position(text.stripTrailing().length()),
                Code.TRUNCATED_PAGE,
                "the page is cut off: " + evidence,
                "save or download the whole page again");
    }
}
