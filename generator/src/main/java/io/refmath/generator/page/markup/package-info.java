/** Parses XML and HTML, checks their tags, and reads the MathML and the paragraphs in them. This package is internal. */
@NullMarked
package io.refmath.generator.page.markup;

import org.jspecify.annotations.NullMarked;
