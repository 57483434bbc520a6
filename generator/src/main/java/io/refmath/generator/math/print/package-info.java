/** Internal: renders expression trees as typed text and as MathML. */
@NullMarked
package io.refmath.generator.math.print;

import org.jspecify.annotations.NullMarked;
