package com.example;

/** Samples a curve, on whichever path the JVM suits. */
public final class Main {
    private static final int STEPS = 1024;

    private Main() {}

    public static void main(String[] args) {
        float[] t = new float[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            t[i] = (float) i / STEPS;
        }
        float[][] control = {{0, 0, 0}, {0, 8, 0}, {8, 8, 0}, {8, 0, 8}};
        float[] x = new float[t.length];
        float[] y = new float[t.length];
        float[] z = new float[t.length];
        Curves.bezierAll(x, y, z, t, control[0], control[1], control[2], control[3], t.length);

        int middle = STEPS / 2;
        System.out.println("Vector API: " + Curves.usesVectorApi());
        System.out.println("Halfway: " + x[middle] + ", " + y[middle] + ", " + z[middle]);
    }
}
