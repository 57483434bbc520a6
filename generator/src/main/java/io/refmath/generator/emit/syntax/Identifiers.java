package io.refmath.generator.emit.syntax;

import com.palantir.javapoet.NameAllocator;
import java.util.List;
import java.util.regex.Pattern;

/** Turns the pages' symbols into Java names. */
public final class Identifiers {
    /** The types that generated code mentions. A variable with one of these names would hide the type. */
    private static final List<String> RESERVED = List.of(
            "java",
            "Math",
            "Float",
            "Double",
            "Object",
            "String",
            "StringBuilder",
            "IllegalArgumentException",
            "IndexOutOfBoundsException",
            "FloatBuffer",
            "DoubleBuffer",
            "VectorPath");

    private static final Pattern PRIMES = Pattern.compile("'+");
    private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{Nd}]+");

    private Identifiers() {}

    /** An allocator for the variables of one method. */
    public static NameAllocator newScope() {
        NameAllocator names = new NameAllocator();
        RESERVED.forEach(name -> allocate(names, name));
        return names;
    }

    /** An unused name like the suggestion. */
    public static String allocate(NameAllocator names, String suggestion) {
        // Without a tag of ours the allocator makes a random UUID, and starting the secure generator is slow.
        return names.newName(suggestion, new Object());
    }

    /** {@code t_x} becomes {@code tX}, and {@code v''} becomes {@code vPrime}. */
    public static String of(String symbol) {
        StringBuilder name = new StringBuilder();
        for (String word : SEPARATOR.split(PRIMES.matcher(symbol).replaceAll("_prime"), -1)) {
            name.append(name.isEmpty() ? word : capitalised(word));
        }
        return name.isEmpty() ? "value" : name.toString();
    }

    public static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
