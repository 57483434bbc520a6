package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.util.List;
import java.util.Map;

/**
 * Takes a common factor out of two products that nothing else uses.
 *
 * <pre>a·x + a·y   →   a·(x + y)          x/d − y/d   →   (x − y)/d</pre>
 */
public final class Factoring {
    private Factoring() {}

    public static Program apply(Program program) {
        Graph graph = program.graph();
        Map<Node, Integer> uses = Node.uses(program.outputs());
        return program.rewrite((old, operands) -> {
            Node node = graph.rebuild(old, operands);
            boolean unshared =
                    old.op().isSum() && old.operands().stream().allMatch(term -> uses.getOrDefault(term, 0) == 1);
            return unshared && node.op().isSum() ? factor(graph, node) : node;
        });
    }

    private static Node factor(Graph graph, Node sum) {
        Node a = sum.left();
        Node b = sum.right();
        if (a.is(Op.DIVIDE) && b.is(Op.DIVIDE) && a.right().equals(b.right())) {
            return graph.divide(graph.rebuild(sum, List.of(a.left(), b.left())), a.right());
        }
        if (a.is(Op.MULTIPLY) && b.is(Op.MULTIPLY)) {
            for (int i = 0; i < 2; i++) {
                Node common = a.operands().get(i);
                int j = b.operands().indexOf(common);
                if (j >= 0) {
                    List<Node> rests =
                            List.of(a.operands().get(1 - i), b.operands().get(1 - j));
                    return graph.multiply(common, graph.rebuild(sum, rests));
                }
            }
        }
        return sum;
    }
}
