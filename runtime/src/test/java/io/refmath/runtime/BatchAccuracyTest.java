package io.refmath.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.runtime.oracle.Exact;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Batches in {@code float} keep their accuracy in deep scenes, and far from the origin. */
class BatchAccuracyTest {
    private static final int[] VIEW = {0, 0, 1920, 1080};
    private static final Exact TO_WINDOW = Exact.rows(960, 0, 0, 960, 0, 540, 0, 540, 0, 0, 0.5, 0.5, 0, 0, 0, 1);
    private static final int POINTS = 24;

    /** A camera, with points of its window that are spread over all depths. */
    private record Scene(String name, float[] model, float[] proj, List<float[]> window) {
        Exact toWindow() {
            return TO_WINDOW.times(exact(proj)).times(exact(model));
        }
    }

    private static final List<Scene> SCENES = scenes();

    @Test
    void aDepthOfOneIsTheFarPlane() {
        float[] proj = Transforms.perspective(new float[16], 60, 16f / 9, 0.01f, 1e5f);
        float[] point = unProject(Transforms.identity(new float[16]), proj, 0, 0, 1);
        assertThat(point).containsExactly(new float[] {-172201.44f, -96863.31f, -167772.17f}, within(0.25f));
    }

    @Test
    void aDistantEyeKeepsItsPoints() {
        float[] proj = Transforms.perspective(new float[16], 60, 16f / 9, 0.1f, 1000);
        float[] model = Transforms.lookAt(new float[16], 300000, 10, 20, 300000, 0, 0, 0, 1, 0);
        assertThat(unProject(model, proj, 1000, 500, 1)[0]).isCloseTo(300042.79f, within(0.07f));
    }

    @Test
    void unProjectAllIsGoodToSixteenUlps() {
        for (Scene scene : SCENES) {
            Exact back = scene.toWindow().inverse();
            for (float[] point : scene.window) {
                assertThat(ulps(unProject(scene.model, scene.proj, point), back.map(exact(point))))
                        .as(scene.name)
                        .isLessThanOrEqualTo(16);
            }
        }
    }

    @Test
    void projectAllIsGoodToAFiftiethOfAPixel() {
        int onScreen = 0;
        for (Scene scene : SCENES) {
            Exact forward = scene.toWindow();
            Exact back = forward.inverse();
            for (float[] pixel : scene.window) {
                float[] point = rounded(back.map(exact(pixel)));
                double[] expected =
                        forward.times(Exact.of(point[0], point[1], point[2], 1)).doubles();
                double x = expected[0] / expected[3];
                double y = expected[1] / expected[3];
                double depth = expected[2] / expected[3];
                // Far from the origin, the nearest float may be out of view.
                if (x >= 0 && x <= 1920 && y >= 0 && y <= 1080 && depth >= 0 && depth <= 1.001) {
                    float[][] out = new float[3][1];
                    float[] together = new float[3];
                    Transforms.projectAll(together, 0, point, 0, scene.model, scene.proj, VIEW, 1);
                    Transforms.projectAll(
                            out[0],
                            out[1],
                            out[2],
                            new float[] {point[0]},
                            new float[] {point[1]},
                            new float[] {point[2]},
                            scene.model,
                            scene.proj,
                            VIEW,
                            1);
                    assertThat(Math.hypot(together[0] - x, together[1] - y))
                            .as(scene.name)
                            .isLessThan(0.02);
                    assertThat(together).containsExactly(out[0][0], out[1][0], out[2][0]);
                    onScreen++;
                }
            }
        }
        assertThat(onScreen).isGreaterThan(SCENES.size() * POINTS / 2);
    }

    @Test
    void transformAllIsGoodToSixteenUlpsWhereASingleCallIs() {
        int compared = 0;
        for (Scene scene : SCENES) {
            Exact camera = exact(scene.proj).times(exact(scene.model));
            float[] forward = rounded(camera);
            float[] back = rounded(camera.inverse());
            Exact fromWindow = TO_WINDOW.inverse();
            Exact toWorld = camera.inverse();
            for (float[] pixel : scene.window) {
                float[] device = rounded(fromWindow.map(exact(pixel)));
                compared += compare(scene, back, device) + compare(scene, forward, rounded(toWorld.map(exact(device))));
            }
        }
        assertThat(compared).isGreaterThan(SCENES.size() * POINTS);
    }

    /** Returns 1 if a single call is good enough to hold the batch to, and otherwise 0. */
    private static int compare(Scene scene, float[] matrix, float[] point) {
        float[] single = new float[3];
        try {
            Transforms.transform(single, matrix, point[0], point[1], point[2]);
        } catch (IllegalArgumentException atInfinity) {
            return 0;
        }
        Exact expected = exact(matrix).map(exact(point));
        if (ulps(single, expected) > 16) {
            return 0;
        }
        float[] batch = new float[3];
        Transforms.transformAll(batch, 0, point, 0, matrix, 1);
        assertThat(ulps(batch, expected)).as(scene.name).isLessThanOrEqualTo(16);
        return 1;
    }

    private static List<Scene> scenes() {
        Random random = new Random(13);
        List<Scene> scenes = new ArrayList<>();
        for (float distance : new float[] {0, 3, 20, 2e3f, 3e5f, 1e7f}) {
            for (float ratio : new float[] {100, 1e4f, 1e7f}) {
                for (float fovy : new float[] {0, 0.5f, 60, 100}) {
                    float near = ratio > 1e4f ? 0.01f : 0.1f;
                    float[] proj = fovy == 0
                            ? Transforms.ortho(new float[16], -16, 16, -9, 9, near, near * ratio)
                            : Transforms.perspective(new float[16], fovy, 16f / 9, near, near * ratio);
                    String name = "eye at " + distance + ", far/near " + ratio + ", fovy " + fovy;
                    scenes.add(new Scene(name, camera(random, distance), proj, window(random)));
                }
            }
        }
        return scenes;
    }

    private static float[] camera(Random random, float distance) {
        float[] v = rounded(Exact.of(random.doubles(6, -1, 1).toArray()));
        float x = distance * v[0];
        float y = distance * v[1];
        float z = distance * v[2];
        return Transforms.lookAt(new float[16], x, y, z, x + 90 * v[3], y + 30 * v[4], z + 90 * v[5], 0, 1, 0);
    }

    /** Depths run from 0 to within an ulp of 1. */
    private static List<float[]> window(Random random) {
        return IntStream.range(0, POINTS)
                .mapToObj(i ->
                        new float[] {1920 * random.nextFloat(), 1080 * random.nextFloat(), 1 - (float) Math.pow(0.49, i)
                        })
                .toList();
    }

    private static float[] unProject(float[] model, float[] proj, float... window) {
        float[] point = new float[3];
        assertThat(Transforms.unProjectAll(point, 0, window, 0, model, proj, VIEW, 1))
                .isTrue();
        return point;
    }

    /** The worst error, in ulps of the largest coordinate. */
    private static double ulps(float[] got, Exact expected) {
        double[] exact = expected.doubles();
        double largest =
                IntStream.range(0, 3).mapToDouble(i -> Math.abs(exact[i])).max().orElseThrow();
        return IntStream.range(0, 3)
                        .mapToDouble(i -> Math.abs(got[i] - exact[i]))
                        .max()
                        .orElseThrow()
                / Math.ulp((float) largest);
    }

    private static Exact exact(float[] values) {
        return Exact.of(
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray());
    }

    private static float[] rounded(Exact values) {
        float[] floats = new float[values.size()];
        IntStream.range(0, floats.length).forEach(i -> floats[i] = values.get(i).floatValue());
        return floats;
    }
}
