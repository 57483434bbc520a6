/**
 * Applies a binding to its pages: finds the parameters, the result and the preconditions, and says what was used.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.model.binding;

import org.jspecify.annotations.NullMarked;
