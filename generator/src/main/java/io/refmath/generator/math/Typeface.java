package io.refmath.generator.math;

/** The ways of drawing a letter that can make it a symbol of its own. Italic, upright and sans-serif are all plain. */
public enum Typeface {
    PLAIN,
    /** Bold, or under an arrow. */
    BOLD,
    SCRIPT,
    FRAKTUR,
    DOUBLE_STRUCK,
    /** The second form of a letter, as LaTeX has it: {@code \varphi}, {@code \varepsilon}, {@code \ell}. */
    VARIANT
}
