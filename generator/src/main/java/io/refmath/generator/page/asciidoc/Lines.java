package io.refmath.generator.page.asciidoc;

import io.refmath.generator.page.source.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over lines of AsciiDoc. */
interface Lines {
    /** The next line, or null if there is none. */
    SourceText.@Nullable Line peek();

    void advance();

    /** A cursor over lines that have been read already, such as those of a table cell. */
    static Lines of(List<SourceText.Line> lines) {
        Deque<SourceText.Line> rest = new ArrayDeque<>(lines);
        return new Lines() {
            @Override
            public SourceText.@Nullable Line peek() {
                return rest.peek();
            }

            @Override
            public void advance() {
                rest.poll();
            }
        };
    }
}
