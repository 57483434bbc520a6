package io.refmath.generator.model.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Built;
import io.refmath.generator.Request;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares listings with what javac makes of the same text. Reals are halves and quarters, and are divided only by
 * powers of two, so both sides are exact and take the same branches.
 */
class RandomProgramsTest {
    private static final int PROGRAMS = 80;
    private static final int COMPILED = 6;
    private static final String PARAMETERS = "double x, double z, int n";

    private final Random random = new Random(12);
    private int locals;

    @Test
    void aListingHasTheValueThatJavaGivesIt(@TempDir Path folder) throws Exception {
        List<String> bodies = Stream.generate(this::body).limit(PROGRAMS).toList();
        Path source = Files.writeString(
                folder.resolve("Reference.java"),
                IntStream.range(0, PROGRAMS)
                        .mapToObj(i -> "public static double f" + i + "(" + PARAMETERS + ") {" + bodies.get(i) + "}")
                        .collect(Collectors.joining("\n", "public class Reference {", "}")));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            for (int i = 0; i < PROGRAMS; i++) {
                Method method = loader.loadClass("Reference").getMethod("f" + i, double.class, double.class, int.class);
                Path pages = Files.createDirectory(folder.resolve("pages" + i));
                Request request = Programs.page(pages, PARAMETERS, bodies.get(i));
                TypedFunction function = request.check(pages);
                Built built = i < COMPILED ? Built.from(pages, request) : null;
                for (int sample = 0; sample < 8; sample++) {
                    double x = random.nextInt(-12, 13) / 4.0;
                    double z = random.nextInt(-12, 13) / 2.0;
                    int n = random.nextInt(-9, 10);
                    double expected = (double) method.invoke(null, x, z, n);
                    List<BigDecimal> arguments = List.of(new BigDecimal(x), new BigDecimal(z), new BigDecimal(n));
                    assertThat(Interpreter.evaluate(function, arguments).get(0).doubleValue())
                            .as("%s at %s", bodies.get(i), arguments)
                            .isCloseTo(expected, within(1e-9));
                    if (built != null) {
                        assertThat((double) built.call("f", x, z, n))
                                .as("the code for %s at %s", bodies.get(i), arguments)
                                .isCloseTo(expected, within(1e-9));
                    }
                }
            }
        }
    }

    /** 49 times the double that is nearest to 1/49 is less than 1. */
    @Test
    void generatedCodeDividesIntegersExactly(@TempDir Path folder) {
        Built built = Built.from(
                folder, Programs.page(folder, "int n, int d", "return n / 49 + n / d + (n + 49) / d + n % d;"));
        for (int n = -200; n <= 200; n++) {
            assertThat(built.call("f", n, 49)).isEqualTo((double) (2 * (n / 49) + (n + 49) / 49 + n % 49));
        }
    }

    private String body() {
        return "double a = x - 1, b = 2.5; int k = n + 3; double[] c = {z, 1, x};\n"
                + statements(3, 2, List.of("x", "z", "a", "b", "c[0]", "c[2]"))
                + "return a + 2 * b - x + k + c[0] - c[2] + z * n;";
    }

    private String statements(int count, int depth, List<String> visible) {
        List<String> reals = new ArrayList<>(visible);
        StringBuilder code = new StringBuilder();
        for (int i = 0; i < count; i++) {
            if (random.nextInt(5) == 0) {
                String name = "t" + locals++;
                code.append("double " + name + " = " + real(2, reals) + ";\n");
                reals.add(name);
            }
            code.append(statement(depth, reals)).append('\n');
        }
        return code.toString();
    }

    private String statement(int depth, List<String> reals) {
        return switch (random.nextInt(depth == 0 ? 4 : 8)) {
            case 0, 1 -> pick(reals) + pick(" = ", " += ", " -= ") + real(2, reals) + ";";
            case 2 ->
                pick("k", "n") + pick(" = " + whole(2, reals), " += " + real(1, reals), " /= 2", " %= 3", " *= 1.5")
                        + ";";
            case 3 -> pick("k++;", "--n;", pick(reals) + "--;", pick(reals) + " /= 4;");
            case 4 -> "if (" + truth(2, reals) + ") " + statement(depth - 1, reals);
            case 5 ->
                "if (" + truth(1, reals) + ") {" + statements(1, depth - 1, reals) + "return " + real(2, reals) + ";}";
            case 6 ->
                "if (" + truth(1, reals) + ") " + statement(depth - 1, reals) + " else return " + whole(1, reals) + ";";
            default ->
                "if (" + truth(2, reals) + ") {" + statements(2, depth - 1, reals) + "} else "
                        + statement(depth - 1, reals);
        };
    }

    private String real(int depth, List<String> reals) {
        if (depth == 0) {
            return random.nextInt(4) == 0 ? pick("0.5", "2.0", "3.", "1.25f") : pick(reals);
        }
        String a = real(depth - 1, reals);
        String b = random.nextInt(3) == 0 ? whole(depth - 1, reals) : real(depth - 1, reals);
        return pick(
                a + pick(" + ", " - ", " * ") + b,
                "(" + b + pick(" + ", " - ") + a + ")" + pick(" / 2", " % 1.5", " * -2"),
                "(" + truth(depth - 1, reals) + " ? " + a + " : " + b + ")",
                "Math." + pick("min", "max") + "(" + a + ", " + b + ")",
                "Math." + pick("abs", "floor", "ceil", "rint", "signum") + "(" + a + ")",
                "(double) " + pick("k", "n") + " / 4");
    }

    private String whole(int depth, List<String> reals) {
        if (depth == 0) {
            return pick("k", "n", "-k", "(n + 7)");
        }
        String a = whole(depth - 1, reals);
        return pick(
                a + pick(" + ", " - ", " * ") + whole(depth - 1, reals),
                a + pick(" / 2", " / -3", " % 4"),
                "Math.abs(" + a + ") / 2",
                "(int) " + pick("", "Math.round") + "(" + real(depth - 1, reals) + ")");
    }

    private String truth(int depth, List<String> reals) {
        if (depth == 0) {
            return pick(real(0, reals), whole(1, reals))
                    + pick(" < ", " <= ", " > ", " >= ", " == ", " != ")
                    + real(0, reals);
        }
        String a = truth(depth - 1, reals);
        return pick(a, "!(" + a + ")", a + pick(" && ", " || ") + truth(depth - 1, reals));
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
