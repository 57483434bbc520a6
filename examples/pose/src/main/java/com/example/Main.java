package com.example;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Recovers a camera from where it sees the corners of a box, by Gauss-Newton steps. The unknowns are its field of view,
 * its position, the x and z of the place on the ground that it looks at, and the lean of its up vector.
 */
public final class Main {
    private static final double[] TRUTH = {50, 3, 4, 7, 0.5, -1, 0.2};
    private static final double[] GUESS = {60, 1, 3, 6, 0, 0, 0};
    private static final int UNKNOWNS = GUESS.length;
    private static final int STEPS = 7;

    private static final double[][] CORNERS = {
        {-1, 0, -1}, {1, 0, -1}, {-1, 0, 1}, {1, 0, 1}, {-1, 2, -1}, {1, 2, -1}, {-1, 2, 1}, {1, 2, 1}
    };

    private Main() {}

    public static void main(String[] args) {
        double[][] seen = Arrays.stream(CORNERS).map(Main::observe).toArray(double[][]::new);
        double[] camera = GUESS.clone();
        print(camera);
        for (int step = 0; step < STEPS; step++) {
            double[] change = solve(normalEquations(camera, seen));
            Arrays.setAll(camera, i -> camera[i] + change[i]);
            print(camera);
        }
    }

    /** Where the true camera sees a point. */
    private static double[] observe(double[] p) {
        double[] c = TRUTH;
        double[] clip = Camera.clip(new double[4], c[0], c[1], c[2], c[3], c[4], c[5], c[6], p[0], p[1], p[2]);
        return new double[] {clip[0] / clip[3], clip[1] / clip[3]};
    }

    /** The equations of the least-squares step from the camera c, each with its right side at the end. */
    private static double[][] normalEquations(double[] c, double[][] seen) {
        double[][] equations = new double[UNKNOWNS][UNKNOWNS + 1];
        double[] clip = new double[4];
        double[] jacobian = new double[4 * UNKNOWNS];
        double[] row = new double[UNKNOWNS + 1];
        for (int i = 0; i < CORNERS.length; i++) {
            double[] p = CORNERS[i];
            Camera.clipWithJacobian(clip, jacobian, c[0], c[1], c[2], c[3], c[4], c[5], c[6], p[0], p[1], p[2]);
            for (int axis = 0; axis < 2; axis++) {
                double projected = clip[axis] / clip[3];
                for (int j = 0; j < UNKNOWNS; j++) {
                    row[j] = (jacobian[4 * j + axis] - projected * jacobian[4 * j + 3]) / clip[3];
                }
                row[UNKNOWNS] = seen[i][axis] - projected;
                for (int j = 0; j < UNKNOWNS; j++) {
                    addMultiple(equations[j], row[j], row);
                }
            }
        }
        return equations;
    }

    /** Gauss-Jordan elimination. Normal equations are positive definite, so they need no pivoting. */
    private static double[] solve(double[][] equations) {
        for (int pivot = 0; pivot < UNKNOWNS; pivot++) {
            for (int j = 0; j < UNKNOWNS; j++) {
                if (j != pivot) {
                    addMultiple(equations[j], -equations[j][pivot] / equations[pivot][pivot], equations[pivot]);
                }
            }
        }
        double[] solution = new double[UNKNOWNS];
        Arrays.setAll(solution, j -> equations[j][UNKNOWNS] / equations[j][j]);
        return solution;
    }

    private static void addMultiple(double[] sum, double factor, double[] row) {
        Arrays.setAll(sum, k -> sum[k] + factor * row[k]);
    }

    private static void print(double[] camera) {
        System.out.println(Arrays.stream(camera)
                .mapToObj(value -> String.format(Locale.ROOT, "%.9f", value))
                .collect(Collectors.joining(" ")));
    }
}
