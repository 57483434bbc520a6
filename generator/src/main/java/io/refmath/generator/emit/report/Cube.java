package io.refmath.generator.emit.report;

import io.refmath.generator.emit.signature.Overload;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A cube of side 2, and where a 4×4 transform takes it.
 *
 * @param arguments those that the transform was given
 * @param depth the z of the cube's centre; its x and y are 0
 * @param before the corners as (x, y, z), numbered so that bit k of the number is set where coordinate k is greater
 */
record Cube(List<BigDecimal> arguments, int depth, List<List<Double>> before, List<List<Double>> after) {
    private static final int CANDIDATES = 2_000;

    /** A projection divides by zero at the origin, and needs the cube in front of it or behind. */
    private static final List<Integer> DEPTHS = List.of(0, -3, 3);

    /** Of some round arguments, those that make the clearest picture; or empty if none makes one. */
    static Optional<Cube> transformedBy(Overload overload, Measurement compiled) {
        List<Cube> cubes = new ArrayList<>();
        for (List<BigDecimal> arguments : PlausibleArguments.of(overload.function(), CANDIDATES)) {
            double[] matrix = compiled.call(overload, arguments);
            DEPTHS.stream()
                    .flatMap(depth -> of(arguments, matrix, depth).stream())
                    .findFirst()
                    .ifPresent(cubes::add);
        }
        return cubes.stream().min(Comparator.comparing(Cube::awkwardness));
    }

    /** Empty unless w is well above 0 at every corner. */
    private static Optional<Cube> of(List<BigDecimal> arguments, double[] m, int depth) {
        List<List<Double>> before = new ArrayList<>();
        List<List<Double>> after = new ArrayList<>();
        for (int corner = 0; corner < 8; corner++) {
            double x = (corner & 1) * 2 - 1;
            double y = (corner & 2) - 1;
            double z = (corner >> 2) * 2 - 1 + depth;
            IntFunction<Double> row = r -> m[r] * x + m[r + 4] * y + m[r + 8] * z + m[r + 12];
            double w = row.apply(3);
            if (!(w > 0.05)) {
                return Optional.empty();
            }
            before.add(List.of(x, y, z));
            after.add(List.of(row.apply(0) / w, row.apply(1) / w, row.apply(2) / w));
        }
        return Optional.of(new Cube(arguments, depth, before, after));
    }

    /** Lower for an image that has about the cube's size, and lies near it but not on it. */
    private double awkwardness() {
        double score = 0;
        double moved = 0;
        for (int axis = 0; axis < 3; axis++) {
            double edge = distance(after.get(0), after.get(1 << axis));
            score += Math.abs(StrictMath.log(edge / 2));
            moved += distance(before.get(1 << axis), after.get(1 << axis)) / 3;
        }
        score += 0.15
                * arguments.stream()
                        .filter(value -> value.abs().compareTo(BigDecimal.ONE) == 0)
                        .count();
        return score + 3 * Math.abs(StrictMath.log((moved + 0.01) / 2.5));
    }

    private static double distance(List<Double> a, List<Double> b) {
        return Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(k -> (a.get(k) - b.get(k)) * (a.get(k) - b.get(k)))
                .sum());
    }
}
