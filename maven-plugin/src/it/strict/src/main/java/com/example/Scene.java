package com.example;

final class Scene {
    private Scene() {}

    static float[] quarterTurn() {
        return Camera.rotate(new float[16], 90, 0, 0, 1);
    }
}
