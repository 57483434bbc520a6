package io.refmath.generator.model.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Request;
import io.refmath.generator.model.typing.Builtins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the tables of formulas cannot hold: units, bindings, and the text of errors. */
class PageFormulasTest {
    @TempDir
    Path folder;

    /** The values are from Python's math module, for a = 30. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            degrees @ \\sin(0.0175a)                         @ 0.5012130046737979
            degrees @ \\sin(0.017a)                          @ 0.4881772468829075
            degrees @ \\sin(a/57.3)                          @ 0.49996660034157375
            degrees @ \\sin(3.1a)                            @ 0.9986295347545738
            degrees @ \\cos(a + 30^\\circ)                   @ 0.5
            degrees @ \\sin(a\\pi/180^\\circ)                @ 0.5
            degrees @ (a - 90^\\circ) \\bmod 360^\\circ      @ 300
            degrees @ a/60^\\circ                            @ 0.5
            radians @ a/360^\\circ                           @ 4.7746482927568605
            radians @ \\min(a, 90^\\circ)                    @ 1.5707963267948966
            """)
    void anglesAreConvertedOnce(String unit, String latex, double expected) throws IOException {
        write("- `a`: The angle, in " + unit + ".", "$$y = " + latex + "$$");
        assertThat(Request.bind("sample").evaluate(folder, 30)[0]).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            $$y = \\min(a, 90^\\circ)$$                @ [mixed-units] an angle with a degree sign meets a value whose unit is not known
            $$b = 1, ab = 2a, y = ab$$                 @ [ambiguous-symbol] ab could be one name or the product a b
            $$y = 2 width$$                            @ [undefined-symbol] width is not defined
            $$y = \\mathbf v / v, \\mathbf v = (a, 1)$$ @ [shape-mismatch] cannot divide by the 2-vector v
            $$y = 2v, \\mathbf v = (a, 1)$$            @ [ambiguous-symbol] bold v and plain v could be two symbols here
            $$y = v_0 + v_2, v = (a, 1)$$              @ [ambiguous-notation] cannot tell whether the indices of v start at 0 or at 1
            $$y = v_2 + v_3, v = (a, 1)$$              @ [index-out-of-range] index 3 is outside the 2-vector v
            $$g(t) = 2t, y = g^{-1}(a)$$               @ [ambiguous-notation] g^-1 could be the inverse function or the reciprocal
            $$y = a, 1, 2$$                            @ [ambiguous-notation] the equation is followed by more values
            $$y = a!$$                                 @ [unsupported-notation] a factorial needs a constant whole number
            """)
    void saysWhatIsUnclear(String description, String error) throws IOException {
        write("- `a`: A number.", description);
        assertThat(Request.bind("sample").with("result", "y").errors(folder).get(0))
                .contains(error);
    }

    @Test
    void inputsDecideWhetherLettersAreAName() throws IOException {
        write("", "$$y = 2pq + v_{k+1} \\cdot \\Delta r$$");
        assertThat(Request.bind("sample")
                        .with("inputs", "p", "q", "v_{k+1}[2]", "\\Delta r[2]")
                        .evaluate(folder, 3, 5, 1, 2, 10, 100))
                .containsExactly(240);
        assertThat(Request.bind("sample")
                        .with("inputs", "pq", "v_kPlus1", "Delta_r")
                        .evaluate(folder, 3, 5, 10))
                .containsExactly(56);
    }

    @Test
    void inputsGiveShapesToEntries() throws IOException {
        write("", "$$y = M_{14} + v_3$$");
        double[] arguments = IntStream.range(0, 19).asDoubleStream().toArray();
        assertThat(Request.bind("sample").with("inputs", "M[4][4]", "v[3]").evaluate(folder, arguments))
                .containsExactly(12 + 18);
    }

    @Test
    void aConstantOnTheLeftIsPartOfTheResultAndCompiles() throws IOException {
        write("- `a`: A number.", "$$(x', y', 1)^T = (2a, 3a, a/a)^T$$");
        assertThat(Request.bind("sample").evaluate(folder, 5)).containsExactly(10, 15, 1);
        assertThat(Request.bind("sample").errors(folder)).isEmpty();
    }

    @Test
    void everyFunctionThatIsFoundAmongLettersExists() {
        assertThat(FunctionWords.ALL).allMatch(Builtins::has);
    }

    private void write(String parameters, String description) throws IOException {
        String list = parameters.isEmpty() ? "" : "## Parameters\n\n" + parameters + "\n\n";
        Files.writeString(
                folder.resolve("sample.md"), "# sample\n\n" + list + "## Description\n\n" + description + "\n");
    }
}
