/**
 * Writes the JUnit tests of a generated class.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.junit;

import org.jspecify.annotations.NullMarked;
