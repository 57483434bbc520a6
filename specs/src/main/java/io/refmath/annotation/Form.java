package io.refmath.annotation;

/** A way to pass a function's arguments and result. A form that does not suit the function is passed over. */
public enum Form {
    /** {@code foo(dest, a, x)}, or {@code foo(a, x)} for a scalar result. */
    PLAIN,
    /** {@code foo(dest, offset, a, x)}. */
    OFFSET,
    /** {@code foo(dest, destOffset, a, aOffset, x)}: an offset follows every array. Batches get this form too. */
    ALL_OFFSETS,
    /** {@code foo(buffer, a, x)}, which writes at the buffer's position. */
    BUFFER,
    /** For a square matrix, {@code mulFoo(m, ...)} in each of the forms above that is chosen. */
    MUL,
    /** A batch with an array for each varying number and each number of the result. */
    SEPARATE,
    /** A batch whose elements lie one after another in one array. */
    INTERLEAVED
}
