package io.refmath.generator;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.page.SpecPath;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Unedited specifications in AsciiDoc, Markdown and HTML, compiled and held to values from geometry. */
class PublishedDocumentsTest {
    private static final double EXACT = 1e-15;

    @Test
    void theProjectionsOfGltf() {
        Built built = build(
                gltf("Infinite perspective projection", "a", "y", "n"),
                gltf("Finite perspective projection", "a", "y", "f", "n"),
                gltf("Orthographic projection", "r", "t", "f", "n"),
                bind("gluPerspective"));
        assertThat(values(built, "infinitePerspectiveProjection", 16, 2, Math.PI / 2, 3))
                .containsExactly(new double[] {0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -6, 0}, within(EXACT));
        assertThat(values(built, "finitePerspectiveProjection", 16, 2, Math.PI / 2, 3, 1))
                .containsExactly(new double[] {0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0}, within(EXACT));
        assertThat(values(built, "finitePerspectiveProjection", 16, 1.5, Math.PI / 3, 100, 0.25))
                .containsExactly(values(built, "perspective", 16, 60, 1.5, 0.25, 100), within(EXACT));
        assertThat(values(built, "orthographicProjection", 16, 2, 4, 5, 1))
                .containsExactly(0.5, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, -0.5, 0, 0, 0, -1.5, 1);
    }

    @Test
    void theFresnelTermOfGltf() {
        // At 60°, 0.04 + 0.96/32.
        Built built = build(gltf("Fresnel", "f_0", "V[3]", "H[3]"));
        assertThat((double) built.call("fresnel", 0.04, of(0, 0, 1), of(Math.sqrt(0.75), 0, -0.5)))
                .isCloseTo(0.07, within(EXACT));
    }

    @Test
    void theInterpolationsOfGltf() {
        Built built = build(
                gltf("Linear Interpolation", "t", "v_k[2]", "v_{k+1}[2]"),
                gltf("interpolation-slerp", "t", "v_k[4]", "v_{k+1}[4]"),
                gltf("Cubic Spline Interpolation", "t", "t_d", "v_k", "b_k", "v_{k+1}", "a_{k+1}")
                        .with("remarks", "MUST be normalized"));
        assertThat((double[]) built.call("linearInterpolation", new double[2], 0.25, of(0, 8), of(4, 0)))
                .containsExactly(1, 6);
        // A third of a quarter turn about z is a turn of 30°. The second quaternion is given with the far sign.
        double half = Math.sqrt(0.5);
        assertThat((double[]) built.call(
                        "interpolationSlerp", new double[4], 1 / 3.0, of(0, 0, 0, 1), of(0, 0, -half, -half)))
                .containsExactly(new double[] {0, 0, Math.sin(Math.PI / 12), Math.cos(Math.PI / 12)}, within(EXACT));
        // A Hermite spline reproduces any cubic: s³ from s = 1 to s = 3, at s = 1.5.
        assertThat(built.call("cubicSplineInterpolation", 0.25, 2.0, 1.0, 3.0, 27.0, 27.0))
                .isEqualTo(3.375);
    }

    @Test
    void theHalfVectorOfRefraction() {
        // 1 (0, 0, 1) + 2 (0.6, 0, -0.8) is (1.2, 0, -0.6), whose direction is (2, 0, -1)/√5.
        Built built = build(bind("KHR_materials_volume")
                .with("section", "Implementation")
                .with("name", "half")
                .with("result", "H_TR")
                .with("inputs", "eta_i", "eta_o", "V[3]", "L[3]"));
        assertThat((double[]) built.call("half", new double[3], 1.0, 2.0, of(0, 0, 1), of(0.6, 0, -0.8)))
                .containsExactly(new double[] {-2 / Math.sqrt(5), 0, 1 / Math.sqrt(5)}, within(EXACT));
    }

    @Test
    void theArcsAndTransformsOfSvg() {
        Built built = build(
                bind("svg-implnote")
                        .with("section", "ArcParameterizationAlternatives")
                        .with("name", "point")
                        .with("inputs", "c_x", "c_y", "r_x", "r_y", "φ", "θ"),
                bind("svg-implnote")
                        .with("section", "Correction of out-of-range radii")
                        .with("name", "excess")
                        .with("result", "Λ")
                        .with("inputs", "x_1'", "y_1'", "r_x", "r_y"),
                bind("svg-coords")
                        .with("section", "Computing the vector effects")
                        .with("name", "toViewport")
                        .with("result", "#1")
                        .with(
                                "inputs",
                                "a_ctm",
                                "b_ctm",
                                "c_ctm",
                                "d_ctm",
                                "e_ctm",
                                "f_ctm",
                                "x_userspace",
                                "y_userspace"));
        // At 60° the ellipse with radii 4 and 2 passes (2, √3), which a quarter turn takes to (-√3, 2).
        assertThat(values(built, "point", 2, 10, 20, 4, 2, Math.PI / 2, Math.PI / 3))
                .containsExactly(new double[] {10 - Math.sqrt(3), 22}, within(4 * EXACT));
        assertThat(built.call("excess", 6.0, 1.0, 3.0, 2.0)).isEqualTo(4.25);
        assertThat(values(built, "toViewport", 3, 1, 2, 3, 4, 5, 6, 10, 100)).containsExactly(315, 426, 1);
    }

    @Test
    void explainProposesBindingsForALongDocument() {
        Explanation explanation =
                new Refmath(SpecPath.of(List.of())).explain(List.of(PublishedPages.resolve("documents/glTF.adoc")));
        assertThat(explanation.text())
                .contains(
                        "section \"Orthographic projection\", line 2365",
                        "free symbols: r, t, n, f\n  @Bind(page = \"glTF\", section = \"Orthographic projection\", inputs = {\"r\", \"t\", \"n\", \"f\"})\n\n",
                        "check that chi_plus(…) is a product");
    }

    @Test
    void aFreeSymbolsErrorShowsTheInputsToWrite() {
        assertThat(gltf("Finite perspective projection", "y").errors(PublishedPages.resolve("documents")))
                .isNotEmpty()
                .allSatisfy(error ->
                        assertThat(error).contains("[undefined-symbol]", "inputs = {\"y\", \"a\", \"f\", \"n\"}"));
    }

    private static Request gltf(String section, String... inputs) {
        return bind("glTF").with("section", section).with("inputs", inputs);
    }

    private static Built build(Request... requests) {
        Compilation compilation = Request.compile(PublishedPages.resolve("documents"), requests);
        assertThat(compilation.diagnostics())
                .filteredOn(d -> d.severity() != Diagnostic.Severity.NOTE)
                .isEmpty();
        return new Built(compilation);
    }

    private static double[] of(double... entries) {
        return entries;
    }

    private static double[] values(Built built, String method, int size, double... arguments) {
        return built.flat(method, double.class, size, arguments);
    }
}
