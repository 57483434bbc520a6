package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.Closeness.assertNear;
import static io.refmath.runtime.fixture.FrameMethod.attempt;
import static io.refmath.runtime.fixture.FrameMethod.result;
import static io.refmath.runtime.fixture.Precision.FLOAT;
import static java.util.Arrays.copyOf;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.FrameMeasure;
import io.refmath.runtime.oracle.FrameOracle;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Window coordinates and pick rays under every kind of projection. */
class ViewsTest {
    private static final int[] VIEW = {10, 20, 1920, 960};

    /** Places in the window, from −1 to 1: the middle, two corners, one between, and one outside. */
    private static final double[][] PLACES = {{0, 0}, {-1, -1}, {1, 1}, {0.25, -0.5}, {-1.5, 0.5}};

    /** A quarter turn, a scale and a move, which lose no digits. */
    private static final double[] MODEL =
            Exact.rows(0, 0, 2, 1, 0, 2, 0, -2, -2, 0, 0, 3, 0, 0, 0, 1).doubles();

    @TestFactory
    Stream<DynamicTest> aPointAppearsWhereGeometryPutsIt() {
        return withEachLens((lens, precision) -> {
            for (double[] place : PLACES) {
                for (double distance : new double[] {0.25, Lens.NEAR, 3, 64, 1000}) {
                    Call call = lens.call("toWindow", inObject(lens, place, distance));
                    double[] window = result(through(call, lens, precision), precision);
                    assertNear(copyOf(window, 2), 4 * precision.ulp(1920), pixel(place));
                    double depth = lens.depth(distance);
                    assertNear(copyOfRange(window, 2, 3), 4 * precision.ulp(Math.max(1, Math.abs(depth))), depth);
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aPointAtOrBehindTheEyeAppearsOnlyInAParallelView() {
        return withEachLens((lens, precision) -> {
            for (double[] place : PLACES) {
                for (double distance : new double[] {0, -0x1p-10, -5, -1e7}) {
                    Call call = through(lens.call("toWindow", inObject(lens, place, distance)), lens, precision);
                    assertThat(attempt(call, precision).isPresent())
                            .as("%s", call)
                            .isEqualTo(lens.isParallel());
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aDepthLeadsBackToItsPoint() {
        return withEachLens((lens, precision) -> {
            for (double[] place : PLACES) {
                for (double distance : new double[] {Lens.NEAR, 3, 64}) {
                    Call call = lens.call("fromWindow", pixel(place)).and(lens.depth(distance));
                    // This is how far the point moves as the depth goes from one number to the next.
                    double step = precision.ulp(1) * (lens.isParallel() ? 64 : distance * distance / Lens.NEAR);
                    assertNear(
                            result(through(call, lens, precision), precision),
                            4 * (step + precision.ulp(3)),
                            inObject(lens, place, distance));
                }
            }
        });
    }

    @InBothTypes
    void reversedDepthKeepsItsDigitsFarAway(Precision precision) {
        double[] proj =
                Call.to("perspectiveReversedInfinite", 60, 16.0 / 9, 0.1).result(precision);
        for (double distance = 10; distance < 1e13; distance *= 10) {
            Call back = Lens.REVERSED_INFINITE.call("fromWindow", 50, 50, 0.1 / distance);
            double[] point = result(SampleMatrices.seenThrough(back, proj, 100), precision);
            assertNear(point, 4 * precision.ulp(distance), 0, 0, -distance);

            Call forth = Lens.REVERSED_INFINITE.call("toWindow", 0, 0, -distance);
            double[] window = result(SampleMatrices.seenThrough(forth, proj, 100), precision);
            assertNear(copyOfRange(window, 2, 3), 4 * precision.ulp(0.1 / distance), 0.1 / distance);
        }
    }

    @TestFactory
    Stream<DynamicTest> theClearedDepthIsAPointOnlyIfThereIsAFarPlane() {
        return withEachLens((lens, precision) -> {
            Call call = through(lens.call("fromWindow", 300, 400, lens.depth(lens.far())), lens, precision);
            assertThat(attempt(call, precision).isPresent()).isEqualTo(Double.isFinite(lens.far()));
        });
    }

    @TestFactory
    Stream<DynamicTest> aRayStartsOnTheNearPlaneAndLeadsAway() {
        return withEachLens((lens, precision) -> {
            for (double[] place : PLACES) {
                double[] ray = result(through(lens.call("pickRay", pixel(place)), lens, precision), precision);
                double[] near = inObject(lens, place, Lens.NEAR);
                Vector3d away = new Vector3d(inObject(lens, place, 8.5))
                        .sub(new Vector3d(near))
                        .normalize();
                assertNear(copyOf(ray, 3), 4 * precision.ulp(8), near);
                assertNear(copyOfRange(ray, 3, 6), 4 * precision.ulp(1), away.x, away.y, away.z);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aMinimisedWindowOrAFlatObjectHasNoPointsAndNoRays() {
        double[] flat = new Matrix4d().scaling(1, 0, 1).get(new double[16]);
        return withEachLens((lens, precision) -> {
            for (Call call : List.of(lens.call("fromWindow", 0, 0, 0.5), lens.call("pickRay", 0, 0))) {
                double[] proj = lens.matrix(precision);
                assertThat(attempt(call.andArray(MODEL).andArray(proj).andIntArray(0, 0, 0, 0), precision))
                        .isEmpty();
                assertThat(attempt(call.andArray(MODEL).andArray(proj).andIntArray(0, 0, 640, 0), precision))
                        .isEmpty();
                assertThat(attempt(call.andArray(flat).andArray(proj).andIntArray(VIEW), precision))
                        .isEmpty();
            }
        });
    }

    /** The exact results are those for the matrices as rounded, which is all that a method can know. */
    @TestFactory
    Stream<DynamicTest> farEyesDeepViewsAndTinyModelsLoseNoAccuracy() {
        return withEachLens((lens, precision) -> {
            for (double eye : new double[] {0, 3e5, 1e7}) {
                for (double scale : new double[] {1, 1e-15, 1e15}) {
                    double[] model = new Matrix4d()
                            .setLookAt(eye + 3, 10, 20 - eye, eye, 0, -eye, 0, 1, 0)
                            .scale(scale)
                            .get(new double[16]);
                    double[] proj = lens.matrix(precision);
                    for (Call start :
                            List.of(lens.call("fromWindow", 1000, 500, 0.5), lens.call("pickRay", 100, 900))) {
                        Call call = start.andArray(model).andArray(proj).andIntArray(VIEW);
                        Exact exact = FrameOracle.of(call, precision);
                        assertThat(FrameMeasure.error(FrameMethod.of(call), result(call, precision), exact, precision))
                                .as("%s", call)
                                .isLessThan(16);
                    }
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aFarEyeDoesNotMakePointsJitter() {
        return Stream.of(1e3, 3e5, 1e7)
                .map(eye -> DynamicTest.dynamicTest("at " + eye, () -> {
                    double[] model = new Matrix4d()
                            .setLookAt(eye + 3, 10, 20 - eye, eye, 0, -eye, 0, 1, 0)
                            .get(new double[16]);
                    Call call = Lens.PERSPECTIVE
                            .call("toWindow", eye + 2, 1, 3 - eye)
                            .andArray(model)
                            .andArray(Lens.PERSPECTIVE.matrix(FLOAT))
                            .andIntArray(VIEW);
                    assertNear(
                            result(call, FLOAT),
                            0.02,
                            FrameOracle.of(call, FLOAT).doubles());
                }));
    }

    private static Stream<DynamicTest> withEachLens(BiConsumer<Lens, Precision> test) {
        return inBothTypes(List.of(Lens.values()), test);
    }

    private static Call through(Call call, Lens lens, Precision precision) {
        return call.andArray(MODEL).andArray(lens.matrix(precision)).andIntArray(VIEW);
    }

    private static double[] inObject(Lens lens, double[] place, double distance) {
        return Exact.of(MODEL)
                .inverse()
                .map(Exact.of(lens.point(place[0], place[1], distance)))
                .doubles();
    }

    private static double[] pixel(double[] place) {
        return new double[] {VIEW[0] + VIEW[2] * (place[0] + 1) / 2, VIEW[1] + VIEW[3] * (place[1] + 1) / 2};
    }
}
