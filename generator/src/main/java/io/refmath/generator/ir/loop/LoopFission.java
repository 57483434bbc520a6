package io.refmath.generator.ir.loop;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.VectorKernel.Operator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Cuts a long loop with one output into loops that are short enough for HotSpot to vectorise. Each leaves a running
 * value, its carrier, in the output's array for the next.
 *
 * <pre>out = min(min(a, b), c)   →   out = a;   out = min(out, b);   out = min(out, c)</pre>
 */
final class LoopFission {
    /** The most operations and loads in a loop that both Java 17 and 25 were seen to vectorise. */
    private static final int MAX_LOOP_SIZE = 13;

    /** Each loop is another pass over the arrays, and more code. */
    private static final int MAX_LOOPS = 16;

    private LoopFission() {}

    /** Whether the work for each element is all of the kind that processors do in lanes. */
    static boolean vectorises(List<Node> outputs, Set<Node> perElement) {
        return Node.reachable(outputs).stream()
                .filter(perElement::contains)
                .allMatch(node -> node.is(Op.INPUT) || Operator.of(node).isPresent());
    }

    /** The carriers, in order; none if the loop is short, or cannot be cut into loops that vectorise. */
    static List<Node> carriers(Node output, Set<Node> perElement) {
        int size = size(output, List.of(), perElement);
        if (size > MAX_LOOPS * MAX_LOOP_SIZE || !vectorises(List.of(output), perElement) || size <= MAX_LOOP_SIZE) {
            return List.of();
        }
        List<Node> spine = spine(output, perElement);
        List<Node> carriers = new ArrayList<>();
        for (int i = 1; i < spine.size(); i++) {
            if (size(spine.get(i), carriers, perElement) > MAX_LOOP_SIZE) {
                carriers.add(spine.get(i - 1));
                if (size(spine.get(i), carriers, perElement) > MAX_LOOP_SIZE) {
                    return List.of();
                }
            }
        }
        return List.copyOf(carriers);
    }

    /** The path from an input up to the output that always comes from the costliest operand. */
    private static List<Node> spine(Node output, Set<Node> perElement) {
        List<Node> path = new ArrayList<>(List.of(output));
        for (Node node = output; !node.is(Op.INPUT); path.add(node)) {
            node = node.operands().stream()
                    .filter(perElement::contains)
                    .max(Comparator.comparingInt(operand -> size(operand, List.of(), perElement)))
                    .orElseThrow();
        }
        Collections.reverse(path);
        return path;
    }

    /** The operations and loads of a loop that computes a node, and can load the last of the carriers. */
    private static int size(Node root, List<Node> carriers, Set<Node> perElement) {
        Set<Node> seen = new HashSet<>();
        List<Node> pending = new ArrayList<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.remove(pending.size() - 1);
            boolean loaded = !carriers.isEmpty() && node.equals(carriers.get(carriers.size() - 1));
            if (perElement.contains(node) && seen.add(node) && !loaded) {
                pending.addAll(node.operands());
            }
        }
        return seen.size();
    }
}
