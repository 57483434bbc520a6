package io.refmath.generator.derivatives;

import static io.refmath.generator.Request.bind;

import com.sun.management.ThreadMXBean;
import io.refmath.generator.Built;
import io.refmath.generator.Request;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import org.hipparchus.analysis.differentiation.Gradient;

/**
 * Times the value and Jacobian of the bundle-adjustment camera, generated and by Hipparchus's {@code Gradient}. The two
 * take short turns in one JVM, so that the host's busy spells fall on both alike.
 */
public final class CameraSpeed {
    static final Path PAGES = Path.of("src/test/resources/io/refmath/generator/derivatives");
    static final int CALLS = 256;

    private static final Duration WARM_UP = Duration.ofSeconds(3);
    private static final Duration MEASUREMENT = Duration.ofSeconds(3);
    private static final int QUIET_PERCENTILE = 2;

    /** A constant handle is compiled as a direct call. */
    private static final MethodHandle GENERATED = generated();

    /** The twelve numbers of each call, whole for Hipparchus, and split into the generated method's arrays. */
    private final double[][] arguments = new double[CALLS][];

    private final double[][][] arrays = new double[CALLS][][];

    final double[][] values = new double[CALLS][2];
    final double[][] jacobians = new double[CALLS][24];

    /** Cameras that turn by up to 100° or so, and points in front of them. */
    CameraSpeed() {
        Random random = new Random(1);
        for (int i = 0; i < CALLS; i++) {
            double[] a = random.doubles(12, -1, 1).toArray();
            a[5] -= 5;
            a[6] = 800 + 200 * a[6];
            a[7] *= 0.1;
            a[8] *= 0.01;
            arguments[i] = a;
            arrays[i] = new double[][] {
                Arrays.copyOfRange(a, 0, 3), Arrays.copyOfRange(a, 3, 6), Arrays.copyOfRange(a, 9, 12)
            };
        }
    }

    static Request request() {
        return bind("bundleCamera").with("jacobian", "w", "t", "f", "k_1", "k_2", "X");
    }

    public static void main(String[] args) {
        CameraSpeed speed = new CameraSpeed();
        List<Runnable> passes = List.of(speed::withGeneratedCode, speed::withGradient);
        turns(passes, WARM_UP);
        List<long[]> times = turns(passes, MEASUREMENT);
        for (int i = 0; i < passes.size(); i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%-9s quiet %6.1f ns, mean %6.1f ns, %d bytes a call%n",
                    i == 0 ? "refmath" : "Gradient",
                    quiet(times.get(i)),
                    mean(times.get(i)),
                    allocation(passes.get(i)) / CALLS);
        }
        System.out.printf(
                Locale.ROOT,
                "ratio     quiet %6.1f,    mean %6.1f%n",
                quiet(times.get(1)) / quiet(times.get(0)),
                mean(times.get(1)) / mean(times.get(0)));
    }

    void withGeneratedCode() {
        try {
            for (int i = 0; i < CALLS; i++) {
                double[] a = arguments[i];
                GENERATED.invokeExact(
                        values[i], jacobians[i], arrays[i][0], arrays[i][1], a[6], a[7], a[8], arrays[i][2]);
            }
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }

    void withGradient() {
        for (int i = 0; i < CALLS; i++) {
            Gradient[] pixel = GradientModels.bundleCamera(arguments[i]);
            for (int row = 0; row < 2; row++) {
                values[i][row] = pixel[row].getValue();
                for (int column = 0; column < 12; column++) {
                    jacobians[i][2 * column + row] = pixel[row].getPartialDerivative(column);
                }
            }
        }
    }

    /** The nanoseconds of each turn, for each pass. */
    private static List<long[]> turns(List<Runnable> passes, Duration duration) {
        List<LongStream.Builder> times =
                passes.stream().map(pass -> LongStream.builder()).toList();
        for (long end = System.nanoTime() + duration.toNanos(); System.nanoTime() < end; ) {
            for (int i = 0; i < passes.size(); i++) {
                long start = System.nanoTime();
                passes.get(i).run();
                times.get(i).add(System.nanoTime() - start);
            }
        }
        return times.stream().map(each -> each.build().sorted().toArray()).toList();
    }

    private static double quiet(long[] sorted) {
        return (double) sorted[sorted.length * QUIET_PERCENTILE / 100] / CALLS;
    }

    private static double mean(long[] times) {
        return Arrays.stream(times).average().orElseThrow() / CALLS;
    }

    private static long allocation(Runnable pass) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        pass.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static MethodHandle generated() {
        Class<?> array = double[].class;
        Class<?> real = double.class;
        MethodType type = MethodType.methodType(void.class, array, array, array, array, real, real, real, array);
        try {
            return MethodHandles.publicLookup()
                    .findStatic(Built.from(PAGES, request()).type(), "bundleCameraWithJacobian", type);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
