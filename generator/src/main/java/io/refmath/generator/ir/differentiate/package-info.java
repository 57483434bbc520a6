/** Automatic differentiation of a program, which gives its Jacobian. Internal: it may change in any release. */
@NullMarked
package io.refmath.generator.ir.differentiate;

import org.jspecify.annotations.NullMarked;
