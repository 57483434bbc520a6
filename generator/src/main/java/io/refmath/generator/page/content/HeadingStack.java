package io.refmath.generator.page.content;

import io.refmath.generator.page.Page.Heading;
import java.util.List;

/** The headings in force at a point in a page, outermost first. A lower level is further out. Immutable. */
public record HeadingStack(List<Heading> headings, List<Integer> levels) {
    public static final HeadingStack EMPTY = new HeadingStack(List.of(), List.of());

    /** Without the headings that a new heading of this level ends. */
    public HeadingStack above(int level) {
        int kept = 0;
        while (kept < levels.size() && levels.get(kept) < level) {
            kept++;
        }
        return kept == levels.size() ? this : new HeadingStack(headings.subList(0, kept), levels.subList(0, kept));
    }

    /** The stack after a new heading. */
    public HeadingStack with(int level, Heading heading) {
        HeadingStack outer = above(level);
        return new HeadingStack(
                Lists.concat(outer.headings, List.of(heading)), Lists.concat(outer.levels, List.of(level)));
    }
}
