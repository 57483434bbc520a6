package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Divides once by a divisor that several quotients share. That costs each one more rounding, so a quotient that decides
 * a comparison or a floor is left alone: 49·(1/49) is less than 1. So is the corner of an inverse, which must be
 * exactly 1 for an affine matrix.
 *
 * <pre>a/d, b/d   →   r = 1/d, a·r, b·r</pre>
 */
public final class Reciprocals {
    private Reciprocals() {}

    public static Program apply(Program program) {
        return program.map(apply(program, program.roots()));
    }

    /** Whether the divisor is … + c·dividend, so that the quotient is 1 when c is 1 and the other terms are 0. */
    private static boolean isLastCofactorOver(Node dividend, Node divisor) {
        return divisor.op().isSum()
                && divisor.operands().stream()
                        .anyMatch(term -> term.is(Op.MULTIPLY)
                                && term.right().equals(dividend)
                                && !term.left().equals(dividend));
    }

    /** Rewrites {@code roots}. Only the quotients below the program's outputs count towards sharing. */
    public static UnaryOperator<Node> apply(Program program, List<Node> roots) {
        Graph graph = program.graph();
        Set<Node> branchInputs = program.branchInputs();
        Map<Node, List<Node>> byDivisor = Node.reachable(program.outputs()).stream()
                .filter(node -> node.is(Op.DIVIDE) && !node.right().is(Op.CONSTANT) && !branchInputs.contains(node))
                .filter(node -> !isLastCofactorOver(node.left(), node.right()))
                .collect(Collectors.groupingBy(Node::right));
        Set<Node> shared = byDivisor.values().stream()
                .filter(quotients -> quotients.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        return Program.rewrite(graph, roots, (old, operands) -> {
            if (!shared.contains(old)) {
                return graph.rebuild(old, operands);
            }
            Node reciprocal = graph.divide(graph.constant(1), operands.get(1));
            // Graph.multiply would fold 2·(1/d) back into a division.
            return operands.get(0).is(Op.CONSTANT) && !operands.get(0).isOne() && reciprocal.is(Op.DIVIDE)
                    ? graph.node(Op.MULTIPLY, operands.get(0), reciprocal)
                    : graph.multiply(operands.get(0), reciprocal);
        });
    }
}
