/** Reads the reStructuredText of Sphinx. This package is internal. */
@NullMarked
package io.refmath.generator.page.sphinx;

import org.jspecify.annotations.NullMarked;
