package io.refmath.runtime;

import static io.refmath.runtime.Closeness.assertNear;
import static io.refmath.runtime.fixture.FrameMethod.COMPOSE;
import static io.refmath.runtime.fixture.FrameMethod.DETERMINANT;
import static io.refmath.runtime.fixture.FrameMethod.INVERT;
import static io.refmath.runtime.fixture.FrameMethod.INVERT_AFFINE;
import static io.refmath.runtime.fixture.FrameMethod.MULTIPLY;
import static io.refmath.runtime.fixture.FrameMethod.MULTIPLY_AFFINE;
import static io.refmath.runtime.fixture.FrameMethod.NORMAL_MATRIX;
import static io.refmath.runtime.fixture.FrameMethod.TRANSFORM_DIRECTION;
import static io.refmath.runtime.fixture.FrameMethod.TRANSFORM_POINT;
import static io.refmath.runtime.fixture.FrameMethod.attempt;
import static io.refmath.runtime.fixture.FrameMethod.result;
import static io.refmath.runtime.oracle.Exact.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.fixture.SceneInputs;
import io.refmath.runtime.oracle.FrameMeasure;
import io.refmath.runtime.oracle.FrameOracle;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** What the methods of Matrices mean, and the matrices that give other libraries trouble. */
class MatricesTest {
    private static final List<FrameMethod> INVERSES = List.of(INVERT, INVERT_AFFINE, NORMAL_MATRIX);

    @InBothTypes
    void composeScalesThenTurnsThenMoves(Precision precision) {
        // The quaternion takes x to y, y to z and z to x.
        double[] m = result(COMPOSE.call(10, 20, 30, 0.5, 0.5, 0.5, 0.5, 2, 3, 4), precision);
        assertThat(result(TRANSFORM_POINT.on(m).and(1, 1, 1), precision)).containsExactly(14, 22, 33);
        assertThat(result(TRANSFORM_DIRECTION.on(m).and(1, 1, 1), precision)).containsExactly(4, 2, 3);
    }

    @InBothTypes
    void aProductAppliesItsRightFactorFirst(Precision precision) {
        double[] move = numbers(new Matrix4d().translation(1, 2, 3));
        for (FrameMethod product : List.of(MULTIPLY, MULTIPLY_AFFINE)) {
            double[] m = result(product.on(move, scale(2, 2, 2)), precision);
            assertThat(result(TRANSFORM_POINT.on(m).and(1, 1, 1), precision)).containsExactly(3, 4, 5);
        }
    }

    @InBothTypes
    void theDeterminantIsTheSignedGrowthOfVolume(Precision precision) {
        double[] mirrored = result(COMPOSE.call(7, 8, 9, 0.5, 0.5, 0.5, 0.5, 2, -3, 4), precision);
        assertThat(result(DETERMINANT.on(mirrored), precision)).containsExactly(-24);
        assertNear(result(DETERMINANT.on(SampleMatrices.singular()), precision), 0, 0);
    }

    @InBothTypes
    void aNormalStaysAtRightAnglesToItsSurface(Precision precision) {
        SceneInputs inputs = new SceneInputs(1);
        for (int i = 0; i < 50; i++) {
            double[] m =
                    precision.round(numbers(new Matrix4d().set(inputs.affine()).scale(1, i % 2 == 0 ? 3 : -3, 1)));
            Vector3d tangent = new Vector3d(inputs.point());
            Vector3d normal = new Vector3d(inputs.point()).cross(tangent);
            Vector3d outside = new Vector3d(normal);
            new Matrix3d().set(result(NORMAL_MATRIX.on(m), precision)).transform(normal);
            new Matrix4d().set(m).transformDirection(tangent);
            new Matrix4d().set(m).transformDirection(outside);
            assertThat(Math.abs(normal.angleCos(tangent))).isLessThan(32 * precision.ulp(1));
            assertThat(normal.dot(outside)).as("it still points outward").isPositive();
        }
    }

    @InBothTypes
    void theInverseOfAnAffineMatrixIsExactlyAffine(Precision precision) {
        SceneInputs inputs = new SceneInputs(2);
        for (int i = 1; i <= 100; i++) {
            for (double[] m : List.of(scale(i, 1, 1), inputs.affine())) {
                for (FrameMethod invert : List.of(INVERT, INVERT_AFFINE)) {
                    double[] inverse = result(invert.on(m), precision);
                    assertNear(new double[] {inverse[3], inverse[7], inverse[11], inverse[15]}, 0, 0, 0, 0, 1);
                }
            }
        }
    }

    @InBothTypes
    void tinyAndHugeScalesAndFarPlacesHaveInverses(Precision precision) {
        // The cube of this, and so the determinant, is out of range.
        double extreme = Math.sqrt(precision.largest());
        SceneInputs inputs = new SceneInputs(3);
        for (double scale : new double[] {1 / extreme, 1e-6, 1e6, extreme}) {
            for (double distance : new double[] {0, 1e7}) {
                Matrix4d m = new Matrix4d()
                        .translation(distance, -distance, 0)
                        .mul(new Matrix4d().set(inputs.rotationMatrix()))
                        .scale(scale);
                for (FrameMethod inverse : INVERSES) {
                    Call call = inverse.on(numbers(m));
                    assertThat(FrameMeasure.error(
                                    inverse, result(call, precision), FrameOracle.of(call, precision), precision))
                            .as("%s", call)
                            .isLessThan(16);
                }
            }
        }
    }

    @InBothTypes
    void anObjectThatIsScaledToNothingHasNoInverse(Precision precision) {
        double[] flattened = result(COMPOSE.call(1, 2, 3, 0.6, 0, 0, 0.8, 1, 0, 1), precision);
        double[] dependent =
                rows(1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0, 0, 0, 0, 1).doubles();
        double[] inverseOverflows = scale(precision.smallest(), 1, 1);
        for (double[] m : List.of(flattened, scale(0, 0, 0), dependent, inverseOverflows)) {
            for (FrameMethod inverse : INVERSES) {
                assertThat(attempt(inverse.on(m), precision))
                        .as("%s", inverse.on(m))
                        .isEmpty();
            }
        }
    }

    private static double[] scale(double x, double y, double z) {
        return numbers(new Matrix4d().scaling(x, y, z));
    }

    private static double[] numbers(Matrix4d m) {
        return m.get(new double[16]);
    }
}
