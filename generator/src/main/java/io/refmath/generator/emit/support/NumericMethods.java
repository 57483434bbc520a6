package io.refmath.generator.emit.support;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.syntax.ScalarType;
import java.util.List;
import java.util.stream.IntStream;

/** The small numerical routines that generated code may need and {@code Math} lacks in Java 8. */
public final class NumericMethods {
    private final SupportMethods support;

    NumericMethods(SupportMethods support) {
        this.support = support;
    }

    public String length(int dimension) {
        List<String> entries =
                IntStream.range(0, dimension).mapToObj(i -> "v" + i).toList();
        String squares = entries.stream().map(v -> v + " * " + v).collect(joining(" + "));
        String scaled = dimension == 1
                ? "$math:T.abs(v0)"
                : entries.stream()
                        .reduce((a, b) -> "$math:T.hypot(" + a + ", " + b + ")")
                        .orElseThrow();
        return routine(
                "length",
                "The length of a vector, even where its square overflows or underflows.",
                entries,
                "double squared = " + squares + ";\n"
                        + "if (squared > 0x1p-960 && squared < 0x1p1023) {\n"
                        + "    return $math:T.sqrt(squared);\n"
                        + "}\n"
                        + "return " + scaled + ";\n");
    }

    /** x − x. It is kept in one place, since static analysers take it for a mistake, and x · 0 is slower. */
    public String zeroIfFinite(ScalarType type) {
        return support.method(
                "zeroIfFinite",
                type.toString(),
                method -> method.addJavadoc("0 for a finite value, and otherwise NaN.\n")
                        .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                                .addMember("value", "$S", "IdentityBinaryExpression")
                                .build())
                        .returns(type.typeName())
                        .addParameter(type.typeName(), "value")
                        .addStatement("return value - value"));
    }

    /**
     * A test that {@code count} values are from 2^−width up to 2^width in size. Subtracting the bits of the lower bound
     * leaves the top bits of the exponent clear for just those sizes, so all the values can share one test.
     */
    public String within(ScalarType type, int width, boolean positive, int count) {
        List<String> values = IntStream.range(0, count).mapToObj(i -> "v" + i).toList();
        boolean single = type.isFloat();
        long lowest = single
                ? Float.floatToIntBits(Math.scalb(1f, -width))
                : Double.doubleToLongBits(Math.scalb(1.0, -width));
        long sign = single ? 1L << 31 : Long.MIN_VALUE;
        long window = (2L * width) << (single ? 23 : 52);
        long mask = ((sign - 1) & -window) | (positive ? sign : 0);
        String suffix = single ? "" : "L";
        String bits = single ? "$float:T.floatToRawIntBits" : "$double:T.doubleToRawLongBits";
        String offsets =
                values.stream().map(v -> "(" + bits + "(" + v + ") - lowest)").collect(joining("$W| "));
        return support.method((positive ? "positiveWithin2p" : "within2p") + width, type + " " + count, method -> {
            method.addJavadoc(
                            "Whether each $1L is at least 2^-$2L and below 2^$2L.\n",
                            positive ? "value" : "absolute value",
                            width)
                    .returns(TypeName.BOOLEAN)
                    .addStatement("$L lowest = 0x$L$L", single ? "int" : "long", Long.toHexString(lowest), suffix)
                    .addStatement(SupportMethods.code("return (" + (count > 1 ? "(" + offsets + ")" : offsets) + " & 0x"
                            + Long.toHexString(mask) + suffix + ") == 0"));
            values.forEach(value -> method.addParameter(type.typeName(), value));
        });
    }

    public String unitScale() {
        return routine(
                "unitScale",
                "A power of two that brings x near to 1.",
                List.of("x"),
                "return x > 0x1p-16 && x < 0x1p16 ? 1 : $math:T.scalb(1.0, -$math:T.getExponent(x));\n");
    }

    public String ratio() {
        return routine(
                "ratio", "a * b / (c * d), even where a product is out of range.", List.of("a", "b", "c", "d"), """
                int ea = $math:T.getExponent(a);
                int eb = $math:T.getExponent(b);
                int ec = $math:T.getExponent(c);
                int ed = $math:T.getExponent(d);
                double numerator = $math:T.scalb(a, -ea) * $math:T.scalb(b, -eb);
                double denominator = $math:T.scalb(c, -ec) * $math:T.scalb(d, -ed);
                return $math:T.scalb(numerator / denominator, ea + eb - ec - ed);
                """);
    }

    public String log2() {
        return routine("log2", "The logarithm to base 2, which is exact for powers of two.", List.of("x"), """
                double log = $math:T.log(x) / $math:T.log(2);
                double whole = $math:T.rint(log);
                return x > 0 && $math:T.scalb(1.0, (int) whole) == x ? whole : log;
                """);
    }

    public String mod() {
        return routine("floorMod", "The exact remainder of x / y that has the sign of y.", List.of("x", "y"), """
                double remainder = x % y;
                return remainder != 0 && (remainder < 0) != (y < 0) ? remainder + y : remainder;
                """);
    }

    public String sumError() {
        return routine(
                "sumError", "Exactly what rounding drops from a + b, by Knuth's two-sum.", List.of("a", "b"), """
                double sum = a + b;
                double partOfB = sum - a;
                return (a - (sum - partOfB)) + (b - partOfB);
                """);
    }

    public String productError() {
        String half = routine(
                "upperHalf",
                "x rounded to 26 bits, so that the product of two halves is exact.",
                List.of("x"),
                "return $double:T.longBitsToDouble(($double:T.doubleToRawLongBits(x) + (1L << 26)) & (-1L << 27));\n");
        return routine(
                "productError",
                "Exactly what rounding drops from a * b, by Dekker's method.",
                List.of("a", "b"),
                """
                double upperA = %s(a);
                double upperB = %s(b);
                double lowerA = a - upperA;
                double lowerB = b - upperB;
                return upperA * upperB - a * b + upperA * lowerB + lowerA * upperB + lowerA * lowerB;
                """.formatted(half, half));
    }

    /** A method of {@code double} parameters that returns a {@code double}. */
    private String routine(String name, String javadoc, List<String> parameters, String body) {
        return support.method(name, String.valueOf(parameters.size()), method -> {
            method.addJavadoc("$L\n", javadoc).returns(TypeName.DOUBLE).addCode(SupportMethods.code(body));
            parameters.forEach(parameter -> method.addParameter(TypeName.DOUBLE, parameter));
        });
    }
}
