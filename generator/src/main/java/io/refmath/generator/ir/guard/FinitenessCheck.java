package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.model.Primitive;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Builds one sum that is finite only if every value of a computation is. NaN and infinity propagate through sums and
 * products, so it is enough to add up the values that propagate no further: the outputs and the divisors.
 *
 * <pre>(a + b)/c, a·b   →   (a + b)/c + c + a·b</pre>
 */
public final class FinitenessCheck {
    private static final Set<Primitive> PROPAGATING = EnumSet.of(
            Primitive.ABS, Primitive.SQRT, Primitive.SIN_DEGREES, Primitive.COS_DEGREES, Primitive.COT_DEGREES);

    private FinitenessCheck() {}

    /** The {@code relevant} nodes at or below the roots whose NaN or infinity would reach no other node. */
    public static List<Node> sinks(List<Node> roots, Predicate<Node> relevant) {
        List<Node> nodes = Node.reachable(roots.stream().map(Node::unsigned).toList());
        Set<Node> propagated = new HashSet<>();
        nodes.forEach(node -> propagated.addAll(propagatedOperands(node)));
        return nodes.stream()
                .filter(node -> !propagated.contains(node) && !node.op().isCondition() && !node.is(Op.CONSTANT))
                .filter(node -> !(node.is(Op.INPUT) && node.input().parameter().integral()))
                .filter(relevant)
                .map(node -> roots.contains(node)
                        ? node
                        : roots.stream()
                                .filter(root -> root.unsigned().equals(node))
                                .findFirst()
                                .orElse(node))
                .toList();
    }

    /** Adds in pairs, so that the processor need not wait for one sum before the next. */
    public static Node sum(Graph graph, List<Node> values) {
        if (values.size() <= 1) {
            return graph.sum(values);
        }
        int half = (values.size() + 1) / 2;
        return graph.node(Op.ADD, sum(graph, values.subList(0, half)), sum(graph, values.subList(half, values.size())));
    }

    private static List<Node> propagatedOperands(Node node) {
        return switch (node.op()) {
            case NEGATE, ADD, SUBTRACT, MULTIPLY, RESCALE, NORM -> node.operands();
            case DIVIDE -> List.of(node.left());
            case CALL -> PROPAGATING.contains(node.primitive()) ? node.operands() : List.of();
            default -> List.of();
        };
    }
}
