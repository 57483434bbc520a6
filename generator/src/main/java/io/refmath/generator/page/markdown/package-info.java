/** Reads Markdown with GitHub's maths and tables, through commonmark-java. This package is internal. */
@NullMarked
package io.refmath.generator.page.markdown;

import org.jspecify.annotations.NullMarked;
