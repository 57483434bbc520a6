/**
 * The pieces of Java that all the writers use: expressions, names, literals, and access to arrays and buffers.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.emit.syntax;

import org.jspecify.annotations.NullMarked;
