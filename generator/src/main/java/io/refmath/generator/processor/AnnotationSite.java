package io.refmath.generator.processor;

import io.refmath.generator.diagnostic.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * An annotation, or one value in it, and the place where it is written.
 *
 * @param value null for the annotation as a whole
 * @param label its path from the element, such as {@code @Bind[0].page[1]}; shown when the compiler gives no position
 */
record AnnotationSite(
        Element element,
        AnnotationMirror annotation,
        @Nullable AnnotationValue value,
        String label,
        Optional<SyntaxNode> syntax) {

    /** The values of a member of this annotation: one for each item of an array, and none if it is left out. */
    List<AnnotationSite> member(String name) {
        AnnotationMirror owner =
                value != null && value.getValue() instanceof AnnotationMirror nested ? nested : annotation;
        List<AnnotationValue> values = values(owner, name);
        return IntStream.range(0, values.size())
                .mapToObj(index -> new AnnotationSite(
                        element,
                        owner,
                        values.get(index),
                        label + "." + name + "[" + index + "]",
                        syntax.map(written -> written.member(name, index))))
                .toList();
    }

    static List<AnnotationValue> values(AnnotationMirror annotation, String name) {
        for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> member :
                annotation.getElementValues().entrySet()) {
            if (member.getKey().getSimpleName().contentEquals(name)) {
                return member.getValue().getValue() instanceof List<?> items
                        ? items.stream().map(AnnotationValue.class::cast).toList()
                        : List.of(member.getValue());
            }
        }
        return List.of();
    }

    /** The value, if the compiler could work it out and it has this type. */
    <T> Optional<T> constant(Class<T> type) {
        // javac gives an unresolved value as the string <error>, which prints without the quotes of a real string.
        return Optional.ofNullable(value)
                .filter(given -> !given.toString().equals("<error>"))
                .map(AnnotationValue::getValue)
                .filter(type::isInstance)
                .map(type::cast);
    }

    Position position() {
        return syntax.map(SyntaxNode::position).orElseGet(() -> Position.of(element + " " + label));
    }

    /** Prints a message here. Prefers the syntax tree, since the messager cannot locate a repeated annotation. */
    void print(Messager messager, Kind kind, String message) {
        syntax.ifPresentOrElse(
                written -> written.print(kind, message),
                () -> messager.printMessage(kind, message, element, annotation, value));
    }
}
