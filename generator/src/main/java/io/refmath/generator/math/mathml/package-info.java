/** Internal: the MathML front end, which turns presentation markup into tokens. */
@NullMarked
package io.refmath.generator.math.mathml;

import org.jspecify.annotations.NullMarked;
