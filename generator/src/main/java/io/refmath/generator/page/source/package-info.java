/** Decodes the bytes of a file, and maps offsets in its text to lines and columns. This package is internal. */
@NullMarked
package io.refmath.generator.page.source;

import org.jspecify.annotations.NullMarked;
