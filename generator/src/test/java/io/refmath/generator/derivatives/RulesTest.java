package io.refmath.generator.derivatives;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.refmath.annotation.Form;
import io.refmath.generator.Built;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.NumericalJacobian;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The derivative of each function and at each awkward point, from the generated code and from the reference. */
class RulesTest {
    /**
     * A formula, the variables, the values of x and y, and the derivatives or the cause of the refusal. The parameter
     * {@code angle} stands for x, in degrees. The derivatives were worked by hand.
     */
    private static final String RULES = """
            x * y - x / y -> x y -> 3 2 -> 1.5 3.75
            sqrt(x) + cbrt(y) -> x y -> 4 -8 -> 0.25 0.083333333333333333
            exp(2 * x) + ln(y) -> x y -> 0 4 -> 2 0.25
            log2(x) + log10(y) -> x y -> 1 1 -> 1.4426950408889634 0.43429448190325183
            sin(x) + cos(y) -> x y -> 1 1 -> 0.54030230586813972 -0.84147098480789651
            tan(x) + cot(y) -> x y -> 1 1 -> 3.4255188208147598 -1.4122829274373919
            asin(x) + acos(y) -> x y -> 0.6 0.8 -> 1.25 -1.6666666666666667
            atan(x) -> x -> 2 0 -> 0.2
            atan2(y, x) -> x y -> 3 4 -> -0.16 0.12
            sinh(x) + cosh(y) -> x y -> 1 1 -> 1.5430806348152438 1.1752011936438015
            tanh(x) -> x -> 20 0 -> 1.6993417021166356e-17
            asinh(x) + atanh(y) -> x y -> -0.75 0.5 -> 0.8 1.3333333333333333
            acosh(x) -> x -> 1.25 0 -> 1.3333333333333333
            x^y -> x y -> 2 3 -> 12 5.5451774444795625
            mod(x, y) -> x y -> -7 2 -> 1 4
            floor(x) * ceil(y) * sign(x) * x -> x y -> 2.5 2.5 -> 6 0
            sin(angle) -> angle -> 60 0 -> 0.0087266462599716479
            cos(angle) -> angle -> 30 0 -> -0.0087266462599716479
            cot(angle / 2) -> angle -> 90 0 -> -0.017453292519943296
            degrees(atan(x)) -> x -> 1 0 -> 28.647889756541160
            det([x, 1; 2, y]) -> x y -> 3 4 -> 4 3
            ([x, 1; 2, y]^(-1))[0, 0] -> x y -> 3 4 -> -0.16 -0.02
            x / (x + 1) -> x -> 1e12 0 -> 9.99999999998e-25
            """;

    private static final String KINKS = """
            abs(x) + abs(y) -> x y -> 0 -2 -> 1 -1
            abs(-x) -> x -> 0 0 -> -1
            (x - y)^2 + abs(y - x) -> x y -> 1 1 -> -1 1
            asinh(-x) + fmod(-y, 2) -> x y -> 0 0 -> -1 -1
            min(x, y) -> x y -> 1 1 -> 1 0
            min(x, y) -> x y -> 2 1 -> 0 1
            max(x, y) -> x y -> 1 1 -> 1 0
            max(x, y) -> x y -> 1 2 -> 0 1
            clamp(x, 0, y) -> x y -> 0 1 -> 1 0
            clamp(x, 0, y) -> x y -> 1 1 -> 1 0
            clamp(x, 0, y) -> x y -> 2 1 -> 0 1
            {2 * x if x < y; 3 * y otherwise} -> x y -> 1 1 -> 0 3
            {2 * x if x <= y; 3 * y otherwise} -> x y -> 1 1 -> 2 0
            fract(x) + mod(y, 2) -> x y -> 3 4 -> 1 1
            mod(x, y) -> x y -> 6 2 -> 1 -3
            asinh(x) + fmod(y, 2) -> x y -> 0 0 -> 1 1
            atan2(y, x) -> x y -> -2 0 -> 0 -0.5
            """;

    private static final String BRANCHES_NOT_TAKEN = """
            {sqrt(x) * y if x > 0; y otherwise} -> x y -> -4 3 -> 0 1
            {sqrt(x) * y if x > 0; y otherwise} -> x y -> 0 3 -> 0 1
            {y if x = 0; y * sin(x) / x otherwise} -> x y -> 0 3 -> 0 1
            {x + y if ||(x, y)|| < 1; x / ||(x, y)|| otherwise} -> x y -> 0 0 -> 1 1
            sqrt(max(x, 0)) + y -> x y -> -1 3 -> 0 1
            max(||(x, y)||, 1) -> x y -> 0 0 -> 0 0
            sqrt(floor(x)) + y -> x y -> 0.5 3 -> 0 1
            acos(clamp(x, -1, 1)) -> x -> 2 0 -> 0
            sqrt(x) * y -> y -> 0 3 -> 0
            """;

