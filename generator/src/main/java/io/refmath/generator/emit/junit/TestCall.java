package io.refmath.generator.emit.junit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.signature.Overload.Role;
import io.refmath.generator.emit.signature.Overload.Slot;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.model.Parameter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A call of one overload in a generated test. These are variables of {@code tests.vm}.
 *
 * @param check the template's method that checks the outcome
 * @param adapter the template's method that makes a destination for the call, and reads it back
 * @param lambda makes the call, given that destination {@code out} and the flattened arguments {@code a}
 */
public record TestCall(String check, String adapter, String ulp, String lambda) {
    static TestCall of(String subject, Overload overload) {
        String call = overload.slots().stream()
                .map(slot -> argument(overload, slot))
                .collect(joining(", ", subject + "." + overload.name() + "(", ")"));
        String body = overload.returnType().equals(TypeName.VOID) ? "{ " + call + "; return true; }" : call;
        String ulp = overload.type().isFloat() ? "Math.ulp(1f)" : "Math.ulp(1.0)";
        String adapter = overload.type() + adapter(overload);
        if (overload.member().kind() == OptimisedFunction.Kind.WITH_JACOBIAN) {
            String both = overload.sizeOf(overload.destination()) + ", entries -> " + adapter + "((out, a) -> "
                    + adapter + "((jacobian, same) -> " + body + ").call(entries, a))";
            return new TestCall("stores", "withJacobian", ulp, both);
        }
        return new TestCall(
                overload.isBatch() ? "batch" : overload.multiplies() ? "multiplies" : "stores",
                adapter,
                ulp,
                "(out, a) -> " + body);
    }

    private static String adapter(Overload overload) {
        if (overload.returnsResult()) {
            return "Returned";
        }
        boolean plain = overload.addressing() == Overload.Addressing.PLAIN;
        return switch (overload.layout()) {
            case SEPARATE -> plain ? "Separate" : "SeparateAtOffset";
            case INTERLEAVED -> "Interleaved";
            case SINGLE -> plain ? "Array" : overload.addressing() == Overload.Addressing.BUFFER ? "Buffer" : "Offset";
        };
    }

    private static String argument(Overload overload, Slot slot) {
        List<Storage> destinations = overload.storages(Role.DESTINATION);
        return switch (slot.role()) {
            case DESTINATION ->
                overload.layout() == Overload.Layout.SEPARATE
                        ? "out[" + destinations.indexOf(slot.storage().orElseThrow()) + "]"
                        : slot.storage().orElseThrow().equals(overload.destination()) ? "out" : "jacobian";
            case OFFSET -> destinations.contains(slot.storage().orElseThrow()) ? "OFFSET" : "INPUT_OFFSET";
            case COUNT -> "COUNT";
            case SOURCE -> shifted(slot, elements(overload, overload.varyingParameters()));
            case ARGUMENT -> shifted(slot, value(overload, slot.parameter().orElseThrow()));
        };
    }

    private static String value(Overload overload, Parameter parameter) {
        ScalarType type = parameter.integral() ? ScalarType.INT : overload.type();
        int start = start(overload, parameter);
        if (overload.varies(parameter)) {
            return elements(overload, List.of(parameter));
        }
        return parameter.shape().isScalar()
                ? (type == ScalarType.DOUBLE ? "" : "(" + type + ") ") + "a[" + start + "]"
                : type + "s(a, " + start + ", " + parameter.shape().size() + ")";
    }

    /** An array that has these parameters' values once for each element. */
    private static String elements(Overload overload, List<Parameter> parameters) {
        return parameters.stream()
                .flatMap(parameter -> IntStream.range(0, parameter.shape().size())
                        .mapToObj(i -> ", " + (start(overload, parameter) + i)))
                .collect(joining("", overload.type() + "Elements(a", ")"));
    }

    private static String shifted(Slot slot, String array) {
        return slot.storage().filter(storage -> !storage.start().equals("0")).isPresent()
                ? "shifted(" + array + ")"
                : array;
    }

    /** The index of a parameter's first number among the flattened arguments. */
    private static int start(Overload overload, Parameter parameter) {
        return new Node.Input(parameter, 0).positionAmong(overload.function().parameters());
    }
}
