package io.refmath.generator.emit.vector;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.ir.VectorKernel;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * A type and size of vector, with the code for its loads and constants. HotSpot needs those in static final fields, which
 * are collected in a map by name.
 */
final class Species {
    static final String PACKAGE = "jdk.incubator.vector";

    private final ScalarType type;
    private final String name;
    private final Map<String, FieldSpec> constants;

    private Species(ScalarType type, String name, Map<String, FieldSpec> constants) {
        this.type = type;
        this.name = name;
        this.constants = constants;
    }

    /** Vectors of {@link VectorKernel#LANES} numbers. */
    static Species narrow(ScalarType type, Map<String, FieldSpec> constants) {
        Species species = new Species(type, type.isFloat() ? "FOUR_FLOATS" : "FOUR_DOUBLES", constants);
        int bits = VectorKernel.LANES * (type.isFloat() ? Float.SIZE : Double.SIZE);
        return species.declared(CodeBlock.of("$T.SPECIES_$L", species.vectorClass(), bits));
    }

    /** The processor's widest vectors. They have 256 bits at least, even if that is forced on a smaller processor. */
    static Species wide(ScalarType type, Map<String, FieldSpec> constants) {
        Species species = new Species(type, type.isFloat() ? "WIDE_FLOATS" : "WIDE_DOUBLES", constants);
        return species.declared(CodeBlock.of(
                "$1T.SPECIES_PREFERRED.vectorBitSize() > 256$W? $1T.SPECIES_PREFERRED$W: $1T.SPECIES_256",
                species.vectorClass()));
    }

    /** The vectors of {@code float} that have as many lanes as the widest of {@code double}. */
    static Species halfWide(Map<String, FieldSpec> constants) {
        String doubles = wide(ScalarType.DOUBLE, constants).name;
        return new Species(ScalarType.FLOAT, "HALF_WIDE_FLOATS", constants)
                .declared(CodeBlock.of(
                        "$T.of(float.class,$W$T.forBitSize($L.vectorBitSize() / 2))",
                        api("VectorSpecies"),
                        api("VectorShape"),
                        doubles));
    }

    private Species declared(CodeBlock value) {
        constant("VectorSpecies", name, value);
        return this;
    }

    ScalarType type() {
        return type;
    }

    ClassName vectorClass() {
        return ClassName.get(PACKAGE, type.boxed().getSimpleName() + "Vector");
    }

    String length() {
        return name + ".length()";
    }

    CodeBlock load(String array, String position) {
        return CodeBlock.of("$T.fromArray($L, $L, $L)", vectorClass(), name, array, position);
    }

    CodeBlock broadcast(CodeBlock scalar) {
        return CodeBlock.of("$T.broadcast($L, $L)", vectorClass(), name, scalar);
    }

    /** Casts a vector to its exact class. Where Java 17 has to guess that, it may put the vector on the heap. */
    CodeBlock exactly(CodeBlock vector) {
        return CodeBlock.of("$L.cast($L)", exactClass(), vector);
    }

    private String exactClass() {
        String field = name + "_CLASS";
        TypeName fieldType =
                ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(vectorClass()));
        return constant(fieldType, field, CodeBlock.of("$L.vectorType().asSubclass($T.class)", name, vectorClass()));
    }

    /** Converts a vector of another species with as many lanes, and leaves one of this species as it is. */
    CodeBlock converted(Species from, CodeBlock vector) {
        return from.type == type
                ? vector
                : CodeBlock.of(
                        "(($T) $L$Z.convertShape($T.$L, $L, 0))",
                        vectorClass(),
                        from.exactly(vector),
                        api("VectorOperators"),
                        type.isFloat() ? "D2F" : "F2D",
                        name);
    }

    /** The mask of some lanes of each element, where an element fills {@code width} lanes. */
    String mask(Set<Integer> lanes, int width) {
        long bits = IntStream.range(0, Long.SIZE)
                .filter(lane -> lanes.contains(lane % width))
                .mapToLong(lane -> 1L << lane)
                .sum();
        String which = lanes.stream().sorted().map(String::valueOf).collect(Collectors.joining("_"));
        return constant(
                "VectorMask",
                name + "_LANE_" + which + "_OF_" + width,
                CodeBlock.of("$T.fromLong($L, 0x$LL)", api("VectorMask"), name, Long.toHexString(bits)));
    }

    /** The shuffle that copies one lane of each element to all its lanes. */
    String spread(int lane, int width) {
        return constant(
                "VectorShuffle",
                name + "_SPREAD_" + lane + "_OF_" + width,
                CodeBlock.of(
                        "$T.fromOp($L,$Wlane -> (lane - lane % $L$L) % $L)",
                        api("VectorShuffle"), name, width, lane == 0 ? "" : " + " + lane, length()));
    }

    private String constant(String apiClass, String field, CodeBlock value) {
        return constant(ParameterizedTypeName.get(api(apiClass), ClassName.get(type.boxed())), field, value);
    }

    private String constant(TypeName fieldType, String field, CodeBlock value) {
        constants.computeIfAbsent(
                field,
                unused -> FieldSpec.builder(fieldType, field, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(value)
                        .build());
        return field;
    }

    static ClassName api(String simpleName) {
        return ClassName.get(PACKAGE, simpleName);
    }
}
