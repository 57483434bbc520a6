package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.calling;
import static io.refmath.runtime.comparison.Entrant.running;
import static io.refmath.runtime.comparison.Library.JOGL;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.LIBGDX;
import static io.refmath.runtime.comparison.Library.OURS;

import com.badlogic.gdx.math.Matrix4;
import io.refmath.runtime.Matrices;
import io.refmath.runtime.Transforms;
import io.refmath.runtime.fixture.Precision;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** The races of single calls on matrices. */
final class MatrixRaces {
    private static final Operands BLANK = Operands.zeros(16);

    private final Operands left;
    private final Operands right;
    private final float[][] a;
    private final float[][] b;
    private final float[][] out = BLANK.floats();
    private final Matrix4f[] jomlA;
    private final Matrix4f[] jomlB;
    private final Matrix4f[] jomlOut = BLANK.joml();

    private MatrixRaces(List<double[]> lefts, List<double[]> rights) {
        left = new Operands(lefts);
        right = new Operands(rights);
        a = left.floats();
        b = right.floats();
        jomlA = left.joml();
        jomlB = right.joml();
    }

    private static MatrixRaces general(Workload workload) {
        return new MatrixRaces(Workload.draw(1, workload::general), Workload.draw(2, workload::general));
    }

    private static MatrixRaces affine(Workload workload) {
        return new MatrixRaces(Workload.draw(1, workload::affine), Workload.draw(2, workload::affine));
    }

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.calls("float Transforms.multiply", w -> general(w).transformsMultiply()),
                Race.calls("float Transforms.invert", w -> general(w).transformsInvert()),
                Race.calls("float multiply", w -> general(w).multiply()),
                Race.calls("float multiplyAll", w -> general(w).multiplyAll()),
                Race.calls("float multiplyAffine", w -> affine(w).multiplyAffine()),
                Race.calls("float transpose", w -> general(w).transpose()),
                Race.calls("float determinant", w -> general(w).determinant()),
                Race.calls("float invert", w -> general(w).invert()),
                Race.calls("float invertAffine", w -> affine(w).invertAffine()),
                Race.calls("float normalMatrix", w -> affine(w).normalMatrix()),
                Race.calls("float transformPoint", w -> affine(w).transformPoint()),
                Race.calls("float transformDirection", w -> affine(w).transformDirection()));
    }

    private List<Entrant> transformsMultiply() {
        return products(i -> Transforms.multiply(out[i], a[i], b[i]));
    }

    private List<Entrant> products(IntConsumer ours) {
        com.jogamp.math.Matrix4f[] joglA = jogl(left);
        com.jogamp.math.Matrix4f[] joglB = jogl(right);
        com.jogamp.math.Matrix4f[] joglOut = jogl(BLANK);
        Matrix4[] gdxA = gdx(left);
        Matrix4[] gdxB = gdx(right);
        Matrix4[] gdxOut = gdx(BLANK);
        return List.of(
                calling(OURS, out, ours),
                joml(i -> jomlA[i].mul(jomlB[i], jomlOut[i])).named("mul"),
                joml(i -> jomlA[i].mul0(jomlB[i], jomlOut[i])).named("mul0"),
                calling(JOGL, joglOut, i -> joglOut[i].mul(joglA[i], joglB[i])),
                calling(LIBGDX, gdxOut, i -> gdxOut[i].set(gdxA[i]).mul(gdxB[i])));
    }

    private List<Entrant> transformsInvert() {
        return inverses(i -> Transforms.invert(out[i], a[i]));
    }

    private List<Entrant> inverses(IntConsumer ours) {
        com.jogamp.math.Matrix4f[] joglA = jogl(left);
        com.jogamp.math.Matrix4f[] joglOut = jogl(BLANK);
        Matrix4[] gdxA = gdx(left);
        Matrix4[] gdxOut = gdx(BLANK);
        return List.of(
                calling(OURS, out, ours),
                joml(i -> jomlA[i].invert(jomlOut[i])),
                calling(JOGL, joglOut, i -> joglOut[i].invert(joglA[i])),
                calling(LIBGDX, gdxOut, i -> gdxOut[i].set(gdxA[i]).inv()));
    }

    private List<Entrant> multiply() {
        return products(i -> Matrices.multiply(out[i], a[i], b[i]));
    }

    private List<Entrant> multiplyAll() {
        float[] all = Precision.floats(right.joined());
        float[] products = new float[all.length];
        return List.of(
                running(OURS, products, () -> Matrices.multiplyAll(products, 0, a[0], all, 0, Workload.CALLS)),
                joml(i -> jomlA[0].mul(jomlB[i], jomlOut[i])).named("mul"),
                joml(i -> jomlA[0].mul0(jomlB[i], jomlOut[i])).named("mul0"));
    }

    private List<Entrant> multiplyAffine() {
        return List.of(
                calling(OURS, out, i -> Matrices.multiplyAffine(out[i], a[i], b[i])),
                joml(i -> jomlA[i].mulAffine(jomlB[i], jomlOut[i])));
    }

    private List<Entrant> transpose() {
        return List.of(
                calling(OURS, out, i -> Matrices.transpose(out[i], a[i])), joml(i -> jomlA[i].transpose(jomlOut[i])));
    }

    private List<Entrant> determinant() {
        float[] values = new float[Workload.CALLS];
        return List.of(
                calling(OURS, values, i -> values[i] = Matrices.determinant(a[i])),
                calling(JOML, values, i -> values[i] = jomlA[i].determinant()));
    }

    private List<Entrant> invert() {
        return inverses(i -> Matrices.invert(out[i], a[i]));
    }

    private List<Entrant> invertAffine() {
        return List.of(
                calling(OURS, out, i -> Matrices.invertAffine(out[i], a[i])),
                joml(i -> jomlA[i].invertAffine(jomlOut[i])));
    }

    private List<Entrant> normalMatrix() {
        float[][] normal = Operands.zeros(9).floats();
        Matrix3f[] jomlNormal = Operands.zeros(9).as(zeros -> new Matrix3f().set(zeros), Matrix3f[]::new);
        return List.of(
                calling(OURS, normal, i -> Matrices.normalMatrix(normal[i], a[i])),
                calling(JOML, jomlNormal, i -> jomlA[i].normal(jomlNormal[i])));
    }

    /** Here and for directions, the three numbers are the first of the second matrix. */
    private List<Entrant> transformPoint() {
        float[][] point = Operands.zeros(3).floats();
        Vector3f[] jomlPoint = Operands.zeros(3).as(Vector3f::new, Vector3f[]::new);
        return List.of(
                calling(OURS, point, i -> Matrices.transformPoint(point[i], a[i], b[i][0], b[i][1], b[i][2])),
                calling(JOML, jomlPoint, i -> jomlA[i].transformPosition(b[i][0], b[i][1], b[i][2], jomlPoint[i])));
    }

    private List<Entrant> transformDirection() {
        float[][] direction = Operands.zeros(3).floats();
        Vector3f[] jomlDirection = Operands.zeros(3).as(Vector3f::new, Vector3f[]::new);
        return List.of(
                calling(
                        OURS,
                        direction,
                        i -> Matrices.transformDirection(direction[i], a[i], b[i][0], b[i][1], b[i][2])),
                calling(
                        JOML,
                        jomlDirection,
                        i -> jomlA[i].transformDirection(b[i][0], b[i][1], b[i][2], jomlDirection[i])));
    }

    private Entrant joml(IntConsumer call) {
        return calling(JOML, jomlOut, call);
    }

    private static com.jogamp.math.Matrix4f[] jogl(Operands matrices) {
        return matrices.as(com.jogamp.math.Matrix4f::new, com.jogamp.math.Matrix4f[]::new);
    }

    private static Matrix4[] gdx(Operands matrices) {
        return matrices.as(Matrix4::new, Matrix4[]::new);
    }
}
