package io.refmath.runtime.comparison;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One row of the speed table.
 *
 * @param method the type and our method, such as "float invert"
 * @param items the matrices or points in a pass
 * @param lineUp makes the entrants and their data, ours first
 */
record Race(String method, Workload workload, int items, Function<Workload, List<Entrant>> lineUp) {
    static List<Race> all() {
        return Stream.of(
                        Task.all().stream().map(task -> calls(task.toString(), task::entrants)),
                        MatrixRaces.all(),
                        DoubleMatrixRaces.all(),
                        RotationRaces.all(),
                        CullingRaces.all(),
                        WindowRaces.all(),
                        FloatPointRaces.all(),
                        DoublePointRaces.all())
                .flatMap(group -> group)
                .flatMap(List::stream)
                .toList();
    }

    static Race labelled(String label) {
        return all().stream()
                .filter(race -> race.toString().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no race is labelled " + label));
    }

    /** The races of a method that is called for each input. */
    static List<Race> calls(String method, Function<Workload, List<Entrant>> lineUp) {
        return Stream.of(Workload.values())
                .map(workload -> new Race(method, workload, Workload.CALLS, lineUp))
                .toList();
    }

    /** The races of a method that takes many points at once. */
    static List<Race> points(String method, Function<Workload, List<Entrant>> lineUp) {
        return Stream.of(Workload.values())
                .map(workload -> new Race(method, workload, Workload.POINTS, lineUp))
                .toList();
    }

    List<Entrant> entrants() {
        return lineUp.apply(workload);
    }

    @Override
    public String toString() {
        return method + ", " + workload;
    }
}
