package io.refmath.generator.ir;

import io.refmath.generator.model.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Optimised straight-line code, ready to be emitted. Outputs go column by column. */
public sealed interface Kernel {
    Labels labels();

    List<Node> outputs();

    /** Every node that the code must compute. */
    List<Node> roots();

    /**
     * The fast path, which nearly every call takes.
     *
     * @param conditions the guard: conditions that all hold if the outputs can be trusted; none if checks are off
     */
    record Fast(Labels labels, List<Node> outputs, List<Condition> conditions, Precision precision) implements Kernel {
        /** The tests of the conditions. */
        public List<Node> guard() {
            return conditions.stream().map(Condition::test).toList();
        }

        @Override
        public List<Node> roots() {
            return Stream.concat(outputs.stream(), guard().stream()).toList();
        }
    }

    /**
     * The slow path, for arguments that fail the guard. It gives the answer, or says why there is none.
     *
     * @param inRange the condition that no divisor has overflowed or underflowed
     * @param infinite the parameters that may be +∞; all others must be finite before the checks apply
     */
    record Slow(Labels labels, List<Node> outputs, List<Check> checks, Node inRange, List<Parameter> infinite)
            implements Kernel {
        @Override
        public List<Node> roots() {
            return Stream.of(outputs.stream(), checks.stream().map(Check::violation), Stream.of(inRange))
                    .flatMap(Function.identity())
                    .toList();
        }

        /** The same kernel with each of its roots replaced. */
        public Slow map(UnaryOperator<Node> replacement) {
            return new Slow(
                    labels,
                    outputs.stream().map(replacement).toList(),
                    checks.stream()
                            .map(check -> new Check(replacement.apply(check.violation()), check.failure()))
                            .toList(),
                    replacement.apply(inRange),
                    infinite);
        }
    }

    /**
     * The code for many elements at once.
     *
     * @param hoisted the nodes below the outputs that are the same for every element
     * @param shared the code for those, in the same order, and the checks on the arguments that do not vary
     * @param fallback for a loop in {@code float} that only suits some shared arguments, what to do for the others
     */
    record Batch(
            Labels labels,
            List<Node> outputs,
            List<Node> hoisted,
            Slow shared,
            Loops loops,
            Precision precision,
            Optional<Fallback> fallback)
            implements Kernel {
        @Override
        public List<Node> roots() {
            return outputs;
        }

        /** The outputs of an element's first {@linkplain Loops#parts part}. */
        public List<Node> outputsOfPart() {
            return outputs.subList(0, outputs.size() / loops.parts());
        }
    }

    /**
     * How a batch's work is divided among loops and their steps.
     *
     * @param parts how many runs of an interleaved element are computed alike, and can each be one step
     * @param inputsOfPart how many numbers such a run has
     * @param split whether separate arrays are faster with a loop for each carrier, and then for each output
     * @param carriers values that each loop leaves to the following ones, in the last output's array
     */
    record Loops(int parts, int inputsOfPart, boolean split, List<Node> carriers) {}

    /**
     * A slower batch that is accurate for all shared arguments.
     *
     * @param unnecessary the condition on the shared arguments under which the faster one is accurate too
     */
    record Fallback(Node unnecessary, Batch batch) {}

    /**
     * One row of a matrix times the function's matrix, with that one's zeros and ones folded in.
     *
     * @param row the inputs that are the row's entries
     * @param entries the function's outputs that are not constant, each with the input that stands for it
     */
    record RowProduct(Labels labels, List<Node> outputs, List<Node> row, Map<Node, Node> entries) implements Kernel {
        @Override
        public List<Node> roots() {
            return outputs;
        }
    }

    /** A part of a guard, with a few words on what it ensures. */
    record Condition(Node test, String purpose) {}

    /** A condition under which the arguments have no answer, and the message for it. */
    record Check(Node violation, String failure) {}
}
