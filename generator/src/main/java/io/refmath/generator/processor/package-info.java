/**
 * The front end for Java compilers: reads binding annotations, and reports mistakes on them. Everything here is internal
 * except {@link io.refmath.generator.processor.BindingProcessor}.
 */
@NullMarked
package io.refmath.generator.processor;

import org.jspecify.annotations.NullMarked;
