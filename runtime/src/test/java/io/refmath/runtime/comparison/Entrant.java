package io.refmath.runtime.comparison;

import java.util.function.IntConsumer;

/**
 * One library's way to run a race.
 *
 * @param form tells two ways of one library apart, or is empty
 * @param pass the work that is timed
 * @param reset puts back what a pass changed in place, while the clock is stopped
 * @param results where a pass leaves its results, or a supplier of them in a form to compare. They outlive it, so the JIT compiler can drop no store.
 */
record Entrant(Library library, String form, Runnable pass, Runnable reset, Object results) {
    /** An entrant whose pass is one call for each input. */
    static Entrant calling(Library library, Object results, IntConsumer call) {
        return running(library, results, Loops.over(Workload.CALLS, call));
    }

    static Entrant running(Library library, Object results, Runnable pass) {
        return new Entrant(library, "", pass, () -> {}, results);
    }

    Entrant named(String form) {
        return new Entrant(library, form, pass, reset, results);
    }

    String name() {
        return (library.label + " " + form).strip();
    }
}
