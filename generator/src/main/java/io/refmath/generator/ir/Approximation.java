package io.refmath.generator.ir;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial c₀ + c₁z + c₂z² + … in z = r² that follows a function of an angle r, in degrees, for |r| ≤ 45.
 *
 * <p>It starts as the function's Taylor series, and is shortened by Chebyshev economisation: the highest power is
 * replaced by the lower ones that mimic it best over the range, which changes the value by a known amount at most. The
 * constant term is left exact. The sum of those amounts bounds the error.
 *
 * @param errorExponent the relative error is below 2 to this power, before the coefficients and the arithmetic round
 */
public record Approximation(List<BigDecimal> coefficients, int errorExponent) {
    private static final MathContext DIGITS = new MathContext(40);

    /** The slowest series, the cotangent's, shrinks 16-fold a term, so what follows these is below 2⁻⁸⁰. */
    private static final int TAYLOR_TERMS = 21;

    private static final BigDecimal LARGEST_Z = BigDecimal.valueOf(45 * 45);

    /** sin(r°)/r. */
    public static Approximation sine(int toleranceExponent) {
        return economised(taylor(1), toleranceExponent);
    }

    /** cos(r°). */
    public static Approximation cosine(int toleranceExponent) {
        return economised(taylor(0), toleranceExponent);
    }

    /** r·cot(r°), whose series is that of the cosine over that of sin(r°)/r. */
    public static Approximation cotangent(int toleranceExponent) {
        List<BigDecimal> sine = taylor(1);
        List<BigDecimal> quotient = new ArrayList<>();
        for (BigDecimal term : taylor(0)) {
            BigDecimal rest = term;
            for (int i = 0; i < quotient.size(); i++) {
                rest = rest.subtract(quotient.get(i).multiply(sine.get(quotient.size() - i)), DIGITS);
            }
            quotient.add(rest.divide(sine.get(0), DIGITS));
        }
        return economised(quotient, toleranceExponent);
    }

    /** ±kⁿ/n! for n = first, first + 2, …, with k = π/180. */
    private static List<BigDecimal> taylor(int first) {
        BigDecimal k = BigDecimalMath.pi(DIGITS).divide(BigDecimal.valueOf(180), DIGITS);
        List<BigDecimal> terms = new ArrayList<>();
        BigDecimal term = k.pow(first);
        for (long n = first; terms.size() < TAYLOR_TERMS; n += 2) {
            terms.add(term);
            term = term.multiply(k).multiply(k).divide(BigDecimal.valueOf(-(n + 1) * (n + 2)), DIGITS);
        }
        return terms;
    }

    /** Writes the series as c₀·(1 + w·P(w)) for w = z/45² in [0, 1], and shortens P. */
    private static Approximation economised(List<BigDecimal> series, int toleranceExponent) {
        BigDecimal first = series.get(0);
        List<BigDecimal> p = new ArrayList<>();
        for (int i = 1; i < series.size(); i++) {
            p.add(series.get(i).multiply(LARGEST_Z.pow(i)).divide(first, DIGITS));
        }
        // Each of the three functions stays above 0.7 of its value at 0.
        double allowed = 0.7 * Math.scalb(1.0, toleranceExponent);
        double error = Math.scalb(1.0, -80);
        while (true) {
            int degree = p.size() - 1;
            List<BigDecimal> chebyshev = shiftedChebyshev(degree);
            BigDecimal amount = p.get(degree).divide(chebyshev.get(degree), DIGITS);
            if (error + amount.abs().doubleValue() > allowed) {
                break;
            }
            error += amount.abs().doubleValue();
            p.remove(degree);
            for (int i = 0; i < degree; i++) {
                p.set(i, p.get(i).subtract(amount.multiply(chebyshev.get(i)), DIGITS));
            }
        }
        List<BigDecimal> coefficients = new ArrayList<>(List.of(first));
        for (int i = 0; i < p.size(); i++) {
            coefficients.add(p.get(i).multiply(first).divide(LARGEST_Z.pow(i + 1), DIGITS));
        }
        return new Approximation(coefficients, Math.getExponent(error / 0.7) + 1);
    }

    /** The coefficients of Tₙ(2w − 1), which stays within ±1 on [0, 1]. */
    private static List<BigDecimal> shiftedChebyshev(int n) {
        List<BigDecimal> coefficients = new ArrayList<>(List.of(BigDecimal.valueOf(n % 2 == 0 ? 1 : -1)));
        for (long k = 0; k < n; k++) {
            coefficients.add(coefficients
                    .get((int) k)
                    .multiply(BigDecimal.valueOf(-2 * (n + k) * (n - k)))
                    .divide(BigDecimal.valueOf((2 * k + 1) * (k + 1))));
        }
        return coefficients;
    }
}
