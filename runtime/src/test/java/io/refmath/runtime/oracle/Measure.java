package io.refmath.runtime.oracle;

import io.refmath.runtime.fixture.Precision;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Whose ulp the error of an entry is counted in. */
public enum Measure {
    /** The entry's own. An exact 0 must be 0. */
    ENTRY,
    /** That of the largest of the first three entries of its column, since entries of a rotation may cancel to 0. */
    COLUMN,
    /** That of the largest entry of its row, or of the whole of a vector. */
    ROW;

    /** The worst error among the entries, in ulps. Infinite if one is missing or not finite. */
    public double error(double[] actual, Exact exact, Precision precision) {
        if (actual.length != exact.size()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] rounded = exact.doubles();
        double worst = 0;
        for (int i = 0; i < actual.length; i++) {
            double scale = peers(i, actual.length)
                    .mapToDouble(peer -> Math.abs(rounded[peer]))
                    .max()
                    .orElseThrow();
            worst = Math.max(worst, ulps(actual[i], exact.get(i), precision.ulp(scale)));
        }
        return worst;
    }

    double ulps(double actual, BigDecimal exact, double ulp) {
        if (!Double.isFinite(actual) || (this == ENTRY && exact.signum() == 0 && actual != 0)) {
            return Double.POSITIVE_INFINITY;
        }
        BigDecimal difference = new BigDecimal(actual).subtract(exact).abs();
        return difference.signum() == 0
                ? 0
                : difference.divide(new BigDecimal(ulp), MathContext.DECIMAL32).doubleValue();
    }

    private IntStream peers(int index, int size) {
        return switch (this) {
            case ENTRY -> IntStream.of(index);
            case COLUMN -> IntStream.range(0, 3).map(row -> index - index % 4 + row);
            case ROW -> IntStream.range(0, size).filter(peer -> size < 16 || peer % 4 == index % 4);
        };
    }
}
