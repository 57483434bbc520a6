package io.refmath.generator.processor;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims the annotation that marks a generated class, since {@code -Xlint:all} warns of any that no processor claims.
 * Each class declares a marker of its own, so the names are not known in advance. Internal: it may change in any release.
 */
public final class MarkerProcessor extends AbstractProcessor {
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    /** A processor claims all or nothing, so this claims only in a round that has nothing for any other processor. */
    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> present, RoundEnvironment round) {
        return present.stream().anyMatch(MarkerProcessor::isMarker)
                && present.stream()
                        .allMatch(type -> isMarker(type)
                                || type.getQualifiedName().toString().startsWith("java.lang."));
    }

    private static boolean isMarker(TypeElement annotation) {
        return annotation.getNestingKind().isNested()
                && annotation.getSimpleName().toString().startsWith("Generated");
    }
}
