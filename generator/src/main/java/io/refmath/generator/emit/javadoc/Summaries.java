package io.refmath.generator.emit.javadoc;

import io.refmath.annotation.NoAnswer;
import io.refmath.generator.emit.Summary;
import io.refmath.generator.emit.signature.Family;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Source;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.List;

/** Sums up a binding, so that a later build can say what changed. */
public final class Summaries {
    private Summaries() {}

    public static Summary of(Family family) {
        TypedFunction function = family.function();
        List<String> equations = new ArrayList<>();
        function.sources()
                .forEach(source -> source.equations().forEach(equation -> equations.add(TextPrinter.print(equation))));
        function.preconditions().forEach(precondition -> equations.add("error if " + precondition.text()));
        function.parameters().stream()
                .filter(Parameter::degrees)
                .forEach(p -> equations.add(p.name() + " is in degrees"));
        function.parameters().stream().filter(Parameter::affine).forEach(p -> equations.add(p.name() + " is affine"));
        if (function.options().noAnswer() != NoAnswer.REFUSE) {
            equations.add("noAnswer = " + function.options().noAnswer());
        }
        List<String> prose = new ArrayList<>(List.of(Wording.purpose(function)));
        prose.addAll(Wording.description(function));
        function.parameters().forEach(parameter -> prose.add(parameter.name() + ": " + Wording.parameter(parameter)));
        prose.addAll(Wording.assumptions(function));
        prose.addAll(Wording.credits(function));
        return new Summary(
                function.name(),
                Wording.listed(function).stream()
                        .map(source -> source.page().name())
                        .toList(),
                family.overloads().stream().map(Overload::signature).toList(),
                equations,
                prose,
                function.sources().stream()
                        .flatMap(source -> source.corrections().stream()
                                .filter(Source.Correction::erratum)
                                .map(erratum -> source.page().name() + ": " + Wording.change(erratum)))
                        .toList());
    }
}
