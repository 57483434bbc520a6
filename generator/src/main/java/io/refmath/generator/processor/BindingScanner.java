package io.refmath.generator.processor;

import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.processor.Javac.JavacError;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    private static final Pattern OUR_ANNOTATION = Pattern.compile("(.*\\.)?(Bindings|Bind|Bind\\.List)");
    private static final String DUPLICATE_CLASS = "compiler.err.duplicate.class";
    private static final String BAD_VALUE = "compiler.err.expression.not.allowable.as.annotation.value";

    private final Javac javac;
    private final Map<String, CompilationUnitTree> units = new HashMap<>();
    private final Map<String, List<Span>> annotations = new HashMap<>();
    private final Set<Diagnostic> faults = new LinkedHashSet<>();

    private record Span(long start, long end) {
        boolean contains(long offset) {
            return start <= offset && offset < end;
        }
    }

    private BindingScanner(Javac javac) {
        this.javac = javac;
    }

    /**
     * Reads the bindings of {@code sources}, which must not include a module declaration.
     *
     * @throws Refusal if javac is missing, or cannot get as far as the annotations
     */
    public static ScanResult scan(List<SourceFile> sources, List<Path> classPath) throws IOException {
        if (sources.isEmpty()) {
            return new ScanResult(List.of(), List.of());
        }
        try (Javac javac = new Javac(classPath)) {
            BindingScanner scanner = new BindingScanner(javac);
            List<SourceFile> parsed = scanner.parse(sources);
            return parsed.isEmpty() ? new ScanResult(List.of(), List.copyOf(scanner.faults)) : scanner.process(parsed);
        }
    }

    /** Returns the files that parse. A separate step, since processing defers syntax errors and mixes them with others. */
    private List<SourceFile> parse(List<SourceFile> sources) throws IOException {
        List<JavacError> errors = new ArrayList<>();
        JavacTask task = javac.task(sources, "-proc:none", errors::add);
        for (CompilationUnitTree unit : task.parse()) {
            String file = unit.getSourceFile().getName();
            units.put(file, unit);
            annotations.put(file, ourAnnotations(unit, Trees.instance(task).getSourcePositions()));
        }
        errors.forEach(error ->
                faults.add(toDiagnostic(error, Code.SYNTAX_ERROR, "correct the Java, which may hide bindings")));
        Set<String> broken = faultyFiles();
        return sources.stream()
                .filter(source -> !broken.contains(source.path().toString()))
                .toList();
    }

    private ScanResult process(List<SourceFile> sources) throws IOException {
        List<JavacError> errors = new ArrayList<>();
        BindingCollector collector = new BindingCollector();
        JavacTask task = javac.task(sources, "-proc:only", errors::add);
        task.setProcessors(List.of(collector));
        task.analyze();
        ScanResult collected = collector.collected().orElseThrow(() -> stoppedEarly(errors));
        errors.stream()
                .filter(error -> error.key().equals(DUPLICATE_CLASS)
                        && !annotationsInFileOf(error).isEmpty())
                .forEach(error -> faults.add(toDiagnostic(error, Code.BAD_BINDING, "rename or remove one of the two")));
        List<JavacError> inside = errors.stream()
                .filter(error -> annotationsInFileOf(error).stream().anyMatch(span -> span.contains(error.offset())))
                .toList();
        for (JavacError error : inside) {
            if (inside.stream().noneMatch(other -> isCause(other, error))) {
                faults.add(toDiagnostic(
                        error,
                        Code.BAD_BINDING,
                        "correct the annotation or its imports, and check that refmath-specs and whatever"
                                + " declares its constants are dependencies"));
            }
        }
        // In a file with a javac error, the reader's own errors would only be consequences of it.
        Set<String> explained = faultyFiles();
        collected.faults().stream()
                .filter(fault -> !explained.contains(fault.at().file()))
                .forEach(faults::add);
        return new ScanResult(collected.classes(), List.copyOf(faults));
    }

    /** After an error in one of several repeated annotations, javac blames the first of them as well. */
    private static boolean isCause(JavacError cause, JavacError effect) {
        return effect.key().equals(BAD_VALUE)
                && !cause.key().equals(BAD_VALUE)
                && cause.file().equals(effect.file());
    }

    private List<Span> annotationsInFileOf(JavacError error) {
        return annotations.getOrDefault(error.file(), List.of());
    }

    private Refusal stoppedEarly(List<JavacError> errors) {
        JavacError last = errors.isEmpty()
                ? new JavacError("javac", -1, "", "the compiler ran no annotation processor")
                : errors.get(errors.size() - 1);
        return new Refusal(toDiagnostic(last, Code.BAD_BINDING, "correct this, so that bindings can be read"));
    }

    /** The ranges of our annotations. Matches by name, since an annotation whose import is missing has no type. */
    private static List<Span> ourAnnotations(CompilationUnitTree unit, SourcePositions positions) {
        PackageTree declared = unit.getPackage();
        return Stream.concat(
                        declared == null ? Stream.empty() : declared.getAnnotations().stream(),
                        annotationsOnClasses(unit.getTypeDecls()))
                .filter(annotation -> OUR_ANNOTATION
                        .matcher(annotation.getAnnotationType().toString())
                        .matches())
                .map(annotation -> new Span(
                        positions.getStartPosition(unit, annotation), positions.getEndPosition(unit, annotation)))
                .toList();
    }

    private static Stream<AnnotationTree> annotationsOnClasses(List<? extends Tree> declarations) {
        return declarations.stream()
                .filter(ClassTree.class::isInstance)
                .map(ClassTree.class::cast)
                .flatMap(type -> Stream.concat(
                        type.getModifiers().getAnnotations().stream(), annotationsOnClasses(type.getMembers())));
    }

    private Diagnostic toDiagnostic(JavacError error, Code code, String remedy) {
        CompilationUnitTree unit = units.get(error.file());
        Position at = unit == null ? Position.of(error.file()) : SyntaxNode.position(unit, error.offset());
        return Diagnostic.error(at, code, error.message(), remedy);
    }

    private Set<String> faultyFiles() {
        return faults.stream().map(fault -> fault.at().file()).collect(toSet());
    }
}
