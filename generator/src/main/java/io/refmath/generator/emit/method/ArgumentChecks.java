package io.refmath.generator.emit.method;

import com.palantir.javapoet.CodeBlock;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.model.Parameter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the statements that refuse arguments with no answer, by returning {@code false} or by throwing. */
final class ArgumentChecks {
    private final CodeBlock.Builder code;
    private final Overload overload;
    private final JavaExpr isFloat;
    private final SupportMethods support;

    /**
     * For the arguments of a method that do not vary.
     *
     * @param isFloat the condition that the caller passed floats, which a message should then print as floats
     */
    ArgumentChecks(CodeBlock.Builder code, Overload overload, JavaExpr isFloat, SupportMethods support) {
        this.code = code;
        this.overload = overload;
        this.isFloat = isFloat;
        this.support = support;
    }

    /** Writes every check but that of the result's range. Arguments that are not finite are reported first. */
    void write(Kernel.Slow kernel, Block block) {
        List<Parameter> real = overload.uniformParameters().stream()
                .filter(parameter -> !parameter.integral())
                .toList();
        JavaExpr.all(real.stream().map(this::isFinite).toList())
                .ifPresent(finite -> refuseIf(finite.not(), "an argument is NaN or infinite", real));
        for (Kernel.Check check : kernel.checks()) {
            Set<Parameter> involved = Node.reachable(List.of(check.violation())).stream()
                    .filter(node -> node.is(Op.INPUT))
                    .map(node -> node.input().parameter())
                    .collect(Collectors.toSet());
            refuseIf(
                    block.condition(check.violation()),
                    check.failure(),
                    overload.uniformParameters().stream()
                            .filter(involved::contains)
                            .toList());
        }
    }

    void refuseUnless(JavaExpr inRange) {
        refuseIf(inRange.not(), "a value is too large or too small for its type", overload.uniformParameters());
    }

    private JavaExpr isFinite(Parameter parameter) {
        return overload.storageOf(parameter)
                .map(array ->
                        support.exceptions().allFinite(array, parameter.shape().size()))
                .orElseGet(() -> JavaExpr.member(Double.class, "isFinite")
                        .call(List.of(JavaExpr.atom(overload.nameOf(parameter)))));
    }

    private void refuseIf(JavaExpr condition, String failure, List<Parameter> involved) {
        condition.beginIf(code);
        if (overload.returnsStatus()) {
            code.addStatement("return false");
        } else {
            List<String> names = involved.stream().map(overload::nameOf).toList();
            code.addStatement(
                    "throw $L($S,$W$L,$W$S$L)",
                    support.exceptions().noAnswer(),
                    overload.name() + " has no answer: " + failure,
                    isFloat.code(),
                    String.join(" ", names),
                    names.stream().map(name -> CodeBlock.of(",$W$L", name)).collect(CodeBlock.joining("")));
        }
        code.endControlFlow();
    }
}
