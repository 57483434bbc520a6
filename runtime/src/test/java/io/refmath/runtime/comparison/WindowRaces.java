package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.calling;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.OURS;

import io.refmath.runtime.Transforms;
import io.refmath.runtime.Views;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** The races between object and window coordinates. Every call has its own two matrices, which JOML multiplies too. */
final class WindowRaces {
    private final int[] view = Workload.VIEWPORT;
    private final float[][] model;
    private final float[][] proj;
    private final float[][] point;
    private final float[][] pixel;
    private final float[][] out = Operands.zeros(3).floats();
    private final Matrix4f[] jomlModel;
    private final Matrix4f[] jomlProj;
    private final Matrix4f product = new Matrix4f();
    private final Vector3f[] jomlOut = Operands.zeros(3).as(Vector3f::new, Vector3f[]::new);

    private WindowRaces(Workload workload) {
        Operands models = new Operands(Workload.draw(1, workload::view));
        Operands projections = new Operands(Workload.draw(2, workload::projection));
        model = models.floats();
        proj = projections.floats();
        jomlModel = models.joml();
        jomlProj = projections.joml();
        point = new Operands(Workload.draw(3, inputs -> workload.points(inputs, 1))).floats();
        pixel = new Operands(Workload.draw(4, workload::pixel)).floats();
    }

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.calls("float project", w -> new WindowRaces(w).project()),
                Race.calls("float unProject", w -> new WindowRaces(w).unProject()),
                Race.calls("float toWindow", w -> new WindowRaces(w).toWindow()),
                Race.calls("float fromWindow", w -> new WindowRaces(w).fromWindow()),
                Race.calls("float pickRay", w -> new WindowRaces(w).pickRay()));
    }

    private List<Entrant> project() {
        return forwards(
                i -> Transforms.project(out[i], point[i][0], point[i][1], point[i][2], model[i], proj[i], view));
    }

    private List<Entrant> forwards(IntConsumer ours) {
        return List.of(
                calling(OURS, out, ours),
                calling(
                        JOML,
                        jomlOut,
                        i -> product(i).project(point[i][0], point[i][1], point[i][2], view, jomlOut[i])));
    }

    private List<Entrant> unProject() {
        return backwards(
                i -> Transforms.unProject(out[i], pixel[i][0], pixel[i][1], pixel[i][2], model[i], proj[i], view));
    }

    private List<Entrant> backwards(IntConsumer ours) {
        return List.of(
                calling(OURS, out, ours),
                calling(
                        JOML,
                        jomlOut,
                        i -> product(i).unproject(pixel[i][0], pixel[i][1], pixel[i][2], view, jomlOut[i])));
    }

    private List<Entrant> toWindow() {
        return forwards(i -> Views.toWindow(out[i], point[i][0], point[i][1], point[i][2], model[i], proj[i], view));
    }

    private List<Entrant> fromWindow() {
        return backwards(i -> Views.fromWindow(out[i], pixel[i][0], pixel[i][1], pixel[i][2], model[i], proj[i], view));
    }

    private List<Entrant> pickRay() {
        float[][] ray = Operands.zeros(6).floats();
        Vector3f[][] jomlRay =
                Operands.zeros(6).as(zeros -> new Vector3f[] {new Vector3f(), new Vector3f()}, Vector3f[][]::new);
        return List.of(
                calling(OURS, ray, i -> Views.pickRay(ray[i], pixel[i][0], pixel[i][1], model[i], proj[i], view)),
                calling(JOML, jomlRay, i -> {
                    product(i).unprojectRay(pixel[i][0], pixel[i][1], view, jomlRay[i][0], jomlRay[i][1]);
                    jomlRay[i][1].normalize();
                }));
    }

    private Matrix4f product(int i) {
        return jomlProj[i].mul(jomlModel[i], product);
    }
}
