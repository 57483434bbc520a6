package io.refmath.generator.model;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The scalar functions that all others are built from, and their values at any precision. */
public enum Primitive {
    ABS,
    MIN,
    MAX,
    FLOOR,
    CEIL,
    SIGNUM,
    SQRT,
    CBRT,
    POW,
    EXP,
    LOG,
    LOG1P,
    LOG2,
    LOG10,
    SIN,
    COS,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    SINH,
    COSH,
    TANH,
    SIN_DEGREES,
    COS_DEGREES,
    COT_DEGREES,
    /** The remainder that has the sign of the divisor. */
    MOD;

    private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(100_000);
    private static final BigDecimal QUARTER_TURN = BigDecimal.valueOf(90);
    private static final BigDecimal TURN = BigDecimal.valueOf(360);
    private static final int LARGEST_ANGLE_DIGITS = 400;

    /** Whether some finite arguments have no value. */
    public boolean isPartial() {
        return switch (this) {
            case SQRT, POW, LOG, LOG1P, LOG2, LOG10, ASIN, ACOS, COT_DEGREES, MOD -> true;
            default -> false;
        };
    }

    /** Whether the value jumps, so that the smallest error in the argument can matter. */
    public boolean isStepped() {
        return this == FLOOR || this == CEIL || this == SIGNUM || this == MOD;
    }

    Unit unitOf(Unit argument) {
        return switch (this) {
            case ABS, MIN, MAX, FLOOR, CEIL, MOD -> argument;
            case ASIN, ACOS, ATAN, ATAN2 -> Unit.RADIANS;
            case SIGNUM, SIN_DEGREES, COS_DEGREES, COT_DEGREES -> Unit.NONE;
            default -> argument.nonlinear();
        };
    }

    /**
     * The value for one argument, or two.
     *
     * @throws ArithmeticException if there is none, or it is far beyond the range of {@code double}
     */
    public BigDecimal apply(List<BigDecimal> arguments, MathContext digits) {
        BigDecimal x = arguments.get(0);
        BigDecimal y = arguments.get(arguments.size() - 1);
        return switch (this) {
            case ABS -> x.abs();
            case MIN -> x.min(y);
            case MAX -> x.max(y);
            case FLOOR -> roundToWhole(x, RoundingMode.FLOOR, digits);
            case CEIL -> roundToWhole(x, RoundingMode.CEILING, digits);
            case SIGNUM -> BigDecimal.valueOf(x.signum());
            case SQRT -> x.sqrt(digits);
            case CBRT ->
                power(x.abs(), BigDecimal.ONE.divide(BigDecimal.valueOf(3), digits), digits)
                        .multiply(BigDecimal.valueOf(x.signum()));
            case POW -> power(x, y, digits);
            case EXP ->
                x.negate().compareTo(LARGEST_EXPONENT) > 0
                        ? BigDecimal.ZERO
                        : BigDecimalMath.exp(checkExponent(x), digits);
            case LOG -> BigDecimalMath.log(x, digits);
            case LOG1P ->
                Digits.magnitude(x) < -digits.getPrecision() ? x : BigDecimalMath.log(x.add(BigDecimal.ONE), digits);
            case LOG2 -> BigDecimalMath.log2(x, digits);
            case LOG10 -> BigDecimalMath.log10(x, digits);
            case SIN -> sine(x, digits);
            case COS -> cosine(x, digits);
            case ASIN -> BigDecimalMath.asin(Digits.denoised(x, digits), digits);
            case ACOS -> BigDecimalMath.acos(Digits.denoised(x, digits), digits);
            case ATAN -> BigDecimalMath.atan(x, digits);
            case ATAN2 -> x.signum() == 0 && y.signum() == 0 ? x : BigDecimalMath.atan2(x, y, digits);
            case SINH, COSH, TANH -> hyperbolic(x, digits);
            case SIN_DEGREES -> sineOfDegrees(x, digits);
            case COS_DEGREES -> sineOfDegrees(QUARTER_TURN.subtract(x), digits);
            case COT_DEGREES ->
                sineOfDegrees(QUARTER_TURN.subtract(x), digits).divide(sineOfDegrees(x, digits), digits);
            case MOD -> modulo(x, y, digits);
        };
    }

