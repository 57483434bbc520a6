package io.refmath.runtime.comparison;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * How one library does one task.
 *
 * @param <M> its matrix type
 * @param <A> the arguments as it likes them best
 * @param prepare converts arguments, and is not timed
 * @param step the work that is timed
 */
record Kernel<M, A>(Storage<M> storage, Function<double[], A> prepare, BiConsumer<M, A> step) {
    /** A library's matrix type: its conversions from and to column-major arrays, and how to set one to another. */
    record Storage<M>(Function<double[], M> create, Function<M, double[]> read, BiConsumer<M, M> assign) {}

    /** What a matrix that was {@code start} holds after one step. */
    double[] apply(double[] start, double[] arguments) {
        M matrix = storage.create.apply(start);
        step.accept(matrix, prepare.apply(arguments));
        return storage.read.apply(matrix);
    }

    /** The mul form of a library that has none: this step fills {@code factor}, and a general product follows. */
    Kernel<M, A> through(M factor, BiConsumer<M, M> multiply) {
        BiConsumer<M, A> set = step;
        return new Kernel<>(storage, prepare, (matrix, arguments) -> {
            set.accept(factor, arguments);
            multiply.accept(matrix, factor);
        });
    }

    /** An entrant that has a matrix for each list of arguments, and puts them back to {@code start} after a turn. */
    @SuppressWarnings("unchecked")
    Entrant entrant(Library library, double[] start, List<double[]> arguments) {
        A[] inputs = (A[]) arguments.stream().map(prepare).toArray();
        M[] matrices = (M[])
                arguments.stream().map(each -> storage.create.apply(start)).toArray();
        M original = storage.create.apply(start);
        Runnable reset = () -> {
            for (M matrix : matrices) {
                storage.assign.accept(matrix, original);
            }
        };
        return new Entrant(library, "", Loops.over(matrices, inputs, step), reset, matrices);
    }
}
