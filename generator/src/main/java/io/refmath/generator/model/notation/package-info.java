/**
 * Notation whose meaning depends on the whole page, such as whether a run of letters is one name.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.model.notation;

import org.jspecify.annotations.NullMarked;
