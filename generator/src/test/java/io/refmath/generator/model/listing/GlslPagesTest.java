package io.refmath.generator.model.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Built;
import io.refmath.generator.PublishedPages;
import io.refmath.generator.Request;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Binder;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.PageReader;
import io.refmath.generator.page.SpecPath;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each published GLSL page that compiles to the function that GLSL defines, written out here in Java. */
class GlslPagesTest {
    private static final Map<String, Function<double[][], double[]>> DEFINITIONS = new TreeMap<>();

    /** The pages whose first argument must be positive. */
    private static final Set<String> POSITIVE = Set.of("sqrt", "inversesqrt", "pow");

    static {
        unary("radians", Math::toRadians);
        unary("degrees", Math::toDegrees);
        unary("sinh", Math::sinh);
        unary("cosh", Math::cosh);
        unary("tanh", Math::tanh);
        unary("exp", Math::exp);
        unary("exp2", x -> Math.pow(2, x));
        unary("sqrt", Math::sqrt);
        unary("inversesqrt", x -> Math.pow(x, -0.5));
        unary("sign", Math::signum);
        unary("fract", x -> (x % 1 + 1) % 1);
        entrywise("pow", x -> Math.pow(x[0], x[1]));
        entrywise("mod", x -> (x[0] % x[1] + x[1]) % x[1]);
        entrywise("min", x -> Math.min(x[0], x[1]));
        entrywise("max", x -> Math.max(x[0], x[1]));
        entrywise("clamp", x -> Math.min(Math.max(x[0], x[1]), x[2]));
        entrywise("mix", x -> x[0] + (x[1] - x[0]) * x[2]);
        entrywise("fma", x -> Math.fma(x[0], x[1], x[2]));
        entrywise("smoothstep", x -> {
            double t = (x[2] - x[0]) / (x[1] - x[0]);
            return t <= 0 ? 0 : t >= 1 ? 1 : 3 * t * t - 2 * t * t * t;
        });
        DEFINITIONS.put("distance", v -> {
            double[] difference = combination(1, v[0], -1, v[1]);
            return new double[] {Math.sqrt(dot(difference, difference))};
        });
        DEFINITIONS.put(
                "cross",
                v -> IntStream.range(0, 3)
                        .mapToDouble(i -> v[0][(i + 1) % 3] * v[1][(i + 2) % 3] - v[0][(i + 2) % 3] * v[1][(i + 1) % 3])
                        .toArray());
        DEFINITIONS.put("faceforward", v -> combination(dot(v[2], v[1]) < 0 ? 1 : -1, v[0], 0, v[0]));
        DEFINITIONS.put("reflect", v -> combination(1, v[0], -2 * dot(v[0], v[1]), v[1]));
        DEFINITIONS.put("refract", v -> {
            double eta = v[2][0];
            double cosine = dot(v[0], v[1]);
            double k = 1 - eta * eta * (1 - cosine * cosine);
            return k < 0 ? new double[v[0].length] : combination(eta, v[0], -(eta * cosine + Math.sqrt(k)), v[1]);
        });
    }

    private final Path folder = PublishedPages.resolve("khronos/gl4");
    private final Binder binder = new Binder(SpecPath.of(List.of(folder)));
    private final Random random = new Random(4);

    @ParameterizedTest
    @ValueSource(strings = {"float", "vec3"})
    void everyPageThatCompilesIsCheckedAndRight(String genType) throws IOException {
        Map<String, TypedFunction> compiled = new TreeMap<>();
        for (Page page : pages()) {
            boolean generic = page.prototypes().toString().contains("genType") && !genType.equals("float");
            Request request = Request.bind(page.name());
            Binding binding = (generic ? request.with("types", "genType = " + genType) : request).binding();
            try {
                compiled.put(
                        page.name(),
                        binder.bind(
                                binding,
                                List.of(page),
                                note -> assertThat(note.severity())
                                        .as(note.toString())
                                        .isEqualTo(Diagnostic.Severity.NOTE)));
            } catch (Refusal refusal) {
                assertThat(DEFINITIONS).as(refusal.getMessage()).doesNotContainKey(page.name());
            }
        }
        assertThat(compiled.keySet()).isEqualTo(DEFINITIONS.keySet());
        compiled.forEach((name, function) -> {
            assertThat(function.parameters().get(0).shape().size())
                    .isEqualTo(genType.equals("vec3") || name.equals("cross") ? 3 : 1);
            for (int sample = 0; sample < 12; sample++) {
                double[][] arguments = sample(name, function);
                List<BigDecimal> exact =
                        Arrays.stream(flat(arguments)).mapToObj(BigDecimal::new).toList();
                assertThat(Interpreter.evaluate(function, exact).stream()
                                .mapToDouble(BigDecimal::doubleValue)
                                .toArray())
                        .as("%s at %s", name, exact)
                        .containsExactly(DEFINITIONS.get(name).apply(arguments), within(1e-12));
            }
        });
    }

    @Test
    void generatedCodeTakesVectors() {
        Built built = Built.from(
                folder,
                Request.bind("refract").with("types", "genType = vec2"),
                Request.bind("mix").with("types", "genType = vec3", "a = float"));
        double[] refracted = {7, 7};
        built.call("refract", refracted, new double[] {0.8, -0.6}, new double[] {0, 1}, 0.75);
        assertThat(refracted).containsExactly(new double[] {0.6, -0.8}, within(1e-15));
        built.call("refract", refracted, new double[] {0.8, -0.6}, new double[] {0, 1}, 2.0);
        assertThat(refracted).containsOnly(0);
        float[] mixed = new float[3];
        built.call("mix", mixed, new float[] {0, 4, 8}, new float[] {4, 4, 0}, 0.25f);
        assertThat(mixed).containsExactly(1, 4, 6);
    }

    private List<Page> pages() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches(".*\\.xml"))
                    .toList()) {
                if (Files.readString(file).contains("<refentry")) {
                    pages.add(PageReader.read(file));
                }
            }
        }
        return pages;
    }

    private double[][] sample(String name, TypedFunction function) {
        List<double[]> arguments = new ArrayList<>();
        for (Parameter parameter : function.parameters()) {
            double least = arguments.isEmpty() && POSITIVE.contains(name) ? 0.1 : -2;
            arguments.add(random.doubles(parameter.shape().size(), least, 2).toArray());
        }
        if (name.equals("smoothstep")) {
            Arrays.setAll(arguments.get(1), i -> arguments.get(0)[i] + random.nextDouble(0.5, 2));
        }
        return arguments.toArray(double[][]::new);
    }

    private static void unary(String name, DoubleUnaryOperator function) {
        entrywise(name, x -> function.applyAsDouble(x[0]));
    }

    /** A scalar argument serves every entry. */
    private static void entrywise(String name, ToDoubleFunction<double[]> function) {
        DEFINITIONS.put(
                name,
                v -> IntStream.range(0, v[0].length)
                        .mapToDouble(i -> function.applyAsDouble(
                                Stream.of(v).mapToDouble(x -> x[i % x.length]).toArray()))
                        .toArray());
    }

    private static double[] flat(double[][] arguments) {
        return Stream.of(arguments).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double dot(double[] v, double[] w) {
        return IntStream.range(0, v.length).mapToDouble(i -> v[i] * w[i]).sum();
    }

    private static double[] combination(double a, double[] v, double b, double[] w) {
        return IntStream.range(0, v.length)
                .mapToDouble(i -> a * v[i] + b * w[i])
                .toArray();
    }
}
