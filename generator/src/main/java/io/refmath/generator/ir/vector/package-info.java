/** Packs like scalar operations into the lanes of vectors, where that saves work. Internal: it may change in any release. */
@NullMarked
package io.refmath.generator.ir.vector;

import org.jspecify.annotations.NullMarked;
