package io.refmath.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;

/** Compares numbers by their distance, so that −0 is 0 and NaN is near nothing. */
final class Closeness {
    private Closeness() {}

    static void assertNear(double[] actual, double tolerance, double... expected) {
        assertThat(distance(actual, expected))
                .as(() -> "distance of %s from %s".formatted(Arrays.toString(actual), Arrays.toString(expected)))
                .isLessThanOrEqualTo(tolerance);
    }

    /** The largest difference between entries. */
    static double distance(double[] actual, double[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        double largest = 0;
        for (int i = 0; i < actual.length; i++) {
            largest = Math.max(largest, Math.abs(actual[i] - expected[i]));
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
    }
}
