package io.refmath.generator.ir.guard;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Recovers the direction of a vector whose entries cancel, such as the cross product of two that are nearly parallel.
 * The error of every sum and product on the way is computed exactly, carried along, and added back at the end. That is
 * as good as twice the precision.
 *
 * <pre>a·b − c·d   →   (a·b − c·d) + (error(a·b) − error(c·d) + error of the difference)</pre>
 */
final class Compensation {
    private final Graph graph;
    private final Map<Node, Node> errors = new HashMap<>();

    private Compensation(Graph graph) {
        this.graph = graph;
    }

    /** Corrects the given entries wherever they are used. */
    static UnaryOperator<Node> apply(Graph graph, List<Node> roots, Set<Node> entries) {
        Compensation pass = new Compensation(graph);
        Node.reachable(entries).forEach(node -> pass.errors.put(node, pass.error(node)));
        return Program.rewrite(graph, roots, (old, operands) -> {
            if (!entries.contains(old)) {
                return graph.rebuild(old, operands);
            }
            Node corrected = graph.add(old, pass.errorOf(old));
            graph.labels().inherit(old, corrected, "exact_");
            return corrected;
        });
    }

    private Node errorOf(Node node) {
        return requireNonNull(errors.get(node));
    }

    private Node error(Node node) {
        Node error = switch (node.op()) {
            case NEGATE -> graph.negate(errorOf(node.left()));
            case ADD ->
                graph.sum(List.of(
                        graph.node(Op.SUM_ERROR, node.left(), node.right()),
                        errorOf(node.left()),
                        errorOf(node.right())));
            case SUBTRACT ->
                graph.subtract(
                        graph.add(
                                graph.node(Op.SUM_ERROR, node.left(), graph.negate(node.right())),
                                errorOf(node.left())),
                        errorOf(node.right()));
            case MULTIPLY ->
                graph.sum(List.of(
                        graph.node(Op.PRODUCT_ERROR, node.left(), node.right()),
                        graph.multiply(errorOf(node.left()), node.right()),
                        graph.multiply(node.left(), errorOf(node.right()))));
            case RESCALE -> graph.rescale(errorOf(node.left()), node.right());
            default -> graph.constant(0);
        };
        graph.labels().inherit(node, error, "error_in_");
        return error;
    }
}
