package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.DepthRange;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.FrameMeasure;
import io.refmath.runtime.oracle.FrameOracle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each single call of Matrices, Quaternions and Views, against exact geometry and against JOML in double. */
class FrameAccuracyTest {
    private static final int CALLS = 100;

    /** The published bound, in the ulps of {@link FrameMeasure}. */
    private static final double ULPS = 16;

    /** JOML takes a cosine from its sine, which near a right angle costs half the digits of a double. */
    private static final double JOML_DOUBLE_ULPS = 0x1p20;

    @TestFactory
    Stream<DynamicTest> isWithinTheBoundOfTheExactResult() {
        return inBothTypes(
                List.of(FrameMethod.values()),
                (method, precision) -> method.freshCalls(CALLS)
                        .forEach(call -> assertWithin(ULPS, FrameOracle.of(call, precision), call, precision)));
    }

    @TestFactory
    Stream<DynamicTest> agreesWithJoml() {
        return inBothTypes(List.of(FrameMethod.values()), (method, precision) -> {
            double ulps = precision == Precision.FLOAT ? ULPS : JOML_DOUBLE_ULPS;
            method.freshCalls(CALLS)
                    .forEach(call ->
                            assertWithin(ulps, Exact.of(joml(method, call.numbers(precision))), call, precision));
        });
    }

    private static void assertWithin(double ulps, Exact expected, Call call, Precision precision) {
        double[] actual = FrameMethod.result(call, precision);
        assertThat(FrameMeasure.error(FrameMethod.of(call), actual, expected, precision))
                .as(() -> "ulps of %s%ngot      %s%nexpected %s%n".formatted(call, Arrays.toString(actual), expected))
                .isLessThanOrEqualTo(ulps);
    }

    private static double[] joml(FrameMethod method, double[] a) {
        DepthRange range = DepthRange.of(method.method);
        return switch (method) {
            case MULTIPLY -> numbers(matrix(a, 0).mul(matrix(a, 16)));
            case MULTIPLY_AFFINE -> numbers(matrix(a, 0).mulAffine(matrix(a, 16)));
            case TRANSPOSE -> numbers(matrix(a, 0).transpose());
            case DETERMINANT -> new double[] {matrix(a, 0).determinant()};
            case INVERT -> numbers(matrix(a, 0).invert());
            case INVERT_AFFINE -> numbers(matrix(a, 0).invertAffine());
            case NORMAL_MATRIX -> matrix(a, 0).normal(new Matrix3d()).get(new double[9]);
            case TRANSFORM_POINT -> numbers(matrix(a, 0).transformPosition(vector(a, 16)));
            case TRANSFORM_DIRECTION -> numbers(matrix(a, 0).transformDirection(vector(a, 16)));
            case COMPOSE ->
                numbers(new Matrix4d().translationRotateScale(vector(a, 0), quaternion(a, 3), vector(a, 7)));
            case FROM_AXIS_ANGLE -> numbers(new Quaterniond().fromAxisAngleDeg(vector(a, 1), a[0]));
            case MULTIPLY_QUATERNIONS -> numbers(quaternion(a, 0).mul(quaternion(a, 4)));
            case ROTATE -> numbers(quaternion(a, 0).transform(vector(a, 4)));
            case SLERP -> numbers(quaternion(a, 0).slerp(quaternion(a, 4), a[8]));
            case TO_MATRIX -> numbers(new Matrix4d().rotation(quaternion(a, 0)));
            case FROM_MATRIX -> numbers(new Quaterniond().setFromNormalized(matrix(a, 0)));
            case TO_WINDOW, TO_WINDOW_ZERO_TO_ONE ->
                numbers(objectToClip(a, 3, range).project(vector(a, 0), viewport(a), new Vector3d()));
            case FROM_WINDOW, FROM_WINDOW_ZERO_TO_ONE ->
                numbers(objectToClip(a, 3, range).unproject(vector(a, 0), viewport(a), new Vector3d()));
            case PICK_RAY, PICK_RAY_ZERO_TO_ONE, PICK_RAY_REVERSED -> {
                Vector3d origin = new Vector3d();
                Vector3d direction = new Vector3d();
                objectToClip(a, 2, range).unprojectRay(a[0], a[1], viewport(a), origin, direction);
                yield Inputs.join(numbers(origin), numbers(direction.normalize()));
            }
            case FRUSTUM_PLANES, FRUSTUM_PLANES_ZERO_TO_ONE ->
                IntStream.range(0, 6)
                        .mapToObj(i -> toStandard(range).mul(matrix(a, 0)).frustumPlane(i, new Vector4d()))
                        .flatMapToDouble(plane -> Arrays.stream(new double[] {plane.x, plane.y, plane.z, plane.w}))
                        .toArray();
            case SPHERE_DISTANCE ->
                new double[] {
                    IntStream.range(0, 6)
                            .mapToDouble(i -> vector(a, 4 * i).dot(vector(a, 24)) + a[4 * i + 3] + a[27])
                            .min()
                            .orElseThrow()
                };
        };
    }

    /** JOML's window methods know only depth from −1 to 1. */
    private static Matrix4d toStandard(DepthRange range) {
        double scale = 2.0 / (range.far - range.near);
        return new Matrix4d().translation(0, 0, -1 - scale * range.near).scale(1, 1, scale);
    }

    private static Matrix4d objectToClip(double[] a, int model, DepthRange range) {
        return toStandard(range).mul(matrix(a, model + 16)).mul(matrix(a, model));
    }

    private static int[] viewport(double[] a) {
        return Arrays.stream(a, a.length - 4, a.length)
                .mapToInt(value -> (int) value)
                .toArray();
    }

    private static Matrix4d matrix(double[] a, int from) {
        return new Matrix4d().set(a, from);
    }

    private static Vector3d vector(double[] a, int from) {
        return new Vector3d(copyOfRange(a, from, from + 3));
    }

    private static Quaterniond quaternion(double[] a, int from) {
        return new Quaterniond(a[from], a[from + 1], a[from + 2], a[from + 3]);
    }

    private static double[] numbers(Matrix4d m) {
        return m.get(new double[16]);
    }

    private static double[] numbers(Vector3d v) {
        return new double[] {v.x, v.y, v.z};
    }

    private static double[] numbers(Quaterniond q) {
        return new double[] {q.x, q.y, q.z, q.w};
    }
}
