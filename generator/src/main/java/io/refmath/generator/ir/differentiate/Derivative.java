package io.refmath.generator.ir.differentiate;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.graph.Graph;

/**
 * A derivative that is {@code value} where the condition {@code taken} holds, and 0 elsewhere. The condition is kept
 * apart because the value may be NaN or infinite in a branch that is not taken, and multiplying by 0 would not clear it.
 */
record Derivative(Node value, Node taken) {
    static Derivative zero(Graph graph) {
        return new Derivative(graph.constant(0), graph.truth(false));
    }

    boolean isZero() {
        return value.isZero() || taken.isZero();
    }

    Derivative times(Derivative other, Graph graph) {
        return new Derivative(graph.multiply(value, other.value), graph.and(taken, other.taken));
    }

    Derivative plus(Derivative other, Graph graph) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (taken.equals(other.taken)) {
            return new Derivative(graph.add(value, other.value), taken);
        }
        Node sum = taken.equals(graph.not(other.taken))
                ? graph.select(taken, value, other.value)
                : graph.add(node(graph), other.node(graph));
        return new Derivative(sum, graph.or(taken, other.taken));
    }

    /** The derivative as one node, which is right whichever branch is taken. */
    Node node(Graph graph) {
        return graph.select(taken, value, graph.constant(0));
    }
}
