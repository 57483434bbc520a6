package io.refmath.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.emit.report.InMemoryCompiler;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A generated class, compiled as Java 8 with every lint on, and loaded. */
public final class Built {
    private static final List<String> STRICT = List.of(
            "--release", "8", "-Xlint:all,-options", "-Xdoclint:all/protected", "-Werror", "-encoding", "ASCII");

    private final GeneratedClass generated;
    private final Class<?> type;

    public Built(Compilation compilation) {
        assertThat(compilation.diagnostics()).filteredOn(Diagnostic::isError).isEmpty();
        this.generated = compilation.generated().orElseThrow();
        this.type = load(InMemoryCompiler.compile(Map.of("demo.Sample", generated.source()), STRICT), "demo.Sample");
    }

    public static Built from(Path folder, Request... requests) {
        return new Built(Request.compile(folder, requests));
    }

    public String source() {
        return generated.source();
    }

    public Class<?> type() {
        return type;
    }

    /** Calls the overload whose parameters have exactly the arguments' types. */
    public Object call(String name, Object... arguments) {
        Map<Class<?>, Class<?>> primitives =
                Map.of(Double.class, double.class, Float.class, float.class, Integer.class, int.class);
        Class<?>[] types = Stream.of(arguments)
                .map(a -> primitives.getOrDefault(a.getClass(), a.getClass()))
                .toArray(Class<?>[]::new);
        try {
            return type.getMethod(name, types).invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** Calls the plain form with flattened arguments, where a real array has 16 entries and an int array 4. */
    public double[] flat(String name, Class<?> real, int size, double... values) {
        Method method = Stream.of(type.getMethods())
                .filter(m -> m.getName().equals(name) && m.getParameterTypes()[0].getComponentType() == real)
                .min(Comparator.comparing(Method::getParameterCount))
                .orElseThrow();
        List<Object> arguments = new ArrayList<>(List.of(Array.newInstance(real, size)));
        int next = 0;
        for (Class<?> parameter : List.of(method.getParameterTypes()).subList(1, method.getParameterCount())) {
            Class<?> entry = parameter.isArray() ? parameter.getComponentType() : parameter;
            Object array = Array.newInstance(entry, !parameter.isArray() ? 1 : entry == int.class ? 4 : 16);
            for (int i = 0; i < Array.getLength(array); i++) {
                Double value = values[next++];
                Array.set(
                        array,
                        i,
                        entry == int.class
                                ? (Object) value.intValue()
                                : entry == float.class ? (Object) value.floatValue() : value);
            }
            arguments.add(parameter.isArray() ? array : Array.get(array, 0));
        }
        assertThat(call(name, arguments.toArray())).isNotEqualTo(false);
        return IntStream.range(0, size)
                .mapToDouble(i -> Array.getDouble(arguments.get(0), i))
                .toArray();
    }

    /** Runs generated tests on generated source, and gives for each test "passed", "skipped" or its failure. */
    public static Map<String, String> runTests(String source, String testSource) {
        ClassLoader loader = InMemoryCompiler.compile(
                Map.of("demo.Sample", source, "demo.SampleGeneratedTest", testSource),
                List.of("-Xlint:all,-path", "-Werror"));
        Class<?> tests = load(loader, "demo.SampleGeneratedTest");
        Map<String, String> outcomes = new TreeMap<>();
        for (Method test : tests.getDeclaredMethods()) {
            if (test.isAnnotationPresent(Test.class)) {
                outcomes.put(test.getName(), run(tests, test));
            }
        }
        return outcomes;
    }

    private static String run(Class<?> tests, Method test) {
        try {
            var constructor = tests.getDeclaredConstructor();
            constructor.setAccessible(true);
            test.setAccessible(true);
            test.invoke(constructor.newInstance());
            return "passed";
        } catch (InvocationTargetException e) {
            return e.getCause() instanceof org.opentest4j.TestAbortedException
                    ? "skipped"
                    : e.getCause().toString();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static Class<?> load(ClassLoader loader, String name) {
        try {
            return loader.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
