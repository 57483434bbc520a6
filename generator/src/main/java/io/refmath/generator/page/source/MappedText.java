package io.refmath.generator.page.source;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Text joined from several places in a file, with the file offset of each character. */
public final class MappedText {
    private final StringBuilder text = new StringBuilder();
    private final NavigableMap<Integer, Integer> offsets = new TreeMap<>();

    public void append(String more, int offset) {
        if (!more.isEmpty()) {
            offsets.put(text.length(), offset);
            text.append(more);
        }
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
