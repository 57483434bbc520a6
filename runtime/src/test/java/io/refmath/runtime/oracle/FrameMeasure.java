package io.refmath.runtime.oracle;

import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import java.util.Arrays;

/**
 * Counts the error of a {@link FrameMethod} in ulps of the largest number in the same column, vector or plane. A
 * position that lies near the origin by chance is no more accurate for it, so it counts as at least the size of the
 * scene or of the window.
 */
public final class FrameMeasure {
    private static final double SCENE = 10;
    private static final double WINDOW = 1000;
    private static final double DEPTH = 1;

    private FrameMeasure() {}

    /** The worst error among the entries. Infinite if one is not finite. */
    public static double error(FrameMethod method, double[] actual, Exact exact, Precision precision) {
        double error = signedError(method, actual, exact, precision);
        if (method != FrameMethod.FROM_MATRIX) {
            return error;
        }
        double[] sameRotation = Arrays.stream(actual).map(value -> -value).toArray();
        return Math.min(error, signedError(method, sameRotation, exact, precision));
    }

    private static double signedError(FrameMethod method, double[] actual, Exact exact, Precision precision) {
        double[] rounded = exact.doubles();
        double worst = 0;
        for (int i = 0; i < method.size; i++) {
            worst = Math.max(
                    worst, Measure.ROW.ulps(actual[i], exact.get(i), precision.ulp(scale(method, rounded, i))));
        }
        return worst;
    }

    private static double scale(FrameMethod method, double[] result, int i) {
        return switch (method) {
            case TO_WINDOW, TO_WINDOW_ZERO_TO_ONE -> i < 2 ? Math.max(WINDOW, largest(result, 0, 2)) : DEPTH;
            case TRANSFORM_POINT, FROM_WINDOW, FROM_WINDOW_ZERO_TO_ONE, SPHERE_DISTANCE ->
                Math.max(SCENE, largest(result, 0, result.length));
            case PICK_RAY, PICK_RAY_ZERO_TO_ONE, PICK_RAY_REVERSED ->
                i < 3 ? Math.max(SCENE, largest(result, 0, 3)) : largest(result, 3, 3);
            case FRUSTUM_PLANES, FRUSTUM_PLANES_ZERO_TO_ONE ->
                i % 4 == 3 ? Math.max(SCENE, Math.abs(result[i])) : largest(result, i - i % 4, 3);
            case MULTIPLY_AFFINE, INVERT_AFFINE -> Math.max(i < 12 ? 0 : SCENE, largest(result, i - i % 4, 4));
            default -> {
                int column = method.size % 3 == 0 ? 3 : Math.min(4, method.size);
                yield largest(result, i - i % column, column);
            }
        };
    }

    private static double largest(double[] values, int from, int count) {
        return Arrays.stream(values, from, from + count).map(Math::abs).max().orElseThrow();
    }
}
