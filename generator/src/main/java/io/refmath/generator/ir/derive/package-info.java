/** Functions derived from a bound one: its inverse, and its product with another matrix. Internal: it may change in any release. */
@NullMarked
package io.refmath.generator.ir.derive;

import org.jspecify.annotations.NullMarked;
