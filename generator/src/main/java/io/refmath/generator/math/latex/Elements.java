package io.refmath.generator.math.latex;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Markup;
import java.util.List;
import java.util.Map;

/** Makes the elements of presentation markup. */
final class Elements {
    private Elements() {}

    static Markup leaf(String name, String text, Position at) {
        return new Markup(name, Map.of(), text, List.of(), at);
    }

    static Markup parent(String name, List<Markup> children, Position at) {
        return new Markup(name, Map.of(), "", children, at);
    }

    static Markup row(List<Markup> children, Position at) {
        return parent("mrow", children, at);
    }

    static Markup space(String width, Position at) {
        return new Markup("mspace", Map.of("width", width), "", List.of(), at);
    }

    static Markup font(String variant, List<Markup> children, Position at) {
        return new Markup("mstyle", Map.of("mathvariant", variant), "", children, at);
    }

    /** {@code content} between two fences. An empty fence is not drawn. */
    static Markup fenced(String open, Markup content, String close) {
        Position at = content.at();
        return open.isEmpty() && close.isEmpty()
                ? content
                : row(List.of(fence(open, at), content, fence(close, at)), at);
    }

    static Markup fence(String text, Position at) {
        return text.isEmpty() ? space("0em", at) : leaf("mo", text, at);
    }

    static Markup binomial(Markup above, Markup below, Position at) {
        return fenced("(", new Markup("mfrac", Map.of("linethickness", "0"), "", List.of(above, below), at), ")");
    }
}
