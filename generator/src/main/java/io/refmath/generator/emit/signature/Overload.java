package io.refmath.generator.emit.signature;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import io.refmath.generator.model.MethodOptions;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** One public method of a {@link Family}: its Java parameters, and the storage that they stand for. */
public final class Overload {
    /** How many results a call computes, and how they lie in memory. */
    public enum Layout {
        /** One result. */
        SINGLE,
        /** A batch, with an array for each varying parameter and for each entry of the result. */
        SEPARATE,
        /** A batch, with the elements one after another in one array. */
        INTERLEAVED
    }

    /** Where the numbers start. */
    public enum Addressing {
        /** Every array is used from index 0. */
        PLAIN,
        /** An offset follows the destination, and a batch's source. */
        OFFSET,
        /** An offset follows every array. */
        ALL_OFFSETS,
        /** The destination is a buffer, and is written at its position. */
        BUFFER;

        Form form() {
            return Form.valueOf(name());
        }
    }

    /** What a Java parameter is for. */
    public enum Role {
        DESTINATION,
        /** The varying arguments of an interleaved batch. */
        SOURCE,
        /** A parameter of the function. */
        ARGUMENT,
        /** The start of the array before it. */
        OFFSET,
        /** The number of elements in a batch. */
        COUNT
    }

    /**
     * A Java parameter.
     *
     * @param parameter the function's parameter, for an argument
     * @param storage the array or buffer that it is, or that it is the offset into
     */
    public record Slot(
            Role role, TypeName type, String name, Optional<Parameter> parameter, Optional<Storage> storage) {}

    private final Family family;
    private final OptimisedFunction member;
    private final Layout layout;
    private final Addressing addressing;
    private final ScalarType type;
    private final List<Slot> slots = new ArrayList<>();
    private final NameAllocator names = Identifiers.newScope();

    Overload(Family family, OptimisedFunction member, Layout layout, Addressing addressing, ScalarType type) {
        this.family = family;
        this.member = member;
        this.layout = layout;
        this.addressing = addressing;
        this.type = type;
        // The page's parameters have first choice of names.
        function().parameters().forEach(parameter -> names.newName(Identifiers.of(parameter.name()), parameter));
        addDestinations();
        if (layout == Layout.INTERLEAVED && !sourceIsParameter()) {
            addArray(Role.SOURCE, Storage.array(type, allocate("source")), Optional.empty());
        }
        function().parameters().forEach(this::addArgument);
        if (isBatch()) {
            slots.add(new Slot(Role.COUNT, TypeName.INT, allocate("count"), Optional.empty(), Optional.empty()));
        }
    }

    /** The signature on which the private slow path of this method's result is modelled. */
    public Overload slowPath() {
        Addressing widest =
                function().options().includes(Form.ALL_OFFSETS) ? Addressing.ALL_OFFSETS : Addressing.OFFSET;
        return new Overload(family, result(), Layout.SINGLE, widest, ScalarType.DOUBLE);
    }

    public Family family() {
        return family;
    }

    public TypedFunction function() {
        return member.function();
    }

    /** The member of the family that this is a method of. */
    public OptimisedFunction member() {
        return member;
    }

    /** The member whose result this method stores or multiplies by. */
    public OptimisedFunction result() {
        return multiplies() ? family.value() : member;
    }

    public Layout layout() {
        return layout;
    }

    public Addressing addressing() {
        return addressing;
    }

    /** {@code float} or {@code double}: the type of the results, and of the arguments that are not integers. */
    public ScalarType type() {
        return type;
    }

    public List<Slot> slots() {
        return Collections.unmodifiableList(slots);
    }

    /** A new allocator for the method's variables, in which the parameters' names are taken. */
    public NameAllocator scope() {
        return names.clone();
    }

    public String name() {
        return member.name() + (isBatch() ? "All" : "");
    }

    public String nameOf(Parameter parameter) {
        return names.get(parameter);
    }

