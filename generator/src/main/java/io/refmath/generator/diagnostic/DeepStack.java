package io.refmath.generator.diagnostic;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursive work on a new thread, whose stack is large enough for {@link Limits#DEFINITION_DEPTH} levels. */
public final class DeepStack {
    /** This only reserves address space. Memory is committed as the stack grows. */
    private static final long BYTES = 256L << 20;

    private DeepStack() {}

    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "refmath", BYTES).start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
