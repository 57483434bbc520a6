/**
 * Stage 5: kernels to files. JavaPoet writes the code, and Velocity the Javadoc, tests and report. Start at {@link
 * io.refmath.generator.emit.GeneratedClass}.
 */
@NullMarked
package io.refmath.generator.emit;

import org.jspecify.annotations.NullMarked;
