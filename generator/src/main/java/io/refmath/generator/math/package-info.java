/** Stage 2: MathML, LaTeX or text to {@link io.refmath.generator.math.Expr}, and back. It knows no shapes. */
@NullMarked
package io.refmath.generator.math;

import org.jspecify.annotations.NullMarked;
