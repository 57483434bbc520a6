package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.running;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.OURS;
import static io.refmath.runtime.comparison.Workload.POINTS;
import static io.refmath.runtime.comparison.Workload.VIEWPORT;

import io.refmath.runtime.Matrices;
import io.refmath.runtime.Transforms;
import io.refmath.runtime.fixture.Inputs;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The races of batches of points in {@code double}, against loops of JOML's, which gets its one matrix ready made. */
final class DoublePointRaces {
    private final double[] model;
    private final double[] proj;
    private final double[] m;
    private final double[] affine;
    private final Matrix4d product;
    private final Matrix4d jomlAffine;

    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final double[] outX = new double[POINTS];
    private final double[] outY = new double[POINTS];
    private final double[] outZ = new double[POINTS];
    private final Object[] separate = {outX, outY, outZ};

    private final double[] xyz;
    private final double[] out = new double[3 * POINTS];

    private DoublePointRaces(Workload workload, double distance) {
        Inputs inputs = new Inputs(0);
        model = workload.viewFrom(distance, inputs);
        proj = workload.projection(inputs);
        product = new Matrix4d().set(proj).mul(new Matrix4d().set(model));
        m = product.get(new double[16]);
        affine = workload.affine(inputs);
        jomlAffine = new Matrix4d().set(affine);
        x = Workload.axis(workload.points(new Inputs(1), POINTS), 0);
        y = Workload.axis(workload.points(new Inputs(1), POINTS), 1);
        z = Workload.axis(workload.points(new Inputs(1), POINTS), 2);
        xyz = workload.points(new Inputs(1), POINTS);
    }

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.points("double projectAll, separate", w -> new DoublePointRaces(w, 50).projectSeparate()),
                Race.points("double projectAll, interleaved", w -> new DoublePointRaces(w, 50).projectInterleaved()),
                Race.points("double transformAll, separate", w -> new DoublePointRaces(w, 50).transformSeparate()),
                Race.points(
                        "double transformAll, interleaved", w -> new DoublePointRaces(w, 50).transformInterleaved()),
                Race.points("double transformPointAll, separate", w -> new DoublePointRaces(w, 50).affineSeparate()),
                Race.points(
                        "double transformPointAll, interleaved", w -> new DoublePointRaces(w, 50).affineInterleaved()));
    }

    private List<Entrant> projectSeparate() {
        return List.of(
                running(
                        OURS,
                        separate,
                        () -> Transforms.projectAll(outX, outY, outZ, x, y, z, model, proj, VIEWPORT, POINTS)),
                running(JOML, separate, () -> {
                    Vector3d p = new Vector3d();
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
                    Vector3d p = new Vector3d();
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
                    Vector3d p = new Vector3d();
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
                    Vector3d p = new Vector3d();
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
                    Vector3d p = new Vector3d();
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
                    Vector3d p = new Vector3d();
                    for (int i = 0; i < 3 * POINTS; i += 3) {
                        jomlAffine.transformPosition(xyz[i], xyz[i + 1], xyz[i + 2], p);
                        out[i] = p.x;
                        out[i + 1] = p.y;
                        out[i + 2] = p.z;
                    }
                }));
    }
}
