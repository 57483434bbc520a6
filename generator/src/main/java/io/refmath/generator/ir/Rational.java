package io.refmath.generator.ir;

import io.refmath.generator.model.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;

/**
 * A constant of the graph, in lowest terms.
 *
 * @param exact false if it only approximates a value to {@link #DIGITS}: π, a root, or a fraction that grew too long
 */
public record Rational(BigInteger numerator, BigInteger denominator, boolean exact) {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    /** The precision of constants that are not rational, such as π. */
    public static final MathContext DIGITS = new MathContext(50);

    private static final int MAX_BITS = 8_000;

    /** An approximation can be trusted to this many bits, which is 42 digits. */
    private static final int TRUSTED_BITS = 140;

    public Rational {
        BigInteger divisor = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(divisor);
        denominator = denominator.divide(divisor);
        // An approximation that has cancelled out, as in 2π/π, leaves a short fraction.
        exact = exact || numerator.bitLength() + denominator.bitLength() < Long.SIZE;
    }

    private Rational(BigInteger numerator, BigInteger denominator) {
        this(numerator, denominator, true);
    }

    /** A computed value. One that ends well within {@link #DIGITS}, as sqrt(4) does, is taken to be exact. */
    public static Rational approximating(BigDecimal value) {
        BigDecimal rounded = value.round(DIGITS).stripTrailingZeros();
        Rational fraction = of(rounded);
        return new Rational(fraction.numerator, fraction.denominator, rounded.precision() < DIGITS.getPrecision() / 2);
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

    /** Approximations that cancel down to their own errors, as sqrt(2)² − 2 does, give 0. */
    public Rational plus(Rational other) {
        Rational sum = new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator),
                exact && other.exact);
        boolean noise = !sum.exact && signum() != 0 && sum.exponent() < exponent() - TRUSTED_BITS;
        return noise ? ZERO : sum.shortened();
    }

    public Rational times(Rational other) {
        return new Rational(
                        numerator.multiply(other.numerator),
                        denominator.multiply(other.denominator),
                        exact && other.exact)
                .shortened();
    }

    /** The exact power, if the exponent is a positive whole number and the result is not too long. */
    public Optional<Rational> power(Rational exponent) {
        double bits = exponent.doubleValue() * (numerator.bitLength() + denominator.bitLength());
        if (!exact || !exponent.denominator.equals(BigInteger.ONE) || bits <= 0 || bits > MAX_BITS) {
            return Optional.empty();
        }
        int n = exponent.numerator.intValueExact();
        return Optional.of(new Rational(numerator.pow(n), denominator.pow(n)));
    }

    public Rational over(Rational other) {
        return times(other.reciprocal());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator, exact);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational reciprocal() {
        return new Rational(denominator, numerator, exact);
    }

    public int signum() {
        return numerator.signum();
    }

    /** Whether multiplying by it, or by its reciprocal, never rounds. */
    public boolean isPowerOfTwo() {
        return numerator.abs().bitCount() == 1 && denominator.bitCount() == 1;
    }

    public BigDecimal decimal() {
        return decimal(DIGITS);
    }

    public BigDecimal decimal(MathContext digits) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), digits);
    }

    /** About how many decimal digits it takes to write it as a fraction; 0 for an approximation. */
    public int exactDigits() {
        return exact ? (numerator.bitLength() + denominator.bitLength()) / 3 : 0;
    }

    public double doubleValue() {
        return Digits.toDouble(decimal());
    }

    private int exponent() {
        return numerator.abs().bitLength() - denominator.bitLength();
    }

    private Rational shortened() {
        return numerator.bitLength() + denominator.bitLength() > MAX_BITS ? approximating(decimal()) : this;
    }
}
