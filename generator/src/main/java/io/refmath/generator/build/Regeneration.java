package io.refmath.generator.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.emit.Summary;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Brings a folder of generated sources up to date, writing as few files as possible.
 *
 * <p>If the fingerprints of the inputs and the outputs are those of the last run, neither javac nor the compiler
 * starts. Otherwise everything is compiled before anything is written, and only files whose text differs are replaced.
 */
public final class Regeneration {
    private final Project project;
    private final OutputKind kind;
    private final OutputFolder folder;
    private final StateFile stateFile;
    private final List<Path> generator;

    /**
     * Describes one execution.
     *
     * @param execution a name that no other execution of this kind has in the project
     * @param generator the jars of the generator and of all that it uses
     */
    public Regeneration(
            Project project, OutputKind kind, Path outputDirectory, String execution, List<Path> generator) {
        this.project = project;
        this.kind = kind;
        this.generator = generator;
        folder = new OutputFolder(project, outputDirectory);
        String name = kind.name().toLowerCase(Locale.ROOT) + "-" + URLEncoder.encode(execution, UTF_8);
        stateFile = new StateFile(
                project.buildDirectory().resolve("refmath").resolve(name + ".state"), project.baseDirectory());
    }

    /**
     * Runs the execution.
     *
     * @param produced the files that earlier executions of this build produced, with their fingerprints; this
     *     execution's are added
     */
    public Outcome run(Map<Path, String> produced) {
        return OutcomeBuilder.collect(project, outcome -> {
            ProjectInputs inputs = new ProjectInputs(project, outcome);
            BuildState state = stateFile.load();
            String fingerprint = fingerprint(inputs);
            if (isUpToDate(state, inputs, fingerprint)) {
                outcome.report(state.warnings());
                outcome.info("Up to date: " + folder.root());
            } else {
                state = regenerate(inputs, fingerprint, state, produced, outcome);
            }
            state.outputs().forEach(output -> produced.put(output.file(), output.fingerprint()));
        });
    }

    /** Computed before compiling, so that a page saved meanwhile makes the next run stale. */
    private String fingerprint(ProjectInputs inputs) throws IOException {
        Fingerprint combined = inputs.fingerprint().text(folder.root().toString());
        for (Path jar : generator) {
            // Our jar has over a thousand entries, and listing them takes longer than reading it.
            if (Files.isRegularFile(jar)) {
                combined.file(jar);
            } else {
                combined.archive(jar, "");
            }
        }
        return combined.finish();
    }

    /** Adds the other sources and the class path to a fingerprint, unless the bindings do not depend on them. */
    private static String withConstantSources(String fingerprint, ProjectInputs inputs, boolean selfContained)
            throws IOException {
        return selfContained
                ? fingerprint
                : inputs.fingerprintOfAllSources().text(fingerprint).finish();
    }

    private boolean isUpToDate(BuildState state, ProjectInputs inputs, String fingerprint) throws IOException {
        if (!state.fingerprint().equals(withConstantSources(fingerprint, inputs, state.selfContained()))) {
            return false;
        }
        for (BuildState.Output output : state.outputs()) {
            if (!OutputFolder.text(output.file()).map(Fingerprint::of).equals(Optional.of(output.fingerprint()))) {
                return false;
            }
        }
        return folder.orphans(state.declared()).isEmpty();
    }

