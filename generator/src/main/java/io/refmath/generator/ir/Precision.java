package io.refmath.generator.ir;

/** The types that a method stores and computes in, and the bounds that follow from them. */
public enum Precision {
    /** Stores and computes in {@code float}. */
    FLOAT,
    /** Stores {@code float}, and computes in {@code double}. */
    WIDENED,
    DOUBLE;

    public boolean storesFloat() {
        return this != DOUBLE;
    }

    public boolean computesFloat() {
        return this == FLOAT;
    }

    /** Every size below 2 to this power can be stored, with room for rounding errors. */
    public int largestExponent() {
        return (storesFloat() ? Float.MAX_EXPONENT : Double.MAX_EXPONENT) - 1;
    }

    /** Ordinary numbers are within 2 to this power of 1. A product of three of them can still be stored. */
    public int moderateExponent() {
        return storesFloat() ? 32 : 128;
    }

    public int significandBits() {
        return computesFloat() ? 24 : 53;
    }

    /** A product or a sum of squares above this has lost no significant digits to underflow. */
    public Rational smallestProduct() {
        return Rational.twoTo(computesFloat() ? -100 : -960);
    }

    /** Underflow in a dividend matters only to quotients that are themselves tiny, if the divisor is above this. */
    public Rational smallestDivisor() {
        return Rational.twoTo(computesFloat() ? -60 : -480);
    }

    /** The least ratio of a sum to its terms at which the fast path still divides by it. */
    public Rational smallestRemainder() {
        return Rational.twoTo(computesFloat() ? -12 : -30);
    }

    /** The least ratio of a vector's squared length to the squares of its terms at which the fast path normalises it. */
    public Rational smallestSquaredRemainder() {
        return Rational.twoTo(this == WIDENED ? -40 : -2);
    }
}