    /** A name for an entry of the result. */
    public String outputName(int index) {
        int rows = member.shape().rows();
        int column = index / rows - (member.kind() == Kind.WITH_JACOBIAN ? 1 : 0);
        return member.kind().hasJacobian() && column >= 0
                ? "d_" + valueName(index % rows) + "_by_"
                        + function().variableNames().get(column)
                : valueName(index);
    }

    private String valueName(int index) {
        Shape shape = function().result().shape();
        if (!function().resultNames().isEmpty()) {
            return function().resultNames().get(index);
        }
        return shape.isScalar() ? "result" : (shape.isMatrix() ? "m" : "out") + shape.subscript(index);
    }

    public boolean isBatch() {
        return layout != Layout.SINGLE;
    }

    /** Whether it multiplies the destination by the result, in place of storing the result. */
    public boolean multiplies() {
        return member.kind() == Kind.PRODUCT;
    }

    /** Whether the result is one number, which it returns. */
    public boolean returnsResult() {
        return !isBatch() && member.isNumber();
    }

    public boolean returnsStatus() {
        return function().returnsStatus();
    }

    /** Whether arguments with no answer give NaN, and neither an exception nor a status. */
    public boolean givesNaN() {
        return function().options().noAnswer() == NoAnswer.NAN;
    }

    /** Why it is deprecated, if it is. */
    public Optional<String> deprecation() {
        Set<Form> forms = EnumSet.of(isBatch() ? Form.valueOf(layout.name()) : addressing.form());
        if (addressing == Addressing.ALL_OFFSETS) {
            forms.add(Form.ALL_OFFSETS);
        }
        if (multiplies()) {
            forms.add(Form.MUL);
        }
        return function().options().deprecations().stream()
                .filter(deprecation ->
                        deprecation.forms().isEmpty() || !Collections.disjoint(deprecation.forms(), forms))
                .map(MethodOptions.Deprecation::reason)
                .findFirst();
    }

    /** Whether the parameter has a value for each element of this batch. */
    public boolean varies(Parameter parameter) {
        return isBatch() && function().varying().contains(parameter.name());
    }

    /** The parameters that have one value for the whole call. */
    public List<Parameter> uniformParameters() {
        return function().parameters().stream()
                .filter(parameter -> !varies(parameter))
                .toList();
    }

    public List<Parameter> varyingParameters() {
        return function().parameters().stream().filter(this::varies).toList();
    }

    /** The arrays and buffers that have a role, in order. */
    public List<Storage> storages(Role role) {
        return slots.stream()
                .filter(slot -> slot.role() == role)
                .flatMap(slot -> slot.storage().stream())
                .toList();
    }

    /** The first destination. There are more in a batch over separate arrays, and beside a Jacobian's value. */
    public Storage destination() {
        return storages(Role.DESTINATION).get(0);
    }

    /** Whether a destination is for the value that goes with a Jacobian. */
    public boolean receivesValue(Storage destination) {
        return member.kind() == Kind.WITH_JACOBIAN && destination.equals(destination());
    }

    /** How many numbers of one result a destination receives. */
    public int sizeOf(Storage destination) {
        if (member.kind().hasJacobian()) {
            return (receivesValue(destination)
                            ? function().result().shape()
                            : function().jacobianShape())
                    .size();
        }
        return layout == Layout.SEPARATE ? 1 : member.shape().size();
    }

    /** The array that holds an argument; empty if it is passed as a number, or within a batch's source. */
    public Optional<Storage> storageOf(Parameter parameter) {
        return slots.stream()
                .filter(slot -> slot.parameter().equals(Optional.of(parameter)))
                .flatMap(slot -> slot.storage().stream())
                .findFirst();
    }

    /** The name of a batch's last parameter. */
    public String count() {
        return slots.get(slots.size() - 1).name();
    }

