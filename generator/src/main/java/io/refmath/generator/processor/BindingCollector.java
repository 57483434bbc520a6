package io.refmath.generator.processor;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.BindingClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** A processor that reads bindings and generates nothing. */
final class BindingCollector extends AbstractProcessor {
    private final Set<String> files;
    private Optional<ScanResult> collected = Optional.empty();

    /** Reads only the bindings in the files with these names. */
    BindingCollector(Set<String> files) {
        this.files = files;
    }

    /** Empty if the compiler stopped before it ran any processor. */
    Optional<ScanResult> collected() {
        return collected;
    }

    /** Every annotation, so that this also runs when there are no bindings. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> present, RoundEnvironment round) {
        if (!round.processingOver()) {
            BindingReader reader = new BindingReader(processingEnv);
            List<BindingClass> classes = new ArrayList<>();
            List<Diagnostic> faults = new ArrayList<>();
            for (Element element : BindingReader.annotated(present, round)) {
                try {
                    if (isInOurFiles(element)) {
                        classes.add(reader.read(element));
                    }
                } catch (Refusal refusal) {
                    faults.addAll(refusal.diagnostics());
                }
            }
            collected = Optional.of(new ScanResult(classes, faults));
        }
        return false;
    }

    private boolean isInOurFiles(Element element) {
        TreePath declaration = Trees.instance(processingEnv).getPath(element);
        return declaration != null
                && files.contains(
                        declaration.getCompilationUnit().getSourceFile().getName());
    }
}
