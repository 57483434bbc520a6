package io.refmath.generator.emit.javadoc;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.NoAnswer;
import io.refmath.generator.emit.template.Escapes;
import io.refmath.generator.emit.template.Templates;
import io.refmath.generator.model.BindingClass;

/**
 * The comment of a generated class. These are the variables of {@code class.vm}.
 *
 * @param summary escaped already
 * @param uniform whether every method treats arguments with no answer as {@code checks} says
 */
public record ClassJavadoc(String summary, boolean precise, boolean checks, boolean uniform) {
    public static String of(BindingClass request) {
        String summary = request.summary().orElse("Methods compiled from the equations in reference pages");
        boolean uniform = request.bindings().stream()
                .map(binding -> binding.options().noAnswer())
                .allMatch(noAnswer -> noAnswer == NoAnswer.REFUSE || noAnswer == NoAnswer.RETURN_FALSE);
        ClassJavadoc variables = new ClassJavadoc(
                Escapes.javadoc(Wording.sentence(summary)),
                request.arithmetic() == Arithmetic.PRECISE,
                request.checks(),
                uniform);
        return MethodJavadoc.wrapped(Templates.fill("class.vm", variables));
    }
}
