package io.refmath.generator.ir.vector;

import io.refmath.generator.ir.Labels;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.VectorKernel;
import io.refmath.generator.ir.VectorKernel.Blend;
import io.refmath.generator.ir.VectorKernel.Broadcast;
import io.refmath.generator.ir.VectorKernel.Instruction;
import io.refmath.generator.ir.VectorKernel.Lanewise;
import io.refmath.generator.ir.VectorKernel.Load;
import io.refmath.generator.ir.VectorKernel.Operator;
import io.refmath.generator.model.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Superword-level parallelism: walks down from adjacent outputs together, and makes one instruction wherever their
 * nodes have the same operator. Lanes that differ are packed apart and blended. No arithmetic is regrouped or fused, so
 * each lane rounds as the scalar code does.
 *
 * <pre>a[0]·x + c, a[1]·x + c, a[2]·x + c, 1   →   blend(load(a, 0)·broadcast(x) + broadcast(c), broadcast(1))</pre>
 */
final class LanePacker {
    /** How many levels of operands are compared to choose the order of a commutative operation. */
    private static final int LOOKAHEAD = 2;

    /** The nodes that are wanted in some lanes. The other lanes may hold anything. */
    private record Pack(TreeMap<Integer, Node> lanes) {
        Pack() {
            this(new TreeMap<>());
        }

        Node first() {
            return lanes.firstEntry().getValue();
        }

        boolean isUniform() {
            return lanes.values().stream().allMatch(first()::equals);
        }
    }

    private final Labels labels;
    private final Predicate<Node> isFree;
    private final Predicate<Parameter> mayLoad;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Instruction, Integer> indices = new HashMap<>();
    private final Map<Pack, Integer> packed = new HashMap<>();

    private LanePacker(Labels labels, Predicate<Node> isFree, Predicate<Parameter> mayLoad) {
        this.labels = labels;
        this.isFree = isFree;
        this.mayLoad = mayLoad;
    }

    /**
     * Packs outputs {@code width} at a time. Every node above the leaves must have an {@link Operator}.
     *
     * @param isFree whether a node is a constant, or is computed before the loop. Those and the inputs are the leaves.
     * @param mayLoad whether a parameter's entries stay in one place, so that a vector can be loaded from there
     */
    static VectorKernel pack(
            List<Node> outputs, int width, Labels labels, Predicate<Node> isFree, Predicate<Parameter> mayLoad) {
        LanePacker packer = new LanePacker(labels, isFree, mayLoad);
        List<Integer> results = new ArrayList<>();
        for (int start = 0; start < outputs.size(); start += width) {
            Pack pack = new Pack();
            for (int lane = 0; lane < width; lane++) {
                pack.lanes().put(lane, outputs.get(start + lane));
            }
            results.add(packer.pack(pack));
        }
        return new VectorKernel(width, List.copyOf(packer.instructions), List.copyOf(results), Optional.empty());
    }

    private int pack(Pack pack) {
        Integer index = packed.get(pack);
        if (index == null) {
            List<Pack> groups = likeLanes(pack);
            index = packAlike(groups.get(0));
            for (Pack group : groups.subList(1, groups.size())) {
                index = add(new Blend(
                        index, packAlike(group), Set.copyOf(group.lanes().keySet())));
            }
            packed.put(pack, index);
        }
        return index;
    }

    /** Sorts the lanes into groups that one instruction can make. */
    private List<Pack> likeLanes(Pack pack) {
        Map<Object, Pack> groups = new LinkedHashMap<>();
        pack.lanes().forEach((lane, node) -> {
            Object key = node;
            if (!isLeaf(node)) {
                key = Operator.of(node).orElseThrow();
            } else if (loadOf(lane, node).isPresent() && !pack.isUniform()) {
                key = loadOf(lane, node).get();
            }
            groups.computeIfAbsent(key, unused -> new Pack()).lanes().put(lane, node);
        });
        return List.copyOf(groups.values());
    }

