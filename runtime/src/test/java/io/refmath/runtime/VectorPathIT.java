package io.refmath.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs on the vector path, and holds it to the bits of a second copy of the classes that cannot find its vector code. */
class VectorPathIT {
    /** Two steps of the widest loop, and every remainder. */
    private static final int MAX_COUNT = 48;

    private static final int MARGIN = 20;

    private static final URL JAR =
            Matrices.class.getProtectionDomain().getCodeSource().getLocation();

    private static final ClassLoader SCALAR = new URLClassLoader(new URL[] {JAR}, null) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.endsWith("Vectors")) {
                throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
        }
    };

    private final Inputs inputs = new Inputs(0);

    /** Numbers that stand for an array of the type under test. The same object stands for the same array. */
    private record Numbers(double[] values) {}

    @Test
    void eachClassSaysWhichPathItIsOn() throws ReflectiveOperationException {
        for (Class<?> type : List.of(Transforms.class, Matrices.class, Views.class)) {
            assertThat(type.getMethod("usesVectorApi").invoke(null)).isEqualTo(true);
            assertThat(SCALAR.loadClass(type.getName())
                            .getMethod("usesVectorApi")
                            .invoke(null))
                    .isEqualTo(false);
        }
    }

    /** The descriptor does not require the incubating module, which would make every user's compiler warn. */
    @Test
    void theJarFindsItsVectorCodeAsAModuleToo() throws Exception {
        ModuleFinder finder = ModuleFinder.of(Path.of(JAR.toURI()));
        Configuration modules =
                ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), Set.of("io.refmath.runtime"));
        ClassLoader loader =
                ModuleLayer.boot().defineModulesWithOneLoader(modules, null).findLoader("io.refmath.runtime");
        assertThat(loader.loadClass(Matrices.class.getName())
                        .getMethod("usesVectorApi")
                        .invoke(null))
                .isEqualTo(true);
    }

    @Test
    void everyClassThatJava8SeesIsForJava8() throws Exception {
        try (JarFile jar = new JarFile(new File(JAR.toURI()))) {
            assertThat(jar.stream().filter(entry -> entry.getName().matches("io/.*[.]class")))
                    .isNotEmpty()
                    .allSatisfy(entry -> assertThat(jar.getInputStream(entry).readNBytes(8)[7])
                            .isEqualTo((byte) 52));
        }
    }

    @ParameterizedTest
    @EnumSource
    void productsOverlapTheirFactorsInEveryWay(Precision precision) {
        for (String name : List.of("multiply", "multiplyAffine")) {
            compare(precision, Matrices.class, name, 0, 16, numbers(16), numbers(16), numbers(16));
            for (int to = 0; to <= 36; to++) {
                Numbers all = numbers(56);
                compare(precision, Matrices.class, name, to, 16, all, to, all, 16, all, 19);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void interleavedBatches(Precision precision) {
        for (int count = 0; count <= MAX_COUNT; count++) {
            for (Placement p : placements(3, count)) {
                compare(
                        precision,
                        Matrices.class,
                        "transformPointAll",
                        p.to,
                        3 * count,
                        p.dest,
                        p.to,
                        p.source,
                        p.from,
                        matrix(),
                        count);
                for (Numbers m : List.of(matrix(), distantCamera())) {
                    compare(
                            precision,
                            Transforms.class,
                            "transformAll",
                            p.to,
                            3 * count,
                            p.dest,
                            p.to,
                            p.source,
                            p.from,
                            m,
                            count);
                    for (String name : List.of("projectAll", "unProjectAll")) {
                        compare(
                                precision,
                                Transforms.class,
                                name,
                                p.to,
                                3 * count,
                                p.dest,
                                p.to,
                                p.source,
                                p.from,
                                matrix(),
                                m,
                                inputs.viewport(),
                                count);
                    }
                }
            }
            for (Placement p : placements(16, count)) {
                compare(
                        precision,
                        Matrices.class,
                        "multiplyAll",
                        p.to,
                        16 * count,
                        p.dest,
                        p.to,
                        matrix(),
                        p.source,
                        p.from,
                        count);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void batchesOverSeparateArrays(Precision precision) {
        for (int count = 0; count <= MAX_COUNT; count++) {
            int length = count % 2 == 0 ? count : count + MARGIN;
            Numbers x = numbers(length);
            Numbers y = numbers(length);
            Numbers z = numbers(length);
            for (List<Numbers> out : List.of(
                    List.of(numbers(length), numbers(length), numbers(length)), List.of(x, y, z), List.of(z, x, y))) {
                Numbers u = out.get(0);
                Numbers v = out.get(1);
                Numbers w = out.get(2);
                compare(
                        precision,
                        Views.class,
                        "sphereDistanceAll",
                        0,
                        count,
                        u,
                        new Numbers(inputs.uniform(24, -1, 1)),
                        x,
                        y,
                        z,
                        numbers(length),
                        count);
                compare(precision, Matrices.class, "transformPointAll", 0, count, u, v, w, matrix(), x, y, z, count);
                for (Numbers m : List.of(matrix(), distantCamera())) {
                    compare(precision, Transforms.class, "transformAll", 0, count, u, v, w, m, x, y, z, count);
                    for (String name : List.of("projectAll", "unProjectAll")) {
                        compare(
                                precision,
                                Transforms.class,
                                name,
                                0,
                                count,
                                u,
                                v,
                                w,
                                x,
                                y,
                                z,
                                matrix(),
                                m,
                                inputs.viewport(),
                                count);
                    }
                }
            }
            for (Placement p : placements(1, count)) {
                compare(
                        precision,
                        Views.class,
                        "sphereDistanceAll",
                        p.to,
                        count,
                        p.dest,
                        p.to,
                        numbers(27),
                        3,
                        p.source,
                        p.from,
                        numbers(count + 1),
                        1,
                        numbers(count + 2),
                        2,
                        numbers(count + 5),
                        5,
                        count);
            }
        }
    }

    /** Where a batch reads and writes. */
    private record Placement(Numbers dest, int to, Numbers source, int from) {}

    /** Arrays with nothing to spare, arrays with margins, and one array with the results at or before the elements. */
    private List<Placement> placements(int stride, int count) {
        int size = stride * count;
        List<Placement> placements = new ArrayList<>();
        placements.add(new Placement(numbers(size), 0, numbers(size), 0));
        placements.add(new Placement(numbers(size + MARGIN), count % 5, numbers(size + MARGIN), count % 7));
        for (int lead : new int[] {0, 1, 2, 3, 17}) {
            Numbers both = numbers(size + 2 * MARGIN);
            placements.add(new Placement(both, 1, both, 1 + lead));
        }
        Numbers halves = numbers(2 * size);
        placements.add(new Placement(halves, size, halves, 0));
        placements.add(new Placement(halves, 0, halves, size));
        return placements;
    }

    /** Calls a method on both paths. It must change its first array only in the run that is given. */
    private static void compare(
            Precision precision, Class<?> type, String name, int start, int length, Object... arguments) {
        try {
            Object[] vector = call(precision, type, name, arguments);
            Object[] scalar = call(precision, SCALAR.loadClass(type.getName()), name, arguments);
            assertThat(vector).as("%s of %d from %d", name, length, start).isEqualTo(scalar);
            double[] outside = Precision.values(vector[0]);
            double[] before = precision.round(((Numbers) arguments[0]).values());
            System.arraycopy(before, start, outside, start, length);
            assertThat(outside).as("the neighbours of %s", name).isEqualTo(before);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(name, e);
        }
    }

    /** The arguments after the call. */
    private static Object[] call(Precision precision, Class<?> type, String name, Object[] arguments)
            throws ReflectiveOperationException {
        Map<Object, Object> arrays = new IdentityHashMap<>();
        Object[] actual = Stream.of(arguments)
                .map(each -> each instanceof Numbers numbers
                        ? arrays.computeIfAbsent(
                                each, key -> precision.array(numbers.values().clone()))
                        : each)
                .toArray();
        Class<?>[] types = Stream.of(actual)
                .map(each -> each instanceof Integer ? int.class : each.getClass())
                .toArray(Class<?>[]::new);
        assertThat(type.getMethod(name, types).invoke(null, actual)).isNotEqualTo(false);
        return actual;
    }

    /** Random numbers, of which about one in forty is special. */
    private Numbers numbers(int length) {
        double[] special = {0, -0.0, Float.MIN_VALUE, Float.MAX_VALUE, Double.NEGATIVE_INFINITY, Double.NaN};
        return new Numbers(Arrays.stream(inputs.uniform(length, 0, 240))
                .map(draw -> draw < special.length ? special[(int) draw] : draw / 24 - 5)
                .toArray());
    }

    private Numbers matrix() {
        return new Numbers(inputs.matrix());
    }

    /** A matrix for which the batches in {@code float} fall back on {@code double}. */
    private static Numbers distantCamera() {
        return new Numbers(new Matrix4d()
                .perspective(1, 1.5, 0.01, 1e5)
                .lookAt(3e5, 10, 20, 3e5, 0, 0, 0, 1, 0)
                .get(new double[16]));
    }
}
