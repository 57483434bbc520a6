/**
 * Type checking: resolves the names in a formula, settles by shape what each operator means, and builds terms.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.model.typing;

import org.jspecify.annotations.NullMarked;
