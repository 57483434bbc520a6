package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.calling;
import static io.refmath.runtime.comparison.Entrant.running;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.OURS;

import io.refmath.runtime.Matrices;
import io.refmath.runtime.Quaternions;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** The races of quaternions, and of matrices that are composed from them. */
final class RotationRaces {
    private final Workload workload;
    private final float[][] a;
    private final float[][] b;
    private final float[][] out = Operands.zeros(4).floats();
    private final float[][] matrix = Operands.zeros(16).floats();
    private final Quaternionf[] jomlA;
    private final Quaternionf[] jomlB;
    private final Quaternionf[] jomlOut = joml(Operands.zeros(4));
    private final Matrix4f[] jomlMatrix = Operands.zeros(16).joml();

    private RotationRaces(Workload workload) {
        this.workload = workload;
        Operands first = new Operands(Workload.draw(1, workload::quaternion));
        Operands second = new Operands(Workload.draw(2, workload::quaternion));
        a = first.floats();
        b = second.floats();
        jomlA = joml(first);
        jomlB = joml(second);
    }

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.calls("float compose", w -> new RotationRaces(w).compose()),
                Race.calls("float composeAll", w -> new RotationRaces(w).composeAll()),
                Race.calls("float fromAxisAngle", w -> new RotationRaces(w).fromAxisAngle()),
                Race.calls("float Quaternions.multiply", w -> new RotationRaces(w).multiply()),
                Race.calls("float Quaternions.rotate", w -> new RotationRaces(w).rotate()),
                Race.calls("float slerp", w -> new RotationRaces(w).slerp()),
                Race.calls("float toMatrix", w -> new RotationRaces(w).toMatrix()),
                Race.calls("float fromMatrix", w -> new RotationRaces(w).fromMatrix()));
    }

    private List<Entrant> compose() {
        float[][] poses = new Operands(Workload.draw(3, workload::pose)).floats();
        return List.of(
                calling(OURS, matrix, i -> {
                    float[] p = poses[i];
                    Matrices.compose(matrix[i], p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9]);
                }),
                calling(JOML, jomlMatrix, i -> {
                    float[] p = poses[i];
                    jomlMatrix[i].translationRotateScale(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9]);
                }));
    }

    private List<Entrant> composeAll() {
        float[] poses = Precision.floats(new Operands(Workload.draw(3, workload::pose)).joined());
        float[] matrices = new float[16 * Workload.CALLS];
        return List.of(
                running(OURS, matrices, () -> Matrices.composeAll(matrices, 0, poses, 0, Workload.CALLS)),
                compose().get(1));
    }

    private List<Entrant> fromAxisAngle() {
        Operands turns = new Operands(Workload.draw(3, workload::rotation));
        float[][] degrees = turns.floats();
        float[][] radians = new Operands(
                        turns.values().stream().map(Operation.ROTATE::inRadians).toList())
                .floats();
        return List.of(
                calling(OURS, out, i -> {
                    float[] turn = degrees[i];
                    Quaternions.fromAxisAngle(out[i], turn[0], turn[1], turn[2], turn[3]);
                }),
                calling(JOML, jomlOut, i -> {
                    float[] turn = radians[i];
                    jomlOut[i].fromAxisAngleRad(turn[1], turn[2], turn[3], turn[0]);
                }));
    }

    private List<Entrant> multiply() {
        return List.of(
                calling(OURS, out, i -> Quaternions.multiply(out[i], a[i], b[i])),
                calling(JOML, jomlOut, i -> jomlA[i].mul(jomlB[i], jomlOut[i])));
    }

    /** The vector is the first three numbers of the second quaternion. */
    private List<Entrant> rotate() {
        float[][] turned = Operands.zeros(3).floats();
        Vector3f[] jomlTurned = Operands.zeros(3).as(Vector3f::new, Vector3f[]::new);
        return List.of(
                calling(OURS, turned, i -> Quaternions.rotate(turned[i], a[i], b[i][0], b[i][1], b[i][2])),
                calling(JOML, jomlTurned, i -> jomlA[i].transformUnit(b[i][0], b[i][1], b[i][2], jomlTurned[i])));
    }

    private List<Entrant> slerp() {
        float[] t = Precision.floats(new Inputs(3).uniform(Workload.CALLS, 0, 1));
        return List.of(
                calling(OURS, out, i -> Quaternions.slerp(out[i], a[i], b[i], t[i])),
                calling(JOML, jomlOut, i -> jomlA[i].slerp(jomlB[i], t[i], jomlOut[i])));
    }

    private List<Entrant> toMatrix() {
        return List.of(
                calling(OURS, matrix, i -> Quaternions.toMatrix(matrix[i], a[i])),
                calling(JOML, jomlMatrix, i -> jomlMatrix[i].rotation(jomlA[i])));
    }

    /** A rotation has two quaternions, so the results are compared as matrices. */
    private List<Entrant> fromMatrix() {
        for (int i = 0; i < Workload.CALLS; i++) {
            jomlMatrix[i].rotation(jomlA[i]).get(matrix[i]);
        }
        Supplier<Object> ours = () -> matricesOf(Stream.of(out).map(RotationRaces::quaternion));
        Supplier<Object> theirs = () -> matricesOf(Stream.of(jomlOut));
        return List.of(
                calling(OURS, ours, i -> Quaternions.fromMatrix(out[i], matrix[i])),
                calling(JOML, theirs, i -> jomlOut[i].setFromNormalized(jomlMatrix[i])));
    }

    private static Object[] matricesOf(Stream<Quaternionf> rotations) {
        return rotations.map(q -> new Matrix4f().rotation(q)).toArray();
    }

    private static Quaternionf[] joml(Operands quaternions) {
        return quaternions.as(RotationRaces::quaternion, Quaternionf[]::new);
    }

    private static Quaternionf quaternion(float[] q) {
        return new Quaternionf(q[0], q[1], q[2], q[3]);
    }
}
