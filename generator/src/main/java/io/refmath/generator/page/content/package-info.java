/** Builds the parts of a page that are the same in every format: paragraphs, formulas and prototypes. This package is internal. */
@NullMarked
package io.refmath.generator.page.content;

import org.jspecify.annotations.NullMarked;
