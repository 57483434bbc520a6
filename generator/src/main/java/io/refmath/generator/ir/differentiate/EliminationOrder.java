package io.refmath.generator.ir.differentiate;

/** The order in which the chain rule is applied to a program's values. It changes the work, and not the result. */
public enum EliminationOrder {
    /** From the variables on: forward mode, which suits few variables. */
    FORWARD,
    /** From the results back: reverse mode, which suits few results. */
    REVERSE,
    /** Always the value that takes the fewest products, by Markowitz's rule. It mixes the two modes. */
    CHEAPEST_FIRST
}
