package io.refmath.generator.emit.report;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.source.ClassSource;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.interpreter.Samples;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Runs a generated class, and measures how far its results are from the interpreter's. */
final class Measurement {
    static final int SAMPLES = 50;

    private final Class<?> compiled;

    Measurement(ClassSource source) {
        String name = source.request().qualifiedName();
        try {
            this.compiled = InMemoryCompiler.compile(Map.of(name, source.text()), List.of())
                    .loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * The worst error over the samples, in ulps of each result's largest entry.
     *
     * @param overload one that returns or stores a single result
     * @return infinity if a sample is refused, and empty if there are none
     */
    Optional<Double> worstError(Overload overload, List<Samples.Sample> samples) {
        return samples.stream()
                .flatMap(sample ->
                        overload
                                .result()
                                .exact(sample)
                                .map(exact -> error(overload, sample.arguments(), exact))
                                .stream())
                .max(Double::compare);
    }

    private double error(Overload overload, List<BigDecimal> arguments, List<BigDecimal> exact) {
        double largest = Digits.largestSize(exact);
        double ulp = overload.type().isFloat() ? Math.ulp((float) largest) : Math.ulp(largest);
        double[] got = call(overload, arguments);
        return IntStream.range(0, got.length)
                .mapToDouble(i -> Double.isFinite(got[i])
                        ? Digits.toDouble(new BigDecimal(got[i])
                                        .subtract(exact.get(i))
                                        .abs())
                                / ulp
                        : Double.POSITIVE_INFINITY)
                .max()
                .orElseThrow();
    }

    /** The results, or NaN if the arguments are refused. */
    double[] call(Overload overload, List<BigDecimal> arguments) {
        Class<?> real = overload.type().isFloat() ? float.class : double.class;
        List<Object> destinations = new ArrayList<>();
        Map<String, List<BigDecimal>> values = overload.function().byParameter(arguments);
        List<Class<?>> types = new ArrayList<>();
        List<Object> passed = new ArrayList<>();
        for (Overload.Slot slot : overload.slots()) {
            Optional<Parameter> parameter = slot.parameter();
            if (parameter.isPresent()) {
                Class<?> number = parameter.get().integral() ? int.class : real;
                Object array =
                        array(number, requireNonNull(values.get(parameter.get().name())));
                types.add(slot.storage().isEmpty() ? number : array.getClass());
                passed.add(slot.storage().isEmpty() ? Array.get(array, 0) : array);
            } else if (slot.role() == Overload.Role.OFFSET) {
                types.add(int.class);
                passed.add(0);
            } else {
                Object destination =
                        Array.newInstance(real, overload.sizeOf(slot.storage().orElseThrow()));
                destinations.add(destination);
                boolean buffer = overload.addressing() == Overload.Addressing.BUFFER;
                types.add(
                        !buffer
                                ? destination.getClass()
                                : real == float.class ? FloatBuffer.class : DoubleBuffer.class);
                passed.add(buffer ? wrapped(destination) : destination);
            }
        }
        Object returned;
        try {
            Method method = compiled.getMethod(overload.name(), types.toArray(Class<?>[]::new));
            returned = method.invoke(null, passed.toArray());
        } catch (InvocationTargetException refused) {
            returned = false;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(overload.erasure(), e);
        }
        if (returned instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        if (Boolean.FALSE.equals(returned)) {
            return DoubleStream.generate(() -> Double.NaN)
                    .limit(overload.result().shape().size())
                    .toArray();
        }
        return destinations.stream()
                .flatMapToDouble(
                        array -> IntStream.range(0, Array.getLength(array)).mapToDouble(i -> Array.getDouble(array, i)))
                .toArray();
    }

    private static Object wrapped(Object array) {
        return array instanceof float[] floats ? FloatBuffer.wrap(floats) : DoubleBuffer.wrap((double[]) array);
    }

    /** Samples are exact in {@code float}, so they widen to either type. */
    private static Object array(Class<?> type, List<BigDecimal> values) {
        Object array = Array.newInstance(type, values.size());
        for (int i = 0; i < values.size(); i++) {
            if (type == int.class) {
                Array.setInt(array, i, values.get(i).intValue());
            } else {
                Array.setFloat(array, i, values.get(i).floatValue());
            }
        }
        return array;
    }
}
