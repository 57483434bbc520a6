package io.refmath.runtime;

import static io.refmath.runtime.Closeness.assertNear;
import static io.refmath.runtime.Closeness.distance;
import static io.refmath.runtime.fixture.FrameMethod.FROM_AXIS_ANGLE;
import static io.refmath.runtime.fixture.FrameMethod.FROM_MATRIX;
import static io.refmath.runtime.fixture.FrameMethod.MULTIPLY_QUATERNIONS;
import static io.refmath.runtime.fixture.FrameMethod.ROTATE;
import static io.refmath.runtime.fixture.FrameMethod.SLERP;
import static io.refmath.runtime.fixture.FrameMethod.TO_MATRIX;
import static io.refmath.runtime.fixture.FrameMethod.result;
import static io.refmath.runtime.fixture.Precision.DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.fixture.SceneInputs;
import io.refmath.runtime.oracle.FrameOracle;
import io.refmath.runtime.oracle.Oracle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the methods of Quaternions mean, and the rotations at which their usual formulas break down. */
class QuaternionsTest {
    private static final double[] IDENTITY = {0, 0, 0, 1};
    private static final double[] TIMES = {0, 0.25, 0.5, 0.9, 1};

    private final SceneInputs inputs = new SceneInputs(1);

    @InBothTypes
    void aQuarterTurnIsCounterclockwiseAndInDegrees(Precision precision) {
        double[] q = result(FROM_AXIS_ANGLE.call(90, 0, 0, 5), precision);
        assertNear(result(ROTATE.on(q).and(1, 0, 0), precision), few(precision), 0, 1, 0);
    }

    @InBothTypes
    void aProductTurnsByItsRightFactorFirst(Precision precision) {
        double[] q = result(MULTIPLY_QUATERNIONS.on(turn(90, 1, 0, 0), turn(90, 0, 0, 1)), precision);
        assertNear(result(ROTATE.on(q).and(1, 0, 0), precision), few(precision), 0, 0, 1);
    }

    @InBothTypes
    void theAxisMayHaveAnyLength(Precision precision) {
        for (double length : new double[] {precision.smallest(), 1e-25, 1e25, precision.largest() / 8}) {
            Call call = FROM_AXIS_ANGLE.call(100, 3 * length, 0, -4 * length);
            assertNear(result(call, precision), few(precision), turn(100, 3, 0, -4));
        }
    }

    @InBothTypes
    void aZeroAxisServesOnlyAZeroAngle(Precision precision) {
        assertNear(result(FROM_AXIS_ANGLE.call(0, 0, 0, 0), precision), 0, IDENTITY);
        assertThat(result(FROM_AXIS_ANGLE.call(30, 0, 0, 0), precision)[0]).isNaN();
    }

    @InBothTypes
    void anAngleThatHasGrownForHoursLosesNothing(Precision precision) {
        assertNear(
                result(FROM_AXIS_ANGLE.call(720 * 10_000 + 50, 1, 2, 3), precision), few(precision), turn(50, 1, 2, 3));
    }

    @InBothTypes
    void slerpTurnsAtASteadySpeedAndBeyondItsEnds(Precision precision) {
        for (double t : new double[] {-0.5, 0, 0.125, 0.5, 1, 1.5}) {
            double[] q = result(SLERP.on(turn(20, 1, 2, 3), turn(180, 1, 2, 3)).and(t), precision);
            assertNear(q, few(precision), turn(20 + 160 * t, 1, 2, 3));
        }
    }

    @InBothTypes
    void slerpTakesTheShortWay(Precision precision) {
        for (double t : TIMES) {
            double[] q = result(SLERP.on(turn(10, 0, 1, 0), turn(350, 0, 1, 0)).and(t), precision);
            assertNear(q, few(precision), turn(10 - 20 * t, 0, 1, 0));
            q = result(SLERP.on(IDENTITY, turn(180.5, 0, 1, 0)).and(t), precision);
            assertNear(q, few(precision), turn(-179.5 * t, 0, 1, 0));
        }
    }

