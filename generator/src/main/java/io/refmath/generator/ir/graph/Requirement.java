package io.refmath.generator.ir.graph;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import java.util.Optional;

/**
 * A condition that the arguments must meet to have an answer. Requirements are recorded before any simplification, so
 * a divisor that cancels is still checked.
 *
 * @param active the condition under which it applies: that its case is chosen, or the constant true
 * @param failure what is wrong if it is not met
 */
public record Requirement(Kind kind, Node node, Node active, String failure) {
    public enum Kind {
        NONZERO,
        FINITE,
        HOLDS
    }

    /** The same requirement, on another node. */
    public Requirement on(Node other) {
        return new Requirement(kind, other, active, failure);
    }

    /** The value that it says must always be positive, if that is what it says. */
    public Optional<Node> positive() {
        boolean aboveZero = kind == Kind.HOLDS
                && active.isOne()
                && node.is(Op.LESS)
                && node.left().isZero();
        return aboveZero ? Optional.of(node.right()) : Optional.empty();
    }

    /** The condition that it is not met, in exact arithmetic. */
    public Node violation(Graph graph) {
        return graph.and(
                active,
                switch (kind) {
                    case NONZERO -> graph.equal(node.unsigned(), graph.constant(0));
                    case FINITE -> graph.not(graph.finite(node));
                    case HOLDS -> graph.not(node);
                });
    }
}
