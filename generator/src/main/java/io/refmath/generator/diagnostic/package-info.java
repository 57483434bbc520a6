/**
 * Error reporting for all stages: positions, coded messages and the limits on input. {@code Diagnostic}, {@code Code} and
 * {@code Position} are public API, and the rest is internal.
 */
@NullMarked
package io.refmath.generator.diagnostic;

import org.jspecify.annotations.NullMarked;
