package io.refmath.generator.emit;

import static io.refmath.generator.Request.bind;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.annotation.NumberType;
import io.refmath.generator.Built;
import io.refmath.generator.RandomEquations;
import io.refmath.generator.Sketch;
import io.refmath.generator.emit.javadoc.SimplifiedMatrix;
import io.refmath.generator.ir.Optimiser;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What generated methods say to their users, in comments and in exceptions. */
class JavadocTest {
    @TempDir
    Path folder;

    @Test
    void aProductSaysWhatItsFactorsDoInTurnAndShowsItsOwnMatrix() {
        new Sketch("void", "grow", "k")
                .purpose("Make larger")
                .equations("[k, 0; 0, 1]")
                .writeTo(folder);
        new Sketch("void", "move", "t")
                .purpose("Shift along")
                .equations("[1, t; 0, 1]")
                .writeTo(folder);
        String source = Built.from(
                        folder, bind("move", "grow").with("name", "place").inverse())
                .source();
        assertThat(source)
                .contains(
                        "Make larger; then shift along.",
                        "Multiply {@code m} on the right by the matrix of",
                        "[ k  t ]",
                        "[ 1/k  -t/k ]");
    }

    @Test
    void aDocumentsPurposeIsSaidOnceAndAConditionCoversItsDivisor() {
        Built built = Built.from(
                folder,
                bind("windowFromPoint")
                        .with("let", "minZ = 0")
                        .noAnswer(NoAnswer.RETURN_FALSE)
                        .numbers(NumberType.FLOAT)
                        .forms(Form.PLAIN));
        assertThat(built.source())
                .containsOnlyOnce("Find where a point appears")
                .contains("w &lt;= 0")
                .doesNotContain("(computed");
    }

    @Test
    void itSaysWhereProseChangedAValue() {
        Sketch.of("x, y", "r = (k x, y)")
                .prose("where `||(x, y)|| = 1`.")
                .prose("For example, `k = 2`.")
                .writeTo(folder);
        assertThat(Built.from(folder, bind("sample")).source())
                .contains("On the page sample, (x, y) is normalised first", "k = 2 is taken from an example");
    }

    /** The equations that are shown, read back as a page, give the function's own values. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theSimplifiedMatrixIsTheSameMatrix(int seed) {
        RandomEquations random = new RandomEquations(seed);
        random.matrix("first").writeTo(folder);
        Sketch.of("p, q", "[1 / p, 0, q / 2; 0, 3 p, 0; sqrt(p p + q q), 0, 1]").writeTo(folder);
        TypedFunction function = bind("first", "sample").with("name", "both").check(folder);
        BindingClass options =
                new BindingClass("", new Setting("Any", function.at()), true, Arithmetic.FAST, List.of());
        String[] shown = SimplifiedMatrix.of(
                        Optimiser.optimise(function, options).get(0))
                .stream()
                .map(TextPrinter::print)
                .toArray(String[]::new);
        new Sketch(
                        "void",
                        "shown",
                        function.parameters().stream().map(Parameter::name).collect(joining(", ")))
                .equations(shown)
                .writeTo(folder);

        Samples.Sample sample = Samples.inside(function, 1).get(0);
        double[] values = bind("shown")
                .evaluate(
                        folder,
                        sample.arguments().stream()
                                .mapToDouble(BigDecimal::doubleValue)
                                .toArray());
        for (int i = 0; i < values.length; i++) {
            assertThat(values[i]).isCloseTo(sample.result().get(i).doubleValue(), Percentage.withPercentage(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            (bX - aX, bY - aY, bZ - aZ) -> a and b are the same point
            (aX, aY, aZ) - (bX, bY, bZ) -> b and a are the same point
            (aX, aY, aZ) × (bX, bY, bZ) -> a and b are parallel, or one is zero
            (aX, bY, bZ) -> (aX, bY, bZ) is zero
            (aX bX, aY, 0) -> ||F|| (computed from aX, bX, aY) is zero
            """)
    void aRefusalSpeaksOfTheParameters(String vector, String words) {
        Sketch.of("aX, aY, aZ, bX, bY, bZ", "F = " + vector, "r = F / ||F||").writeTo(folder);
        Built built = Built.from(folder, bind("sample"));
        assertThatThrownBy(() -> built.flat("sample", float.class, 3, new double[6]))
                .hasMessageContaining("no answer: " + words + ", with");
    }
}
