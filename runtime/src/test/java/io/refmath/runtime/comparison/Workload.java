package io.refmath.runtime.comparison;

import io.refmath.runtime.fixture.Inputs;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The numbers that a race runs on. Checks, and JOML's short cuts for special matrices, make times depend on them. */
enum Workload {
    /** An upright camera with an everyday lens, up to 2,000 from the origin, and objects that are placed before it. */
    SCENE,

    /** Uniform numbers, with no hard case left out. */
    RANDOM;

    /** Calls in one pass: enough to spread the cost of the pass thin, and few enough to stay in the cache. */
    static final int CALLS = 256;

    /** Points in a batch. */
    static final int POINTS = 4096;

    static final int[] VIEWPORT = {0, 0, 1920, 1080};

    /** A value for each call of a pass, the same for the same seed. */
    static List<double[]> draw(long seed, Function<Inputs, double[]> value) {
        Inputs inputs = new Inputs(seed);
        return Stream.generate(() -> value.apply(inputs)).limit(CALLS).toList();
    }

    double[] camera(Inputs inputs) {
        if (this == RANDOM) {
            return inputs.camera();
        }
        double distance = 20 * Math.pow(100, number(inputs, 0, 1));
        double bearing = number(inputs, 0, 2 * Math.PI);
        double[] eye = {distance * Math.sin(bearing), distance * number(inputs, 0, 0.5), distance * Math.cos(bearing)};
        return Inputs.join(eye, inputs.uniform(3, -2, 2), new double[] {0, 1, 0});
    }

    double[] lens(Inputs inputs) {
        return this == RANDOM ? inputs.lens() : new double[] {number(inputs, 45, 90), 16.0 / 9, 0.1, 5000};
    }

    double[] box(Inputs inputs) {
        if (this == RANDOM) {
            return inputs.box();
        }
        double top = number(inputs, 0.05, 20);
        return new double[] {-top * 16 / 9, top * 16 / 9, -top, top, 0.1, 1000};
    }

    double[] rotation(Inputs inputs) {
        if (this == RANDOM) {
            return inputs.rotation();
        }
        Vector3d axis = new Vector3d(inputs.vector()).normalize();
        return new double[] {number(inputs, 0, 360), axis.x, axis.y, axis.z};
    }

    double[] placement(Inputs inputs) {
        return this == RANDOM
                ? inputs.placement()
                : Inputs.join(inputs.vector(), rotation(inputs), inputs.uniform(3, 0.5, 2));
    }

    /** A unit quaternion. */
    double[] quaternion(Inputs inputs) {
        double[] turn = rotation(inputs);
        Quaterniond q = new Quaterniond().fromAxisAngleDeg(turn[1], turn[2], turn[3], turn[0]);
        return new double[] {q.x, q.y, q.z, q.w};
    }

    /** A translation, a unit quaternion and a scaling. */
    double[] pose(Inputs inputs) {
        return Inputs.join(inputs.vector(), quaternion(inputs), inputs.uniform(3, 0.5, 2));
    }

    /** A matrix that is neither affine nor a plain projection. */
    double[] general(Inputs inputs) {
        return this == RANDOM
                ? inputs.uniform(16, -1, 1)
                : values(new Matrix4d().set(projection(inputs)).mul(new Matrix4d().set(view(inputs))));
    }

    double[] affine(Inputs inputs) {
        if (this == RANDOM) {
            return values(
                    new Matrix4d().set(general(inputs)).m03(0).m13(0).m23(0).m33(1));
        }
        double[] p = pose(inputs);
        return values(
                new Matrix4d().translationRotateScale(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8], p[9]));
    }

    /** The matrix from object to eye coordinates. */
    double[] view(Inputs inputs) {
        if (this == RANDOM) {
            return inputs.matrix();
        }
        double[] c = camera(inputs);
        return values(new Matrix4d().setLookAt(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]));
    }

    /** The one view of a batch. In a scene, the eye is at this distance from the origin. */
    double[] viewFrom(double distance, Inputs inputs) {
        return this == RANDOM
                ? inputs.matrix()
                : values(new Matrix4d().setLookAt(0.48 * distance, 0.36 * distance, 0.8 * distance, 0, 0, 0, 0, 1, 0));
    }

    double[] projection(Inputs inputs) {
        if (this == RANDOM) {
            return inputs.matrix();
        }
        double[] lens = lens(inputs);
        return values(new Matrix4d().setPerspective(Math.toRadians(lens[0]), lens[1], lens[2], lens[3]));
    }

    /** The coordinates of points for which {@link #view} and {@link #projection} give a w well above 0. */
    double[] points(Inputs inputs, int count) {
        return this == RANDOM ? inputs.uniform(3 * count, -0.5, 0.5) : inputs.uniform(3 * count, -5, 5);
    }

    /** The x, y or z of each of those points. */
    static double[] axis(double[] points, int axis) {
        return IntStream.range(0, points.length / 3)
                .mapToDouble(i -> points[3 * i + axis])
                .toArray();
    }

    /** A pixel and a depth. In a scene, half are on the far plane, as the end of a pick ray is. */
    double[] pixel(Inputs inputs) {
        double depth = this == SCENE ? Math.min(1, number(inputs, 0.99, 1.01)) : number(inputs, 0, 1);
        return new double[] {number(inputs, 0, VIEWPORT[2]), number(inputs, 0, VIEWPORT[3]), depth};
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static double number(Inputs inputs, double from, double to) {
        return inputs.uniform(1, from, to)[0];
    }

    private static double[] values(Matrix4d matrix) {
        return matrix.get(new double[16]);
    }
}
