/** Internal: the tokens that every front end produces, the lexer, and the spelling of names and numbers. */
@NullMarked
package io.refmath.generator.math.token;

import org.jspecify.annotations.NullMarked;
