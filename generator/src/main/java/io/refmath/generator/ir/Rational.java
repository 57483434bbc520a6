package io.refmath.generator.ir;

import io.refmath.generator.model.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** A constant of the graph, in lowest terms. It is exact until it grows unreasonably long. */
public record Rational(BigInteger numerator, BigInteger denominator) {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    /** The precision of constants that are not rational, such as π. */
    public static final MathContext DIGITS = new MathContext(50);

    private static final int LONGEST_BITS = 8_000;

    public Rational {
        BigInteger divisor = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(divisor);
        denominator = denominator.divide(divisor);
    }

    public static Rational of(long value) {
        return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
    }

    /** The same number; but one far outside the range of {@code double} is brought nearer to it, and stays outside. */
    public static Rational of(BigDecimal value) {
        int magnitude = value.precision() - value.scale();
        BigDecimal bounded = value.scaleByPowerOfTen(Math.max(-1_000, Math.min(1_000, magnitude)) - magnitude);
        BigInteger power = BigInteger.TEN.pow(Math.abs(bounded.scale()));
        return bounded.scale() >= 0
                ? new Rational(bounded.unscaledValue(), power)
                : new Rational(bounded.unscaledValue().multiply(power), BigInteger.ONE);
    }

    public static Rational twoTo(int exponent) {
        Rational power = new Rational(BigInteger.ONE.shiftLeft(Math.abs(exponent)), BigInteger.ONE);
        return exponent < 0 ? power.reciprocal() : power;
    }

    public Rational plus(Rational other) {
        return new Rational(
                        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                        denominator.multiply(other.denominator))
                .shortened();
    }

    public Rational times(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator)).shortened();
    }

    public Rational over(Rational other) {
        return times(other.reciprocal());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational reciprocal() {
        return new Rational(denominator, numerator);
    }

    public int signum() {
        return numerator.signum();
    }

    /** Whether multiplying by it, or by its reciprocal, never rounds. */
    public boolean isPowerOfTwo() {
        return numerator.abs().bitCount() == 1 && denominator.bitCount() == 1;
    }

    public BigDecimal decimal() {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), DIGITS);
    }

    public double doubleValue() {
        return Digits.toDouble(decimal());
    }

    private Rational shortened() {
        return numerator.bitLength() + denominator.bitLength() > LONGEST_BITS ? of(decimal()) : this;
    }
}
