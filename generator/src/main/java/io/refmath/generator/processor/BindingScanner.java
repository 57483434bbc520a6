package io.refmath.generator.processor;

import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.processor.Javac.JavacError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds bindings ahead of the real compilation, by running javac in this process as far as annotation processing.
 *
 * <p>The sources need not compile, since they use classes that are yet to be generated. Of javac's errors only those
 * count that could hide or change a binding: bad syntax, a class declared twice, and anything inside our annotations.
 */
public final class BindingScanner {
    private static final String DUPLICATE_CLASS = "compiler.err.duplicate.class";
    private static final String BAD_VALUE = "compiler.err.expression.not.allowable.as.annotation.value";
    private static final String LOMBOK_CONSTANTS =
            "@(lombok\\.experimental\\.)?(FieldNameConstants|FieldDefaults|UtilityClass)\\b";

    private final Javac javac;
    private final ScanRequest request;
    private final Set<String> bindingFiles;
    private final Set<Diagnostic> faults = new LinkedHashSet<>();
    private int level = Javac.LATEST;
    private Map<String, ParsedSource> sources;

    /**
     * Parses at the newest level, since a build can accept more than its release says. If that fails, it tries the
     * release: older Java allows names such as {@code _} and calls such as {@code yield()}.
     */
    private BindingScanner(Javac javac, ScanRequest request) throws IOException {
        this.javac = javac;
        this.request = request;
        bindingFiles = request.bindingFiles().stream()
                .map(file -> file.path().toString())
                .collect(toSet());
        sources = parse(level);
        if (request.release() < level && syntaxErrorScore(sources) > 0) {
            Map<String, ParsedSource> atRelease = parse(request.release());
            if (syntaxErrorScore(atRelease) < syntaxErrorScore(sources)) {
                sources = atRelease;
                level = request.release();
            }
        }
    }

    /**
     * Reads the bindings that a request names.
     *
     * @throws Refusal if javac is missing, or cannot get as far as the annotations
     */
    public static ScanResult scan(ScanRequest request) throws IOException {
        try (Javac javac = new Javac(request.classPath())) {
            return new BindingScanner(javac, request).process();
        }
    }

    /** As {@link #scan}, for a request that shows only part of a project. Empty if the rest of it could matter. */
    public static Optional<ScanResult> scanIfSelfContained(ScanRequest request) throws IOException {
        if (request.bindingFiles().isEmpty()) {
            return Optional.of(new ScanResult(List.of(), List.of()));
        }
        try (Javac javac = new Javac(request.classPath())) {
            BindingScanner scanner = new BindingScanner(javac, request);
            return scanner.sources.values().stream()
                            .anyMatch(source -> !source.errors().isEmpty() || source.usesConstants())
                    ? Optional.empty()
                    : Optional.of(scanner.process())
                            .filter(result -> result.faults().isEmpty());
        }
    }

    /** A separate step, since processing defers syntax errors and mixes them with others. */
    private Map<String, ParsedSource> parse(int languageLevel) throws IOException {
        List<SourceFile> files = Stream.concat(request.bindingFiles().stream(), request.otherFiles().stream())
                .toList();
        List<JavacError> errors = new ArrayList<>();
        JavacTask task = javac.task(files, languageLevel, "-proc:none", errors::add);
        Map<String, ParsedSource> parsed = new LinkedHashMap<>();
        int index = 0;
        for (CompilationUnitTree unit : task.parse()) {
            String name = unit.getSourceFile().getName();
            parsed.put(
                    name,
                    new ParsedSource(
                            files.get(index++),
                            unit,
                            Trees.instance(task).getSourcePositions(),
                            errorsIn(name, errors)));
        }
        return parsed;
    }

    /** Counts the files with syntax errors. One that may hold a binding outweighs all the others. */
    private long syntaxErrorScore(Map<String, ParsedSource> parsed) {
        return parsed.entrySet().stream()
                .filter(file -> !file.getValue().errors().isEmpty())
                .mapToLong(file -> bindingFiles.contains(file.getKey()) ? parsed.size() : 1)
                .sum();
    }

