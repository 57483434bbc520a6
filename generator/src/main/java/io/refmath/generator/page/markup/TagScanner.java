package io.refmath.generator.page.markup;

import io.refmath.generator.page.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lists the tags in a range of text. jsoup repairs bad markup silently, so errors are detected from this list. */
final class TagScanner {
    private final SourceText source;
    private final String text;
    private final int limit;

    private TagScanner(SourceText source, int limit) {
        this.source = source;
        this.text = source.text();
        this.limit = limit;
    }

    static List<Tag> scan(SourceText source, int start, int end) {
        TagScanner scanner = new TagScanner(source, end);
        List<Tag> tags = new ArrayList<>();
        int next = scanner.find("<", start);
        while (next < end) {
            Tag tag = scanner.tagAt(next);
            if (tag == null) {
                next = scanner.find("<", next + 1);
            } else {
                if (tag.type() != Tag.Type.END) {
                    source.countNode(next);
                }
                tags.add(tag);
                next = scanner.find(isRawText(tag) ? "</" + tag.name() : "<", tag.end());
            }
        }
        return tags;
    }

    /** Whether the tag opens an element whose content is not markup. */
    static boolean isRawText(Tag tag) {
        return tag.type() == Tag.Type.START
                && (tag.name().equals("script") || tag.name().equals("style"));
    }

    private @Nullable Tag tagAt(int start) {
        if (text.startsWith("<!--", start)) {
            int again = find("<!--", start + 4);
            int close = find("-->", start + 2, again);
            // A comment that has lost its end would swallow everything up to the end of the next one.
            return close == again && again < limit
                    ? new Tag(Tag.Type.BROKEN, "!--", start, again)
                    : opaque(start, close, 3);
        } else if (text.startsWith("<![CDATA[", start)) {
            return opaque(start, find("]]>", start), 3);
        } else if (at(start + 1) == '!' || at(start + 1) == '?') {
            int again = find("<", start + 1);
            int close = find(">", start, again);
            return close == again && again < limit
                    ? new Tag(Tag.Type.BROKEN, "" + at(start + 1), start, again)
                    : opaque(start, close, 1);
        }
        boolean closing = at(start + 1) == '/';
        int nameStart = start + (closing ? 2 : 1);
        if (!isAsciiLetter(at(nameStart))) {
            return closing ? new Tag(Tag.Type.BROKEN, "/", start, nameStart) : null;
        }
        int nameEnd = nameStart;
        while (Character.isLetterOrDigit(at(nameEnd)) || ":-_.".indexOf(at(nameEnd)) >= 0) {
            nameEnd++;
        }
        String name = text.substring(nameStart, nameEnd).toLowerCase(Locale.ROOT);
        int close = " \t\r\n\f/>".indexOf(at(nameEnd)) < 0 ? nameEnd : skipAttributes(nameEnd);

        if (at(close) != '>') {
            return new Tag(Tag.Type.BROKEN, name, start, close);
        }
        return new Tag(
                closing ? Tag.Type.END : at(close - 1) == '/' ? Tag.Type.EMPTY : Tag.Type.START,
                name,
                start,
                close + 1);
    }

    private Tag opaque(int start, int close, int closeLength) {
        return new Tag(Tag.Type.OPAQUE, "", start, Math.min(close + closeLength, limit));
    }

    /** The offset of the tag's closing bracket, or of the character at which the tag turns out to be broken. */
    private int skipAttributes(int start) {
        int next = start;
        char previous = 0;
        while (next < limit && at(next) != '>' && at(next) != '<') {
            char character = at(next);
            if (previous == '=' && (character == '"' || character == '\'')) {
                int close = find(String.valueOf(character), next + 1);
                if (close == limit) {
                    return find("<", next);
                } else if (find("</", next, close) < close || Character.isLetterOrDigit(at(close + 1))) {
                    return next;
                }
                next = close;
            } else if (character > ' '
                    && character != '/'
                    && (at(next - 1) <= ' ' || "/\"'".indexOf(at(next - 1)) >= 0)) {
                source.countNode(next);
            }
            previous = character > ' ' ? character : previous;
            next++;
        }
        return next;
    }

    private int find(String wanted, int from) {
        return find(wanted, from, limit);
    }

    /** The offset of {@code wanted}, ignoring case, or {@code end} if it does not start before that. */
    private int find(String wanted, int from, int end) {
        char first = wanted.charAt(0);
        for (int i = from; i < end; i++) {
            if (text.charAt(i) == first && text.regionMatches(true, i, wanted, 0, wanted.length())) {
                return i;
            }
        }
        return end;
    }

    private char at(int offset) {
        return offset < limit ? text.charAt(offset) : 0;
    }

    private static boolean isAsciiLetter(char character) {
        return character < 0x80 && Character.isLetter(character);
    }
}
