package io.refmath.generator.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.model.Parameter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the statements that turn down arguments with no answer, by returning {@code false} or by throwing. */
final class Checks {
    private final CodeBlock.Builder code;
    private final Form form;
    private final String isSingle;
    private final Support support;

    /** For the arguments of {@code form} that do not vary; {@code isSingle} is code that says if they are floats. */
    Checks(CodeBlock.Builder code, Form form, String isSingle, Support support) {
        this.code = code;
        this.form = form;
        this.isSingle = isSingle;
        this.support = support;
    }

    /** Everything up to the check of range, in the order that gives the most telling message. */
    void write(Kernel.Slow kernel, Body body) {
        List<Parameter> real =
                shared().stream().filter(parameter -> !parameter.integral()).toList();
        real.stream()
                .map(parameter -> Phrase.atom(
                        parameter.shape().isScalar()
                                ? "Double.isFinite(" + form.names.get(parameter) + ")"
                                : support.refusals.allFinite() + "(" + form.names.get(parameter) + ", "
                                        + parameter.shape().size() + ")"))
                .reduce((a, b) -> a.with("&&", Phrase.Binding.AND, b))
                .ifPresent(finite ->
                        refuseIf("!" + finite.within(Phrase.Binding.PREFIX), "an argument is NaN or infinite", real));
        for (Kernel.Check check : kernel.checks()) {
            Set<Parameter> involved = Node.reachable(List.of(check.violation())).stream()
                    .filter(node -> node.is(Op.INPUT))
                    .map(node -> node.input().parameter())
                    .collect(Collectors.toSet());
            refuseIf(
                    body.condition(check.violation()).text(),
                    check.failure(),
                    shared().stream().filter(involved::contains).toList());
        }
    }

    void refuseUnless(Phrase inRange) {
        refuseIf(
                "!" + inRange.within(Phrase.Binding.PREFIX),
                "a value is too large or too small for its type",
                shared());
    }

    private void refuseIf(String condition, String failure, List<Parameter> involved) {
        code.add("$[if ($L) {\n$]", Java.code(condition)).indent();
        if (form.returnsStatus()) {
            code.addStatement("return false");
        } else {
            List<String> names = involved.stream().map(form.names::get).toList();
            code.addStatement(
                    "throw $L($S,$W$L,$W$S$L)",
                    support.refusals.noAnswer(),
                    form.name() + " has no answer: " + failure,
                    isSingle,
                    String.join(" ", names),
                    Java.code(names.stream().map(name -> "," + Java.WRAP + name).collect(joining())));
        }
        code.endControlFlow();
    }

    private List<Parameter> shared() {
        return form.variant.function().parameters().stream()
                .filter(parameter -> !form.varies(parameter))
                .toList();
    }
}
