package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.emit.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an execution saves between builds.
 *
 * @param fingerprint of all that the output depended on; empty if the run did not finish
 * @param selfContained whether the bindings used no constant from elsewhere, so that the fingerprint need not cover
 *     the other sources and the class path
 * @param declared the classes that the project's bindings named, other executions' included
 */
record BuildState(
        String fingerprint,
        boolean selfContained,
        List<Output> outputs,
        Set<String> declared,
        List<Diagnostic> warnings) {
    static final BuildState NONE = unfinished(List.of());

    /** A file that the execution wrote, with a fingerprint of its text and a summary of each method. */
    record Output(Path file, String fingerprint, List<Summary> summaries) {}

    /** A state that is never up to date, but still lists the execution's files. */
    static BuildState unfinished(List<Output> outputs) {
        return new BuildState("", true, outputs, Set.of(), List.of());
    }

    Optional<Output> output(Path file) {
        return outputs.stream().filter(output -> output.file().equals(file)).findFirst();
    }
}
