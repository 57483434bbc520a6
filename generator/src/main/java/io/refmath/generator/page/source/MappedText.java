package io.refmath.generator.page.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Text joined from several places in a file, with the file offset of each character. */
public final class MappedText {
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Integer> offsets = new TreeMap<>();

    /** Characters that follow each other in the file too. */
    public record Run(String text, int offset) {}

    public static MappedText of(String text, int offset) {
        MappedText mapped = new MappedText();
        mapped.append(text, offset);
        return mapped;
    }

    /** Appends text whose first character is at this file offset. */
    public void append(String more, int offset) {
        if (!more.isEmpty()) {
            if (text.isEmpty() || offset != offset(text.length())) {
                offsets.put(text.length(), offset);
            }
            text.append(more);
        }
    }

    public void append(MappedText more) {
        more.runs().forEach(run -> append(run.text(), run.offset()));
    }

    /** The characters from one index up to another. */
    public MappedText slice(int from, int to) {
        MappedText slice = new MappedText();
        int start = from;
        while (start < to) {
            Integer next = offsets.higherKey(start);
            int end = next == null ? to : Math.min(next, to);
            slice.append(text.substring(start, end), offset(start));
            start = end;
        }
        return slice;
    }

    /** The pieces of the text, in order. */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        offsets.forEach((start, offset) -> {
            Integer end = offsets.higherKey(start);
            runs.add(new Run(text.substring(start, end == null ? text.length() : end), offset));
        });
        return runs;
    }

    public int length() {
        return text.length();
    }

    public String text() {
        return text.toString();
    }

    /** The file offset of the character at this index of the text. */
    public int offset(int index) {
        Map.Entry<Integer, Integer> piece = offsets.floorEntry(index);
        return piece == null ? 0 : piece.getValue() + index - piece.getKey();
    }

    public void clear() {
        text.setLength(0);
        offsets.clear();
    }
}
