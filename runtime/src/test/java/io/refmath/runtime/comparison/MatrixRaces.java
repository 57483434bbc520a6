package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.calling;
import static io.refmath.runtime.comparison.Library.JOGL;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.LIBGDX;
import static io.refmath.runtime.comparison.Library.OURS;

import com.badlogic.gdx.math.Matrix4;
import io.refmath.runtime.Transforms;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;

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

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.calls("float Transforms.multiply", w -> general(w).transformsMultiply()),
                Race.calls("float Transforms.invert", w -> general(w).transformsInvert()),
                Race.calls("double Transforms.invert", w -> general(w).transformsInvertDouble()));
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

    private List<Entrant> transformsInvertDouble() {
        double[][] m = left.doubles();
        double[][] inverse = BLANK.doubles();
        Matrix4d[] jomlM = left.jomlDouble();
        Matrix4d[] jomlInverse = BLANK.jomlDouble();
        return List.of(
                calling(OURS, inverse, i -> Transforms.invert(inverse[i], m[i])),
                calling(JOML, jomlInverse, i -> jomlM[i].invert(jomlInverse[i])));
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
