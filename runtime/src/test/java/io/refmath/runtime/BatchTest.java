package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.Outcome.assertClose;
import static io.refmath.runtime.SampleMatrices.seenThrough;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.refmath.runtime.Batch.Layout;
import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The batch methods, in each layout. */
class BatchTest {
    private record Subject(String method, Layout layout) {
        /** The arguments that all points share: {@code matrix}, and whatever else the method takes. */
        Call sharing(double[] matrix) {
            return method.equals("transform")
                    ? Call.to(method).andArray(matrix)
                    : seenThrough(Call.to(method), matrix, 256);
        }

        List<double[]> points(int count) {
            Inputs inputs = new Inputs(7);
            return Stream.generate(
                            () -> method.equals("unProject") ? inputs.windowPoint() : inputs.uniform(3, -1, -0.5))
                    .limit(count)
                    .toList();
        }
    }

    private static final List<Subject> SUBJECTS = Stream.of("project", "unProject", "transform")
            .flatMap(method -> Stream.of(Layout.values()).map(layout -> new Subject(method, layout)))
            .toList();

    @TestFactory
    Stream<DynamicTest> eachPointMatchesTheOracle() {
        return inBothTypes(SUBJECTS, (subject, precision) -> {
            Inputs inputs = new Inputs(8);
            Call shared = subject.method.equals("transform")
                    ? subject.sharing(inputs.matrix())
                    : inputs.throughScene(Call.to(subject.method));
            List<double[]> points = subject.points(19);
            Batch batch = new Batch(subject.layout, precision, points);

            assertThat(batch.run(shared, points.size())).isEqualTo(subject.method.equals("transform") ? null : true);

            double[][] results = batch.results();
            for (int i = 0; i < points.size(); i++) {
                Call single = single(shared, points.get(i));
                assertClose(single, results[i], Oracle.of(single, precision), precision);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> exactlyCountPointsAreWritten() {
        return inBothTypes(SUBJECTS, (subject, precision) -> {
            Call shared = subject.sharing(SampleMatrices.frustum());
            List<double[]> points = subject.points(1100);
            List<Exact> singles = points.stream()
                    .map(point -> Exact.of(single(shared, point).result(precision)))
                    .toList();
            for (int count : new int[] {0, 1, 7, 64, 1031}) {
                Batch batch = new Batch(subject.layout, precision, points);
                double[][] before = batch.results();
                batch.run(shared, count);
                double[][] after = batch.results();

                IntStream.range(0, count).forEach(i -> assertClose(i, after[i], singles.get(i), precision));
                assertThat(Arrays.copyOfRange(after, count, after.length))
                        .isDeepEqualTo(Arrays.copyOfRange(before, count, before.length));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aPointWithNoAnswerGetsNaNAndStopsNothing() {
        return inBothTypes(SUBJECTS, (subject, precision) -> {
            double zeroW = subject.method.equals("unProject") ? 1 : 0;
            getsNaN(subject, precision, 3, 5, zeroW);
            getsNaN(subject, precision, 0, 0, zeroW);
            getsNaN(subject, precision, Double.NaN, 5, 0.5);
            getsNaN(subject, precision, 3, Double.POSITIVE_INFINITY, 0.5);
            getsNaN(subject, precision, 3, 5, Double.NEGATIVE_INFINITY);
        });
    }

    @TestFactory
    Stream<DynamicTest> aResultTooLargeForItsTypeIsNotFinite() {
        return inBothTypes(SUBJECTS, (subject, precision) -> {
            double smallW = subject.method.equals("unProject") ? 0.9999 : -0.001;
            assertThat(beforeAGoodPoint(subject, precision, precision.largest(), 5, smallW)[0])
                    .isNotFinite();
        });
    }

    @InBothTypes
    void resultsMayNotOverwritePointsThatAreYetToBeRead(Precision precision) {
        double[] points = new Inputs(9).uniform(9, 1, 2);
        Object array = precision.array(points);
        Call call = Call.to("transformAll").andArray(SampleMatrices.identity()).andInts(2);

        assertThatIllegalArgumentException().isThrownBy(() -> call.invoke(call.typed(precision, array, 3, array, 0)));
        assertThat(Precision.values(array)).isEqualTo(precision.round(points));
    }

    @TestFactory
    Stream<DynamicTest> sharedArgumentsWithNoAnswerWriteNothing() {
        return inBothTypes(SUBJECTS, (subject, precision) -> {
            double[] spoilt = SampleMatrices.frustum();
            spoilt[6] = Double.NaN;
            Batch batch = new Batch(subject.layout, precision, subject.points(4));
            double[][] before = batch.results();

            if (subject.method.equals("transform")) {
                assertThatIllegalArgumentException().isThrownBy(() -> batch.run(subject.sharing(spoilt), 4));
            } else {
                assertThat(batch.run(subject.sharing(spoilt), 4)).isEqualTo(false);
            }
            if (subject.method.equals("unProject")) {
                assertThat(batch.run(subject.sharing(SampleMatrices.singular()), 4))
                        .isEqualTo(false);
            }
            assertThat(batch.results()).isDeepEqualTo(before);
        });
    }

    @TestFactory
    Stream<DynamicTest> aCountBeyondTheArraysWritesNothing() {
        return inBothTypes(SUBJECTS, (subject, precision) -> {
            Batch batch = new Batch(subject.layout, precision, subject.points(4));
            double[][] before = batch.results();
            // Three times the last count wraps round to 2.
            for (int count : new int[] {5, -1, Integer.MAX_VALUE, 0x55555556}) {
                assertThatIndexOutOfBoundsException()
                        .as("count %d", count)
                        .isThrownBy(() -> batch.run(subject.sharing(SampleMatrices.frustum()), count));
            }
            assertThat(batch.results()).isDeepEqualTo(before);
        });
    }

    private static void getsNaN(Subject subject, Precision precision, double... bad) {
        assertThat(beforeAGoodPoint(subject, precision, bad))
                .as(Arrays.toString(bad))
                .containsOnly(Double.NaN);
    }

    /** The results for a bad point, once it is known that the point after it is right. */
    private static double[] beforeAGoodPoint(Subject subject, Precision precision, double... bad) {
        Call shared = subject.sharing(SampleMatrices.endlessFrustum());
        double[] good = subject.points(1).get(0);
        Batch batch = new Batch(subject.layout, precision, List.of(bad, good));

        batch.run(shared, 2);

        assertClose("the next point", batch.results()[1], Oracle.of(single(shared, good), precision), precision);
        return batch.results()[0];
    }

    private static Call single(Call shared, double[] point) {
        return shared.name().equals("transform")
                ? shared.and(point)
                : Call.to(shared.name(), point).followedBy(shared.arguments().stream());
    }
}
