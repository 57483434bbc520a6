package io.refmath.generator.ir;

/** What a {@link Node} computes. A condition is a node too, and as a constant it is 1 or 0. */
public enum Op {
    CONSTANT,
    INPUT,
    /** The variable whose limit is taken. It never reaches a kernel. */
    INFINITY,
    /** Marks an element of a batch that has no answer. */
    NAN,
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** The Euclidean length of its operands. */
    NORM,
    CALL,
    /** A condition, the value if it holds, and the value if not. */
    SELECT,
    /** The power of two that brings its operand near to 1. */
    UNIT_SCALE,
    /** A product with a {@link #UNIT_SCALE}, which algebra must not cancel. */
    RESCALE,
    /** a·b/(c·d), with no overflow or underflow on the way. */
    RATIO,
    /** The rounding error of the sum of its operands. */
    SUM_ERROR,
    /** The rounding error of the product of its operands. */
    PRODUCT_ERROR,
    /** The nearest {@code float}. */
    ROUND_TO_FLOAT,
    LESS,
    EQUAL,
    FINITE,
    /** A constant k that is a power of two, and values whose sizes must all be from 2^−k up to 2^k. */
    WITHIN,
    /** The same, for values that must also be positive. */
    POSITIVE_WITHIN,
    NOT,
    AND,
    OR;

    public boolean isCondition() {
        return compareTo(LESS) >= 0;
    }

    public boolean isSum() {
        return this == ADD || this == SUBTRACT;
    }

    public boolean commutes() {
        return this == ADD || this == MULTIPLY || this == EQUAL;
    }
}
