/**
 * Writes vector kernels for {@code jdk.incubator.vector}, in a class of their own, and the Java 8 code that finds that
 * class at run time.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.vector;

import org.jspecify.annotations.NullMarked;
