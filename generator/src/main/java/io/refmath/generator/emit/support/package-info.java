/**
 * Writes the private methods that a generated class's public methods share.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.support;

import org.jspecify.annotations.NullMarked;
