/**
 * Every pattern over English. It reads sentences into typed facts, each with its position.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.model.prose;

import org.jspecify.annotations.NullMarked;
