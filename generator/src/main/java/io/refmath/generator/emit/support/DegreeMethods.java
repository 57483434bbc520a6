package io.refmath.generator.emit.support;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.ir.Approximation;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Primitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Writes trigonometry in degrees. Whole quarter turns come off an angle in degrees with no rounding at all, which is not
 * so in radians. A short polynomial does the rest, and multiples of 90° give exactly 0 and ±1.
 */
public final class DegreeMethods {
    /** The largest relative error of a polynomial, as a power of two: at most an eighth of an ulp. */
    private static final int FLOAT_TOLERANCE = -27;

    private static final int DOUBLE_TOLERANCE = -57;

    /** Below 1e9 a multiple of 90 is exact, and so is the remainder of any angle. */
    private static final String TURN = "double turn = $math:T.abs(angle) < 1e9 ? angle : angle % 360";

    private static final String POWERS = "double r2 = r * r;\ndouble r4 = r2 * r2;\n";

    private static final String METHOD = """

            <p>Taking off whole quarter turns is exact, and leaves |r| &lt;= 45. The coefficients are
            those of the Taylor series in r, shortened by Chebyshev economisation. Before rounding,
            the relative error is below 2^%d.
            """;

    private final SupportMethods support;

    DegreeMethods(SupportMethods support) {
        this.support = support;
    }

    /** The name of the method for one of the three functions in degrees. */
    public String method(Primitive function, ScalarType type) {
        boolean single = type.isFloat();
        if (function == Primitive.COT_DEGREES) {
            return support.method("cotDegrees", type.name(), method -> cotangent(declare(method, single), single));
        }
        String shifted = support.method("shiftedSine", type.name(), method -> sine(declare(method, single), single));
        boolean sine = function == Primitive.SIN_DEGREES;
        return support.method(
                sine ? "sinDegrees" : "cosDegrees",
                type.name(),
                method -> declare(method, single).addStatement("return $L(angle, $L)", shifted, sine ? 0 : 1));
    }

    private static MethodSpec.Builder declare(MethodSpec.Builder method, boolean single) {
        TypeName type = single ? TypeName.FLOAT : TypeName.DOUBLE;
        return method.returns(type).addParameter(type, "angle");
    }

    private static void sine(MethodSpec.Builder method, boolean single) {
        Approximation sine = Approximation.sine(single ? FLOAT_TOLERANCE : DOUBLE_TOLERANCE);
        Approximation cosine = Approximation.cosine(single ? FLOAT_TOLERANCE : DOUBLE_TOLERANCE);
        method.addParameter(TypeName.INT, "shift")
                .addJavadoc("The sine of an angle in degrees, plus {@code shift} quarter turns.\n")
                .addJavadoc(String.format(Locale.ROOT, METHOD, Math.max(sine.errorExponent(), cosine.errorExponent())))
                .addStatement(SupportMethods.code(TURN))
                .addComment("This sum rounds to a whole number, and has the count of quarter turns in its last bits.")
                .addStatement("double quarters = turn * (1.0 / 90) + 0x1.8p52")
                .addStatement(
                        SupportMethods.code("int quadrant = (int) $double:T.doubleToRawLongBits(quarters) + shift"))
                .addStatement("double r = turn - 90 * (quarters - 0x1.8p52)")
                .addCode(POWERS)
                .addStatement("double value")
                .beginControlFlow("if ((quadrant & 1) == 0)")
                .addStatement(SupportMethods.code("value = r * (" + polynomial(sine.coefficients()) + ")"))
                .nextControlFlow("else")
                .addStatement(SupportMethods.code("value = " + polynomial(cosine.coefficients())))
                .endControlFlow()
                .addStatement(result("(quadrant & 2) == 0 ? value : 0 - value", single));
    }

    /** The usual angles need no reduction, and go straight to the polynomial. */
    private void cotangent(MethodSpec.Builder method, boolean single) {
        String reduced = support.method(
                "lessHalfTurns",
                "",
                reduce -> declare(reduce, false)
                        .addJavadoc(
                                "The angle from -45 to 135 degrees that differs from this one by whole half turns.\n")
                        .addStatement(SupportMethods.code(TURN))
                        .addStatement(SupportMethods.code("return turn - 180 * $math:T.rint((turn - 45) / 180)")));
        String product =
                support.method(single ? "roughRCotR" : "rCotR", "", polynomial -> timesCotangent(polynomial, single));
        method.addStatement("double r = angle >= -45 && angle <= 135 ? angle : $L(angle)", reduced)
                .addStatement(result("r <= 45 ? " + product + "(r) / r : (90 - r) / " + product + "(90 - r)", single));
    }

    /** In {@code double} the constant term comes in two parts, since its own rounding would be a third of an ulp. */
    private static void timesCotangent(MethodSpec.Builder method, boolean single) {
        Approximation product = Approximation.cotangent(single ? FLOAT_TOLERANCE : DOUBLE_TOLERANCE);
        List<BigDecimal> coefficients = new ArrayList<>(product.coefficients());
        double upper = Digits.toDouble(coefficients.get(0));
        coefficients.set(0, single ? coefficients.get(0) : coefficients.get(0).subtract(new BigDecimal(upper)));
        String value = polynomial(coefficients);
        method.addJavadoc("r times the cotangent of r degrees.\n")
                .addJavadoc(String.format(Locale.ROOT, METHOD, product.errorExponent()))
                .returns(TypeName.DOUBLE)
                .addParameter(TypeName.DOUBLE, "r")
                .addCode(POWERS)
                .addStatement(SupportMethods.code(
                        "return " + (single ? value : ScalarType.DOUBLE.literal(upper) + " + (" + value + ")")));
    }

    private static String result(String value, boolean single) {
        return "return " + (single ? "(float) (" + value + ")" : value);
    }

    /** The constant term is added last, so that the others' rounding errors stay small beside it. */
    private static String polynomial(List<BigDecimal> coefficients) {
        return literal(coefficients.get(0)) + "$W+ r2 * (" + inPairs(coefficients.subList(1, coefficients.size()))
                + ")";
    }

    /** Horner's rule on two terms at a time, which halves the chain of operations that wait for each other. */
    private static String inPairs(List<BigDecimal> coefficients) {
        int count = coefficients.size();
        String pair = literal(coefficients.get(0)) + (count == 1 ? "" : " + r2 * " + literal(coefficients.get(1)));
        if (count <= 2) {
            return pair;
        }
        String rest = inPairs(coefficients.subList(2, count));
        return pair + "$W+ r4 * " + (count == 3 ? rest : "(" + rest + ")");
    }

    private static String literal(BigDecimal coefficient) {
        return ScalarType.DOUBLE.literal(Digits.toDouble(coefficient));
    }
}
