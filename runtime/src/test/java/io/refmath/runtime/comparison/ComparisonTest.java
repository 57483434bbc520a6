package io.refmath.runtime.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Matrix4;
import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.Measure;
import io.refmath.runtime.oracle.Oracle;
import io.refmath.runtime.oracle.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A comparison is fair only if every entrant computes the same thing and the sums are done right. */
class ComparisonTest {
    @ParameterizedTest
    @MethodSource("io.refmath.runtime.comparison.Task#all")
    void everyLibraryComputesTheSameMatrix(Task task) {
        Precision precision = task.precision();
        double[] start = precision.round(Task.GENERAL_MATRIX);
        List<Library> libraries = Library.entrants(task).toList();
        assertThat(libraries).contains(Library.OURS, Library.JOML);
        for (double[] arguments : task.operation().arguments(Workload.RANDOM).subList(0, 10)) {
            Exact factor = Oracle.of(Call.to(task.operation().method, arguments), precision);
            Exact expected = task.mul() ? Exact.of(start).times(factor) : factor;
            assertThat(libraries).allSatisfy(library -> {
                double[] result = library.kernel(task).orElseThrow().apply(start, precision.round(arguments));
                assertThat(Measure.ROW.error(result, expected, Precision.FLOAT)).isLessThan(1000);
            });
        }
    }

    /** The peers lose digits on some inputs, so this asks for close agreement on most, and not on all. */
    @ParameterizedTest
    @MethodSource("io.refmath.runtime.comparison.Race#all")
    void theEntrantsOfARaceAgree(Race race) {
        double[] ours = resultsOf(race, 0);
        assertThat(Arrays.stream(ours).distinct().count()).isGreaterThan(1);
        for (int peer = race.entrants().size() - 1; peer > 0; peer--) {
            double[] theirs = resultsOf(race, peer);
            assertThat(theirs).hasSameSizeAs(ours);
            long apart = IntStream.range(0, ours.length)
                    .filter(i -> !(Math.abs(ours[i] - theirs[i]) <= 0.01 * Math.abs(ours[i]) + 1e-4))
                    .count();
            assertThat(apart).as("numbers that entrant %d has otherwise", peer).isLessThan(ours.length / 20);
        }
    }

    @Test
    void theQuietTimeIsTheSecondPercentile() {
        long[] turns = LongStream.range(0, 100).map(i -> 1000 - 10 * i).toArray();
        Timing timing = Timing.of(Entrant.running(Library.JOML, turns, () -> {}), turns, 10, 0.5);
        assertThat(Timing.parse(timing.format())).isEqualTo(new Timing("JOML", true, 3, 50.5, 0.5));
    }

    @Test
    void theRatiosAreMediansOverTheForksAgainstTheFastestPeer() {
        double[][] forks = {{2, 6, 7}, {4, 20, 8}, {3, 12, 30}};
        Standings standings = new Standings(Stream.of(forks)
                .map(fork -> List.of(
                        new Timing("refmath", false, fork[0], 2 * fork[0], fork[0] / 8),
                        new Timing("JOML", true, fork[1], fork[1], 9),
                        new Timing("JOGL", true, fork[2], fork[2], 9)))
                .toList());
        assertThat(standings.figures()).containsExactly("3.00", "JOML", "8.00", "3.00", "2.00 to 4.00", "1.50", "0.50");
    }

    @Test
    void theAccuracyReportFindsTheKnownErrorsOfJoml() {
        MarkdownTable table = AccuracyReport.table(
                function -> Table.rowsOf(function.method).stream().map(Table.Row::call));
        assertThat(table.toString().lines().map(line -> line.split("\\|")[4].trim()))
                .startsWith("JOML", "--:", "2.2", "28.1", "1.2", "1.3");
    }

    /** Runs one entrant on data of its own, since entrants may share their destinations. */
    private static double[] resultsOf(Race race, int index) {
        Entrant entrant = race.entrants().get(index);
        entrant.pass().run();
        return numbers(entrant.results());
    }

    private static double[] numbers(Object results) {
        if (results instanceof Object[] parts) {
            return Stream.of(parts)
                    .flatMapToDouble(part -> Arrays.stream(numbers(part)))
                    .toArray();
        } else if (results instanceof Matrix4f m) {
            return numbers(m.get(new float[16]));
        } else if (results instanceof Matrix4d m) {
            return m.get(new double[16]);
        } else if (results instanceof Supplier<?> later) {
            return numbers(later.get());
        } else if (results instanceof Matrix3f m) {
            return numbers(m.get(new float[9]));
        } else if (results instanceof Quaternionf q) {
            return new double[] {q.x, q.y, q.z, q.w};
        } else if (results instanceof Vector4f v) {
            return new double[] {v.x, v.y, v.z, v.w};
        } else if (results instanceof Vector3f v) {
            return new double[] {v.x, v.y, v.z};
        } else if (results instanceof com.jogamp.math.Matrix4f m) {
            return numbers(m.get(new float[16]));
        } else if (results instanceof Matrix4 m) {
            return numbers(m.val);
        }
        return Precision.values(results);
    }
}
