package io.refmath.generator.ir.differentiate;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies the chain rule by vertex elimination. Each value is a vertex, with an edge from each operand that carries the
 * partial derivative. Removing a vertex joins each edge into it with each edge out of it, by their product. When only
 * the variables and the results are left, the edges are the Jacobian; an entry with no edge is 0, and has cost nothing.
 *
 * <pre>x —a→ u —b→ y,  x —c→ y   →   x —(c + b·a)→ y</pre>
 */
final class Elimination {
    private static final class Vertex {
        private final Map<Vertex, Derivative> in = new LinkedHashMap<>();
        private final Map<Vertex, Derivative> out = new LinkedHashMap<>();

        long products() {
            return (long) in.size() * out.size();
        }
    }

    private final Graph graph;
    private final Map<Node, Vertex> vertices = new HashMap<>();

    private Elimination(Graph graph) {
        this.graph = graph;
    }

    /**
     * The derivatives of the outputs by each variable in turn.
     *
     * @param partials for each operation between the variables and the outputs, operands first
     */
    static List<Node> jacobian(
            Graph graph,
            Map<Node, List<Partials.Partial>> partials,
            List<Node> variables,
            List<Node> outputs,
            EliminationOrder order) {
        Elimination pass = new Elimination(graph);
        partials.forEach((node, byOperand) ->
                byOperand.forEach(p -> pass.connect(pass.vertex(p.operand()), pass.vertex(node), p.derivative())));
        // An output may also be an operand, so each gets a vertex of its own that is never removed.
        List<Vertex> results = new ArrayList<>();
        for (Node output : outputs) {
            Vertex result = new Vertex();
            if (partials.containsKey(output) || variables.contains(output)) {
                pass.connect(pass.vertex(output), result, new Derivative(graph.constant(1), graph.truth(true)));
            }
            results.add(result);
        }
        pass.removeAll(partials.keySet().stream().map(pass::vertex).toList(), order);
        return variables.stream()
                .map(pass::vertex)
                .flatMap(variable ->
                        results.stream().map(result -> result.in.getOrDefault(variable, Derivative.zero(graph))))
                .map(derivative -> derivative.node(graph))
                .toList();
    }

    private void removeAll(List<Vertex> operandsFirst, EliminationOrder order) {
        List<Vertex> left = new ArrayList<>(operandsFirst);
        while (!left.isEmpty()) {
            Vertex next = switch (order) {
                case FORWARD -> left.get(0);
                case REVERSE -> left.get(left.size() - 1);
                case CHEAPEST_FIRST -> Collections.min(left, Comparator.comparingLong(Vertex::products));
            };
            left.remove(next);
            remove(next);
        }
    }

    private void remove(Vertex vertex) {
        vertex.in.keySet().forEach(from -> from.out.remove(vertex));
        vertex.out.keySet().forEach(to -> to.in.remove(vertex));
        vertex.in.forEach(
                (from, inner) -> vertex.out.forEach((to, outer) -> connect(from, to, outer.times(inner, graph))));
    }

    private void connect(Vertex from, Vertex to, Derivative derivative) {
        Derivative sum = to.in.getOrDefault(from, Derivative.zero(graph)).plus(derivative, graph);
        if (sum.isZero()) {
            to.in.remove(from);
            from.out.remove(to);
        } else {
            to.in.put(from, sum);
            from.out.put(to, sum);
        }
    }

    private Vertex vertex(Node node) {
        return vertices.computeIfAbsent(node, key -> new Vertex());
    }
}
