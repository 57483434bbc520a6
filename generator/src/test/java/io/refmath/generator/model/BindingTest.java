package io.refmath.generator.model;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.annotation.Property;
import io.refmath.generator.Built;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The members of {@code @Bind}. In these tests an error's "file" is the member that it is reported on. */
class BindingTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writePages() {
        Sketch.of("width, depth", "k = width / depth", "[k, 0; 0, depth]").writeTo(folder);
        new Sketch("void", "glShift", "width").equations("[1, width; 0, 1]").writeTo(folder);
        new Sketch("void", "fade", "mode, rate")
                .equations("f = rate t", "f = sin(t)", "g = 1 - f")
                .writeTo(folder);
    }

    @Test
    void letFixesAParameterAndMayUseOthers() {
        assertThat(bind("sample").with("let", "width = 3 depth").evaluate(folder, 2))
                .containsExactly(3, 0, 0, 2);
        assertThat(bind("sample")
                        .with("let", "width = w + h")
                        .with("inputs", "w", "h")
                        .evaluate(folder, 2, 1, 9))
                .containsExactly(5, 0, 0, 2);
    }

    @Test
    void letTakesALimit() {
        Sketch.of("a, t", "r = ((t + a) / (a - t), a / t, 2 a t / (t + 1))").writeTo(folder);
        Request limit = bind("sample").with("let", "t = infinity");
        assertThat(limit.evaluate(folder, 3)).containsExactly(-1, 0, 6);
        assertThat(Built.from(folder, limit).flat("sample", float.class, 3, 3)).containsExactly(-1, 0, 6);
    }

    @Test
    void amendBuildsOnThePagesOwnDefinition() {
        assertThat(bind("sample").amend("k = k^2").amend("k = k + 1").evaluate(folder, 6, 2))
                .containsExactly(10, 0, 0, 2);
        assertThat(bind("sample").amend("depth = 2 depth").evaluate(folder, 8, 2))
                .containsExactly(2, 0, 0, 4);
    }

    @Test
    void resultAndInputsLeaveOutWhatIsNotUsed() {
        Request second =
                bind("fade").with("result", "f#2", "g").with("inputs", "t").with("degrees", "t");
        assertThat(second.check(folder).parameters())
                .extracting(Parameter::name)
                .containsExactly("t");
        assertThat(second.evaluate(folder, 90)).containsExactly(1, 0);
        assertThat(bind("fade").with("result", "f#1").with("inputs", "t").evaluate(folder, 2, 5))
                .containsExactly(10);
    }

    @Test
    void anInputMayHaveAShape() {
        Sketch.of("", "r = M v").writeTo(folder);
        assertThat(bind("sample").with("inputs", "M[2, 2]", "v[2]").evaluate(folder, 1, 2, 3, 4, 1, 1))
                .containsExactly(new double[] {4, 6}, within(0.0));
    }

    @Test
    void aProductGoesLeftToRightAndRenamesWhatClashes() {
        Request product = bind("sample", "glShift").with("name", "both");
        assertThat(product.check(folder).parameters())
                .extracting(Parameter::name)
                .containsExactly("sampleWidth", "depth", "shiftWidth");
        assertThat(product.evaluate(folder, 6, 2, 5)).containsExactly(3, 0, 15, 2);
        assertThat(bind("glShift").check(folder).name()).isEqualTo("shift");
    }

    @ParameterizedTest(name = "{0} = {1}")
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            page -> sampel -> page: [missing-page]
            let -> widht = 1 -> let: [bad-binding] widht is not a parameter; did you mean width?
            let -> k = 1 -> let: [bad-binding] k is defined by the page, and is no parameter; replace it with amend
            let -> width -> let: [bad-binding] "width" defines nothing
            let -> width = (1 -> let: [syntax-error]
            let -> width = (1, 2) -> let: [shape-mismatch] width is a scalar, and is given the 2-vector
            let -> width = 2 width -> let: [circular-definition]
            let -> depth = 0 -> bind: [no-answer]
            let -> depth = infinity -> bind: [no-limit]
            result -> K -> result: [undefined-symbol] K is not defined; did you mean k?
            result -> k#2 -> result: [bad-binding] there is no k#2
            inputs -> zz -> inputs: [bad-binding] zz is not a symbol of the page; choose from k
            degrees -> dept -> degrees: [bad-binding] dept is not a parameter; did you mean depth?
            batch -> wdth -> batch: [bad-binding] wdth is not a floating-point parameter; did you mean width?
            name -> class -> name: [bad-binding] "class" cannot be the name of a method
            """)
    void aMistakeIsReportedOnItsMember(String member, String value, String expected) {
        assertThat(bind("sample").with(member, value).errors(folder))
                .singleElement()
                .asString()
                .startsWith(expected);
    }

    @Test
    void otherMistakes() {
        assertThat(bind("sample").amend("kk = 1").errors(folder))
                .containsExactly("amend: [bad-binding] kk is not a symbol of the page; did you mean k?");
        assertThat(bind("sample", "glShift").errors(folder))
                .singleElement()
                .asString()
                .contains("give it one with name");
        assertThat(bind("sample").with("result", "k").inverse().errors(folder))
                .singleElement()
                .asString()
                .contains("inverse needs a square matrix");
        assertThat(Request.compile(folder, bind("sample"), bind("sample")).diagnostics())
                .last()
                .asString()
                .contains("[name-clash] Sample already has a method sample(float[], float, float)");
    }

    @ParameterizedTest(name = "{0} is not {1}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            [1, 0; a, 1] -> AFFINE -> the last row is (
            [2, 0, a; 0, 1, 0; 0, 0, 1] -> RIGID -> row 1 of the rotation has length 2, not 1
            [0.6, 0.8, a; 0.8, 0.6, 0; 0, 0, 1] -> RIGID -> have dot product 0.96
            [0, 1, a; 1, 0, 0; 0, 0, 1] -> RIGID -> it is a reflection
            [a, 3 a; 1/3, 1] -> INVERTIBLE -> the determinant is 0
            """)
    void expectGivesACounterExample(String matrix, Property property, String flaw) {
        Sketch.of("a", matrix).writeTo(folder);
        assertThat(bind("sample").expect(property).errors(folder))
                .singleElement()
                .asString()
                .contains("[expectation-failed] sample is not " + property + ": with a = ", flaw);
    }

    @Test
    void expectAcceptsWhatHolds() {
        Sketch.of("a", "[cos(a), -sin(a), 2; sin(a), cos(a), a; 0, 0, 1]").writeTo(folder);
        assertThat(bind("sample").expect(Property.values()).errors(folder)).isEmpty();
    }
}