    public TypeName returnType() {
        if (returnsStatus()) {
            return TypeName.BOOLEAN;
        }
        return isBatch() || member.kind() == Kind.WITH_JACOBIAN
                ? TypeName.VOID
                : returnsResult() ? type.typeName() : destination().type();
    }

    /** The name and parameter types, by which Java tells overloads apart. */
    public String erasure() {
        return name() + slots.stream().map(slot -> simpleName(slot.type())).collect(joining(", ", "(", ")"));
    }

    /** As in {@code float[] name(float[] dest, float x)}. */
    public String signature() {
        return simpleName(returnType()) + " " + name()
                + slots.stream()
                        .map(slot -> simpleName(slot.type()) + " " + slot.name())
                        .collect(joining(", ", "(", ")"));
    }

    /** The method with no Javadoc and no body. */
    public MethodSpec.Builder declaration() {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returnType());
        slots.forEach(slot -> method.addParameter(slot.type(), slot.name()));
        deprecation().ifPresent(reason -> method.addAnnotation(Deprecated.class));
        return method;
    }

    private void addDestinations() {
        if (layout == Layout.SEPARATE && !member.shape().isScalar()) {
            for (int i = 0; i < member.shape().size(); i++) {
                Storage array = Storage.array(type, allocate(Identifiers.of(outputName(i))));
                addArray(Role.DESTINATION, array, Optional.empty());
            }
        } else if (member.kind() == Kind.WITH_JACOBIAN) {
            addDestination("value");
            addDestination("jacobian");
        } else if (!returnsResult()) {
            boolean taken = function().parameters().stream()
                    .anyMatch(parameter -> parameter.name().equals("m"));
            addDestination(!multiplies() ? "dest" : taken ? "matrix" : "m");
        }
    }

    private void addDestination(String suggestion) {
        String name = allocate(suggestion);
        Storage storage = addressing == Addressing.BUFFER ? Storage.buffer(type, name) : Storage.array(type, name);
        addArray(Role.DESTINATION, storage, Optional.empty());
    }

    private void addArgument(Parameter parameter) {
        ScalarType element = parameter.integral() ? ScalarType.INT : type;
        if (parameter.shape().isScalar() && !varies(parameter)) {
            slots.add(new Slot(
                    Role.ARGUMENT, element.typeName(), nameOf(parameter), Optional.of(parameter), Optional.empty()));
        } else if (layout != Layout.INTERLEAVED || !varies(parameter)) {
            addArray(Role.ARGUMENT, Storage.array(element, nameOf(parameter)), Optional.of(parameter));
        } else if (sourceIsParameter()) {
            addArray(Role.SOURCE, Storage.array(element, nameOf(parameter)), Optional.of(parameter));
        }
    }

    /** Where one array is all that varies, an interleaved batch's source keeps that parameter's name and place. */
    private boolean sourceIsParameter() {
        List<Parameter> varying = varyingParameters();
        return varying.size() == 1 && !varying.get(0).shape().isScalar();
    }

    private void addArray(Role role, Storage whole, Optional<Parameter> parameter) {
        boolean withOffset =
                addressing == Addressing.ALL_OFFSETS || (addressing == Addressing.OFFSET && role != Role.ARGUMENT);
        boolean justOffset = role == Role.DESTINATION
                && addressing == Addressing.OFFSET
                && !sourceIsParameter()
                && member.kind() != Kind.WITH_JACOBIAN;
        Storage storage = withOffset ? whole.from(allocate(justOffset ? "offset" : whole.name() + "Offset")) : whole;
        slots.add(new Slot(role, storage.type(), storage.name(), parameter, Optional.of(storage)));
        if (withOffset) {
            slots.add(new Slot(Role.OFFSET, TypeName.INT, storage.start(), Optional.empty(), Optional.of(storage)));
        }
    }

    private String allocate(String suggestion) {
        return Identifiers.allocate(names, suggestion);
    }

    private static String simpleName(TypeName type) {
        return type instanceof ClassName name ? name.simpleName() : type.toString();
    }
}
