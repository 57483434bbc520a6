/** The front end for build tools: keeps a project's generated sources up to date. This package is internal. */
@NullMarked
package io.refmath.generator.build;

import org.jspecify.annotations.NullMarked;
