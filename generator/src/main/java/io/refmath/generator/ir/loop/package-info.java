/** Batches: hoisting shared work out of a loop, and marking the elements that have no answer. Internal: it may change in any release. */
@NullMarked
package io.refmath.generator.ir.loop;

import org.jspecify.annotations.NullMarked;
