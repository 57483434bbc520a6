/**
 * Errata files, and how their corrections and a binding's amendments replace a page's definitions.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.model.errata;

import org.jspecify.annotations.NullMarked;
