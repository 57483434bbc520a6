package io.refmath.runtime.comparison;

import java.util.Optional;
import java.util.stream.Stream;

/** The entrants of the comparisons. */
enum Library {
    OURS("refmath"),
    PRECISE("PRECISE"),
    JOML("JOML"),
    JOGL("JOGL"),
    LIBGDX("libGDX");

    final String label;

    Library(String label) {
        this.label = label;
    }

    static Stream<Library> entrants(Task task) {
        return Stream.of(values()).filter(library -> library.kernel(task).isPresent());
    }

    boolean isPeer() {
        return this == JOML || this == JOGL || this == LIBGDX;
    }

    Optional<Kernel<?, ?>> kernel(Task task) {
        return switch (this) {
            case OURS -> Optional.of(RefmathKernels.of(task));
            case PRECISE -> RefmathKernels.precise(task);
            case JOML -> Optional.of(JomlKernels.of(task));
            case JOGL -> task.isFloat() ? Optional.of(JoglKernels.of(task)) : Optional.empty();
            case LIBGDX -> task.isFloat() ? Optional.of(GdxKernels.of(task)) : Optional.empty();
        };
    }
}
