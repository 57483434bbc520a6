/** Reads AsciiDoc. The parser is our own, since formulas need their positions and AsciidoctorJ starts a Ruby runtime. This package is internal. */
@NullMarked
package io.refmath.generator.page.asciidoc;

import org.jspecify.annotations.NullMarked;