    @InBothTypes
    void slerpAcrossAHalfTurnTakesEitherWay(Precision precision) {
        double[] q = result(SLERP.on(IDENTITY, new double[] {0, 1, 0, 0}).and(0.5), precision);
        assertThat(Math.min(distance(q, turn(90, 0, 1, 0)), distance(q, turn(-90, 0, 1, 0))))
                .isLessThan(few(precision));
    }

    @InBothTypes
    void slerpBetweenEqualOrOppositeQuaternionsStaysPut(Precision precision) {
        // Rounding puts the dot product of some of these above 1, and of others below.
        for (int i = 0; i < 200; i++) {
            double[] a = i == 0 ? IDENTITY : precision.round(inputs.quaternion());
            for (double t : TIMES) {
                assertNear(result(SLERP.on(a, a).and(t), precision), few(precision), a);
                assertNear(result(SLERP.on(a, negated(a)).and(t), precision), few(precision), a);
            }
        }
    }

    @InBothTypes
    void slerpBetweenNearlyEqualOrOppositeQuaternionsIsAccurate(Precision precision) {
        for (double angle = 30; angle > 1e-16; angle /= 3) {
            double[] a = inputs.quaternion();
            double[] b = exact(MULTIPLY_QUATERNIONS.on(a, turn(angle, 1, -2, 3)));
            double[] expected = exact(MULTIPLY_QUATERNIONS.on(a, turn(angle / 4, 1, -2, 3)));
            assertNear(result(SLERP.on(a, b).and(0.25), precision), few(precision), expected);
            assertNear(result(SLERP.on(a, negated(b)).and(0.25), precision), few(precision), expected);
        }
    }

    /** A camera that eases towards its target feeds each result back in, frame after frame. */
    @InBothTypes
    void repeatedSlerpSettlesOnItsTarget(Precision precision) {
        double[] q = turn(100, 3, 1, 2);
        double[] target = turn(40, -1, 1, 2);
        for (int frame = 0; frame < 2000; frame++) {
            q = result(SLERP.on(q, target).and(0.1), precision);
        }
        assertNear(q, 10 * few(precision), target);
    }

    @InBothTypes
    void fromMatrixIsRightAtAndNearHalfTurns(Precision precision) {
        for (double[] axis : axes()) {
            for (double angle : new double[] {180, 180 - 1e-9, 180 + 1e-4, 179.9, 120, 90, 1e-4, 0}) {
                double[] m =
                        Oracle.of(Call.to("rotate", angle).and(axis), DOUBLE).doubles();
                double[] q = result(FROM_MATRIX.on(m), precision);
                double[] expected = turn(angle, axis);
                assertThat(Math.min(distance(q, expected), distance(q, negated(expected))))
                        .as("%s° about %s gives %s", angle, Arrays.toString(axis), Arrays.toString(q))
                        .isLessThan(few(precision));
                assertNear(result(TO_MATRIX.on(q), precision), 2 * few(precision), m);
            }
        }
    }

    /** Those towards the faces, edges and corners of a cube, where the diagonal of the matrix has ties, and some others. */
    private List<double[]> axes() {
        List<double[]> axes = new ArrayList<>();
        for (int i = 0; i < 13; i++) {
            axes.add(new double[] {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1});
            axes.add(inputs.point());
        }
        return axes;
    }

    private static double few(Precision precision) {
        return 4 * precision.ulp(1);
    }

    private static double[] turn(double angle, double... axis) {
        return exact(FROM_AXIS_ANGLE.call(angle).and(axis));
    }

    private static double[] exact(Call call) {
        return FrameOracle.of(call, DOUBLE).doubles();
    }

    private static double[] negated(double[] q) {
        return Arrays.stream(q).map(value -> -value).toArray();
    }
}
