package io.refmath.generator.build;

import static java.util.stream.Collectors.toSet;

import io.refmath.annotation.Bindings;
import io.refmath.generator.Compilation;
import io.refmath.generator.Refmath;
import io.refmath.generator.WarmUp;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.page.Library;
import io.refmath.generator.page.SpecPath;
import io.refmath.generator.processor.BindingScanner;
import io.refmath.generator.processor.ForkedScanner;
import io.refmath.generator.processor.ScanRequest;
import io.refmath.generator.processor.ScanResult;
import io.refmath.generator.processor.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipFile;

/**
 * A snapshot of a project's sources and pages, from which its bindings are read and compiled.
 *
 * <p>Most bindings are written in literals, so javac first sees only the files that may hold one. It sees the other
 * sources and the class path if a binding names a constant or that first scan fails, and only then can a change to those
 * make the output stale.
 */
final class ProjectInputs {
    private final Project project;
    private final OutcomeBuilder outcome;
    private final JavaSources sources;
    private final Dependencies dependencies;
    private final SpecPath specs;
    private final List<Path> pages;
    private final List<Diagnostic> unmatchedIncludes;

    /** The inputs for reading bindings. Dependencies are resolved only if there may be any. */
    ProjectInputs(Project project, OutcomeBuilder outcome) throws IOException {
        this(project, outcome, false);
    }

    /** With {@code needsPages}, spec jars are looked for even in a project that has no bindings. */
    ProjectInputs(Project project, OutcomeBuilder outcome, boolean needsPages) throws IOException {
        this.project = project;
        this.outcome = outcome;
        sources = new JavaSources(project);
        boolean inUse = needsPages || !sources.candidates().isEmpty();
        dependencies = inUse ? project.dependencies().get() : Dependencies.NONE;
        specs = new SpecPath(
                project.specDirectories(),
                project.pages().includes(),
                project.pages().excludes(),
                dependencies.classPath().stream()
                        .filter(ProjectInputs::mayHoldSpecs)
                        .toList());
        pages = Library.files(specs);
        outcome.read(pages);
        outcome.read(sources.candidates().stream().map(SourceFile::path).toList());
        outcome.read(List.of(project.buildFile()));

        SetupWarnings warnings = new SetupWarnings(project);
        List<Path> roots = project.compiler().sourceRoots();
        unmatchedIncludes =
                warnings.unmatched("sourceIncludes", project.bindings().includes(), sources.relativePaths(), roots);
        for (Diagnostic warning : warnings.bindingsInOtherLanguages()) {
            outcome.read(List.of(Path.of(warning.at().file())));
            outcome.report(List.of(warning));
        }
        // A module without bindings often inherits a configuration that is meant for its siblings.
        if (inUse) {
            outcome.report(project.warnings());
            outcome.report(unmatchedIncludes);
            outcome.report(warnings.unmatched(
                    "sourceExcludes", project.bindings().excludes(), sources.relativePaths(), roots));
            outcome.report(warnings.unmatchedPagePatterns());
            outcome.report(warnings.missing(dependencies));
        }
    }

    /** Whether a pattern that should select bindings matches no file, and so is probably mistyped. */
    boolean hasUnmatchedIncludes() {
        return !unmatchedIncludes.isEmpty();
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
        Optional<ScanResult> alone = BindingScanner.scanIfSelfContained(new ScanRequest(
                sources.candidates(),
                List.of(),
                List.of(ForkedScanner.locationOf(Bindings.class)),
                project.compiler().release()));
        ScanResult scan = alone.isPresent() ? alone.get() : scanWholeProject();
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
            outcome.info("No @Bindings in the selected sources of "
                    + project.compiler().sourceRoots());
        }
        own.forEach(bindings -> outcome.report(classNames().checkVectorCode(bindings, scan.classes())));
        return new Declarations(
                own,
                scan.classes().stream()
                        .flatMap(bindings -> classNames().of(bindings).stream())
                        .collect(toSet()),
                scan.faults().stream().noneMatch(fault -> sources.isCandidate(fault.at())),
                alone.isPresent());
    }

    private ScanResult scanWholeProject() throws IOException {
        CompilerSettings compiler = project.compiler();
        ScanRequest request = new ScanRequest(
                sources.candidates(),
                sources.others(dependencies.sourceRoots()),
                dependencies.classPath(),
                compiler.release());
        return compiler.newerJdk().isPresent()
                ? ForkedScanner.scan(compiler.newerJdk().get(), request)
                : BindingScanner.scan(request);
    }

    ClassNames classNames() {
        return new ClassNames(project.compiler(), sources);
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

    /** Covers everything that self-contained bindings depend on, except the generator itself. */
    Fingerprint fingerprint() throws IOException {
        Fingerprint fingerprint = new Fingerprint()
                .text(List.of(specs.directories(), specs.includes(), specs.excludes())
                        .toString())
                .text(String.valueOf(project.compiler().hasVectorApi()));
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
        Fingerprint fingerprint = new Fingerprint()
                .text(project.compiler().newerJdk().map(Path::toString).orElse(""));
        sources.others(dependencies.sourceRoots())
                .forEach(source -> fingerprint.text(source.path() + "\n" + source.text()));
        for (Path jar : dependencies.classPath()) {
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
}
