package io.refmath.generator.ir;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.annotation.Arithmetic;
import io.refmath.generator.Built;
import io.refmath.generator.RandomEquations;
import io.refmath.generator.Sketch;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A guard lets nothing through that overflows, and lets everyday arguments through. */
class GuardTest {
    private static final double[] SPECIAL = {0, 1, Double.NaN, Double.POSITIVE_INFINITY};

    @TempDir
    Path folder;

    private final Random random = new Random(14);

    @Test
    void whereAGuardHoldsEveryValueIsFinite() {
        List<TypedFunction> functions = new ArrayList<>();
        for (int seed = 0; seed < 60; seed++) {
            new RandomEquations(seed).vector("sample").writeTo(folder);
            functions.add(bind("sample").check(folder));
        }
        for (String page : "glOrtho glFrustum gluLookAt glRotate matrixInvert gluProject gluUnProject".split(" ", -1)) {
            functions.add(bind(page).check(folder));
        }
        functions.add(bind("glViewport", "gluPerspective", "gluLookAt")
                .with("name", "all")
                .check(folder));
        int passed = 0;
        for (TypedFunction function : functions) {
            Optimiser optimiser = new Optimiser(function, Kind.VALUE, true);
            for (Precision precision : Precision.values()) {
                passed += sweep(function, optimiser.fast(precision));
            }
        }
        assertThat(passed).isGreaterThan(100 * functions.size());
    }

    /** Returns how often the guard held. */
    private int sweep(TypedFunction function, Kernel.Fast kernel) {
        Precision precision = kernel.precision();
        List<Node> computed = Node.reachable(kernel.outputs());
        int passed = 0;
        for (int i = 0; i < 200; i++) {
            double[] arguments = extremeArguments(function, precision);
            MachineEvaluation machine = new MachineEvaluation(function, arguments, precision.computesFloat());
            if (kernel.guard().stream().allMatch(machine::holds)) {
                DoubleStream stored = kernel.outputs().stream()
                        .mapToDouble(machine::of)
                        .map(v -> precision.storesFloat() ? (float) v : v);
                boolean finite = Stream.of(
                                Arrays.stream(arguments), computed.stream().mapToDouble(machine::of), stored)
                        .allMatch(values -> values.allMatch(Double::isFinite));
                assertThat(finite)
                        .as(() -> function.name() + " in " + precision + " at " + Arrays.toString(arguments))
                        .isTrue();
                passed++;
            }
        }
        return passed;
    }

    /** Exponents up to some part of the type's range, with some arguments next to the one before, and a few special. */
    private double[] extremeArguments(TypedFunction function, Precision precision) {
        int range = 1 + precision.largestExponent() / (1 << random.nextInt(5));
        double[] arguments = new double[function.arity()];
        int i = 0;
        for (var parameter : function.parameters()) {
            for (int end = i + parameter.shape().size(); i < end; i++) {
                double value = Math.scalb(random.nextDouble(-1, 2), random.nextInt(-range, range + 1));
                if (i > 0 && random.nextInt(6) == 0) {
                    value = arguments[i - 1] * (1 + 0x1p-23);
                } else if (random.nextInt(8 * arguments.length) == 0) {
                    value = SPECIAL[random.nextInt(SPECIAL.length)];
                }
                arguments[i] = parameter.integral() ? (int) value : precision.storesFloat() ? (float) value : value;
            }
        }
        return arguments;
    }

    @Test
    void aDistantCameraStaysOnTheFastPath() {
        // A lens with near = 0.1 and far = 5000, and an eye at (1200, 0, 1600) that looks at the origin.
        double[] lens = {1, 0, 0, 0, 0, 1.75, 0, 0, 0, 0, -1.00004f, -1, 0, 0, -0.200004f, 0};
        double[] eye = {0.8f, 0, 0.6f, 0, 0, 1, 0, 0, -0.6f, 0, 0.8f, 0, 0, 0, -2000, 1};
        double[] both = {0.8f, 0, -0.600024f, -0.6f, 0, 1.75, 0, 0, -0.6f, 0, -0.800032f, -0.8f, 0, 0, 1999.88f, 2000};
        assertThat(passes("matrixInvert", both)).isTrue();
        assertThat(passes("gluUnProject", new double[] {700, 300, 1}, eye, lens, new double[] {0, 0, 1920, 1080}))
                .isTrue();
        assertThat(passes("gluLookAt", new double[] {1e7, 2e6, -1e7, 0, 0, 0, 0, 1, 0}))
                .isTrue();
        assertThat(passes("glFrustum", new double[] {-1e-3, 1e-3, -1e-3, 1e-3, 1e-3, 1e9}))
                .isTrue();
    }

    @Test
    void aBoxNeedsOneTestOfItsThreeSides() {
        assertThat(inFloat(bind("glOrtho").check(folder)).guard())
                .singleElement()
                .satisfies(test -> assertThat(
                                test.operands().subList(1, test.operands().size()))
                        .hasSize(3)
                        .allMatch(side -> side.is(Op.SUBTRACT)));
    }

    @Test
    void aRotationIsGuardedBeforeItsRootIsTaken() {
        assertThat(Counts.of(inFloat(bind("glRotate").check(folder)).guard())).isEqualTo(new Counts(2, 3, 0, 0, 0));
    }

    @Test
    void theGeneratedTestOfExponentsIsExactAtItsEdges() throws ReflectiveOperationException {
        Sketch.of("a, b", "r = a / (a - b)")
                .section("Errors")
                .prose("It is an error if `a` is not positive.")
                .writeTo(folder);
        Class<?> type = Built.from(folder, bind("sample")).type();
        for (int width : new int[] {32, 128}) {
            boolean single = width == 32;
            Class<?> number = single ? float.class : double.class;
            Method within = type.getDeclaredMethod("within2p" + width, number);
            Method positive = type.getDeclaredMethod("positiveWithin2p" + width, number);
            within.setAccessible(true);
            positive.setAccessible(true);
            for (int exponent = -1080; exponent <= 1024; exponent++) {
                for (double factor : new double[] {1, -1, 1.999999, -1.999999, Double.NaN}) {
                    double value = Math.scalb(factor, exponent);
                    Object argument = single ? (Object) (float) value : (Object) value;
                    boolean expected = exponent >= -width && exponent < width && !Double.isNaN(value);
                    assertThat(within.invoke(null, argument)).isEqualTo(expected);
                    assertThat(positive.invoke(null, argument)).isEqualTo(expected && value > 0);
                }
            }
        }
    }

    private boolean passes(String page, double[]... arguments) {
        TypedFunction function = bind(page).check(folder);
        Kernel.Fast kernel = inFloat(function);
        double[] flat = Stream.of(arguments).flatMapToDouble(Arrays::stream).toArray();
        return kernel.guard().stream()
                .allMatch(
                        new MachineEvaluation(function, flat, kernel.precision().computesFloat())::holds);
    }

    private static Kernel.Fast inFloat(TypedFunction function) {
        BindingClass options =
                new BindingClass("demo", new Setting("Sample", function.at()), true, Arithmetic.FAST, List.of());
        return Optimiser.optimise(function, options).get(0).fast(true);
    }
}
