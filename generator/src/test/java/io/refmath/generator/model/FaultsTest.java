package io.refmath.generator.model;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.Sketch;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages that parse and mean nothing. The first equation is on line 5. */
class FaultsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " -> ", quoteCharacter = '"', textBlock = """
            t_x = a | [t_w, 0; 0, 1] -> 6: [undefined-symbol] t_w is not defined; did you mean t_x?
            t_x = a | r = 2 t_w -> 6: [undefined-symbol] t_w is not defined; did you mean t_x?
            r = cosi(a) -> 5: [undefined-symbol] cosi is not defined; did you mean cosh or cos?
            v = (a, b) | r = v[0] + v_1 -> 6: [ambiguous-notation] cannot tell whether the indices of v start at 0 or at 1
            r = edge -> 5: [ambiguous-symbol] edge could be edgeLow or edgeHigh; write the parameter's name in full
            p = q + 1 | q = p | [p, 0; 0, 1] -> 5: [circular-definition] p is defined by itself: p needs q needs p
            p = q + 1 | q = p -> 5: [circular-definition] p is defined by itself
            g(t) = g(t) + 1 | r = g(a) -> 5: [circular-definition] g is defined by itself
            p = a | p = b | r = p -> 6: [double-definition] p is defined here and on line 5
            a = 2 b | r = a -> 5: [double-definition] a is a parameter, and is defined here too
            v = (a, b) | r = v + 1 -> 6: [shape-mismatch] cannot add the 2-vector v and the scalar; give them one shape
            v = (a, b) | r = v v -> 6: [shape-mismatch] cannot multiply the 2-vector v by the 2-vector v; write ·
            r = [a, b; b, a] (a, b, 1) -> 5: [shape-mismatch] cannot multiply the 2×2 matrix by the 3-vector
            r = (a, b) × (b, a) -> 5: [shape-mismatch] cannot take the cross product
            r = a / (a, b) -> 5: [shape-mismatch] cannot divide by the 2-vector
            r = (a, b)^(-1) -> 5: [shape-mismatch] the 2-vector does not have a power
            v = (a, b) | [v, 1; 0, 1] -> 6: [shape-mismatch] the scalar does not fit beside the other entries
            v = (a, b) | r = v[2] -> 6: [index-out-of-range] index 2 is outside the 2-vector v; indices run from 0 to 1
            v = (a, b) | r = v[a] -> 6: [unsupported-notation] an index must be a constant whole number
            r = a / b a -> 5: [ambiguous-notation] a/b c could mean
            r = sin a (a + b) -> 5: [ambiguous-notation] cannot tell where the argument of sin ends
            v = (a, b, 1) | r = v · v × v -> 6: [ambiguous-notation] a · b × c could be a scalar or a vector
            M = [a, b; b, a] | r = M(0, 1) -> 6: [ambiguous-notation] these brackets could be an index or a vector
            r = clamp(a) -> 5: [wrong-arguments] clamp takes 3 arguments, not 1
            r = a % b -> 5: [unsupported-notation] %
            r = sin(turn + pi) -> 5: [mixed-units] cannot tell whether this angle is in degrees or radians
            r = sin(turn - asin(a)) -> 5: [mixed-units]
            p = a | q = b -> 1: [no-result] cannot tell what the result of sample is, among p, q; name it with result
            a < b -> 5: [no-equations] sample has no equations that define a result, and this formula is not one: it is a comparison
            """)
    void fault(String equations, String expected) {
        Sketch.of("a, b, edgeLow, edgeHigh, turn", equations.split(" \\| "))
                .parameter("turn", "In degrees.")
                .writeTo(folder);
        assertThat(bind("sample").errors(folder)).singleElement().asString().startsWith("sample.xml:" + expected);
    }

    @Test
    void oneRunShowsEveryFault() {
        Sketch.of("a", "p = first", "q = second", "[p, q; p, a]").writeTo(folder);
        assertThat(bind("sample").errors(folder))
                .extracting(error -> error.substring(0, 38))
                .containsExactly("sample.xml:5: [undefined-symbol] first", "sample.xml:6: [undefined-symbol] secon");
    }

    @Test
    void anUnreadableFormulaMattersOnceItIsNeeded() {
        Sketch.of("a", "[a, k; 0, 1]")
                .markup("<informalequation><math><mi>k</mi><mo>=</mo><mfoo/></math></informalequation>")
                .writeTo(folder);
        assertThat(bind("sample").errors(folder))
                .singleElement()
                .asString()
                .startsWith("sample.xml:6: [unknown-element]");
    }

    @Test
    void anUnreadableMatrixDoesNotLeaveOneOfItsEntriesAsTheResult() {
        Sketch.of("a", "k = 2 a")
                .markup("<informalequation><math><mtable><mtr><mtd><mi>k</mi></mtd><mtd><mn>0</mn></mtd></mtr>"
                        + "<mtr><mtd><mn>1</mn></mtd></mtr></mtable></math></informalequation>")
                .writeTo(folder);
        assertThat(bind("sample").errors(folder))
                .singleElement()
                .asString()
                .startsWith("sample.xml:6: [ragged-matrix]");
    }

    @Test
    void anExampleInASentenceIsNoResult() {
        Sketch.of("a").prose("Counting starts at `i = 1`.").writeTo(folder);
        assertThat(bind("sample").errors(folder)).singleElement().asString().contains("[no-equations]");
    }

    @Test
    void formulasThatArePicturesAreNamed() {
        Sketch.of("a")
                .prose("The result is <informalequation><graphic fileref='r.png'/></informalequation>.")
                .writeTo(folder);
        assertThat(bind("sample").errors(folder))
                .singleElement()
                .asString()
                .contains("sample.xml:5: [unsupported-format]", "picture");
    }

    @Test
    void anArrayNeedsASize() {
        Sketch.of("const double *m", "r = m^T").writeTo(folder);
        assertThat(bind("sample").errors(folder))
                .singleElement()
                .asString()
                .startsWith("sample.xml:5: [unknown-shape]");
    }

    @Test
    void pagesMayNotCallEachOtherForever() {
        new Sketch("void", "other", "a").listing("Equivalent to", "sample(a);").writeTo(folder);
        Sketch.of("a").listing("Equivalent to", "other(a);").writeTo(folder);
        assertThat(bind("sample").errors(folder))
                .singleElement()
                .asString()
                .startsWith("other.xml:5: [circular-definition] sample calls other calls sample");
    }

    @Test
    void aDivisorThatIsAlwaysZeroFailsTheBuild() {
        Sketch.of("a", "r = 1 / (a - a)").writeTo(folder);
        assertThat(bind("sample").errors(folder)).singleElement().asString().contains("[no-answer]", "a - a is zero");
    }
}