    private int packAlike(Pack group) {
        Node first = group.first();
        if (isLeaf(first)) {
            return add(
                    group.isUniform()
                            ? new Broadcast(first)
                            : loadOf(group.lanes().firstKey(), first).orElseThrow());
        }
        Operator operator = Operator.of(first).orElseThrow();
        if (group.isUniform() && (operator == Operator.MIN || operator == Operator.MAX)) {
            return balanced(operator, candidates(first), group.lanes().firstKey());
        }
        List<Pack> operands =
                first.operands().stream().map(unused -> new Pack()).toList();
        group.lanes().forEach((lane, node) -> {
            List<Node> matched = operandsLike(first, node, lane - group.lanes().firstKey());
            IntStream.range(0, matched.size())
                    .forEach(i -> operands.get(i).lanes().put(lane, matched.get(i)));
        });
        return add(new Lanewise(
                operator,
                operands.stream().map(this::pack).toList(),
                labels.of(first).filter(label -> group.isUniform()).map(Labels.Label::name)));
    }

    /** The values that a nest of minimums, or of maximums, chooses among. */
    private List<Node> candidates(Node nest) {
        Set<Node> seen = new HashSet<>();
        List<Node> found = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(nest));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (!seen.add(node)) {
                continue;
            }
            if (isLeaf(node) || !Operator.of(node).equals(Operator.of(nest))) {
                found.add(node);
            } else {
                pending.push(node.right());
                pending.push(node.left());
            }
        }
        return found;
    }

    /** A minimum or maximum is exact in any order, and is slow in a chain, where each step waits for the last. */
    private int balanced(Operator operator, List<Node> values, int lane) {
        if (values.size() == 1) {
            return pack(new Pack(new TreeMap<>(Map.of(lane, values.get(0)))));
        }
        int half = values.size() / 2;
        List<Integer> halves = List.of(
                balanced(operator, values.subList(0, half), lane),
                balanced(operator, values.subList(half, values.size()), lane));
        return add(new Lanewise(operator, halves, Optional.empty()));
    }

    /** The load that would put this leaf in this lane, if it stays within the leaf's parameter. */
    private Optional<Load> loadOf(int lane, Node leaf) {
        if (!leaf.is(Op.INPUT) || !mayLoad.test(leaf.input().parameter())) {
            return Optional.empty();
        }
        int start = leaf.input().index() - lane;
        boolean fits = start >= 0
                && start + VectorKernel.LANES
                        <= leaf.input().parameter().shape().size();
        return fits ? Optional.of(new Load(new Node.Input(leaf.input().parameter(), start))) : Optional.empty();
    }

    /** A node's operands, swapped if that is harmless and lines them up better with those of the model. */
    private List<Node> operandsLike(Node model, Node node, int distance) {
        boolean swap = node.op().commutes()
                && likeness(model, node.right(), node.left(), distance, LOOKAHEAD)
                        > likeness(model, node.left(), node.right(), distance, LOOKAHEAD);
        return swap ? List.of(node.right(), node.left()) : node.operands();
    }

    private int likeness(Node model, Node left, Node right, int distance, int depth) {
        return likeness(model.left(), left, distance, depth) + likeness(model.right(), right, distance, depth);
    }

    /** A score for how cheaply two nodes, this many lanes apart, would go into one vector. */
    private int likeness(Node model, Node node, int distance, int depth) {
        // A perfect match outweighs all that the operands of an imperfect one can score.
        int perfect = 4 << (2 * depth);
        if (model.equals(node)) {
            return perfect;
        }
        if (isLeaf(model) || isLeaf(node)) {
            boolean consecutive = model.is(Op.INPUT)
                    && node.is(Op.INPUT)
                    && mayLoad.test(node.input().parameter())
                    && node.input()
                            .equals(new Node.Input(
                                    model.input().parameter(), model.input().index() + distance));
            return consecutive ? perfect : isFree.test(model) && isFree.test(node) ? 2 : 0;
        }
        if (!Operator.of(model).equals(Operator.of(node))) {
            return 0;
        }
        if (depth == 0 || node.operands().size() != 2) {
            return 1;
        }
        int straight = likeness(model, node.left(), node.right(), distance, depth - 1);
        int crossed = node.op().commutes() ? likeness(model, node.right(), node.left(), distance, depth - 1) : 0;
        return 1 + Math.max(straight, crossed);
    }

    private boolean isLeaf(Node node) {
        return node.is(Op.INPUT) || isFree.test(node);
    }

    private int add(Instruction instruction) {
        return indices.computeIfAbsent(instruction, added -> {
            instructions.add(added);
            return instructions.size() - 1;
        });
    }
}
