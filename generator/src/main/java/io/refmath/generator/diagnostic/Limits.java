package io.refmath.generator.diagnostic;

/** Bounds on input, well above any real page. Past one, the answer is {@link Code#LIMIT_EXCEEDED}. */
public final class Limits {
    /** Bytes in a page or an errata file. */
    public static final int FILE_BYTES = 4 << 20;

    /** Elements inside each other in a page, and brackets or operators inside each other in a formula. */
    public static final int NESTING = 200;

    /** Expressions inside each other, counted through the definitions that they name. */
    public static final int DEFINITION_DEPTH = 20_000;

    /** Rows, and columns, of a matrix. Every entry is an argument of one Java call, and the JVM allows 255 slots. */
    public static final int MATRIX_SIDE = 10;

    /** Scalar operations made while one binding is optimised. */
    public static final int GRAPH_NODES = 200_000;

    /** Scalar operations in one generated method. The JVM allows a method 64 KiB. */
    public static final int METHOD_OPERATIONS = 4_000;

    /** Entries of a Jacobian. Each is a statement of one generated method. */
    public static final int JACOBIAN_ENTRIES = 600;

    /** Errors reported for one binding. Further ones are left for the next run. */
    public static final int FAULTS = 20;

    private Limits() {}
}
