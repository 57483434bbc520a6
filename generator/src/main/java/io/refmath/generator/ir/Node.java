package io.refmath.generator.ir;

import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One scalar operation. Nodes are compared by identity: the graph that makes them never makes the same one twice. Their
 * natural order is the order of creation, in which operands come before their users.
 */
public sealed class Node implements Comparable<Node> {
    /** An entry of a parameter. */
    public record Input(Parameter parameter, int index) {
        /** Its index when the entries of these parameters, its own among them, are laid end to end. */
        public int positionAmong(List<Parameter> parameters) {
            return index
                    + parameters.subList(0, parameters.indexOf(parameter)).stream()
                            .mapToInt(earlier -> earlier.shape().size())
                            .sum();
        }
    }

    private final int id;
    private final Op op;
    private final List<Node> operands;

    private Node(int id, Op op, List<Node> operands) {
        this.id = id;
        this.op = op;
        this.operands = List.copyOf(operands);
    }

    /** Only the graph may call this and the other factories. It chooses the id, and makes no node twice. */
    public static Node operation(int id, Op op, List<Node> operands) {
        return new Node(id, op, operands);
    }

    public static Node constant(int id, Rational value) {
        return new ConstantNode(id, value);
    }

    public static Node variable(int id, Input input) {
        return new InputNode(id, input);
    }

    public static Node call(int id, Primitive function, List<Node> arguments) {
        return new CallNode(id, function, arguments);
    }

    /** The roots and all that they are computed from, operands before their users. */
    public static List<Node> reachable(Collection<Node> roots) {
        Set<Node> seen = new HashSet<>(roots);
        Deque<Node> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            for (Node operand : pending.pop().operands) {
                if (seen.add(operand)) {
                    pending.push(operand);
                }
            }
        }
        List<Node> nodes = new ArrayList<>(seen);
        Collections.sort(nodes);
        return nodes;
    }

    /** How often each reachable node is an operand or a root. */
    public static Map<Node, Integer> uses(List<Node> roots) {
        Map<Node, Integer> uses = new HashMap<>();
        roots.forEach(root -> uses.merge(root, 1, Integer::sum));
        reachable(roots).forEach(node -> node.operands.forEach(operand -> uses.merge(operand, 1, Integer::sum)));
        return uses;
    }

    /** The reachable nodes that are a source, or are computed from one. */
    public static Set<Node> downstream(List<Node> roots, Predicate<Node> source) {
        Set<Node> found = new HashSet<>();
        for (Node node : reachable(roots)) {
            if (source.test(node) || node.operands.stream().anyMatch(found::contains)) {
                found.add(node);
            }
        }
        return found;
    }

    public Op op() {
        return op;
    }

    public boolean is(Op wanted) {
        return op == wanted;
    }

    public List<Node> operands() {
        return operands;
    }

    public Node left() {
        return operands.get(0);
    }

    public Node right() {
        return operands.get(1);
    }

    /** The value of a {@link Op#CONSTANT}. */
    public Rational value() {
        return ((ConstantNode) this).value;
    }

    /** The entry that an {@link Op#INPUT} reads. */
    public Input input() {
        return ((InputNode) this).input;
    }

    /** The function of a {@link Op#CALL}. */
    public Primitive primitive() {
        return ((CallNode) this).function;
    }

    public boolean calls(Primitive function) {
        return op == Op.CALL && primitive() == function;
    }

    public boolean isZero() {
        return op == Op.CONSTANT && value().signum() == 0;
    }

    public boolean isOne() {
        return op == Op.CONSTANT && value().equals(Rational.ONE);
    }

    /** The operand if this is a negation, and otherwise this node. */
    public Node unsigned() {
        return op == Op.NEGATE ? left() : this;
    }

    @Override
    public int compareTo(Node other) {
        return Integer.compare(id, other.id);
    }

    private static final class ConstantNode extends Node {
        private final Rational value;

        ConstantNode(int id, Rational value) {
            super(id, Op.CONSTANT, List.of());
            this.value = value;
        }
    }

    private static final class InputNode extends Node {
        private final Input input;

        InputNode(int id, Input input) {
            super(id, Op.INPUT, List.of());
            this.input = input;
        }
    }

    private static final class CallNode extends Node {
        private final Primitive function;

        CallNode(int id, Primitive function, List<Node> arguments) {
            super(id, Op.CALL, arguments);
            this.function = function;
        }
    }
}
