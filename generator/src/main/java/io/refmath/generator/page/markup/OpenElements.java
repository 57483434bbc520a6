package io.refmath.generator.page.markup;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.source.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;

/** The elements that are open at a point in a page, innermost first. */
final class OpenElements {
    private final SourceText source;
    private final int outerDepth;
    private final Deque<Tag> open = new ArrayDeque<>();

    /** @param outerDepth how many enclosing elements are open already */
    OpenElements(SourceText source, int outerDepth) {
        this.source = source;
        this.outerDepth = outerDepth;
    }

    void push(Tag tag) {
        open.push(tag);
        if (outerDepth + open.size() > Limits.NESTING) {
            throw new Refusal(
                    source.position(tag.start()),
                    Code.LIMIT_EXCEEDED,
                    "elements are nested more than " + Limits.NESTING + " deep",
                    "close the elements that are left open, or flatten the markup");
        }
    }

    Tag pop() {
        return open.pop();
    }

    Tag innermost() {
        return open.element();
    }

    int depth() {
        return open.size();
    }

    boolean contains(String name) {
        return open.stream().anyMatch(tag -> tag.name().equals(name));
    }

    /** The error for a tag that is broken, or that does not close the innermost element. */
    Diagnostic mismatch(Tag tag) {
        Position at = source.position(tag.start());
        if (tag.type() == Tag.Type.BROKEN) {
            return Diagnostic.error(
                    at,
                    Code.MALFORMED_MARKUP,
                    "the " + (tag.name().equals("!--") ? "comment" : "tag") + " that starts here does not end",
                    "complete it, or write a less-than sign as &lt;");
        }
        String expected = open.isEmpty()
                ? ""
                : " where " + innermost() + " from line "
                        + source.position(innermost().start()).line() + " is still open";
        return Diagnostic.error(at, Code.MALFORMED_MARKUP, "found " + tag + expected, "make the tags match");
    }
}