    /** The exact remainder, or 0 if it is no larger than the rounding error of an argument. */
    private static BigDecimal modulo(BigDecimal x, BigDecimal y, MathContext digits) {
        BigDecimal nearest = x.subtract(y.multiply(x.divide(y, 0, RoundingMode.HALF_EVEN)));
        int trusted = digits.getPrecision() - Digits.NOISY_DIGITS;
        boolean rounded = Math.max(x.precision(), y.precision()) > trusted;
        if (rounded && Digits.magnitude(y) <= Digits.magnitude(x) - trusted) {
            throw new ArithmeticException("the dividend is too large");
        }
        if (rounded && Digits.magnitude(nearest) < Digits.magnitude(x) - trusted) {
            return BigDecimal.ZERO;
        }
        return nearest.signum() * y.signum() < 0 ? nearest.add(y) : nearest;
    }

    private BigDecimal hyperbolic(BigDecimal x, MathContext digits) {
        if (Digits.magnitude(x) < -digits.getPrecision()) {
            return this == COSH ? BigDecimal.ONE : x;
        }
        MathContext wide = new MathContext(2 * digits.getPrecision());
        BigDecimal bounded = this == TANH ? x.min(LARGEST_EXPONENT).max(LARGEST_EXPONENT.negate()) : checkExponent(x);
        BigDecimal up = BigDecimalMath.exp(bounded, wide);
        BigDecimal down = BigDecimal.ONE.divide(up, wide);
        BigDecimal dividend = this == COSH ? up.add(down, wide) : up.subtract(down, wide);
        return dividend.divide(this == TANH ? up.add(down, wide) : BigDecimal.valueOf(2), digits);
    }

    private static BigDecimal power(BigDecimal base, BigDecimal exponent, MathContext digits) {
        if (base.signum() == 0) {
            return exponent.signum() > 0 ? base : BigDecimal.ONE.divide(exponent.signum() == 0 ? BigDecimal.ONE : base);
        }
        BigDecimal size = EXP.apply(List.of(exponent.multiply(BigDecimalMath.log(base.abs(), digits))), digits);
        boolean negative = base.signum() < 0
                && Digits.denoised(exponent, digits).toBigIntegerExact().testBit(0);
        return Digits.denoised(negative ? size.negate() : size, digits);
    }

    private static BigDecimal sineOfDegrees(BigDecimal angle, MathContext digits) {
        BigDecimal reduced = checkAngle(angle).remainder(TURN);
        return sine(reduced.multiply(BigDecimalMath.pi(digits)).divide(BigDecimal.valueOf(180), digits), digits);
    }

    private static BigDecimal cosine(BigDecimal angle, MathContext digits) {
        BigDecimal pi = BigDecimalMath.pi(digitsToReduce(angle, digits));
        return sine(pi.divide(BigDecimal.valueOf(2)).subtract(angle), digits);
    }

    /** Takes out whole half turns first. What is left of a multiple of π is noise, and the sine is then 0. */
    private static BigDecimal sine(BigDecimal angle, MathContext digits) {
        BigDecimal pi = BigDecimalMath.pi(digitsToReduce(angle, digits));
        BigDecimal halfTurns = angle.divide(pi, 0, RoundingMode.HALF_EVEN);
        BigDecimal rest = angle.subtract(halfTurns.multiply(pi), digits);
        if (halfTurns.signum() != 0 && Digits.magnitude(rest) < Digits.NOISY_DIGITS - digits.getPrecision()) {
            return BigDecimal.ZERO;
        }
        BigDecimal value = BigDecimalMath.sin(rest, digits);
        return halfTurns.toBigInteger().testBit(0) ? value.negate() : value;
    }

    /** The digits of π that it takes to reduce an angle and still keep {@code digits}. */
    private static MathContext digitsToReduce(BigDecimal angle, MathContext digits) {
        return new MathContext(digits.getPrecision() + Math.max(0, Digits.magnitude(checkAngle(angle))));
    }

    private static BigDecimal checkAngle(BigDecimal angle) {
        if (Digits.magnitude(angle) > LARGEST_ANGLE_DIGITS) {
            throw new ArithmeticException("the angle is too large");
        }
        return angle;
    }

    private static BigDecimal checkExponent(BigDecimal exponent) {
        if (exponent.abs().compareTo(LARGEST_EXPONENT) > 0) {
            throw new ArithmeticException("the exponent is too large");
        }
        return exponent;
    }

    private static BigDecimal roundToWhole(BigDecimal x, RoundingMode direction, MathContext digits) {
        BigDecimal clean = Digits.denoised(x, digits);
        return clean.scale() <= 0 ? clean : clean.setScale(0, direction);
    }
}
