package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.model.Primitive;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Expands norms into square roots. It runs last, since the other passes need to recognise norms.
 *
 * <pre>norm(a, b)   →   sqrt(a·a + b·b)</pre>
 */
public final class NormExpansion {
    private NormExpansion() {}

    public static UnaryOperator<Node> apply(Graph graph, List<Node> roots) {
        return Program.rewrite(graph, roots, (old, operands) -> {
            if (!old.is(Op.NORM)) {
                return graph.rebuild(old, operands);
            }
            Node squared = graph.sumOfSquares(operands);
            graph.labels().inherit(old, squared, "squared_");
            return graph.call(Primitive.SQRT, squared);
        });
    }
}
