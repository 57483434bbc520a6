package io.refmath.annotation;

/** What a method does with arguments that have no answer. */
public enum NoAnswer {
    /** Throws {@code IllegalArgumentException}, or returns {@code false} if the page's prototype returns a status. */
    REFUSE,
    /** Returns {@code false}, and leaves the destination alone. */
    RETURN_FALSE,
    /** Gives NaN for every number of the result. */
    NAN,
    /** Tests nothing, as under {@code checks = false}: NaN and infinity pass through the arithmetic. */
    UNCHECKED
}
