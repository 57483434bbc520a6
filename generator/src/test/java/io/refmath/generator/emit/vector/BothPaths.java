package io.refmath.generator.emit.vector;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.Buffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Loads {@code demo.Sample} on the scalar path and on the vector path, and calls each method of both with the same
 * arguments. It runs in a JVM of its own, which has the incubating module, and prints what differs.
 */
final class BothPaths {
    private static final int MAX_COUNT = 40;
    private static final double[] SPECIAL = {0, -0.0, 1, -1, 1e-42, 3e38, 1e308, Double.POSITIVE_INFINITY, Double.NaN};

    private final Random random = new Random(1);
    private final Method scalar;
    private final Method vector;
    private final Parameter[] parameters;
    private final List<Integer> arrays;

    private BothPaths(Method scalar, Method vector) {
        this.scalar = scalar;
        this.vector = vector;
        this.parameters = scalar.getParameters();
        this.arrays = IntStream.range(0, parameters.length)
                .filter(i -> parameters[i].getType().isArray())
                .boxed()
                .toList();
    }

    /** Takes the folder of classes, and the value of the property for the second copy. */
    public static void main(String[] args) throws Exception {
        Class<?> scalar = load(Path.of(args[0]), "false");
        Class<?> vector = load(Path.of(args[0]), args[1]);
        if (vector.getMethod("usesVectorApi").invoke(null).equals(false)) {
            return;
        }
        Method[] methods = scalar.getDeclaredMethods();
        Arrays.sort(methods, Comparator.comparing(Method::toString));
        for (Method method : methods) {
            if (method.canAccess(null)
                    && Arrays.stream(method.getParameterTypes()).noneMatch(Buffer.class::isAssignableFrom)) {
                new BothPaths(method, vector.getMethod(method.getName(), method.getParameterTypes())).compare();
            }
        }
    }

    private static Class<?> load(Path classes, String setting) throws Exception {
        System.setProperty("refmath.vector", setting);
        Class<?> type = new URLClassLoader(new URL[] {classes.toUri().toURL()}).loadClass("demo.Sample");
        System.out.println(setting + ": " + type.getMethod("usesVectorApi").invoke(null));
        return type;
    }

    private void compare() throws IllegalAccessException {
        if (arrays.isEmpty()) {
            return;
        }
        int[] fixed = needed(0);
        int[] forOne = needed(1);
        int answered = 0;
        for (int trial = 0; trial < 6 * (MAX_COUNT + 1); trial++) {
            int count = trial / 6;
            int[] lengths = IntStream.range(0, parameters.length)
                    .map(i -> fixed[i] + (forOne[i] - fixed[i]) * count)
                    .toArray();
            long seed = random.nextLong();
            Object[] first = arguments(lengths, count, trial % 6, new Random(seed));
            Object[] second = arguments(lengths, count, trial % 6, new Random(seed));
            Object outcome = call(scalar, first);
            answered += outcome instanceof Class<?> ? 0 : 1;
            if (!Objects.deepEquals(outcome, call(vector, second)) || !Arrays.deepEquals(first, second)) {
                System.out.println(scalar + " differs for count " + count + " in case " + trial % 6);
                return;
            }
        }
        if (answered < 3 * MAX_COUNT) {
            System.out.println(scalar + " refused most calls");
        }
    }

    /**
     * Case 0 has arrays of just the length needed, so that a vector which reaches further throws. The others have spare
     * numbers around, and special values. From case 3 on, the first array is one of the others too.
     */
    private Object[] arguments(int[] lengths, int count, int kind, Random source) {
        Object[] arguments = new Object[parameters.length];
        int twin = kind < 3 ? -1 : arrays.get(arrays.size() - 1 - source.nextInt(Math.min(2, arrays.size())));
        for (int i = 0; i < arguments.length; i++) {
            Class<?> type = parameters[i].getType();
            if (i == twin && type == parameters[0].getType() && i > 0) {
                arguments[i] = arguments[0];
            } else if (type.isArray()) {
                int length =
                        kind == 0 ? lengths[i] : Arrays.stream(lengths).max().orElseThrow() + 20;
                arguments[i] = Array.newInstance(type.getComponentType(), length);
                // Shared arguments that are special would only be refused.
                boolean special =
                        kind > 0 && (lengths[i] > 30 || !scalar.getName().endsWith("All"));
                for (int k = 0; k < length; k++) {
                    Array.set(arguments[i], k, number(type.getComponentType(), source, special && k > 20));
                }
            } else if (parameters[i].getName().equals("count")) {
                arguments[i] = count;
            } else if (parameters[i].getName().endsWith("ffset")) {
                arguments[i] = kind == 0 ? 0 : kind == 3 ? 2 : source.nextInt(6) + (kind == 4 && i > 1 ? 6 : 0);
            } else {
                arguments[i] = number(type, source, false);
            }
        }
        return arguments;
    }

    /** Small whole numbers often cancel, which shows the signs of zeros. */
    private static Object number(Class<?> type, Random source, boolean special) {
        double value = special && source.nextInt(8) == 0
                ? SPECIAL[source.nextInt(SPECIAL.length)]
                : source.nextBoolean() ? 1 + source.nextInt(2) : source.nextGaussian();
        return type == int.class
                ? (Object) (1 + source.nextInt(9))
                : type == float.class ? (Object) (float) value : value;
    }

    /** For each array, the least length that the scalar method accepts. */
    private int[] needed(int count) throws IllegalAccessException {
        int[] needed = new int[parameters.length];
        for (int array : arrays) {
            int[] lengths = new int[parameters.length];
            Arrays.fill(lengths, 30);
            lengths[array] = 0;
            while (call(scalar, arguments(lengths, count, 0, random)) instanceof Class<?> thrown
                    && IndexOutOfBoundsException.class.isAssignableFrom(thrown)) {
                lengths[array]++;
            }
            // The scalar code never reads the last entry of an affine 4×4 matrix, but the array must have it.
            needed[array] = lengths[array] == 15 ? 16 : lengths[array];
        }
        return needed;
    }

    /** The result, or the class of the exception. */
    private static Object call(Method method, Object[] arguments) throws IllegalAccessException {
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException thrown) {
            return thrown.getCause().getClass();
        }
    }
}
