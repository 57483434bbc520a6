package io.refmath.generator.ir;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The names that nodes have on the page, kept through every pass so that the code reads beside it. */
public final class Labels {
    /**
     * A name, with underscores between its words.
     *
     * @param order its place among the page's definitions
     * @param wanted whether the node gets a variable even if it is used only once
     */
    public record Label(String name, int order, boolean wanted) {}

    private final Map<Node, Label> labels = new HashMap<>();
    private int next;

    public Optional<Label> of(Node node) {
        return Optional.ofNullable(labels.get(node));
    }

    /** Names a value that the page defines. */
    public void define(Node node, String name) {
        put(node, new Label(name, next++, true));
    }

    /** Names a value in case it needs a variable. */
    public void suggest(Node node, String name) {
        put(node, new Label(name, next++, false));
    }

    /** Gives a node the name of the one that it replaces, with a prefix. */
    public void inherit(Node old, Node replacement, String prefix) {
        of(old).ifPresent(label -> put(replacement, new Label(prefix + label.name(), label.order(), label.wanted())));
    }

    /** Suggests for a node the name of another, with a prefix. */
    public void suggestAfter(Node model, Node node, String prefix) {
        of(model).ifPresent(label -> suggest(node, prefix + label.name()));
    }

    private void put(Node node, Label label) {
        if (node.operands().isEmpty()) {
            return;
        }
        labels.merge(node, label, (first, second) -> second.wanted() && !first.wanted() ? second : first);
        if (node.is(Op.NEGATE)) {
            put(node.left(), new Label("minus_" + label.name(), label.order(), false));
        }
    }
}
