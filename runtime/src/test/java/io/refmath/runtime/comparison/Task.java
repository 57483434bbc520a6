package io.refmath.runtime.comparison;

import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One thing to compare the libraries on.
 *
 * @param mul whether the matrix multiplies an existing one in place, rather than replacing it
 */
record Task(Operation operation, Precision precision, boolean mul) {
    /** Neither affine nor a projection, so that every library multiplies all four rows. */
    static final double[] GENERAL_MATRIX = new Inputs(0).matrix();

    static List<Task> all() {
        List<Task> tasks = new ArrayList<>();
        for (Precision precision : Precision.values()) {
            for (boolean mul : new boolean[] {false, true}) {
                for (Operation operation : Operation.values()) {
                    tasks.add(new Task(operation, precision, mul));
                }
            }
        }
        return tasks;
    }

    List<Entrant> entrants(Workload workload) {
        List<double[]> arguments = operation.arguments(workload);
        return Library.entrants(this)
                .filter(library -> library != Library.PRECISE)
                .map(library -> library.kernel(this).orElseThrow().entrant(library, GENERAL_MATRIX, arguments))
                .toList();
    }

    boolean isFloat() {
        return precision == Precision.FLOAT;
    }

    @Override
    public String toString() {
        String name = operation.method;
        return precision.name().toLowerCase(Locale.ROOT) + " "
                + (mul ? "mul" + Character.toUpperCase(name.charAt(0)) + name.substring(1) : name);
    }
}
