/**
 * Sorts the formulas and listings of a page into definitions, constraints and calls, and reads its prototype.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.model.statement;

import org.jspecify.annotations.NullMarked;
