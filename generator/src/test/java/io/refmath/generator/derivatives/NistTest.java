package io.refmath.generator.derivatives;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.annotation.NumberType;
import io.refmath.generator.Built;
import io.refmath.generator.PublishedPages;
import io.refmath.generator.Request;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** NIST's 27 nonlinear regressions, fitted with generated Jacobians and with Hipparchus's automatic derivatives. */
class NistTest {
    private static final Path PAGES = Path.of("src/test/resources/io/refmath/generator/derivatives/nist");
    private static final int DIGITS = 6;

    private static List<NistProblem> problems;
    private static Built built;

    @BeforeAll
    static void compile() throws IOException {
        try (Stream<Path> files = Files.list(PublishedPages.nist())) {
            problems = files.filter(file -> file.toString().endsWith(".dat"))
                    .sorted()
                    .map(NistProblem::read)
                    .toList();
        }
        assertThat(problems).hasSize(27);
        built = Built.from(PAGES, problems.stream().map(NistTest::request).toArray(Request[]::new));
    }

    @Test
    void thePagesGiveTheCertifiedSumsOfSquares() {
        for (NistProblem problem : problems) {
            NistProblem.Model model = generated(problem);
            double[] b = problem.certified();
            double squares = IntStream.range(0, problem.responses().length)
                    .mapToDouble(i -> model.evaluate(problem.predictors().get(i), b, new double[b.length])
                            - problem.responses()[i])
                    .map(residual -> residual * residual)
                    .sum();
            // The coefficients have 11 digits, so residuals near 1e-10 remain even where the fit is exact.
            assertThat(squares)
                    .as(problem.name())
                    .isCloseTo(problem.certifiedSquares(), within(1e-9 * problem.certifiedSquares() + 1e-19));
        }
    }

    @Test
    void theTwoKindsOfDerivativeAgreeAtTheCertifiedValues() {
        for (NistProblem problem : problems) {
            double[] b = problem.certified();
            double[] ours = new double[b.length];
            double[] theirs = new double[b.length];
            NistProblem.Model model = generated(problem);
            for (double[] x : problem.predictors()) {
                double expected = GradientModels.nist(problem.name()).evaluate(x, b, theirs);
                assertThat(model.evaluate(x, b, ours))
                        .as(problem.name())
                        .isCloseTo(expected, within(1e-11 * Math.abs(expected)));
                // Scaled by its coefficient, each derivative has the unit of y.
                double scale = IntStream.range(0, b.length)
                        .mapToDouble(i -> Math.abs(theirs[i] * b[i]))
                        .sum();
                for (int i = 0; i < b.length; i++) {
                    assertThat(ours[i] * b[i]).as(problem.name()).isCloseTo(theirs[i] * b[i], within(1e-12 * scale));
                }
            }
        }
    }

    @Test
    void everyFitReachesTheCertifiedValuesWithBothKindsOfDerivative() {
        List<String> oursMissed = new ArrayList<>();
        List<String> theirsMissed = new ArrayList<>();
        for (NistProblem problem : problems) {
            for (int start = 0; start < 2; start++) {
                String fit = problem.name() + " from start " + (start + 1);
                double ours = problem.digitsReached(
                        generated(problem), problem.starts().get(start));
                double theirs = problem.digitsReached(
                        GradientModels.nist(problem.name()), problem.starts().get(start));
                System.out.printf(Locale.ROOT, "%-22s %4.1f digits; with Gradient %4.1f%n", fit, ours, theirs);
                if (ours < DIGITS) {
                    oursMissed.add(fit);
                }
                if (theirs < DIGITS) {
                    theirsMissed.add(fit);
                }
            }
        }
        assertThat(oursMissed).isEmpty();
        assertThat(theirsMissed).isEmpty();
    }

    /** A trial step may overflow, which must not end the fit with an exception. */
    private static Request request(NistProblem problem) {
        String[] coefficients = IntStream.rangeClosed(1, problem.certified().length)
                .mapToObj(i -> "b_" + i)
                .toArray(String[]::new);
        return bind(problem.name())
                .with("jacobian", coefficients)
                .numbers(NumberType.DOUBLE)
                .forms(Form.PLAIN)
                .noAnswer(NoAnswer.NAN);
    }

    private static NistProblem.Model generated(NistProblem problem) {
        Method method = Stream.of(built.type().getMethods())
                .filter(m -> m.getName().equals(problem.name() + "WithJacobian"))
                .findFirst()
                .orElseThrow();
        return (x, b, gradient) -> {
            double[] value = new double[1];
            List<Object> arguments = new ArrayList<>(List.of(value, gradient));
            DoubleStream.concat(Arrays.stream(x), Arrays.stream(b)).forEach(arguments::add);
            try {
                method.invoke(null, arguments.toArray());
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
            return value[0];
        };
    }
}
