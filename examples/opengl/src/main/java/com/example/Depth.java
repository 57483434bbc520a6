package com.example;

/** A convention for depth. It decides the projection, the state of GL, and which methods of {@code Views} apply. */
enum Depth {
    /** GL's default, from −1 at the near plane to 1 at the far plane. */
    STANDARD,
    /** From 0 to 1, with {@code glClipControl}. */
    ZERO_TO_ONE,
    /** From 1 to 0, which makes the best use of a floating-point depth buffer. */
    REVERSED,
    /** From 1 at the near plane to 0 at infinity. */
    REVERSED_INFINITE;

    boolean isReversed() {
        return this == REVERSED || this == REVERSED_INFINITE;
    }
}
