/**
 * Decides which public methods a binding gets, and their Java parameters.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.signature;

import org.jspecify.annotations.NullMarked;
