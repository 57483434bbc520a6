/** Reads HTML. This package is internal. */
@NullMarked
package io.refmath.generator.page.html;

import org.jspecify.annotations.NullMarked;
