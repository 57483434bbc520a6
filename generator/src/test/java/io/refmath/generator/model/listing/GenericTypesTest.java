package io.refmath.generator.model.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenericTypesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            r = x × (1 - y) + y × x            @ 1 2 3
            t = x y, r = t^2 / y               @ 2 12 36
            r = {y if x > 1; 0 otherwise}      @ 0 3 4
            r = x - (x · y) y                  @ -39 -58 -77
            r = dot(x, x) y / ‖y - x‖^2 × 3    @ 28 42 56
            r = x[2] y                         @ 6 9 12
            """)
    void aFormulaHoldsForEachEntryUnlessItTreatsAVectorAsAWhole(String formula, String expected) {
        page().equations(formula).writeTo(folder);
        assertThat(bind("genType = vec3").evaluate(folder, 1, 2, 3, 2, 3, 4))
                .containsExactly(
                        Stream.of(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-14));
    }

    @Test
    void withoutTypesItIsAScalar() {
        page().listing("It is", "genType t = genType(2.0) * x; return t * dot(x, y);")
                .writeTo(folder);
        assertThat(bind().evaluate(folder, 3, 5)).containsExactly(90);
        assertThat(bind("genType = vec2").evaluate(folder, 1, 2, 3, 4)).containsExactly(22, 44);
    }

    @Test
    void aParametersTypeChoosesTheOverload() throws IOException {
        Files.writeString(folder.resolve("sample.md"), """
                ```glsl
                genType sample(genType x, genType y);
                genType sample(genType x, float y);
                ```
                It returns `x * y`.
                """);
        assertThat(bind("genType = vec2").evaluate(folder, 1, 2, 3, 4)).containsExactly(3, 8);
        assertThat(bind("y = float", "genType = vec2").evaluate(folder, 1, 2, 3))
                .containsExactly(3, 6);
        assertThat(bind("genType = vec2", "y = int").errors(folder))
                .containsExactly("types: [bad-binding] no overload of sample fits y = int; choose from vec2, float");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            r = |x|    @ genType = vec3 @ sample.xml:5: [ambiguous-notation] bars round a genType
            r = x · y  @ genType = vec3 @ sample.xml:5: [shape-mismatch] sample returns a 3-vector, and this formula gives a scalar
            r = x      @ genType = vec5 @ types: [bad-binding] genType cannot stand for vec5
            r = x      @ gentype = vec3 @ types: [bad-binding] gentype is neither a generic type nor a parameter of the page's prototypes; did you mean genType?
            r = x      @ vec3           @ types: [bad-binding] "vec3" does not give a type
            """)
    void whatCannotBeMeantIsRefused(String formula, String types, String error) {
        page().equations(formula).writeTo(folder);
        assertThat(bind(types).errors(folder)).singleElement().asString().startsWith(error);
    }

    private static Sketch page() {
        return new Sketch("genType", "sample", "genType x, genType y");
    }

    private static Request bind(String... types) {
        return Request.bind("sample").with("types", types);
    }
}
