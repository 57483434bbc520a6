/** Lists the files in spec directories and jars, and finds a page among them by name. This package is internal. */
@NullMarked
package io.refmath.generator.page.lookup;

import org.jspecify.annotations.NullMarked;
