package io.refmath.generator.emit.syntax;

import com.palantir.javapoet.TypeName;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.model.Digits;
import java.util.Locale;

/** The primitive types that generated methods take and compute in. */
public enum ScalarType {
    INT,
    FLOAT,
    DOUBLE;

    /** The type in which a kernel of this precision does its arithmetic. */
    public static ScalarType computedIn(Precision precision) {
        return precision.computesFloat() ? FLOAT : DOUBLE;
    }

    public boolean isFloat() {
        return this == FLOAT;
    }

    public TypeName typeName() {
        return this == INT ? TypeName.INT : isFloat() ? TypeName.FLOAT : TypeName.DOUBLE;
    }

    public Class<?> boxed() {
        return this == INT ? Integer.class : isFloat() ? Float.class : Double.class;
    }

    /** A literal of a floating-point type. A small whole number is written as an int, which converts exactly. */
    public String literal(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1 << 24) {
            return String.valueOf((int) value);
        }
        int exponent = Math.getExponent(value);
        boolean powerOfTwo = Math.abs(exponent) > 8 && Math.abs(value) == Math.scalb(1.0, exponent);
        String digits = powerOfTwo ? (value < 0 ? "-" : "") + "0x1p" + exponent : Digits.shortest(value, isFloat());
        return digits + (isFloat() ? "f" : digits.matches("-?\\d+") ? ".0" : "");
    }

    /** The Java keyword. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
