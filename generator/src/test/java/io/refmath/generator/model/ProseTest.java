package io.refmath.generator.model;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The words around formulas: what is read of them, and what is refused or warned of so that it is not lost. */
class ProseTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "Here `M = [1, a; 0, 1]`. For example, a shear by 2 is `[1, 2; 0, 1]`.",
                "Here `M = [1, a; 0, 1]`. Its inverse is `N = M^(-1)`.",
                "The current matrix is multiplied by `M = [1, a; 0, 1]`. Normals then use `N = M^(-T)`.",
                "It returns the matrix `M`. Here `M = [1, a; 0, 1]` and `N = 2 M`.",
                "With `k = a`, it returns `[1, k; 0, 1]`.",
                "With I the identity, `M = I + a [1; 0] [0; 1]^T`.",
                "With the identity, `M = I_2 + [0, a; 0, 0]`.",
                "Then `v[1] = 0`, `v[0] = 1`, `v[2] = a` and `v[3] = v_0`, where `v_0 = 1`."
            })
    void theResultIsFound(String prose) {
        Sketch.of("a").prose(prose).writeTo(folder);
        assertThat(bind("sample").evaluate(folder, 3)).containsExactly(1, 0, 3, 1);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            In degrees, not radians. -> None. -> true
            From 0° to 360°. -> None. -> true
            The tilt. -> All angles are measured in degrees. -> true
            The tilt. -> It turns by t degrees. -> true
            In radians, not in degrees. -> None. -> false
            In radians. -> All angles are in degrees. -> false
            A temperature in degrees Celsius. -> None. -> false
            """)
    void anAnglesUnit(String description, String prose, boolean degrees) {
        Sketch.of("t, k", "h = t / 2", "r = k sin(h)")
                .parameter("t", description)
                .prose(prose)
                .writeTo(folder);
        assertThat(bind("sample").check(folder).parameters())
                .extracting(Parameter::degrees)
                .containsExactly(degrees, false);
        assertThat(bind("sample").evaluate(folder, 60, 2))
                .containsExactly(new double[] {degrees ? 1 : 2 * Math.sin(30)}, within(1e-15));
    }

    @Test
    void aSumOfSquaresOfOneNormalises() {
        Sketch.of("x, y", "r = (y, x)").prose("where `x^2 + y^2 = 1`.").writeTo(folder);
        assertThat(bind("sample").evaluate(folder, 3, 4)).containsExactly(0.8, 0.6);
    }

    @Test
    void dutiesAreReadAndDenialsAreNot() {
        Sketch.of("a, b", "r = a b")
                .section("Errors")
                .prose("No error is generated if a is zero. a and b must not be negative. b must be less than 4.")
                .writeTo(folder);
        assertThat(bind("sample").check(folder).preconditions())
                .extracting(Precondition::text)
                .containsExactly("a < 0", "b < 0", "b >= 4");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            So `r = a b`, clamped to the unit range. -> unread-condition
            So `r = a b` if a is positive. -> unread-condition
            So `r = a b`, where a is normalized first. -> unread-condition
            For b in degrees, `r = 2 atan(a tan(b))`. -> mixed-units
            """)
    void whatIsNotCompiledIsWarnedOf(String prose, String code) {
        Sketch.of("a, b").prose(prose).writeTo(folder);
        assertThat(Request.compile(folder, bind("sample")).diagnostics())
                .filteredOn(d -> d.severity() == Diagnostic.Severity.WARNING)
                .singleElement()
                .asString()
                .contains("sample.xml:5:", code);
    }

    @Test
    void whatCouldBeReadInTwoWaysIsRefused() {
        new Sketch("void", "stretch", "k").equations("[k, 0; 0, 1]").writeTo(folder);
        new Sketch("void", "reset", "").equations("[1, 0; 0, 1]").writeTo(folder);
        Map<Sketch, String> faults = Map.of(
                Sketch.of("a").listing("Equivalent to", "stretch(a);").equations("[1, a; 0, 1]"), "6: [no-result]",
                Sketch.of("a").listing("Equivalent to", "stretch(a); reset(); stretch(2);"), "5: [no-result]",
                Sketch.of("x").prose("First `x = 2 x`, and then `y = x + 1`."), "5: [double-definition]",
                Sketch.of("const double *m", "r = m^T").parameter("m", "A 2×3 matrix in row-major order."),
                        "5: [unknown-shape]",
                Sketch.of("a", "r = a I").prose("I is the identity."), "5: [shape-mismatch] cannot tell the size");
        faults.forEach((page, expected) -> {
            page.writeTo(folder);
            assertThat(bind("sample").errors(folder)).singleElement().asString().startsWith("sample.xml:" + expected);
        });
    }
}