    private BuildState regenerate(
            ProjectInputs inputs,
            String fingerprint,
            BuildState last,
            Map<Path, String> produced,
            OutcomeBuilder outcome)
            throws IOException {
        // The warnings about the set-up are found anew in every run, so only those from here on are saved.
        List<Diagnostic> setupWarnings = outcome.reported(Diagnostic.Severity.WARNING);
        ProjectInputs.Declarations bindings = inputs.declarations();
        Map<BuildState.Output, String> texts = new LinkedHashMap<>();
        List<String> changes = new ArrayList<>();
        for (GeneratedClass generated : inputs.compile(bindings.own())) {
            for (Map.Entry<String, String> text :
                    kind.texts(generated, project.compiler()).entrySet()) {
                String name = text.getKey();
                Path file = folder.root().resolve(kind.file(name));
                boolean hasMethods = kind == OutputKind.CODE && name.equals(generated.qualifiedName());
                List<Summary> summaries = hasMethods ? generated.summaries() : List.of();
                BuildState.Output output = new BuildState.Output(file, Fingerprint.of(text.getValue()), summaries);
                requireOverwritable(output, last, produced);
                texts.put(output, text.getValue());
                last.output(file)
                        .ifPresent(before -> changes.addAll(ChangeLog.between(name, before.summaries(), summaries)));
            }
        }
        if (kind == OutputKind.CODE) {
            inputs.classNames().requireNotHandWritten(bindings.own(), folder.root());
        }
        BuildState next = new BuildState(
                withConstantSources(fingerprint, inputs, bindings.selfContained()),
                bindings.selfContained(),
                List.copyOf(texts.keySet()),
                bindings.declared(),
                outcome.reported(Diagnostic.Severity.WARNING).stream()
                        .filter(warning -> !setupWarnings.contains(warning))
                        .toList());

        Set<Path> obsolete = obsolete(last, next, bindings.complete(), produced);
        if (inputs.hasUnmatchedIncludes()) {
            // A mistyped pattern must not delete the classes that it was meant to select.
            next.declared().forEach(name -> obsolete.remove(folder.root().resolve(kind.file(name))));
        }

        replaceFiles(last, next, texts, obsolete, changes, outcome);
        return next;
    }

    /** Changes the folder, in an order that leaves it repairable if the build is killed. */
    private void replaceFiles(
            BuildState last,
            BuildState next,
            Map<BuildState.Output, String> texts,
            Set<Path> obsolete,
            List<String> changes,
            OutcomeBuilder outcome)
            throws IOException {
        // Mark the state unfinished and list the new files first, so that the next build can repair a killed one.
        List<BuildState.Output> owned = new ArrayList<>(last.outputs());
        next.outputs().stream()
                .filter(output -> last.output(output.file()).isEmpty())
                .forEach(owned::add);
        stateFile.store(BuildState.unfinished(owned));
        // Delete before writing: where file names ignore case, a renamed class's old and new paths may be one file.
        for (Path file : obsolete) {
            folder.delete(file);
            outcome.changed("Deleted", file);
        }
        changes.forEach(outcome::info);
        for (Map.Entry<BuildState.Output, String> text : texts.entrySet()) {
            write(text.getKey().file(), text.getValue(), outcome);
        }
        stateFile.store(next);
    }

    private static void write(Path file, String text, OutcomeBuilder outcome) throws IOException {
        if (OutputFolder.text(file).equals(Optional.of(text))) {
            new AtomicFile(file).deleteTemporary();
            outcome.info("Unchanged " + file);
        } else {
            new AtomicFile(file).write(text.getBytes(UTF_8));
            outcome.changed("Wrote", file);
        }
    }

    /**
     * Refuses to overwrite a file that lacks refmath's header, unless it is in the build directory and the saved state
     * lists it. In a source folder, a user may have removed the header in order to keep the file.
     */
    private void requireOverwritable(BuildState.Output output, BuildState last, Map<Path, String> produced)
            throws IOException {
        Path file = output.file();
        if (!produced.getOrDefault(file, output.fingerprint()).equals(output.fingerprint())) {
            throw new Refusal(
                    Position.of(file.toString()),
                    Code.OUTPUT_CONFLICT,
                    "an earlier execution generates this file with another text",
                    "use sourceIncludes to give each execution its own bindings");
        }
        boolean remembered =
                file.startsWith(project.buildDirectory()) && last.output(file).isPresent();
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !remembered && !OutputFolder.hasHeader(file)) {
            throw new Refusal(
                    Position.of(file.toString()),
                    Code.OUTPUT_CONFLICT,
                    "this file is in the way, and does not begin as one that refmath wrote",
                    "move or delete it, or give @Bindings another name");
        }
    }

    /** The files to delete: orphans, and this execution's former outputs, unless another execution produces them. */
    private Set<Path> obsolete(BuildState last, BuildState next, boolean complete, Map<Path, String> produced)
            throws IOException {
        Set<Path> files = new TreeSet<>(complete ? folder.orphans(next.declared()) : List.of());
        for (BuildState.Output output : last.outputs()) {
            Path file = output.file();
            boolean deletable = file.startsWith(folder.root()) || file.startsWith(project.buildDirectory());
            if (deletable && next.output(file).isEmpty()) {
                new AtomicFile(file).deleteTemporary();
                if (OutputFolder.hasHeader(file)) {
                    files.add(file);
                }
            }
        }
        files.removeAll(produced.keySet());
        return files;
    }
}
