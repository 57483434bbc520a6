package io.refmath.generator.emit.vector;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.Strides;
import javax.lang.model.element.Modifier;

/**
 * Keeps a batch's vector loop short until it is seen to be fast. It is about a hundred times slower than scalar code
 * until C2 has compiled it, which takes hundreds of calls however long they are.
 *
 * @param batch the index of this batch's flag
 */
record WarmUpGate(KernelSignature signature, int batch) {
    /** The steps of a trial. With over 66, C2 would first compile the loop for entry midway, which can take seconds. */
    private static final int STEPS = 40;

    /** A step takes up to about 10 ns once it is compiled, and several hundred before. */
    private static final int NANOS_FOR_A_STEP = 100;

    /** The field of flags for this many batches. */
    static FieldSpec flags(int batches) {
        return FieldSpec.builder(boolean[].class, "warm", Modifier.PRIVATE, Modifier.FINAL)
                .addJavadoc("""
                        Whether each batch's loop has run at the speed of compiled code. Until then it gets only a few
                        elements, and scalar code does the rest. A race between threads only repeats a trial.
                        """)
                .initializer("new boolean[$L]", batches)
                .build();
    }

    /** The statements that call a loop, and return how many elements it did. */
    CodeBlock call(MethodSpec loop, String elementsInStep) {
        NameAllocator names = signature.scope();
        String start = Identifiers.allocate(names, "start");
        String done = Identifiers.allocate(names, "done");
        String trial = elementsInStep.equals("1") ? String.valueOf(STEPS) : Strides.times(STEPS, elementsInStep);
        CodeBlock arguments = signature.parameters().stream()
                .limit(signature.parameters().size() - 1L)
                .map(parameter -> CodeBlock.of("$N", parameter))
                .collect(CodeBlock.joining(",$W"));
        return CodeBlock.builder()
                .beginControlFlow("if (this.warm[$L] || $L < $L)", batch, signature.count(), trial)
                .addStatement("return $N($L,$W$L)", loop, arguments, signature.count())
                .endControlFlow()
                .addStatement("long $L = $T.nanoTime()", start, System.class)
                .addStatement("int $L = $N($L,$W$L)", done, loop, arguments, trial)
                .addStatement(
                        "this.warm[$L] = $T.nanoTime() - $L < $L", batch, System.class, start, STEPS * NANOS_FOR_A_STEP)
                .addStatement("return $L", done)
                .build();
    }
}
