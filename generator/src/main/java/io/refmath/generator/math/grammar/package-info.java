/** Internal: the grammar, which turns tokens from any front end into an expression tree. */
@NullMarked
package io.refmath.generator.math.grammar;

import org.jspecify.annotations.NullMarked;
