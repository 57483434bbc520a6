package io.refmath.generator.build;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects an {@link Outcome} while a goal runs, so that the messages from before a failure are still shown. */
final class OutcomeBuilder {
    interface Goal {
        void run(OutcomeBuilder outcome) throws IOException;
    }

    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private final List<String> log = new ArrayList<>();
    private final List<Path> read = new ArrayList<>();
    private final List<Path> changed = new ArrayList<>();

    private OutcomeBuilder() {}

    /** Runs a goal, and turns a refusal or an I/O failure into diagnostics. */
    static Outcome collect(Project project, Goal goal) {
        OutcomeBuilder outcome = new OutcomeBuilder();
        try {
            goal.run(outcome);
        } catch (Refusal refusal) {
            outcome.report(refusal.diagnostics());
        } catch (IOException failure) {
            outcome.diagnostics.add(unreadable(failure, project));
        } catch (UncheckedIOException failure) {
            outcome.diagnostics.add(unreadable(requireNonNull(failure.getCause()), project));
        }
        return new Outcome(List.copyOf(outcome.diagnostics), outcome.log, outcome.read, outcome.changed);
    }

    private static Diagnostic unreadable(IOException failure, Project project) {
        return Diagnostic.error(
                Position.of(
                        failure instanceof FileSystemException about && about.getFile() != null
                                ? about.getFile()
                                : project.baseDirectory().toString()),
                Code.UNREADABLE_FILE,
                "reading failed (" + failure + ")",
                "check that the file is whole and that the build may read it");
    }

    void report(Collection<Diagnostic> found) {
        diagnostics.addAll(found);
    }

    List<Diagnostic> reported(Diagnostic.Severity severity) {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == severity)
                .toList();
    }

    void info(String line) {
        log.add(line);
    }

    void read(List<Path> files) {
        read.addAll(files);
    }

    void changed(String verb, Path file) {
        info(verb + " " + file);
        changed.add(file);
    }
}
