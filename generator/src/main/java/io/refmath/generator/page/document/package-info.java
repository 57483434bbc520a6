/** Turns the blocks of a free-form document into a page: its outline, prototypes and Parameters lists. This package is internal. */
@NullMarked
package io.refmath.generator.page.document;

import org.jspecify.annotations.NullMarked;
