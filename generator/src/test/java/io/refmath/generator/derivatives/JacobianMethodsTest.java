package io.refmath.generator.derivatives;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.annotation.NumberType;
import io.refmath.generator.Built;
import io.refmath.generator.Compilation;
import io.refmath.generator.RandomEquations;
import io.refmath.generator.Refmath;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Setting;
import io.refmath.generator.page.SpecPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a binding with {@code jacobian} generates, and what is said of it. */
class JacobianMethodsTest {
    private static final int RANDOM_PAGES = Integer.getInteger("refmath.randomPages", 8);

    @TempDir
    static Path folder;

    private static GeneratedClass generated;
    private static Built built;

    private static Request polar() {
        return bind("polar").with("degrees", "angle").with("jacobian", "angle", "r");
    }

    private static Request mixed() {
        return bind("mixed").with("jacobian", "s", "v");
    }

    @BeforeAll
    static void compile() {
        new Sketch("void", "polar", "r, angle")
                .equations("p = (abs(r) * cos(angle), r * sin(angle))")
                .writeTo(folder);
        new Sketch("void", "mixed", "const double v[2], int n, s")
                .equations("p = (s * v[1], n * v[0], ||v||)")
                .writeTo(folder);
        new Sketch("void", "power", "x, int n").equations("p = x^n").writeTo(folder);
        Compilation compilation = Request.compile(
                folder,
                polar(),
                mixed().forms(Form.values()),
                mixed().with("name", "tryMixed").noAnswer(NoAnswer.RETURN_FALSE),
                mixed().with("name", "quiet").noAnswer(NoAnswer.NAN).numbers(NumberType.DOUBLE),
                mixed().with("name", "unchecked").noAnswer(NoAnswer.UNCHECKED).forms(Form.BUFFER),
                bind("power").with("jacobian", "x"),
                bind("flipY", "gluPerspective")
                        .with("name", "endless")
                        .with("let", "zFar = infinity", "aspect = 2 * zNear")
                        .with("jacobian", "zNear", "fovy")
                        .forms(Form.PLAIN));
        generated = compilation.generated().orElseThrow(() -> new AssertionError(compilation.diagnostics()));
        built = new Built(compilation);
    }

    @Test
    void columnsFollowTheOrderOfTheNames() {
        double[] value = new double[3];
        double[] jacobian = new double[9];
        built.call("mixedWithJacobian", value, jacobian, new double[] {3, 4}, 7, 10.0);
        assertThat(value).containsExactly(40, 21, 5);
        assertThat(jacobian).containsExactly(new double[] {4, 0, 0, 0, 7, 0.6, 10, 0, 0.8}, within(1e-15));
    }

    @Test
    void aDestinationMayBeAnArgument() {
        for (double scale : new double[] {1, 1e-200}) {
            double[] both = {3 * scale, 4 * scale, 0, 0, 0, 0, 0, 0, 0};
            built.call("mixedJacobian", both, both, 7, 10.0);
            assertThat(both).containsExactly(new double[] {4 * scale, 0, 0, 0, 7, 0.6, 10, 0, 0.8}, within(1e-15));
        }
    }

    @Test
    void aRefusalWritesNothing() {
        double[] value = new double[3];
        double[] jacobian = new double[9];
        assertThatIllegalArgumentException()
                .isThrownBy(() -> built.call("mixedWithJacobian", value, jacobian, new double[2], 7, 1.0))
                .withMessageStartingWith(
                        "mixedWithJacobian has no answer: there is no derivative because a length is zero");
        assertThatIndexOutOfBoundsException()
                .isThrownBy(() -> built.call("mixedWithJacobian", value, new double[8], new double[] {3, 4}, 7, 1.0));
        assertThat(built.call("tryMixedWithJacobian", value, jacobian, new double[2], 7, 1.0))
                .isEqualTo(false);
        assertThat(value).containsOnly(0);
        assertThat(jacobian).containsOnly(0);
    }

