/**
 * Writes the bodies of methods from kernels.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.method;

import org.jspecify.annotations.NullMarked;
