/** Recognises the format of a file, and hands the file to the reader for that format. This package is internal. */
@NullMarked
package io.refmath.generator.page.format;

import org.jspecify.annotations.NullMarked;
