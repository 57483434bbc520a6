/** Passes that rewrite a program into an equal one with less work or less rounding error, and take limits. Internal: it may change in any release. */
@NullMarked
package io.refmath.generator.ir.simplify;

import org.jspecify.annotations.NullMarked;