    private static final String SINGULAR_POINTS = """
            ||(x, y)|| -> x y -> 0 0 -> a length is zero
            ||(x, y)|| -> x y -> 3e-30 -4e-30 -> 0.6 -0.8
            ||(x, 0)|| -> x -> 0 0 -> a length is zero
            ||(x, 0)|| -> x -> -1e-30 0 -> -1
            ||(x, y)||^2 -> x y -> 0 0 -> 0 0
            sqrt(x) + cbrt(y) -> x y -> 0 1 -> a root is zero
            sqrt(x) + cbrt(y) -> x y -> 1 0 -> a root is zero
            sqrt(max(x, 0)) + y -> x y -> 0 3 -> a root is zero
            asin(x) + acos(y) -> x y -> 1 0 -> asin or acos is taken of 1 or -1
            acos(x * y) -> x -> -2 0.5 -> asin or acos is taken of 1 or -1
            atan2(y, x) -> x y -> 0 0 -> atan2 is taken of (0, 0)
            x^y -> x y -> 0 2.5 -> 0 0
            x + x^y -> x -> 0 1.5 -> 1
            x + x^y -> x -> 0 1.1 -> 1
            x + x^y -> x -> 0 0.95 -> a power below 1 is taken of zero
            x^y -> x y -> 0 1 -> 1 0
            x^y -> x y -> 0 0.5 -> a power below 1 is taken of zero
            x^y -> x y -> 0 0 -> an exponent varies and its base is not positive
            x^y -> x y -> -2 3 -> an exponent varies and its base is not positive
            x^y -> x -> 0 0 -> 0
            x^y -> x -> -2 3 -> 12
            x^y -> y -> 0 0.5 -> 0
            x * y - x / y -> x y -> 1 0 -> y is zero
            """;

    private record Row(String formula, List<String> variables, double[] arguments, String expected) {
        static Row parse(String line) {
            String[] fields = line.split(" -> ");
            return new Row(fields[0], List.of(fields[1].split(" ")), numbers(fields[2]), fields[3]);
        }

        boolean isRefused() {
            return Character.isLetter(expected.charAt(0));
        }

        String key() {
            return formula + " by " + variables;
        }

        @Override
        public String toString() {
            return key() + " at " + Arrays.toString(arguments);
        }
    }

    @TempDir
    static Path folder;

    private static final Map<String, TypedFunction> FUNCTIONS = new LinkedHashMap<>();
    private static Built built;

    static Stream<Row> rows() {
        return (RULES + KINKS + BRANCHES_NOT_TAKEN + SINGULAR_POINTS).lines().map(Row::parse);
    }

    @BeforeAll
    static void compile() {
        Map<String, Request> requests = new LinkedHashMap<>();
        rows().filter(row -> !requests.containsKey(row.key())).forEach(row -> {
            String name = "f" + requests.size();
            boolean degrees = row.formula().contains("angle");
            new Sketch("void", name, degrees ? "angle, y" : "x, y")
                    .equations("r = " + row.formula())
                    .writeTo(folder);
            Request request = bind(name)
                    .with("jacobian", row.variables().toArray(String[]::new))
                    .with("degrees", degrees ? new String[] {"angle"} : new String[0])
                    .forms(Form.PLAIN);
            requests.put(row.key(), request);
            FUNCTIONS.put(row.key(), request.check(folder));
        });
        built = Built.from(folder, requests.values().toArray(Request[]::new));
    }

    @Test
    void everyPrimitiveIsTried() {
        assertThat(FUNCTIONS.values().stream()
                        .flatMap(function -> function.result().reachable().stream())
                        .filter(term -> term.kind() == Term.Kind.CALL)
                        .map(Term::primitive))
                .contains(Primitive.values());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void theReference(Row row) {
        Optional<List<BigDecimal>> jacobian = NumericalJacobian.of(
                FUNCTIONS.get(row.key()),
                Arrays.stream(row.arguments()).mapToObj(BigDecimal::valueOf).toList());
        if (row.isRefused()) {
            assertThat(jacobian).isEmpty();
        } else {
            assertClose(
                    jacobian.orElseThrow().stream()
                            .mapToDouble(BigDecimal::doubleValue)
                            .toArray(),
                    row,
                    2e-16);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rows")
    void theGeneratedCode(Row row) {
        String name = FUNCTIONS.get(row.key()).name() + "Jacobian";
        for (Class<?> type : List.of(double.class, float.class)) {
            if (row.isRefused()) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> built.flat(name, type, row.variables().size(), row.arguments()))
                        .withMessageContaining(row.expected());
            } else {
                double[] jacobian = built.flat(name, type, row.variables().size(), row.arguments());
                assertClose(jacobian, row, type == double.class ? 1e-15 : 5e-7);
            }
        }
    }

    private static void assertClose(double[] actual, Row row, double relative) {
        double[] expected = numbers(row.expected());
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], within(relative * Math.abs(expected[i])));
        }
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
