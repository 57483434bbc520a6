package com.example;

import io.refmath.runtime.Matrices;
import io.refmath.runtime.Quaternions;
import io.refmath.runtime.Transforms;
import io.refmath.runtime.Views;

/** A camera that circles above the scene. */
final class Camera {
    private static final float FOVY = 50;
    private static final float NEAR = 0.5f;
    private static final float FAR = 26;

    final Depth depth;
    final float[] view = new float[16];
    final float[] projection = new float[16];
    private final int[] viewport;

    Camera(Depth depth, int width, int height) {
        this.depth = depth;
        viewport = new int[] {0, 0, width, height};
        float aspect = (float) width / height;
        switch (depth) {
            case STANDARD -> Transforms.perspective(projection, FOVY, aspect, NEAR, FAR);
            case ZERO_TO_ONE -> Transforms.perspectiveZeroToOne(projection, FOVY, aspect, NEAR, FAR);
            case REVERSED -> Transforms.perspectiveReversed(projection, FOVY, aspect, NEAR, FAR);
            case REVERSED_INFINITE -> Transforms.perspectiveReversedInfinite(projection, FOVY, aspect, NEAR);
        }
    }

    /** Moves to where the camera is at a time from 0 to 1. */
    void animate(float time) {
        float[] orbit = Quaternions.fromAxisAngle(new float[4], 360 * time, 0, 1, 0);
        float[] eye = Quaternions.rotate(new float[3], orbit, 0, 5, 11);
        Transforms.lookAt(view, eye[0], eye[1], eye[2], 0, 0, 0, 0, 1, 0);
    }

    /** The planes of the view volume, in world coordinates. */
    float[] planes() {
        float[] worldToClip = Matrices.multiply(new float[16], projection, view);
        return depth == Depth.STANDARD
                ? Views.frustumPlanes(new float[24], worldToClip)
                : Views.frustumPlanesZeroToOne(new float[24], worldToClip);
    }

    /** Finds a point's window position and depth. It is false for a point behind the camera. */
    boolean toWindow(float[] dest, float x, float y, float z, float[] modelView) {
        return depth == Depth.STANDARD
                ? Views.toWindow(dest, x, y, z, modelView, projection, viewport)
                : Views.toWindowZeroToOne(dest, x, y, z, modelView, projection, viewport);
    }

    /** Finds the point at a window position and depth. */
    boolean fromWindow(float[] dest, float winX, float winY, float winZ, float[] modelView) {
        return depth == Depth.STANDARD
                ? Views.fromWindow(dest, winX, winY, winZ, modelView, projection, viewport)
                : Views.fromWindowZeroToOne(dest, winX, winY, winZ, modelView, projection, viewport);
    }

    /** Finds the ray under a window position, in world coordinates. */
    boolean pickRay(float[] dest, float winX, float winY) {
        return switch (depth) {
            case STANDARD -> Views.pickRay(dest, winX, winY, view, projection, viewport);
            case ZERO_TO_ONE -> Views.pickRayZeroToOne(dest, winX, winY, view, projection, viewport);
            case REVERSED, REVERSED_INFINITE -> Views.pickRayReversed(dest, winX, winY, view, projection, viewport);
        };
    }
}
