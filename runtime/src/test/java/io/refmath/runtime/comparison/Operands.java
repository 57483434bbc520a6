package io.refmath.runtime.comparison;

import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;

/**
 * A value for each call of a pass, which each library gets in its own type. Each request makes new objects, which lie
 * side by side in memory. JOML looks at a matrix as it is set, and so knows if it is affine or a projection.
 */
record Operands(List<double[]> values) {
    /** Destinations of this many numbers. */
    static Operands zeros(int length) {
        return new Operands(
                Stream.generate(() -> new double[length]).limit(Workload.CALLS).toList());
    }

    float[][] floats() {
        return as(floats -> floats, float[][]::new);
    }

    double[][] doubles() {
        return values.stream().map(double[]::clone).toArray(double[][]::new);
    }

    /** The values end to end, as a batch takes them. */
    double[] joined() {
        return Inputs.join(values.toArray(double[][]::new));
    }

    Matrix4f[] joml() {
        return as(floats -> new Matrix4f().set(floats), Matrix4f[]::new);
    }

    Matrix4d[] jomlDouble() {
        return values.stream().map(doubles -> new Matrix4d().set(doubles)).toArray(Matrix4d[]::new);
    }

    <T> T[] as(Function<float[], T> type, IntFunction<T[]> array) {
        List<float[]> floats = values.stream().map(Precision::floats).toList();
        return floats.stream().map(type).toArray(array);
    }
}
