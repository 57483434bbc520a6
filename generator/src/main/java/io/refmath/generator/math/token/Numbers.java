package io.refmath.generator.math.token;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr.Literal;
import java.math.BigDecimal;

/** Reads and writes literals, in one form for each value. */
public final class Numbers {
    private static final int MAX_DIGITS = 100;
    private static final int LARGEST_EXPONENT = 400;
    private static final int MAX_ZEROS_PRINTED = 9;

    private Numbers() {}

    public static Literal read(Token number) {
        String[] parts = number.text().split("[eE][-+]?0*", -1);
        if (parts[0].length() <= 2 * MAX_DIGITS && (parts.length == 1 || parts[1].length() <= 3)) {
            BigDecimal value = new BigDecimal(number.text()).stripTrailingZeros();
            if (value.precision() <= MAX_DIGITS && Math.abs(exponent(value)) <= LARGEST_EXPONENT) {
                return new Literal(value.scale() < 0 ? value.setScale(0) : value, number.at());
            }
        }
        throw number.refusal(
                Code.LIMIT_EXCEEDED,
                "the number has more than " + MAX_DIGITS + " digits or an exponent beyond " + LARGEST_EXPONENT,
                "write one that a double can hold");
    }

    public static String write(BigDecimal number) {
        BigDecimal value = number.stripTrailingZeros();
        int exponent = exponent(value);
        if (Math.max(-exponent, -value.scale()) <= MAX_ZEROS_PRINTED) {
            return value.toPlainString();
        }
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
