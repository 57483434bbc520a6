package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.running;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.OURS;
import static io.refmath.runtime.comparison.Workload.POINTS;
import static io.refmath.runtime.comparison.Workload.VIEWPORT;

import io.refmath.runtime.Matrices;
import io.refmath.runtime.Transforms;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** The races of batches of points in {@code float}, against loops of JOML's, which gets its one matrix ready made. */
final class FloatPointRaces {
    private final float[] model;
    private final float[] proj;
    private final float[] m;
    private final float[] affine;
    private final Matrix4f product;
    private final Matrix4f jomlAffine;

    private final float[] x;
    private final float[] y;
    private final float[] z;
    private final float[] outX = new float[POINTS];
    private final float[] outY = new float[POINTS];
    private final float[] outZ = new float[POINTS];
    private final Object[] separate = {outX, outY, outZ};

    private final float[] xyz;
    private final float[] out = new float[3 * POINTS];

    private FloatPointRaces(Workload workload, double distance) {
        Inputs inputs = new Inputs(0);
        model = Precision.floats(workload.viewFrom(distance, inputs));
        proj = Precision.floats(workload.projection(inputs));
        product = new Matrix4f().set(proj).mul(new Matrix4f().set(model));
        m = product.get(new float[16]);
        affine = Precision.floats(workload.affine(inputs));
        jomlAffine = new Matrix4f().set(affine);
        x = Precision.floats(Workload.axis(workload.points(new Inputs(1), POINTS), 0));
        y = Precision.floats(Workload.axis(workload.points(new Inputs(1), POINTS), 1));
        z = Precision.floats(Workload.axis(workload.points(new Inputs(1), POINTS), 2));
        xyz = Precision.floats(workload.points(new Inputs(1), POINTS));
    }

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.points("float projectAll, separate", w -> new FloatPointRaces(w, 50).projectSeparate()),
                Race.points("float projectAll, interleaved", w -> new FloatPointRaces(w, 50).projectInterleaved()),
                Race.points("float transformAll, separate", w -> new FloatPointRaces(w, 50).transformSeparate()),
                Race.points("float transformAll, interleaved", w -> new FloatPointRaces(w, 50).transformInterleaved()),
                List.of(new Race(
                        "float transformAll from afar, interleaved",
                        Workload.SCENE,
                        POINTS,
                        w -> new FloatPointRaces(w, 2000).transformInterleaved())),
                Race.points("float transformPointAll, separate", w -> new FloatPointRaces(w, 50).affineSeparate()),
                Race.points(
                        "float transformPointAll, interleaved", w -> new FloatPointRaces(w, 50).affineInterleaved()));
    }

    private List<Entrant> projectSeparate() {
        return List.of(
                running(
                        OURS,
                        separate,
                        () -> Transforms.projectAll(outX, outY, outZ, x, y, z, model, proj, VIEWPORT, POINTS)),
                running(JOML, separate, () -> {
                    Vector3f p = new Vector3f();
                    for (int i = 0; i < POINTS; i++) {
                        product.project(x[i], y[i], z[i], VIEWPORT, p);
                        outX[i] = p.x;
                        outY[i] = p.y;
                        outZ[i] = p.z;
                    }
                }));
    }

    private List<Entrant> projectInterleaved() {
        return List.of(
                running(OURS, out, () -> Transforms.projectAll(out, 0, xyz, 0, model, proj, VIEWPORT, POINTS)),
                running(JOML, out, () -> {
                    Vector3f p = new Vector3f();
                    for (int i = 0; i < 3 * POINTS; i += 3) {
                        product.project(xyz[i], xyz[i + 1], xyz[i + 2], VIEWPORT, p);
                        out[i] = p.x;
                        out[i + 1] = p.y;
                        out[i + 2] = p.z;
                    }
                }));
    }

    private List<Entrant> transformSeparate() {
        return List.of(
                running(OURS, separate, () -> Transforms.transformAll(outX, outY, outZ, m, x, y, z, POINTS)),
                running(JOML, separate, () -> {
                    Vector3f p = new Vector3f();
                    for (int i = 0; i < POINTS; i++) {
                        product.transformProject(x[i], y[i], z[i], p);
                        outX[i] = p.x;
                        outY[i] = p.y;
                        outZ[i] = p.z;
                    }
                }));
    }

    private List<Entrant> transformInterleaved() {
        return List.of(
                running(OURS, out, () -> Transforms.transformAll(out, 0, xyz, 0, m, POINTS)), running(JOML, out, () -> {
                    Vector3f p = new Vector3f();
                    for (int i = 0; i < 3 * POINTS; i += 3) {
                        product.transformProject(xyz[i], xyz[i + 1], xyz[i + 2], p);
                        out[i] = p.x;
                        out[i + 1] = p.y;
                        out[i + 2] = p.z;
                    }
                }));
    }

    private List<Entrant> affineSeparate() {
        return List.of(
                running(OURS, separate, () -> Matrices.transformPointAll(outX, outY, outZ, affine, x, y, z, POINTS)),
                running(JOML, separate, () -> {
                    Vector3f p = new Vector3f();
                    for (int i = 0; i < POINTS; i++) {
                        jomlAffine.transformPosition(x[i], y[i], z[i], p);
                        outX[i] = p.x;
                        outY[i] = p.y;
                        outZ[i] = p.z;
                    }
                }));
    }

    private List<Entrant> affineInterleaved() {
        return List.of(
                running(OURS, out, () -> Matrices.transformPointAll(out, 0, xyz, 0, affine, POINTS)),
                running(JOML, out, () -> {
                    Vector3f p = new Vector3f();
                    for (int i = 0; i < 3 * POINTS; i += 3) {
                        jomlAffine.transformPosition(xyz[i], xyz[i + 1], xyz[i + 2], p);
                        out[i] = p.x;
                        out[i + 1] = p.y;
                        out[i + 2] = p.z;
                    }
                }));
    }
}
