package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Term;
import java.util.function.Supplier;

/** Limits the work of type checking, since a few definitions can expand exponentially. */
public final class Budget {
    private int depth;
    private int spent;

    /** Counts and runs one step of checking. Steps may nest. */
    public <T> T spend(Position at, Supplier<T> step) {
        if (++spent > Limits.GRAPH_NODES) {
            throw new Refusal(
                    at,
                    Code.LIMIT_EXCEEDED,
                    "the equations expand to more than " + Limits.GRAPH_NODES + " operations",
                    "split the page");
        }
        Term.Factory.checkDepth(depth + 1, at);
        depth++;
        try {
            return step.get();
        } finally {
            depth--;
        }
    }
}
