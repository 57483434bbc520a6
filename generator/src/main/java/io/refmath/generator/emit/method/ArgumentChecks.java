package io.refmath.generator.emit.method;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the statements that refuse arguments with no answer, by throwing, or by giving {@code false} or NaN. */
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
        JavaExpr.all(real.stream()
                        .flatMap(p -> kernel.infinite().contains(p) ? Stream.of(isFiniteOrPositive(p)) : isFinite(p))
                        .toList())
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

    /** The parts of a kernel's range condition, less those that its checks have already shown to hold. */
    static List<Node> rangeConditions(Kernel.Slow kernel) {
        Set<Node> shown = kernel.checks().stream()
                .map(Kernel.Check::violation)
                .filter(violation -> violation.is(Op.NOT))
                .map(Node::left)
                .collect(Collectors.toSet());
        return conjuncts(kernel.inRange())
                .filter(condition -> !condition.isOne() && !shown.contains(condition))
                .toList();
    }

    private static Stream<Node> conjuncts(Node condition) {
        return condition.is(Op.AND)
                ? condition.operands().stream().flatMap(ArgumentChecks::conjuncts)
                : Stream.of(condition);
    }

    void refuseUnless(JavaExpr inRange) {
        refuseIf(inRange.not(), "a value is too large or too small for its type", overload.uniformParameters());
    }

    private JavaExpr isFiniteOrPositive(Parameter parameter) {
        return JavaExpr.atom(overload.nameOf(parameter))
                .binary(">", JavaExpr.Level.COMPARISON, JavaExpr.member(Double.class, "NEGATIVE_INFINITY"));
    }

    private Stream<JavaExpr> isFinite(Parameter parameter) {
        Optional<Storage> storage = overload.storageOf(parameter);
        if (storage.isEmpty()) {
            return Stream.of(
                    JavaExpr.member(Double.class, "isFinite").call(List.of(JavaExpr.atom(overload.nameOf(parameter)))));
        }
        Shape shape = parameter.shape();
        if (!parameter.affine()) {
            return Stream.of(support.exceptions().allFinite(storage.get(), shape.size()));
        }
        // Each column, less its last row.
        return IntStream.range(0, shape.columns())
                .mapToObj(column -> storage.get().from(storage.get().position(String.valueOf(shape.index(0, column)))))
                .map(column -> support.exceptions().allFinite(column, shape.rows() - 1));
    }

    private void refuseIf(JavaExpr condition, String failure, List<Parameter> involved) {
        condition.beginIf(code);
        if (overload.returnsStatus()) {
            code.addStatement("return false");
        } else if (overload.givesNaN()) {
            giveNaN();
        } else {
            throwException(failure, involved);
        }
        code.endControlFlow();
    }

    private void giveNaN() {
        if (overload.returnsResult()) {
            code.addStatement("return $T.NaN", Double.class);
            return;
        }
        for (Storage destination : overload.storages(Overload.Role.DESTINATION)) {
            int size = overload.sizeOf(destination);
            String count = switch (overload.layout()) {
                case SINGLE -> String.valueOf(size);
                case SEPARATE -> overload.count();
                case INTERLEAVED -> size + " * " + overload.count();
            };
            code.addStatement(support.storage().fillWithNaN(destination, count));
        }
        code.addStatement("return");
    }

    private void throwException(String failure, List<Parameter> involved) {
        CodeBlock.Builder values = CodeBlock.builder();
        for (Parameter parameter : involved) {
            JavaExpr value = overload.storageOf(parameter)
                    .map(array ->
                            support.exceptions().show(array, parameter.shape().size()))
                    .orElseGet(() -> JavaExpr.atom(overload.nameOf(parameter)));
            values.add(",$W$L", value.code());
        }
        code.addStatement(
                "throw $L($S,$W$L,$W$S$L)",
                support.exceptions().noAnswer(),
                overload.name() + " has no answer: " + failure,
                isFloat.code(),
                involved.stream().map(overload::nameOf).collect(joining(" ")),
                values.build());
    }
}
