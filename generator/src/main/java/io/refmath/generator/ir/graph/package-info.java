/** The graph of scalar operations that the passes work on, and the lowering of a typed function into it. Internal: it may change in any release. */
@NullMarked
package io.refmath.generator.ir.graph;

import org.jspecify.annotations.NullMarked;
