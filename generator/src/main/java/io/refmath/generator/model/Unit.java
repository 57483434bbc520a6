package io.refmath.generator.model;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * What a value means to a trigonometric function. Half an angle in degrees is in degrees, but a page that multiplies
 * it by π/180 has converted it already.
 */
public enum Unit {
    /** A plain number, which as an angle is in radians. */
    NONE,
    DEGREES,
    /** Said to be in radians, or the result of an inverse function. */
    RADIANS,
    /** A multiple of π, or of its reciprocal. */
    PI,
    /** Degrees that were squared, or added to radians. No angle can be read from this. */
    MIXED;

    private static final double[] CONVERSIONS = {
        Math.PI, 2 * Math.PI, Math.PI / 180, Math.PI / 360, 180 / Math.PI, 360 / Math.PI
    };

    /** A page may write its conversion factor out in digits, and round it: 3.14159, 0.0175, 57.3. */
    static Unit of(BigDecimal constant) {
        double value = constant.doubleValue();
        // Two digits are enough to recognise 0.017, but 3.1 and 57 are as likely to be ordinary numbers.
        int fewestDigits = value < 1 ? 2 : 3;
        double lastPlace = constant.precision() >= fewestDigits ? constant.ulp().doubleValue() : 0;
        return Arrays.stream(CONVERSIONS)
                        .anyMatch(factor -> Math.abs(value - factor) < Math.max(1e-3 * factor, lastPlace))
                ? PI
                : NONE;
    }

    public Unit plus(Unit other) {
        if (this == other || this == NONE || other == NONE) {
            return this == NONE ? other : this;
        }
        return nonlinear() == MIXED || other.nonlinear() == MIXED ? MIXED : RADIANS;
    }

    public Unit times(Unit other) {
        if (this == NONE || other == NONE) {
            return plus(other);
        }
        if (this == MIXED || other == MIXED) {
            return MIXED;
        }
        if (this == PI || other == PI) {
            return this == other ? PI : NONE;
        }
        return this == DEGREES || other == DEGREES ? MIXED : NONE;
    }

    public Unit over(Unit divisor) {
        return divisor != DEGREES ? times(divisor) : this == DEGREES ? NONE : MIXED;
    }

    /** The unit after an operation that is not linear. */
    public Unit nonlinear() {
        return this == DEGREES || this == MIXED ? MIXED : NONE;
    }
}
