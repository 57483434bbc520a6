/**
 * Puts a function into words, for its Javadoc and for the report.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.javadoc;

import org.jspecify.annotations.NullMarked;
