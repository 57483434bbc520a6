/** Reads DocBook. This package is internal. */
@NullMarked
package io.refmath.generator.page.docbook;

import org.jspecify.annotations.NullMarked;
