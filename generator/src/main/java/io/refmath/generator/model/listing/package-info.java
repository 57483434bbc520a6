/** Internal: reads listings in C, GLSL and Java as formulas in single-assignment form. */
@NullMarked
package io.refmath.generator.model.listing;

import org.jspecify.annotations.NullMarked;
