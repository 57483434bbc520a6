/**
 * The Maven goals. Each turns its parameters into a call of {@link io.refmath.generator.build}. The goals and their
 * parameters are public API, and the classes are internal.
 */
@NullMarked
package io.refmath.maven;

import org.jspecify.annotations.NullMarked;
