package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Keeps a quotient of products within range, where the products themselves may not be.
 *
 * <pre>2·a·b/d   →   2·ratio(a, b, d, 1)</pre>
 */
final class ScaledQuotients {
    private ScaledQuotients() {}

    /** Whether a node is a quotient with two variable factors on one side, and no more than two on either. */
    static boolean applies(Node node) {
        return node.is(Op.DIVIDE)
                && Math.max(factors(node.left()).size(), factors(node.right()).size()) == 2;
    }

    /** The factors of a product that are not constant. Only three levels of it are split. */
    static List<Node> factors(Node product) {
        return parts(product).stream().filter(part -> !part.is(Op.CONSTANT)).toList();
    }

    static UnaryOperator<Node> apply(Graph graph, List<Node> roots) {
        return Program.rewrite(graph, roots, (old, operands) -> {
            Node node = graph.rebuild(old, operands);
            if (!applies(node)) {
                return node;
            }
            Node[] padded = node.operands().stream()
                    .flatMap(side -> Stream.concat(factors(side).stream(), Stream.generate(() -> graph.constant(1)))
                            .limit(2))
                    .toArray(Node[]::new);
            Node constant = graph.divide(constant(graph, node.left()), constant(graph, node.right()));
            return graph.multiply(constant, graph.node(Op.RATIO, padded));
        });
    }

    private static Node constant(Graph graph, Node product) {
        return parts(product).stream().filter(part -> part.is(Op.CONSTANT)).reduce(graph.constant(1), graph::multiply);
    }

    private static List<Node> parts(Node product) {
        return Stream.of(product)
                .flatMap(ScaledQuotients::split)
                .flatMap(ScaledQuotients::split)
                .flatMap(ScaledQuotients::split)
                .toList();
    }

    private static Stream<Node> split(Node node) {
        return node.is(Op.MULTIPLY) ? node.operands().stream() : Stream.of(node);
    }
}
