package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Leaves to the slow path a case that only fills in for a division by zero. The guard tests that divisor anyway, so the
 * fast path loses a branch and gains no check.
 *
 * <pre>{1 if x = 0; sin(x)/x otherwise}   →   sin(x)/x, requiring x ≠ 0</pre>
 */
public final class SpecialCases {
    private SpecialCases() {}

    /** The result equals the program only where a guard holds. */
    public static Program remove(Program program) {
        Graph graph = program.graph();
        Set<Node> excluded = new HashSet<>();
        for (Requirement requirement : program.requirements()) {
            Node special = graph.not(requirement.active());
            if (requirement.kind() == Requirement.Kind.NONZERO && makesZero(graph, special, requirement.node())) {
                excluded.add(special);
            }
        }
        return excluded.isEmpty()
                ? program
                : program.rewrite(
                        (old, operands) -> excluded.contains(old) ? graph.truth(false) : graph.rebuild(old, operands));
    }

    private static boolean makesZero(Graph graph, Node condition, Node divisor) {
        if (condition.is(Op.AND)) {
            return condition.operands().stream().anyMatch(part -> makesZero(graph, part, divisor));
        }
        return condition.is(Op.EQUAL)
                && GuardBuilder.isImplied(
                        graph,
                        graph.subtract(condition.left(), condition.right()).unsigned(),
                        List.of(divisor));
    }
}
