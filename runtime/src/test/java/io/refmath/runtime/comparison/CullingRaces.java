package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.calling;
import static io.refmath.runtime.comparison.Entrant.running;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.OURS;
import static io.refmath.runtime.comparison.Workload.POINTS;

import io.refmath.runtime.Views;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;

/** The races of finding a view volume's planes, and the spheres within them. */
final class CullingRaces {
    private CullingRaces() {}

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.calls("float frustumPlanes", CullingRaces::planes),
                Race.points("float sphereDistanceAll", CullingRaces::spheres));
    }

    /** JOML's class for culling finds all six planes at once, and keeps them to itself. */
    private static List<Entrant> planes(Workload workload) {
        Operands matrices = new Operands(Workload.draw(1, workload::general));
        float[][] m = matrices.floats();
        float[][] planes = Operands.zeros(24).floats();
        Matrix4f[] jomlM = matrices.joml();
        FrustumIntersection[] volumes = matrices.as(unused -> new FrustumIntersection(), FrustumIntersection[]::new);
        Supplier<Object> theirs =
                () -> Stream.of(volumes).map(CullingRaces::planesOf).toArray();
        return List.of(
                calling(OURS, planes, i -> Views.frustumPlanes(planes[i], m[i])),
                calling(JOML, theirs, i -> volumes[i].set(jomlM[i])));
    }

    /** JOML stops at the first plane that rejects a sphere. In a scene, the spheres lie all around the camera. */
    private static List<Entrant> spheres(Workload workload) {
        Inputs inputs = new Inputs(0);
        Matrix4f m = new Matrix4f()
                .setPerspective(1, 16f / 9, 0.1f, 1000)
                .lookAt(0, 5, workload == Workload.SCENE ? 0 : 200, 10, 0, -50, 0, 1, 0);
        float[] x = Precision.floats(inputs.uniform(POINTS, -200, 200));
        float[] y = Precision.floats(
                workload == Workload.SCENE ? inputs.uniform(POINTS, 0, 20) : inputs.uniform(POINTS, -200, 200));
        float[] z = Precision.floats(inputs.uniform(POINTS, -200, 200));
        float[] radius = Precision.floats(inputs.uniform(POINTS, 0.5, 5));
        float[] planes = Views.frustumPlanes(new float[24], m.get(new float[16]));
        float[] distance = new float[POINTS];
        FrustumIntersection volume = new FrustumIntersection(m);
        boolean[] visible = new boolean[POINTS];
        return List.of(
                running(
                        OURS,
                        verdicts(i -> distance[i] >= 0),
                        () -> Views.sphereDistanceAll(distance, planes, x, y, z, radius, POINTS)),
                running(JOML, verdicts(i -> visible[i]), () -> {
                    for (int i = 0; i < POINTS; i++) {
                        visible[i] = volume.testSphere(x[i], y[i], z[i], radius[i]);
                    }
                }));
    }

    private static Supplier<Object> verdicts(IntPredicate isVisible) {
        return () -> IntStream.range(0, POINTS)
                .mapToDouble(i -> isVisible.test(i) ? 1 : 0)
                .toArray();
    }

    private static Object planesOf(FrustumIntersection volume) {
        try {
            Field planes = FrustumIntersection.class.getDeclaredField("planes");
            planes.setAccessible(true);
            return planes.get(volume);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
