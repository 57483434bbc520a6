package io.refmath.generator.emit.vector;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.signature.Overload.Role;
import io.refmath.generator.emit.signature.Overload.Slot;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.VectorKernel;
import io.refmath.generator.model.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The method of one vector kernel, which serves all the overloads that differ only in their offsets. It takes every
 * array with an offset. A batch's takes the hoisted values in place of the shared arguments, then the number of parts,
 * and returns how many of those it has done.
 */
final class KernelSignature {
    private final String name;
    private final Overload overload;
    private final Kernel scalar;
    private final VectorKernel kernel;
    private final NameAllocator names = Identifiers.newScope();
    private final List<ParameterSpec> parameters = new ArrayList<>();
    private final List<Storage> destinations = new ArrayList<>();
    private final List<Storage> sources = new ArrayList<>();
    private final Map<Parameter, Storage> arrays = new HashMap<>();
    private final Map<Parameter, String> numbers = new HashMap<>();
    private final Map<Node, String> hoisted = new HashMap<>();

    KernelSignature(String name, Overload overload, Kernel scalar, VectorKernel kernel) {
        this.scalar = scalar;
        this.name = name;
        this.overload = overload;
        this.kernel = kernel;
        Stream.concat(Stream.of(VectorKernel.Operator.values()), Stream.of("FloatVector", "DoubleVector", "System"))
                .forEach(reserved -> Identifiers.allocate(names, reserved.toString()));
        passed(overload).forEach(this::add);
        if (overload.isBatch()) {
            batch().hoisted()
                    .forEach(node -> hoisted.put(
                            node, add(ScalarType.computedIn(precision()).typeName(), "k" + hoisted.size())));
            add(TypeName.INT, "count");
        }
    }

    /** The arguments with which an overload calls its kernel. For a batch, the hoisted values and the count follow. */
    static List<JavaExpr> arguments(Overload caller) {
        return passed(caller)
                .flatMap(slot ->
                        slot.storage().map(Storage::arguments).orElse(List.of(JavaExpr.atom(slot.name()))).stream())
                .toList();
    }

    private static Stream<Slot> passed(Overload overload) {
        return overload.slots().stream()
                .filter(slot -> slot.role() != Role.OFFSET && slot.role() != Role.COUNT)
                .filter(slot -> !overload.isBatch()
                        || slot.parameter().map(overload::varies).orElse(true));
    }

    /** The method with no body, and with a suffix after its name. */
    MethodSpec.Builder declaration(String suffix) {
        return MethodSpec.methodBuilder(name + suffix)
                .addParameters(parameters)
                .returns(overload.isBatch() ? TypeName.INT : TypeName.VOID);
    }

    String name() {
        return name;
    }

    /** One of the overloads that it serves. */
    Overload overload() {
        return overload;
    }

    VectorKernel kernel() {
        return kernel;
    }

    Kernel.Batch batch() {
        return (Kernel.Batch) scalar;
    }

    Precision precision() {
        return scalar instanceof Kernel.Fast fast ? fast.precision() : batch().precision();
    }

    List<ParameterSpec> parameters() {
        return parameters;
    }

    List<Storage> destinations() {
        return destinations;
    }

    /** The arrays that hold a batch's elements. */
    List<Storage> sources() {
        return sources;
    }

    String count() {
        return parameters.get(parameters.size() - 1).name();
    }

    /** A new allocator for the method's variables. */
    NameAllocator scope() {
        return names.clone();
    }

    Storage arrayOf(Parameter parameter) {
        return requireNonNull(arrays.get(parameter));
    }

    /** Whether a leaf differs from one step of the loop to the next. */
    boolean varies(Node leaf) {
        return leaf.is(Op.INPUT)
                && (overload.varies(leaf.input().parameter())
                        || kernel.stepped().equals(Optional.of(leaf.input().parameter())));
    }

    /** The place of a varying input among the numbers of an element. */
    int positionOf(Node.Input input) {
        return input.positionAmong(overload.varyingParameters());
    }

    /** A hoisted value, or an argument of a single call. */
    JavaExpr scalar(Node leaf) {
        if (overload.isBatch()) {
            return JavaExpr.atom(requireNonNull(hoisted.get(leaf)));
        }
        String number = numbers.get(leaf.input().parameter());
        return number != null
                ? JavaExpr.atom(number)
                : arrayOf(leaf.input().parameter()).get(leaf.input().index());
    }

    /** A word for a hoisted value or an input. */
    String nameOf(Node leaf) {
        String shared = hoisted.get(leaf);
        if (shared != null) {
            return shared;
        }
        Parameter parameter = leaf.input().parameter();
        return parameter.name()
                + (parameter.shape().isScalar() ? "" : leaf.input().index());
    }

    private void add(Slot slot) {
        String variable = add(slot.type(), slot.name());
        if (slot.storage().isEmpty()) {
            numbers.put(slot.parameter().orElseThrow(), variable);
            return;
        }
        Storage array =
                Storage.array(slot.storage().get().element(), variable).from(add(TypeName.INT, variable + "Offset"));
        slot.parameter().ifPresent(parameter -> arrays.put(parameter, array));
        (slot.role() == Role.DESTINATION ? destinations : sources).add(array);
    }

    private String add(TypeName type, String suggestion) {
        String variable = Identifiers.allocate(names, suggestion);
        parameters.add(ParameterSpec.builder(type, variable).build());
        return variable;
    }
}
