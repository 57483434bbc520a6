package io.refmath.generator.emit.support;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import io.refmath.generator.emit.signature.Family;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.syntax.Identifiers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** The private methods of a generated class. Each is written when it is first asked for, and never twice. */
public final class SupportMethods {
    /** The classes that {@link #code} can mention. */
    private static final Map<String, Class<?>> CLASSES = Map.of(
            "math", Math.class,
            "float", Float.class,
            "double", Double.class,
            "string", String.class,
            "stringBuilder", StringBuilder.class,
            "illegalArgument", IllegalArgumentException.class);

    private final NameAllocator allocator = new NameAllocator();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, List<Family>> bindingsByName = new HashMap<>();
    private final Map<List<String>, MethodSpec> methods = new LinkedHashMap<>();

    /** The private methods avoid the names of the public ones. */
    public SupportMethods(Set<String> publicNames) {
        publicNames.forEach(name -> Identifiers.allocate(allocator, name));
    }

    public StorageMethods storage() {
        return new StorageMethods(this);
    }

    public ExceptionMethods exceptions() {
        return new ExceptionMethods(this);
    }

    public NumericMethods numerics() {
        return new NumericMethods(this);
    }

    public DegreeMethods degrees() {
        return new DegreeMethods(this);
    }

    /**
     * Adds a method unless it is there already, and returns the name by which to call it.
     *
     * @param overload tells apart the methods that share the name
     * @param writer adds the Javadoc, parameters and body to a private static method
     */
    public String method(String wanted, String overload, Consumer<MethodSpec.Builder> writer) {
        String name = names.computeIfAbsent(wanted, key -> Identifiers.allocate(allocator, key));
        List<String> key = List.of(wanted, overload);
        if (!methods.containsKey(key)) {
            MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
            writer.accept(method);
            methods.put(key, method.build());
        }
        return name;
    }

    /** The start of the names of the private methods that serve one result. Bindings that share a name get one each. */
    public String prefix(Overload overload) {
        String name = overload.result().name();
        List<Family> namesakes = bindingsByName.computeIfAbsent(name, key -> new ArrayList<>());
        if (!namesakes.contains(overload.family())) {
            namesakes.add(overload.family());
        }
        int earlier = namesakes.indexOf(overload.family());
        return name + (earlier == 0 ? "" : "_" + (earlier + 1));
    }

    /** Sorted by name, so that overloads stand together. */
    public List<MethodSpec> methods() {
        return methods.values().stream()
                .sorted(Comparator.comparing(MethodSpec::name))
                .toList();
    }

    /** Code from a JavaPoet format whose named arguments are classes, such as {@code $math:T}. */
    static CodeBlock code(String format) {
        return code(format, Map.of());
    }

    /** The same, with further named arguments. */
    static CodeBlock code(String format, Map<String, ?> arguments) {
        Map<String, Object> all = new HashMap<>(CLASSES);
        all.putAll(arguments);
        return CodeBlock.builder().addNamed(format, all).build();
    }
}
