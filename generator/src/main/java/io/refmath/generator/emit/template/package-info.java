/**
 * Fills Velocity templates, and escapes the text that goes into them.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.template;

import org.jspecify.annotations.NullMarked;
