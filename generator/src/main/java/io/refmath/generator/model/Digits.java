package io.refmath.generator.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Counts, rounds and prints decimal digits. Numbers print the same way on every JDK, which is not so with {@code
 * Double.toString}. Internal: it may change in any release.
 */
public final class Digits {
    /** Digits at the end of a result that are taken for rounding noise. */
    public static final int NOISY_DIGITS = 10;

    private static final MathContext DOUBLE = new MathContext(17, RoundingMode.HALF_EVEN);

    private Digits() {}

    /** A result computed to {@code digits}, rounded to drop those that may be noise. */
    public static BigDecimal denoised(BigDecimal x, MathContext digits) {
        return x.round(new MathContext(digits.getPrecision() - NOISY_DIGITS));
    }

    /** The number of digits before the point, which is negative for a small number and very negative for 0. */
    public static int magnitude(BigDecimal x) {
        return x.signum() == 0 ? Integer.MIN_VALUE / 2 : x.precision() - x.scale();
    }

    /** 17 significant digits, or fewer where the rest are zeros. */
    public static String show(BigDecimal value) {
        BigDecimal rounded = value.round(DOUBLE).stripTrailingZeros();
        int magnitude = magnitude(rounded);
        return rounded.signum() == 0 || (magnitude > -5 && magnitude < 10)
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "E").replace('E', 'e');
    }

    /** The nearest {@code double}. */
    public static double toDouble(BigDecimal value) {
        return Double.parseDouble(value.toString());
    }

    /** The largest absolute value in a list that is not empty. */
    public static double largestSize(List<BigDecimal> values) {
        return values.stream()
                .mapToDouble(value -> Math.abs(toDouble(value)))
                .max()
                .orElseThrow();
    }

    /** The fewest digits that read back as this {@code double}, or {@code float} if {@code single}. */
    public static String shortest(double value, boolean single) {
        // A normal number keeps this many digits of any decimal, so a shorter one shows as these with zeros at the end.
        boolean normal = Math.abs(value) >= (single ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        for (int digits = !normal ? 1 : single ? 6 : 15; ; digits++) {
            String text = show(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
            if (single ? Float.parseFloat(text) == (float) value : Double.parseDouble(text) == value) {
                return text;
            }
        }
    }
}
