/** The fast path's guard, the slow path behind it, and the analyses of range and rounding that they rest on. Internal: it may change in any release. */
@NullMarked
package io.refmath.generator.ir.guard;

import org.jspecify.annotations.NullMarked;
