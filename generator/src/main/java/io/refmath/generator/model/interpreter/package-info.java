/**
 * The reference interpreter, which defines a function's value, and the sample arguments that it is run on.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.model.interpreter;

import org.jspecify.annotations.NullMarked;
