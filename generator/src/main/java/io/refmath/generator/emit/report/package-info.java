/**
 * Writes the HTML report, for which it compiles and runs the generated classes.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.report;

import org.jspecify.annotations.NullMarked;
