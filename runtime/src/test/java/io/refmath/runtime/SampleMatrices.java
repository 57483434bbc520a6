package io.refmath.runtime;

import static io.refmath.runtime.oracle.Exact.rows;

import io.refmath.runtime.fixture.Call;

/** Matrices with small whole entries, on which arithmetic is exact. */
final class SampleMatrices {
    private SampleMatrices() {}

    static double[] identity() {
        return rows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1).doubles();
    }

    /** A right-angled view from depth 1 to 3. Points with a z of 0 get a w of 0. */
    static double[] frustum() {
        return rows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -3, 0, 0, -1, 0).doubles();
    }

    /** A right-angled view from depth 1 on. Window depth 1 is infinitely far away. */
    static double[] endlessFrustum() {
        return rows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -2, 0, 0, -1, 0).doubles();
    }

    /** Of rank 2, with no zero in it. */
    static double[] singular() {
        return rows(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).doubles();
    }

    /** The call followed by an identity model matrix, the projection, and a square viewport at the origin. */
    static Call seenThrough(Call call, double[] projection, int size) {
        return call.andArray(identity()).andArray(projection).andIntArray(0, 0, size, size);
    }
}
