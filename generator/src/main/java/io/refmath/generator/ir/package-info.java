/**
 * Stage 4: a typed function to straight-line scalar code. {@link io.refmath.generator.ir.Optimiser} lists the passes in
 * their order, and hands on an {@link io.refmath.generator.ir.OptimisedFunction}. Internal: it may change in any release.
 */
@NullMarked
package io.refmath.generator.ir;

import org.jspecify.annotations.NullMarked;
