/** Internal: traversal and precedence of expression trees, shared by the parser and the printers. */
@NullMarked
package io.refmath.generator.math.tree;

import org.jspecify.annotations.NullMarked;