    @Test
    void aDerivativeThatOverflowsIsRefused() {
        assertThat(built.call("power", 1e-30f, -1)).isEqualTo(1e30f);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> built.call("powerJacobian", new float[1], 1e-30f, -1))
                .withMessageContaining("too large or too small");
    }

    @Test
    void theGeneratedTestsPassAndCatchAWrongEntry() {
        assertThat(Built.runTests(generated.source(), generated.testSource()))
                .containsKeys("polarJacobianFollowsItsEquations", "endlessWithJacobianFollowsItsEquations")
                .allSatisfy((test, outcome) -> assertThat(outcome).as(test).isEqualTo("passed"));

        GeneratedClass small = Request.compile(folder, mixed()).generated().orElseThrow();
        String wrong = small.source().replace("jacobian[jacobianOffset + 1] = 0", "jacobian[jacobianOffset + 1] = 1");
        Map<String, String> outcomes = Built.runTests(wrong, small.testSource());
        assertThat(outcomes.get("mixedJacobianFollowsItsEquations")).isEqualTo("passed");
        assertThat(outcomes.get("mixedWithJacobianFollowsItsEquations")).contains("for the arguments");
    }

    @Test
    void theCodeOfRandomEquationsPassesItsTests() {
        List<Request> requests = new ArrayList<>();
        for (int seed = 0; seed < RANDOM_PAGES; seed++) {
            new RandomEquations(1_000 + seed).vector("random" + seed).writeTo(folder);
            requests.add(
                    bind("random" + seed).with("jacobian", "a", "b", "c", "d").forms(Form.PLAIN));
        }
        GeneratedClass random = Request.compile(folder, requests.toArray(Request[]::new))
                .generated()
                .orElseThrow();
        Map<String, String> outcomes = Built.runTests(random.source(), random.testSource());
        // The tests of a page that has no answer for any sample are skipped.
        outcomes.values().removeIf("skipped"::equals);
        assertThat(outcomes)
                .hasSizeGreaterThan(2 * RANDOM_PAGES)
                .allSatisfy((test, outcome) -> assertThat(outcome).as(test).isEqualTo("passed"));
    }

    @Test
    void theJavadocGivesTheLayoutTheUnitAndTheRuleForKinks() {
        assertThat(built.source().replaceAll("\\s*\n\\s*\\*\\s*", " "))
                .contains(
                        "The Jacobian of {@link #polar(float[], float, float) polar} by angle, r.",
                        "a column for each of s, v[0] to v[1].",
                        "The derivatives by angle are per degree.",
                        "At a kink or a step, it is the derivative of the branch taken.",
                        "@param jacobian Receives the Jacobian: 9 values in column-major order.",
                        "there is no derivative because a length is zero");
    }

    @Test
    void explainShowsTheZeros() {
        BindingClass bindings = new BindingClass(
                "demo", new Setting("Sample", Position.of("class")), true, Arithmetic.FAST, List.of(mixed().binding()));
        assertThat(new Refmath(SpecPath.of(List.of(folder))).explain(bindings).text())
                .contains(
                        "The Jacobian is 3×3.",
                        "    * 0 *\n    0 * 0\n    0 * *\n",
                        "No answer if there is no derivative");
    }

    @Test
    void theReportMeasuresTheJacobian() {
        GeneratedClass small = Request.compile(folder, polar()).generated().orElseThrow();
        String report = new Refmath(SpecPath.of(List.of())).report("Report", List.of(small));
        assertThat(report)
                .contains("The Jacobian of polar by angle, r.", "polarWithJacobian(double[] value, double[] jacobian")
                .doesNotContain("a sample was refused", "no sample has an answer");
        assertThat(report.split("\\b[0-3]\\.\\d ulps")).hasSize(7);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            n -> jacobian: [bad-binding] n is an integer, so there is no derivative by it; remove it from jacobian
            p -> jacobian: [bad-binding] p is not a parameter of mixed
            v s v -> jacobian: [bad-binding] jacobian names v twice; remove one
            """)
    void aBadNameIsAnErrorOnTheAnnotation(String names, String error) {
        assertThat(bind("mixed").with("jacobian", names.split(" ")).errors(folder))
                .singleElement()
                .asString()
                .startsWith(error);
    }

    @Test
    void aParameterThatLetFixesIsNoVariable() {
        assertThat(mixed().with("let", "s = 1").errors(folder))
                .singleElement()
                .asString()
                .startsWith("jacobian: [bad-binding] s is not a parameter of mixed");
    }

    @Test
    void aJacobianMayHaveMoreEntriesThanACallHasArguments() {
        Built large = Built.from(
                folder, bind("matrixMultiply").with("jacobian", "a", "b").forms(Form.PLAIN));
        double[] a = new double[16];
        double[] b = new double[16];
        a[13] = 5;
        double[] jacobian = (double[]) large.call("matrixMultiplyJacobian", new double[512], a, b);
        // Entry (1, 2) of a·b has the term a(1, 3)·b(3, 2), and b(3, 2) is column 16 + 11.
        assertThat(jacobian[27 * 16 + 9]).isEqualTo(5);
        assertThat(Arrays.stream(jacobian).filter(entry -> entry != 0)).hasSize(4);
    }
}
