package com.example;

import io.refmath.runtime.Matrices;
import io.refmath.runtime.Quaternions;
import io.refmath.runtime.Views;
import java.util.Random;
import java.util.stream.IntStream;

/** A field of tumbling boxes. Each is the cube from −1 to 1, scaled, turned and moved. */
final class Scene {
    static final int NOTHING = -1;

    private static final int SIDE = 13;
    static final int BOXES = SIDE * SIDE;

    /** The model matrix of each box, one after another. */
    final float[] models = new float[16 * BOXES];

    private final float[] inverseModels = new float[16 * BOXES];

    /** Ten numbers for each box: its translation, rotation and scale. */
    private final float[] placements = new float[10 * BOXES];

    private final float[] startRotations = new float[4 * BOXES];
    private final float[] endRotations = new float[4 * BOXES];

    // The bounding spheres
    private final float[] x = new float[BOXES];
    private final float[] y = new float[BOXES];
    private final float[] z = new float[BOXES];
    private final float[] radius = new float[BOXES];

    Scene() {
        Random random = new Random(1);
        for (int box = 0; box < BOXES; box++) {
            float width = random.nextFloat(0.3f, 0.8f);
            float height = random.nextFloat(0.3f, 0.8f);
            float depth = random.nextFloat(0.3f, 0.8f);
            x[box] = 3 * (box % SIDE - SIDE / 2);
            y[box] = random.nextFloat(-1, 1);
            z[box] = 3 * (box / SIDE - SIDE / 2);
            radius[box] = (float) Math.sqrt(width * width + height * height + depth * depth);
            float[] placement = {x[box], y[box], z[box], 0, 0, 0, 1, width, height, depth};
            System.arraycopy(placement, 0, placements, 10 * box, 10);
            randomRotation(startRotations, 4 * box, random);
            randomRotation(endRotations, 4 * box, random);
        }
    }

    /** Turns each box to where it is at a time from 0 to 1. */
    void animate(float time) {
        for (int box = 0; box < BOXES; box++) {
            Quaternions.slerp(placements, 10 * box + 3, startRotations, 4 * box, endRotations, 4 * box, time);
        }
        Matrices.composeAll(models, 0, placements, 0, BOXES);
        for (int box = 0; box < BOXES; box++) {
            Matrices.invertAffine(inverseModels, 16 * box, models, 16 * box);
        }
    }

    int[] allBoxes() {
        return IntStream.range(0, BOXES).toArray();
    }

    /** The boxes that are left after culling. */
    int[] boxesWithin(float[] planes) {
        float[] distances = new float[BOXES];
        Views.sphereDistanceAll(distances, planes, x, y, z, radius, BOXES);
        return IntStream.range(0, BOXES).filter(box -> distances[box] >= 0).toArray();
    }

    /** The first box along a ray, or {@link #NOTHING}, and how far along the ray it is. */
    record Hit(int box, float distance) {}

    Hit firstHit(float[] ray) {
        Hit first = new Hit(NOTHING, Float.POSITIVE_INFINITY);
        float[] local = new float[6];
        for (int box = 0; box < BOXES; box++) {
            Matrices.transformPoint(local, 0, inverseModels, 16 * box, ray[0], ray[1], ray[2]);
            Matrices.transformDirection(local, 3, inverseModels, 16 * box, ray[3], ray[4], ray[5]);
            float distance = distanceToCube(local);
            if (distance < first.distance) {
                first = new Hit(box, distance);
            }
        }
        return first;
    }

    /** A ray is inside the cube while it is between all three pairs of faces. The distance is infinite for a miss. */
    private static float distanceToCube(float[] ray) {
        float entry = Float.NEGATIVE_INFINITY;
        float exit = Float.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            float low = (-1 - ray[axis]) / ray[3 + axis];
            float high = (1 - ray[axis]) / ray[3 + axis];
            entry = Math.max(entry, Math.min(low, high));
            exit = Math.min(exit, Math.max(low, high));
        }
        return 0 <= entry && entry <= exit ? entry : Float.POSITIVE_INFINITY;
    }

    private static void randomRotation(float[] dest, int offset, Random random) {
        float angle = random.nextFloat(360);
        Quaternions.fromAxisAngle(
                dest, offset, angle, random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
    }
}
