package com.example;

import io.refmath.runtime.Matrices;
import java.util.List;
import java.util.Locale;

/** Compares what refmath predicts with a frame that GL drew. */
final class Checks {
    /** GL may move a vertex a little, to a grid that in Mesa is 1/256 of a pixel. */
    private static final float PIXEL_TOLERANCE = 0.02f;

    private static final float DEPTH_TOLERANCE = 1e-6f;

    /** In the coordinates of a box, whose side is 2. */
    private static final float SURFACE_TOLERANCE = 0.005f;

    /** A ray is tried against every box, so only one pixel in this many, each way, gets one. */
    private static final int RAY_SPACING = 5;

    /** How many cases a check tried, and how many of them were wrong. A check that tried none has failed. */
    record Result(String name, int tried, int wrong) {
        boolean passed() {
            return tried > 0 && wrong == 0;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "%-6s %-29s %,7d tried, %,d wrong", passed() ? "ok" : "FAILED", name, tried, wrong);
        }
    }

    private interface PixelTest {
        boolean holds(int x, int y);
    }

    private final Scene scene;
    private final Camera camera;
    private final Renderer renderer;
    private final Frame frame;
    private final float[][] modelViews = new float[Scene.BOXES][16];

    Checks(Scene scene, Camera camera, Renderer renderer) {
        this.scene = scene;
        this.camera = camera;
        this.renderer = renderer;
        frame = renderer.draw(scene, camera, scene.allBoxes());
        for (int box = 0; box < Scene.BOXES; box++) {
            Matrices.multiplyAffine(modelViews[box], 0, camera.view, 0, scene.models, 16 * box);
        }
    }

    List<Result> run() {
        return List.of(
                eachBoxIsDrawnWherePredicted(),
                onBoxes("toWindow gives each pixel", this::toWindowGivesThePixel),
                onBoxes("fromWindow gives the surface", this::fromWindowGivesTheSurface),
                raysHitWhatIsShown(),
                cullingChangesNoPixel());
    }

    /** The pixel under the centre of a box shows that box, or one in front of it. */
    private Result eachBoxIsDrawnWherePredicted() {
        int tried = 0;
        int wrong = 0;
        float[] window = new float[3];
        for (int box = 0; box < Scene.BOXES; box++) {
            if (camera.toWindow(window, 0, 0, 0, modelViews[box]) && isInView(window)) {
                int x = (int) window[0];
                int y = (int) window[1];
                boolean hidden =
                        camera.depth.isReversed() ? frame.depth(x, y) > window[2] : frame.depth(x, y) < window[2];
                tried++;
                wrong += frame.box(x, y) == box || hidden ? 0 : 1;
            }
        }
        return new Result("toWindow finds each box", tried, wrong);
    }

    private boolean toWindowGivesThePixel(int x, int y) {
        float[] point = frame.point(x, y);
        float[] window = new float[3];
        return camera.toWindow(window, point[0], point[1], point[2], modelViews[frame.box(x, y)])
                && isAtCentre(window, x, y);
    }

    /** The depth that was read back gives a point on the surface of the box, and that point gives the depth again. */
    private boolean fromWindowGivesTheSurface(int x, int y) {
        float[] modelView = modelViews[frame.box(x, y)];
        float[] point = new float[3];
        float[] window = new float[3];
        return camera.fromWindow(point, x + 0.5f, y + 0.5f, frame.depth(x, y), modelView)
                && isOnCube(point)
                && camera.toWindow(window, point[0], point[1], point[2], modelView)
                && isAtCentre(window, x, y)
                && Math.abs(window[2] - frame.depth(x, y)) <= DEPTH_TOLERANCE;
    }

    /** The centre of a pixel is half a unit from its corner. */
    private static boolean isAtCentre(float[] window, int x, int y) {
        return Math.abs(window[0] - (x + 0.5f)) <= PIXEL_TOLERANCE
                && Math.abs(window[1] - (y + 0.5f)) <= PIXEL_TOLERANCE;
    }

    private static boolean isOnCube(float[] point) {
        float largest = Math.max(Math.abs(point[0]), Math.max(Math.abs(point[1]), Math.abs(point[2])));
        return Math.abs(largest - 1) <= SURFACE_TOLERANCE;
    }

    private Result raysHitWhatIsShown() {
        int tried = 0;
        int wrong = 0;
        for (int y = 0; y < frame.height(); y += RAY_SPACING) {
            for (int x = 0; x < frame.width(); x += RAY_SPACING) {
                tried++;
                wrong += canPick(frame.box(x, y), x + 0.5f, y + 0.5f) ? 0 : 1;
            }
        }
        return new Result("pickRay hits what is shown", tried, wrong);
    }

    /** On the very edge of a box, GL may decide either way. So a ray that misses is tried again just beside. */
    private boolean canPick(int box, float winX, float winY) {
        float[] shifts = {0, -PIXEL_TOLERANCE, PIXEL_TOLERANCE};
        for (float dx : shifts) {
            for (float dy : shifts) {
                if (pick(winX + dx, winY + dy) == box) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The box under a window position. A ray goes on past the far plane, where nothing is drawn. */
    private int pick(float winX, float winY) {
        float[] ray = new float[6];
        if (!camera.pickRay(ray, winX, winY)) {
            return Scene.NOTHING;
        }
        Scene.Hit hit = scene.firstHit(ray);
        float t = hit.distance();
        float[] window = new float[3];
        boolean drawn = hit.box() != Scene.NOTHING
                && camera.toWindow(window, ray[0] + t * ray[3], ray[1] + t * ray[4], ray[2] + t * ray[5], camera.view)
                && isInView(window);
        return drawn ? hit.box() : Scene.NOTHING;
    }

    /** Each culled box is a case, so culling that keeps everything fails too. The wrong ones are pixels. */
    private Result cullingChangesNoPixel() {
        int[] kept = scene.boxesWithin(camera.planes());
        Frame culled = renderer.draw(scene, camera, kept);
        int changed = 0;
        for (int i = 0; i < frame.colours().length; i++) {
            changed += culled.colours()[i] == frame.colours()[i] && culled.depths()[i] == frame.depths()[i] ? 0 : 1;
        }
        return new Result("culled boxes change no pixel", Scene.BOXES - kept.length, changed);
    }

    /** Tries every pixel that shows a box. */
    private Result onBoxes(String name, PixelTest test) {
        int tried = 0;
        int wrong = 0;
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                if (frame.box(x, y) != Scene.NOTHING) {
                    tried++;
                    wrong += test.holds(x, y) ? 0 : 1;
                }
            }
        }
        return new Result(name, tried, wrong);
    }

    private boolean isInView(float[] window) {
        return 0 <= window[0]
                && window[0] < frame.width()
                && 0 <= window[1]
                && window[1] < frame.height()
                && 0 <= window[2]
                && window[2] <= 1;
    }
}
