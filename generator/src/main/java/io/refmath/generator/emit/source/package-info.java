/**
 * Assembles methods and their Javadoc into the source of one class.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.source;

import org.jspecify.annotations.NullMarked;
