package io.refmath.generator.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Carries errors out of a stage that cannot go on. The facade catches it and returns its diagnostics. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public Refusal(Position at, Code code, String message, String remedy) {
        this(Diagnostic.error(at, code, message, remedy));
    }

    public Refusal(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public Refusal(List<Diagnostic> diagnostics) {
        super(diagnostics.get(0).toString(), null, false, false);
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Applies {@code step} to every item, even after one is refused, so that one run shows all the faults. */
    public static <T, R> List<R> collecting(Collection<T> items, Function<T, R> step) {
        List<R> results = new ArrayList<>();
        Set<Diagnostic> faults = new LinkedHashSet<>();
        for (T item : items) {
            try {
                results.add(step.apply(item));
            } catch (Refusal refusal) {
                faults.addAll(refusal.diagnostics);
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults.stream().limit(Limits.FAULTS).toList());
        }
        return List.copyOf(results);
    }

    /** The first error. */
    public Diagnostic diagnostic() {
        return diagnostics.get(0);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
