/** Internal: the LaTeX front end. It typesets a formula as presentation markup, so both share one way into tokens. */
@NullMarked
package io.refmath.generator.math.latex;

import org.jspecify.annotations.NullMarked;
