package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.Closeness.assertNear;
import static io.refmath.runtime.fixture.FrameMethod.MULTIPLY;
import static io.refmath.runtime.fixture.FrameMethod.SPHERE_DISTANCE;
import static io.refmath.runtime.fixture.FrameMethod.result;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.DepthRange;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.fixture.SceneInputs;
import io.refmath.runtime.oracle.Exact;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The planes of every kind of projection keep what can be seen, and reject what is well outside. */
class CullingTest {
    @TestFactory
    Stream<DynamicTest> thePlanesComeInOrderWithUnitNormalsInward() {
        return inBothTypes(
                List.of(Lens.PERSPECTIVE, Lens.ZERO_TO_ONE_PERSPECTIVE, Lens.REVERSED_PERSPECTIVE),
                (lens, precision) -> {
                    double[] planes = result(lens.call("frustumPlanes").andArray(lens.matrix(precision)), precision);
                    double side = 1 / Math.sqrt(5);
                    double top = 1 / Math.sqrt(2);
                    double few = 4 * precision.ulp(1);
                    assertNear(plane(planes, 0), few, side, 0, -2 * side, 0);
                    assertNear(plane(planes, 1), few, -side, 0, -2 * side, 0);
                    assertNear(plane(planes, 2), few, 0, top, -top, 0);
                    assertNear(plane(planes, 3), few, 0, -top, -top, 0);
                    boolean reversed = lens.range == DepthRange.REVERSED;
                    assertNear(plane(planes, reversed ? 5 : 4), few, 0, 0, -1, -Lens.NEAR);
                    // A matrix holds its far plane only to far/near ulps.
                    assertNear(plane(planes, reversed ? 4 : 5), 128 * precision.ulp(64), 0, 0, 1, 64);
                });
    }

    @TestFactory
    Stream<DynamicTest> aPointIsKeptIfItIsInView() {
        return inBothTypes(List.of(Lens.values()), (lens, precision) -> {
            double[] view = precision.round(new SceneInputs(1).affine());
            Exact eyeToWorld = Exact.of(view).inverse();
            double[] planes = planes(lens, lens.matrix(precision), view, precision);
            double[] across = {-1.01, -0.99, 0, 0.99, 1.01};
            for (double distance : new double[] {-5, 0.49, 0.51, 10, 63.9, 64.1, 1e6, 1e30}) {
                for (double x : across) {
                    for (double y : across) {
                        double[] point = eyeToWorld
                                .map(Exact.of(lens.point(x, y, distance)))
                                .doubles();
                        boolean inView =
                                Math.abs(x) < 1 && Math.abs(y) < 1 && Lens.NEAR < distance && distance < lens.far();
                        assertThat(distance(planes, point, 0, precision) >= 0)
                                .as("%s, %s at %s", x, y, distance)
                                .isEqualTo(inView);
                    }
                }
            }
        });
    }

    @InBothTypes
    void aSphereIsKeptAsSoonAsItReachesIn(Precision precision) {
        double[] planes = planes(Lens.ORTHO, Lens.ORTHO.matrix(precision), SampleMatrices.identity(), precision);
        double[] threeToTheRight = {11, 0, -20};
        for (double radius : new double[] {0, 2, 3, 5}) {
            assertNear(
                    new double[] {distance(planes, threeToTheRight, radius, precision)}, precision.ulp(8), radius - 3);
        }
    }

    /** The far plane must vanish for any near plane and any camera, however their product rounds. */
    @InBothTypes
    void withNoFarPlaneNothingIsTooFar(Precision precision) {
        SceneInputs inputs = new SceneInputs(2);
        for (int i = 0; i < 100; i++) {
            Lens lens = i % 2 == 0 ? Lens.INFINITE : Lens.REVERSED_INFINITE;
            String method = i % 2 == 0 ? "perspectiveInfinite" : "perspectiveReversedInfinite";
            double[] proj = Call.to(method, 60, 16.0 / 9, Math.pow(10, inputs.between(-3, 1)))
                    .result(precision);
            Matrix4d view = new Matrix4d().set(inputs.rotationMatrix()).translate(Math.pow(10, i % 8), 5, 0);
            double[] planes = planes(lens, proj, view.get(new double[16]), precision);
            assertThat(Arrays.stream(planes)).allMatch(Double::isFinite);
            double[] farAhead = Exact.of(view.get(new double[16]))
                    .inverse()
                    .map(Exact.of(0, 0, -1e20))
                    .doubles();
            assertThat(distance(planes, farAhead, 0, precision)).isPositive();
        }
    }

    /** With a model matrix folded in, the planes are in the object's coordinates, however small or large. */
    @InBothTypes
    void theNormalsOfATinyOrHugeModelAreUnit(Precision precision) {
        for (double scale : new double[] {1e-15, 1e-6, 1e6, 1e15}) {
            double[] m = new Matrix4d()
                    .set(Lens.ORTHO.matrix(precision))
                    .scale(scale)
                    .get(new double[16]);
            double[] planes = result(FrameMethod.FRUSTUM_PLANES.on(m), precision);
            double[] right = plane(planes, 1);
            assertNear(Arrays.copyOf(right, 3), precision.ulp(1), -1, 0, 0);
            assertNear(new double[] {right[3] * scale}, 4 * precision.ulp(8), 8);
        }
    }

    /** Where the square of a normal is out of range, its plane may reject nothing, but it must not lose an object. */
    @InBothTypes
    void beyondTheRangeOfSquaresWhatIsInViewIsStillKept(Precision precision) {
        for (double power : new double[] {-0.7, -0.55, -0.5, 0.5, 0.55, 0.7}) {
            double scale = Math.pow(precision.largest(), power);
            double[] model = new Matrix4d().scaling(scale).get(new double[16]);
            double[] planes = planes(Lens.ORTHO, Lens.ORTHO.matrix(precision), model, precision);
            assertThat(distance(planes, new double[] {7 / scale, -3 / scale, -60 / scale}, 0, precision))
                    .as("at a scale of %s", scale)
                    .isGreaterThanOrEqualTo(0);
        }
    }

    private static double[] planes(Lens lens, double[] proj, double[] view, Precision precision) {
        return result(lens.call("frustumPlanes").andArray(result(MULTIPLY.on(proj, view), precision)), precision);
    }

    private static double distance(double[] planes, double[] centre, double radius, Precision precision) {
        return result(SPHERE_DISTANCE.on(planes).and(centre).and(radius), precision)[0];
    }

    private static double[] plane(double[] planes, int index) {
        return Arrays.copyOfRange(planes, 4 * index, 4 * index + 4);
    }
}
