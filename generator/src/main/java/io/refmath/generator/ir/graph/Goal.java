package io.refmath.generator.ir.graph;

/** What to optimise for, where speed and range conflict. */
public enum Goal {
    /** Few operations, for ordinary arguments. */
    SPEED,
    /** No overflow or underflow on the way, for the slow path. */
    RANGE
}
