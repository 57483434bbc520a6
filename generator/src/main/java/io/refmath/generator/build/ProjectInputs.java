package io.refmath.generator.build;

import static java.util.stream.Collectors.toSet;

import io.refmath.annotation.Bindings;
import io.refmath.generator.Compilation;
import io.refmath.generator.Refmath;
import io.refmath.generator.WarmUp;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.page.Library;
import io.refmath.generator.page.SpecPath;
import io.refmath.generator.processor.BindingScanner;
import io.refmath.generator.processor.ScanResult;
import io.refmath.generator.processor.SourceFile;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipFile;

/**
 * A snapshot of a project's sources and pages, from which its bindings are read and compiled.
 *
 * <p>Most bindings are written in literals, so javac first sees only the files that may hold one. It sees the other
 * sources and the class path if that fails, and only then can a change to those make the output stale.
 */
final class ProjectInputs {
    private final Project project;
    private final JavaSources sources;
    private final SpecPath specs;
    private final List<Path> pages;
    private final OutcomeBuilder outcome;

    ProjectInputs(Project project, OutcomeBuilder outcome) throws IOException {
        this.project = project;
        this.outcome = outcome;
        sources = JavaSources.read(project);
        SpecPath given = project.specs();
        specs = new SpecPath(
                given.directories(),
                given.includes(),
                given.excludes(),
                given.jars().stream().filter(ProjectInputs::mayHoldSpecs).toList());
        pages = Library.files(specs);
        outcome.read(pages);
        outcome.read(sources.candidates().stream().map(SourceFile::path).toList());
    }

    /**
     * The bindings of a project.
     *
     * @param own those that the execution selects
     * @param declared the qualified names of these and of the rest, which other executions may generate
     * @param complete false if a fault in an unselected file may have kept a name out of {@code declared}
     * @param selfContained whether the files that hold bindings were enough to read them
     */
    record Declarations(List<BindingClass> own, Set<String> declared, boolean complete, boolean selfContained) {}

    /** Reads the bindings, while other threads load the compiler. */
    Declarations declarations() throws IOException {
        CompletableFuture<Void> warmUp = sources.candidates().isEmpty() ? CompletableFuture.allOf() : WarmUp.start();
        try {
            return scan();
        } finally {
            warmUp.join();
        }
    }

    private Declarations scan() throws IOException {
        ScanResult scan = BindingScanner.scan(sources.candidates(), List.of(annotationJar()));
        boolean selfContained = scan.faults().isEmpty();
        if (!selfContained) {
            scan = BindingScanner.scan(sources.all(), project.specs().jars());
        }
        // Bad syntax in a file without bindings matters only as the likely cause of another fault.
        if (scan.faults().stream().anyMatch(fault -> sources.isSelected(fault.at()))) {
            throw new Refusal(scan.faults().stream()
                    .filter(fault -> sources.isSelected(fault.at()) || !sources.isCandidate(fault.at()))
                    .toList());
        }
        List<BindingClass> own = scan.classes().stream()
                .filter(bindings -> sources.isSelected(bindings.name().at()))
                .toList();
        if (own.isEmpty()) {
            outcome.info("No @Bindings in the selected sources of " + project.sourceRoots());
        }
        return new Declarations(
                own,
                scan.classes().stream().map(BindingClass::qualifiedName).collect(toSet()),
                scan.faults().stream().noneMatch(fault -> sources.isCandidate(fault.at())),
                selfContained);
    }

    Refmath refmath() {
        return new Refmath(specs);
    }

    /** Compiles every class, and refuses if any has an error. */
    List<GeneratedClass> compile(List<BindingClass> classes) {
        if (classes.isEmpty()) {
            return List.of();
        }
        Refmath refmath = refmath();
        List<GeneratedClass> generated = new ArrayList<>();
        for (BindingClass bindings : classes) {
            Compilation compilation = refmath.compile(bindings);
            outcome.report(compilation.diagnostics());
            compilation.generated().ifPresent(generated::add);
        }
        List<Diagnostic> errors = outcome.reported(Diagnostic.Severity.ERROR);
        if (!errors.isEmpty()) {
            throw new Refusal(errors);
        }
        return generated;
    }

    /** Refuses to generate a class that has a hand-written source. {@link Regeneration} checks the output folder. */
    void requireNotHandWritten(List<BindingClass> classes, Path outputDirectory) {
        List<Diagnostic> clashes = new ArrayList<>();
        for (BindingClass bindings : classes) {
            for (Path root : project.sourceRoots()) {
                Path file = root.resolve(OutputKind.CODE.file(bindings.qualifiedName()));
                if (!root.equals(outputDirectory) && sources.contains(file)) {
                    clashes.add(Diagnostic.error(
                            bindings.name().at(),
                            Code.OUTPUT_CONFLICT,
                            bindings.qualifiedName() + " is already declared by " + file,
                            "give one of the two another name"));
                }
            }
        }
        if (!clashes.isEmpty()) {
            throw new Refusal(clashes);
        }
    }

    /** Covers everything that self-contained bindings depend on, except the generator itself. */
    Fingerprint fingerprint() throws IOException {
        Fingerprint fingerprint = new Fingerprint()
                .text(List.of(specs.directories(), specs.includes(), specs.excludes())
                        .toString());
        sources.addCandidatesTo(fingerprint);
        for (Path page : pages) {
            fingerprint.text(page.toString()).file(page);
        }
        for (Path jar : specs.jars()) {
            fingerprint.archive(jar, SpecPath.FOLDER_IN_JAR);
        }
        return fingerprint;
    }

    /** Covers every source and dependency, since a constant could come from any of them. */
    Fingerprint fingerprintOfAllSources() throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        sources.all().forEach(source -> fingerprint.text(source.path() + "\n" + source.text()));
        for (Path jar : project.specs().jars()) {
            fingerprint.archive(jar, "");
        }
        return fingerprint;
    }

    /** True for an unreadable jar too: it may hold the wanted page, so the lookup must report it. */
    private static boolean mayHoldSpecs(Path jar) {
        if (!Files.isRegularFile(jar)) {
            return Files.isDirectory(jar.resolve(SpecPath.FOLDER_IN_JAR));
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().startsWith(SpecPath.FOLDER_IN_JAR));
        } catch (IOException unreadable) {
            return true;
        }
    }

    static Path annotationJar() throws IOException {
        try {
            return Path.of(Bindings.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException malformed) {
            throw new IOException(malformed);
        }
    }
}
