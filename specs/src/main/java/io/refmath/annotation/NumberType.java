package io.refmath.annotation;

/** The type of a method's results, and of its arguments that are not integers. */
public enum NumberType {
    /** {@code float}, {@code float[]} and {@code FloatBuffer}. */
    FLOAT,
    /** {@code double}, {@code double[]} and {@code DoubleBuffer}. */
    DOUBLE
}
