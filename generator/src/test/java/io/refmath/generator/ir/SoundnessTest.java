package io.refmath.generator.ir;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.refmath.generator.Built;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas that tempt a compiler into a wrong number. Each value is worked out on paper, or with mpmath. */
class SoundnessTest {
    /** A formula in x and y, the arguments, and its value. */
    private static final String VALUES = """
            mod(x, y)                              | 1e18  | 360    | 280
            mod(x, y)                              | -1e18 | 360    | 80
            mod(x, y)                              | 1e18  | -360   | -80
            mod(x, y)                              | 1e300 | 7      | 1
            mod(x, y)                              | 1     | 0.1    | 0.09999999999999995
            mod(x, y)                              | -6    | 3      | 0
            mod(2^200, 7) + x + y                  | 0     | 0      | 4
            mod(3 * (1/3), 1) + x + y              | 0     | 0      | 0
            fmod(x, y)                             | -1e18 | 360    | -280
            round(x) + y                           | 0.49999999999999994 | 0 | 0
            round(x) - y                           | 4503599627370497 | 4503599627370496 | 1
            round(x) + y                           | -2.5  | 0      | -3
            floor(0.29 * x) + y                    | 100   | 0      | 29
            floor(x * y / (49 * y))                | 49    | 1      | 1
            floor(1 - 1e-70) + x + y               | 0     | 0      | 0
            (1e80 + x) - 1e80 + y                  | 3     | 0      | 3
            log(1 + 1e-60) * x + y                 | 1e60  | 0      | 1
            sin(2^200) * x + y                     | 1     | 0      | -0.47889779970693523
            1e55 * (sqrt(2)^2 - 2) + x + y         | 1     | 0      | 1
            {x if sqrt(3)^2 = 3; y otherwise}      | 1     | 2      | 1
            """;

    /** The same for the limit as t grows. */
    private static final String LIMITS = """
            x * t / (t + y)                        | 2     | 1e70   | 2
            (t^4 + x) - t^4 + y / t                | 5     | 1      | 5
            x + y / t                              | 1e-90 | 1      | 1e-90
            {1 if x * t + y < 0; 2 otherwise}      | -1    | 1e80   | 1
            {1 if x * t < 0; y otherwise}          | 0     | 3      | 3
            atan2(x + 1 / t, y)                    | 1     | -1     | 2.356194490192345
            """;

    @TempDir
    Path folder;

    @Test
    void theInterpreterAndTheCodeGiveTheValue() {
        check(VALUES, "x, y");
    }

    @Test
    void theInterpreterAndTheCodeGiveTheLimit() {
        check(LIMITS, "x, y, t", "t = infinity");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x * log(t)",
                "x * log(log(t))",
                "x * t^0.01",
                "x + 1e-45 * log(t)",
                "x + 1 / log(t)",
                "x * sin(t)",
                "x * sign(sin(t))",
                "x * sin(pi * t)",
                "x * mod(t, 360)",
                "x * (t - floor(t))",
                "x * t / 1e200"
            })
    void aValueThatDoesNotSettleIsRefused(String formula) {
        Sketch.of("x, t", "r = " + formula).writeTo(folder);
        Request request = bind("sample").with("let", "t = infinity");
        assertThatThrownBy(() -> request.evaluate(folder, 1)).isInstanceOf(Refusal.class);
        assertThat(request.errors(folder)).singleElement().asString().contains("[no-limit]");
    }

    /** At x = 0 the limits are 1 and π, which the leading terms do not show. */
    @ParameterizedTest
    @ValueSource(strings = {"{1 if x * t - 1 < 0; 2 otherwise}", "atan2(x - 1 / t, -1)"})
    void aLimitThatLowerTermsDecideIsRefused(String formula) {
        Sketch.of("x, t", "r = " + formula).writeTo(folder);
        Built built = Built.from(folder, bind("sample").with("let", "t = infinity"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> built.call("sample", 0.0))
                .withMessageContaining("the limit is not known");
    }

    @Test
    void constantsThatAgreeModuloAPrimeAreNotConfused() {
        new Sketch("void", "depth", "s").equations("[s, 0; 0, 4294967295]").writeTo(folder);
        new Sketch("void", "shift", "s").equations("[s, 2147483647; 0, 1]").writeTo(folder);
        Built built = Built.from(folder, bind("depth").inverse(), bind("shift").inverse());
        assertThat(built.flat("depthInverse", double.class, 4, 2)).containsExactly(0.5, 0, 0, 2.3283064370807974e-10);
        assertThat(built.flat("shiftInverse", double.class, 4, 2)).containsExactly(0.5, 0, -1073741823.5, 1);
    }

    @Test
    void aConstantThatCancelsIsZero() {
        Sketch.of("x", "r = x / (sqrt(2)^2 - 2)").writeTo(folder);
        assertThat(bind("sample").errors(folder)).singleElement().asString().contains("[no-answer]");
    }

    @Test
    void aFactorTooSmallForADoubleIsRefused() {
        Sketch.of("x", "r = 1e-200 * (1e-200 * x)").writeTo(folder);
        assertThat(bind("sample").errors(folder)).singleElement().asString().contains("a constant is too small");
    }

    /** The quotient is e. Its two parts are subnormal, and have a digit or two left. */
    @Test
    void aQuotientOfPowersThatUnderflowIsRefused() {
        Sketch.of("x, y", "r = exp(x) / exp(y)").writeTo(folder);
        Built built = Built.from(folder, bind("sample"));
        assertThatIllegalArgumentException().isThrownBy(() -> built.call("sample", -740.0, -741.0));
    }

    private void check(String table, String parameters, String... let) {
        List<String[]> rows = table.lines().map(line -> line.split(" +\\| ")).toList();
        List<Request> requests = new ArrayList<>();
        for (String[] row : rows) {
            String name = "case" + requests.size();
            new Sketch("void", name, parameters).equations("r = " + row[0]).writeTo(folder);
            requests.add(bind(name).with("let", let));
        }
        Built built = Built.from(folder, requests.toArray(Request[]::new));
        for (int i = 0; i < rows.size(); i++) {
            String[] row = rows.get(i);
            double x = Double.parseDouble(row[1]);
            double y = Double.parseDouble(row[2]);
            assertThat(List.of(requests.get(i).evaluate(folder, x, y)[0], (double) built.call("case" + i, x, y)))
                    .as(String.join(", ", row))
                    .allSatisfy(
                            value -> assertThat(value).isCloseTo(Double.parseDouble(row[3]), withinPercentage(1e-13)));
        }
    }
}
