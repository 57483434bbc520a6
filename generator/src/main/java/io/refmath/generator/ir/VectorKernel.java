package io.refmath.generator.ir;

import io.refmath.generator.model.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Straight-line code on vectors, in which each lane does just what the scalar kernel does for one output. An instruction
 * names its operands by their indices, which are lower than its own.
 *
 * @param width how many lanes of a vector the outputs of one element fill
 * @param results the instructions that give the outputs, {@code width} at a time
 * @param stepped for a single result, an array along which the instructions are repeated: each run of {@link #LANES}
 *     entries gives that run of the outputs
 */
public record VectorKernel(
        int width, List<Instruction> instructions, List<Integer> results, Optional<Parameter> stepped) {
    /** The lanes of a vector that holds outputs of one element only. */
    public static final int LANES = 4;

    /** The indices of the instructions that are computed from a broadcast of one of these nodes. */
    public Set<Integer> dependingOn(Predicate<Node> source) {
        Set<Integer> found = new TreeSet<>();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            if ((instruction instanceof Broadcast broadcast && source.test(broadcast.value()))
                    || instruction.operands().stream().anyMatch(found::contains)) {
                found.add(i);
            }
        }
        return found;
    }

    /**
     * The vector code for each way to call a function, where it pays.
     *
     * @param single for one result, with {@link #LANES} outputs in a vector
     * @param separate for a batch over separate arrays, with an element in each lane
     * @param interleaved for one {@linkplain Kernel.Loops#parts part} of an element of an interleaved batch
     * @param fallback the same for the batch's {@link Kernel.Fallback}, if it has one
     */
    public record Choices(
            Optional<VectorKernel> single,
            Optional<VectorKernel> separate,
            Optional<VectorKernel> interleaved,
            Optional<Choices> fallback) {
        public static final Choices NONE =
                new Choices(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The operations that round in a lane as they do on a scalar, by their names in the Vector API. */
    public enum Operator {
        ADD,
        SUB,
        MUL,
        DIV,
        NEG,
        ABS,
        MIN,
        MAX,
        SQRT;

        /** The operator that computes a node, if there is one. */
        public static Optional<Operator> of(Node node) {
            return Optional.ofNullable(
                    switch (node.op()) {
                        case ADD -> ADD;
                        case SUBTRACT -> SUB;
                        case MULTIPLY, RESCALE -> MUL;
                        case DIVIDE -> DIV;
                        case NEGATE -> NEG;
                        case CALL ->
                            switch (node.primitive()) {
                                case ABS -> ABS;
                                case MIN -> MIN;
                                case MAX -> MAX;
                                case SQRT -> SQRT;
                                default -> null;
                            };
                        default -> null;
                    });
        }
    }

    /** Makes one vector. */
    public sealed interface Instruction {
        default List<Integer> operands() {
            return List.of();
        }
    }

    /** An input, a constant or a hoisted value, in all the lanes of an element. */
    public record Broadcast(Node value) implements Instruction {}

    /** {@link #LANES} consecutive entries of an array. */
    public record Load(Node.Input first) implements Instruction {}

    /**
     * One operation in every lane.
     *
     * @param name what the scalar code calls the value, if all lanes have the same one
     */
    public record Lanewise(Operator operator, List<Integer> operands, Optional<String> name) implements Instruction {}

    /** Some lanes of each element from {@code other}, and the rest from {@code base}. */
    public record Blend(int base, int other, Set<Integer> lanes) implements Instruction {
        @Override
        public List<Integer> operands() {
            return List.of(base, other);
        }
    }
}