    private ScanResult process() throws IOException {
        for (ParsedSource source : sources.values()) {
            source.errors().forEach(error -> faults.add(source.toDiagnostic(error, Code.SYNTAX_ERROR, syntaxRemedy())));
        }
        List<JavacError> errors = new ArrayList<>();
        BindingCollector collector = new BindingCollector(bindingFiles);
        JavacTask task = javac.task(
                sources.values().stream().map(ParsedSource::sourceOrStub).toList(), level, "-proc:only", errors::add);
        task.setProcessors(List.of(collector));
        try {
            task.analyze();
        } catch (IllegalStateException crash) {
            // javac crashes after some errors, such as a damaged jar on the class path. Its first error is the cause.
            throw errors.isEmpty() ? crash : stoppedEarly(errors.subList(0, 1));
        }
        ScanResult collected = collector.collected().orElseThrow(() -> stoppedEarly(errors));
        sources.forEach((name, source) -> {
            if (bindingFiles.contains(name) && source.errors().isEmpty()) {
                addFaults(source, errorsIn(name, errors));
            }
        });
        // In a file with a javac error, the reader's own errors would only be consequences of it.
        Set<String> explained = faults.stream().map(fault -> fault.at().file()).collect(toSet());
        collected.faults().stream()
                .filter(fault -> !explained.contains(fault.at().file()))
                .forEach(faults::add);
        return new ScanResult(collected.classes(), List.copyOf(faults));
    }

    private void addFaults(ParsedSource source, List<JavacError> errors) {
        errors.stream()
                .filter(error -> error.key().equals(DUPLICATE_CLASS))
                .forEach(error ->
                        faults.add(source.toDiagnostic(error, Code.BAD_BINDING, "rename or remove one of the two")));
        List<JavacError> inside = errors.stream()
                .filter(error -> source.isInsideOurAnnotation(error.offset()))
                .toList();
        // After an error in one of several repeated annotations, javac blames the first of them as well.
        List<JavacError> causes =
                inside.stream().filter(error -> !error.key().equals(BAD_VALUE)).toList();
        (causes.isEmpty() ? inside : causes)
                .forEach(error -> faults.add(source.toDiagnostic(error, Code.BAD_BINDING, annotationRemedy(source))));
    }

    private String syntaxRemedy() {
        return request.release() > Javac.LATEST
                ? "correct the Java, which may hide bindings; if it is right for release " + request.release()
                        + ", run the build on that JDK or declare it as a toolchain"
                : "correct the Java, which may hide bindings";
    }

    private String annotationRemedy(ParsedSource binding) {
        if (binding.usesConstants()) {
            Pattern lombok = Pattern.compile(LOMBOK_CONSTANTS);
            for (ParsedSource other : sources.values()) {
                String type =
                        String.valueOf(other.source().path().getFileName()).replace(".java", "");
                if (binding.source().text().contains(type)
                        && lombok.matcher(other.source().text()).find()) {
                    return "bindings are read before Lombok runs, so if it makes this constant of " + type
                            + ", write a literal or a static final field instead";
                }
            }
        }
        return "correct the annotation or its imports, and check that refmath-specs is a dependency; a constant must be"
                + " in a dependency or written in Java, and not generated during compilation";
    }

    private Refusal stoppedEarly(List<JavacError> errors) {
        JavacError last = errors.isEmpty()
                ? new JavacError("javac", -1, "", "the compiler ran no annotation processor")
                : errors.get(errors.size() - 1);
        ParsedSource source = sources.get(last.file());
        String remedy = "correct this, so that bindings can be read";
        return source == null || !source.errors().isEmpty()
                ? new Refusal(Position.of(last.file()), Code.BAD_BINDING, last.message(), remedy)
                : new Refusal(source.toDiagnostic(last, Code.BAD_BINDING, remedy));
    }

    private static List<JavacError> errorsIn(String file, List<JavacError> errors) {
        return errors.stream().filter(error -> error.file().equals(file)).toList();
    }
}
