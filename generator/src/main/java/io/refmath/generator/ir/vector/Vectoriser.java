package io.refmath.generator.ir.vector;

import static io.refmath.generator.ir.VectorKernel.LANES;

import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.VectorKernel;
import io.refmath.generator.ir.VectorKernel.Operator;
import io.refmath.generator.ir.loop.Rerolling;
import io.refmath.generator.model.Parameter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Decides which of a function's kernels are worth packing into lanes, and has the {@link LanePacker} do it. */
public final class Vectoriser {
    /** Beyond this HotSpot stops inlining the Vector API, and puts vectors on the heap. */
    private static final int MAX_INSTRUCTIONS = 80;

    /** Vector code must save at least a third of the operations, or the shuffles and calls around it eat the gain. */
    private static final double MAX_COST_RATIO = 2.0 / 3;

    private final Kernel kernel;
    private final Set<Node> hoisted;

    private Vectoriser(Kernel kernel, List<Node> hoisted) {
        this.kernel = kernel;
        this.hoisted = Set.copyOf(hoisted);
    }

    public static VectorKernel.Choices of(Kernel.Fast fast, Optional<Kernel.Batch> batch) {
        return choices(single(fast), batch);
    }

    private static VectorKernel.Choices choices(Optional<VectorKernel> single, Optional<Kernel.Batch> batch) {
        return new VectorKernel.Choices(
                single,
                batch.flatMap(Vectoriser::separate),
                batch.flatMap(Vectoriser::interleaved),
                batch.flatMap(Kernel.Batch::fallback)
                        .map(fallback -> choices(Optional.empty(), Optional.of(fallback.batch()))));
    }

    /** A guard would need the lanes as scalars again, which costs more than packing saves. */
    private static Optional<VectorKernel> single(Kernel.Fast fast) {
        boolean suits = fast.guard().isEmpty()
                && fast.precision() != Precision.WIDENED
                && fast.outputs().size() % LANES == 0;
        if (!suits) {
            return Optional.empty();
        }
        Vectoriser vectoriser = new Vectoriser(fast, List.of());
        return Node.reachable(fast.outputs()).stream()
                .filter(node -> node.is(Op.INPUT))
                .map(node -> node.input().parameter())
                .distinct()
                .flatMap(parameter -> vectoriser.stepping(parameter).stream())
                .findFirst()
                .or(() -> vectoriser.pack(fast.outputs(), LANES, parameter -> true));
    }

    /** The outputs as a loop along one array, if they allow it. That is short enough for HotSpot to inline in a caller. */
    private Optional<VectorKernel> stepping(Parameter array) {
        List<Node> outputs = kernel.outputs();
        Set<Node> perStep = Node.downstream(
                outputs, node -> node.is(Op.INPUT) && node.input().parameter().equals(array));
        boolean repeats = outputs.size() > LANES
                && array.shape().size() == outputs.size()
                && Rerolling.parts(outputs, List.of(array), perStep) * LANES == outputs.size();
        return repeats
                ? pack(outputs.subList(0, LANES), LANES, Predicate.not(array::equals))
                        .map(step -> new VectorKernel(LANES, step.instructions(), step.results(), Optional.of(array)))
                : Optional.empty();
    }

    private static Optional<VectorKernel> separate(Kernel.Batch batch) {
        return new Vectoriser(batch, batch.hoisted()).pack(batch.outputs(), 1, parameter -> false);
    }

    /** Three outputs leave one lane idle. With one number in and one out, the arrays are as good as separate. */
    private static Optional<VectorKernel> interleaved(Kernel.Batch batch) {
        List<Node> outputs = batch.outputsOfPart();
        boolean suits = outputs.size() % LANES == 0
                || outputs.size() == LANES - 1
                || (outputs.size() == 1 && batch.loops().inputsOfPart() == 1);
        return suits
                ? new Vectoriser(batch, batch.hoisted())
                        .pack(outputs, Math.min(outputs.size(), LANES), parameter -> false)
                : Optional.empty();
    }

    private Optional<VectorKernel> pack(List<Node> outputs, int width, Predicate<Parameter> mayLoad) {
        Set<Node> nodes = downToLeaves(outputs);
        if (nodes.size() > width * MAX_INSTRUCTIONS || !nodes.stream().allMatch(this::fitsInLane)) {
            return Optional.empty();
        }
        VectorKernel packed = LanePacker.pack(outputs, width, kernel.labels(), this::isFree, mayLoad);
        long scalarCost = nodes.stream().filter(Predicate.not(this::isFree)).count() + outputs.size();
        boolean pays = width == 1 || cost(packed) <= MAX_COST_RATIO * scalarCost;
        return pays && packed.instructions().size() <= MAX_INSTRUCTIONS ? Optional.of(packed) : Optional.empty();
    }

    /** The stores, and the instructions that cannot be moved out of the loop, if there is one. */
    private int cost(VectorKernel packed) {
        return packed.results().size()
                + (kernel instanceof Kernel.Fast
                        ? packed.instructions().size()
                        : packed.dependingOn(Predicate.not(this::isFree)).size());
    }

    private Set<Node> downToLeaves(List<Node> outputs) {
        Set<Node> found = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(outputs);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (found.add(node) && !isLeaf(node)) {
                pending.addAll(node.operands());
            }
        }
        return found;
    }

    private boolean fitsInLane(Node node) {
        if (node.is(Op.INPUT) && !hoisted.contains(node)) {
            return !node.input().parameter().integral();
        }
        return isLeaf(node) ? !node.op().isCondition() : Operator.of(node).isPresent();
    }

    private boolean isLeaf(Node node) {
        return isFree(node) || node.is(Op.INPUT);
    }

    private boolean isFree(Node node) {
        return node.is(Op.CONSTANT) || hoisted.contains(node);
    }
}
