package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Rational;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Arithmetic modulo a prime of 31 bits. The prime is one less than a multiple of 4, so that a square root is a power
 * and 1 + t² is never 0.
 */
record PrimeField(long prime) {
    /** The result of an operation that has none. */
    static final long NONE = -1;

    /** One of the 25 million such fields. */
    static PrimeField random(Random random) {
        while (true) {
            PrimeField candidate = new PrimeField(1 << 30 | random.nextInt(1 << 30) | 3);
            if (candidate.isPrime()) {
                return candidate;
            }
        }
    }

    /** The Miller-Rabin test, which these three bases make exact below 2³². */
    private boolean isPrime() {
        return IntStream.of(2, 7, 61)
                .mapToLong(base -> power(base, (prime - 1) / 2))
                .allMatch(residue -> residue == 1 || residue == prime - 1);
    }

    long of(Rational value) {
        BigInteger modulus = BigInteger.valueOf(prime);
        return divide(
                value.numerator().mod(modulus).longValue(),
                value.denominator().mod(modulus).longValue());
    }

    long negate(long a) {
        return (prime - a) % prime;
    }

    long add(long a, long b) {
        return (a + b) % prime;
    }

    long multiply(long a, long b) {
        return a * b % prime;
    }

    long divide(long a, long b) {
        return b == 0 ? NONE : b == 1 ? a : multiply(a, power(b, prime - 2));
    }

    /** One of the two square roots. Half of all elements have none. */
    long root(long square) {
        long root = power(square, (prime + 1) / 4);
        return multiply(root, root) == square ? root : NONE;
    }

    private long power(long base, long exponent) {
        long result = 1;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            result = multiply(result, result);
            result = (exponent & bit) == 0 ? result : multiply(result, base);
        }
        return result;
    }
}
