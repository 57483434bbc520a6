package io.refmath.generator.emit;

import static io.refmath.annotation.Form.ALL_OFFSETS;
import static io.refmath.annotation.Form.BUFFER;
import static io.refmath.annotation.Form.INTERLEAVED;
import static io.refmath.annotation.Form.MUL;
import static io.refmath.annotation.Form.OFFSET;
import static io.refmath.annotation.Form.PLAIN;
import static io.refmath.annotation.Form.SEPARATE;
import static io.refmath.generator.Request.bind;
import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.annotation.NumberType;
import io.refmath.generator.Built;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The members of {@code @Bind} that choose the methods, and what they do with arguments that have no answer. */
class MethodOptionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writePages() {
        new Sketch("void", "over", "const double v[2], d")
                .equations("r = v / d")
                .writeTo(folder);
        new Sketch("void", "stretch", "const double v[2], const int n[2]")
                .equations("[v[0] / n[0], 0; 1, v[1] n[1]]")
                .writeTo(folder);
        new Sketch("double", "root", "const double v[2], x")
                .equations("r = sqrt(v[0] + x) / v[1]")
                .writeTo(folder);
        new Sketch("void", "times", "const double a[4], const double b[4]")
                .parameter("a", "A 2×2 matrix.")
                .parameter("b", "A 2×2 matrix.")
                .equations("r = a b")
                .writeTo(folder);
    }

    @Test
    void onlyTheChosenTypesAndFormsAreGenerated() {
        assertThat(signatures(bind("over").numbers(NumberType.FLOAT).forms(PLAIN, ALL_OFFSETS, MUL)))
                .containsExactly(
                        "float[] over(float[] dest, float[] v, float d)",
                        "float[] over(float[] dest, int destOffset, float[] v, int vOffset, float d)");
        assertThat(signatures(bind("root").numbers(NumberType.DOUBLE).forms(BUFFER, ALL_OFFSETS)))
                .containsExactly("double root(double[] v, int vOffset, double x)");
        assertThat(signatures(bind("times")
                        .with("batch", "b")
                        .numbers(NumberType.FLOAT)
                        .forms(PLAIN, SEPARATE, INTERLEAVED)))
                .containsExactly(
                        "float[] times(float[] dest, float[] a, float[] b)",
                        "void timesAll(float[] dest, int destOffset, float[] a, float[] b, int bOffset, int count)");
    }

    @ParameterizedTest
    @EnumSource(NoAnswer.class)
    void everyFormFollowsItsEquations(NoAnswer noAnswer) {
        NoAnswer ofScalar = noAnswer == NoAnswer.RETURN_FALSE ? NoAnswer.REFUSE : noAnswer;
        GeneratedClass generated = Request.compile(
                        folder,
                        bind("over")
                                .with("batch", "v", "d")
                                .forms(Form.values())
                                .noAnswer(noAnswer),
                        bind("over")
                                .with("name", "each")
                                .with("batch", "v")
                                .forms(ALL_OFFSETS, INTERLEAVED)
                                .noAnswer(noAnswer),
                        bind("stretch")
                                .inverse()
                                .numbers(NumberType.FLOAT)
                                .forms(BUFFER, ALL_OFFSETS, MUL)
                                .noAnswer(noAnswer),
                        bind("root")
                                .with("batch", "x")
                                .forms(PLAIN, ALL_OFFSETS, SEPARATE)
                                .noAnswer(ofScalar),
                        bind("times")
                                .with("affine", "a")
                                .with("batch", "b")
                                .forms(Form.values())
                                .noAnswer(noAnswer)
                                .deprecate("old", MUL))
                .generated()
                .orElseThrow();
        assertThat(Built.runTests(generated.source(), generated.testSource()).values())
                .hasSize(7)
                .containsOnly("passed");
    }

    @Test
    void inputsAreReadFromTheirOffsetsBeforeAnythingIsWritten() {
        Built built = Built.from(
                folder, bind("times").forms(ALL_OFFSETS), bind("over").forms(ALL_OFFSETS));
        float[] all = {9, 1, 2, 3, 4, 5, 6, 7, 8, 9};
        built.call("times", all, 3, all, 1, all, 5);
        assertThat(all).containsExactly(9, 1, 2, 23, 34, 31, 46, 7, 8, 9);
        assertThatThrownBy(() -> built.call("times", all, 0, all, 7, all, 0))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(all).startsWith(9, 1, 2, 23);
        assertThatThrownBy(() -> built.call("over", new float[2], 0, new float[] {0, 0.1f, NaN, 7}, 1, 2f))
                .hasMessage("over has no answer: an argument is NaN or infinite, with v = [0.1, NaN], d = 2.0");
    }

    @Test
    void noAnswerMayGiveFalseOrNaNOrGoUnchecked() {
        Built built = Built.from(
                folder,
                bind("over").with("name", "tryOver").noAnswer(NoAnswer.RETURN_FALSE),
                bind("over").with("batch", "v").noAnswer(NoAnswer.NAN),
                bind("over").with("name", "raw").noAnswer(NoAnswer.UNCHECKED));
        float[] v = {1, -2};
        float[] dest = {7, 7, 7, 7, 7};
        assertThat(built.call("tryOver", dest, v, 0f)).isEqualTo(false);
        assertThat(dest).containsOnly(7);
        assertThat((float[]) built.call("over", dest, v, 0f)).containsExactly(NaN, NaN, 7, 7, 7);
        assertThat((float[]) built.call("raw", dest, v, 0f))
                .startsWith(Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY);
        built.call("overAll", dest, 1, new float[4], 0, 0f, 2);
        assertThat(dest).containsExactly(Float.POSITIVE_INFINITY, NaN, NaN, NaN, NaN);
    }

    @Test
    void theLastRowOfAnAffineMatrixIsNeverRead() {
        Built built = Built.from(folder, bind("times").with("affine", "a", "b"));
        assertThat((float[])
                        built.call("times", new float[4], new float[] {2, NaN, 3, NaN}, new float[] {5, NaN, 7, NaN}))
                .containsExactly(10, 0, 17, 1);
        // These take the slow path.
        assertThat((float[]) built.call(
                        "times", new float[4], new float[] {0x1p127f, NaN, 0, NaN}, new float[] {1, NaN, 1, NaN}))
                .containsExactly(0x1p127f, 0, 0x1p127f, 1);
    }

    @Test
    void aBatchMayWorkInPlaceButNotOvertakeItsInput() {
        Built built = Built.from(
                folder,
                bind("over").with("batch", "v").forms(PLAIN, INTERLEAVED),
                bind("root").with("batch", "x").forms(ALL_OFFSETS, SEPARATE));
        float[] all = {2, 4, 6, 8, 9};
        built.call("overAll", all, 0, all, 0, 2f, 2);
        assertThat(all).containsExactly(1, 2, 3, 4, 9);
        assertThatThrownBy(() -> built.call("overAll", all, 1, all, 0, 2f, 2)).hasMessageContaining("not yet read");
        assertThatThrownBy(() -> built.call("rootAll", all, 1, new float[] {0, 1}, 0, all, 0, 2))
                .hasMessageContaining("not yet read");
        assertThat(all).containsExactly(1, 2, 3, 4, 9);
    }

    @Test
    void formsCanBeDeprecatedAndSummedUp() {
        Built built = Built.from(
                folder, bind("times").with("summary", "one after the other").deprecate("call times", MUL));
        assertThat(built.type().getDeclaredMethods())
                .filteredOn(method -> method.isAnnotationPresent(Deprecated.class))
                .extracting(Method::getName)
                .hasSize(6)
                .containsOnly("mulTimes");
        assertThat(built.source())
                .contains("@deprecated Call times.", "* One after the other.")
                .doesNotContain("@see #mulTimes");
    }

    @Test
    void optionsThatCannotBeMetAreErrors() {
        assertThat(bind("root").forms(OFFSET, BUFFER).errors(folder))
                .singleElement()
                .asString()
                .contains("none of the forms [OFFSET, BUFFER] suits a scalar", "add Form.PLAIN");
        assertThat(bind("times").with("batch", "b").forms(PLAIN, SEPARATE).errors(folder))
                .singleElement()
                .asString()
                .contains("add Form.INTERLEAVED");
        assertThat(bind("root").noAnswer(NoAnswer.RETURN_FALSE).errors(folder))
                .singleElement()
                .asString()
                .contains("cannot return false", "use NoAnswer.NAN");
        assertThat(bind("over").with("affine", "v").errors(folder))
                .singleElement()
                .asString()
                .contains("affine: ", "v is not a parameter that is a square matrix");
    }

    private List<String> signatures(Request request) {
        return Request.compile(folder, request)
                .generated()
                .orElseThrow()
                .summaries()
                .get(0)
                .signatures();
    }
}
