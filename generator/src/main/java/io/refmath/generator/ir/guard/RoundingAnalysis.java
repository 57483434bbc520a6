package io.refmath.generator.ir.guard;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.model.Primitive;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the values that underflow or cancellation can make inaccurate, and builds bounds on their errors. */
public final class RoundingAnalysis {
    private final Graph graph;
    private final Set<Node> afterProduct;
    private final Map<Node, Node> sizes = new HashMap<>();
    private final Map<Node, Boolean> positive = new HashMap<>();

    public RoundingAnalysis(Program program) {
        this.graph = program.graph();
        this.afterProduct = Node.downstream(program.roots(), RoundingAnalysis::canUnderflow);
    }

    private static boolean canUnderflow(Node node) {
        boolean product = (node.is(Op.MULTIPLY) || node.is(Op.DIVIDE))
                && node.operands().stream().noneMatch(operand -> operand.is(Op.CONSTANT));
        return product || node.calls(Primitive.EXP) || node.calls(Primitive.POW);
    }

    /** Whether underflow may have cost a node digits. Sums lose none that way. */
    boolean mayUnderflow(Node node) {
        return afterProduct.contains(node);
    }

    boolean isNonNegative(Node node) {
        Boolean never = positive.get(node);
        if (never == null) {
            never = switch (node.op()) {
                case CONSTANT -> node.value().signum() >= 0;
                case ADD, DIVIDE -> isNonNegative(node.left()) && isNonNegative(node.right());
                case MULTIPLY ->
                    node.left().equals(node.right()) || (isNonNegative(node.left()) && isNonNegative(node.right()));
                case NORM -> true;
                case CALL ->
                    Set.of(Primitive.ABS, Primitive.SQRT, Primitive.EXP, Primitive.COSH)
                            .contains(node.primitive());
                default -> false;
            };
            positive.put(node, never);
        }
        return never;
    }

    /** Whether a node is a sum of rounded terms that can cancel, leaving only their rounding errors. */
    public boolean mayCancel(Node node) {
        return node.op().isSum()
                && !isNonNegative(node)
                && !node.operands().stream().allMatch(RoundingAnalysis::isExact);
    }

    /** Whether a node is the norm of a vector with such an entry, whose direction can therefore be lost. */
    boolean isNormOfCancellingSums(Node node) {
        return node.is(Op.NORM) && node.operands().stream().anyMatch(this::mayCancel);
    }

    /** Whether a node's magnitude is more than its absolute value. */
    private boolean hasCancellation(Node node) {
        return mayCancel(node)
                || ((node.is(Op.MULTIPLY) || node.is(Op.NEGATE))
                        && !magnitude(node).equals(graph.abs(node)));
    }

    private static boolean isExact(Node node) {
        boolean shifted = node.is(Op.MULTIPLY)
                && node.left().is(Op.CONSTANT)
                && node.left().value().isPowerOfTwo();
        return (shifted ? node.right() : node).operands().isEmpty();
    }

    /** Terms of a norm's entries that bound how much cancels in them. */
    List<Node> cancellingTerms(Node norm) {
        List<Node> terms = new ArrayList<>();
        for (Node entry : norm.operands()) {
            // The last term of a sum that cancels is as large as the others together.
            List<Node> all = terms(entry);
            terms.addAll(all.subList(0, all.size() - 1));
        }
        return terms;
    }

    private List<Node> terms(Node sum) {
        List<Node> terms = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(sum));
        while (!pending.isEmpty()) {
            Node next = pending.pop();
            if (mayCancel(next) && terms.size() + pending.size() < Limits.MATRIX_SIDE) {
                pending.push(next.right());
                pending.push(next.left());
            } else {
                terms.add(next);
            }
        }
        return terms;
    }

    /** The absolute value that a node would have if nothing in it cancelled. Its error is a few ulps of this. */
    Node magnitude(Node node) {
        Node size = sizes.get(node);
        if (size == null) {
            if (mayCancel(node)) {
                size = graph.add(magnitude(node.left()), magnitude(node.right()));
            } else if (node.is(Op.MULTIPLY)) {
                // The size of a product that is computed anyway is one operation, however it was made.
                boolean plain = node.operands().stream().noneMatch(this::hasCancellation);
                size = plain ? graph.abs(node) : graph.multiply(magnitude(node.left()), magnitude(node.right()));
            } else {
                size = node.is(Op.NEGATE) ? magnitude(node.left()) : graph.abs(node);
            }
            graph.labels().suggestAfter(node, size, "size_of_");
            sizes.put(node, size);
        }
        return size;
    }
}
