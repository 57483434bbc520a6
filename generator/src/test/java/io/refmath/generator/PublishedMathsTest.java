package io.refmath.generator;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Property;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.ir.Counts;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Optimiser;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.page.SpecPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unedited published pages, compiled and held to independent figures. */
class PublishedMathsTest {
    private static final Path TABLE = Path.of("../runtime/src/test/resources/transforms.tsv");
    private static final double[] TILTED = {0, 3, 4, 0, 0, 0, 0, 1, 0};
    private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    private static final double[] FRUSTUM = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0};
    private static final double[] VIEW = {0, 0, 100, 100};

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            khronos/gl2.1, gluLookAt gluPerspective glOrtho glFrustum gluOrtho2D glRotate glTranslate glScale gluProject gluUnProject
            khronos/es1.1, glOrtho glFrustum glRotate glTranslate glScale
            khronos/gl2.1/xhtml, glOrtho gluPerspective
            as-saved, gluLookAt gluPerspective glOrtho
            sphinx, gluLookAt
            elsewhere, glOrtho glFrustum
            """)
    void pagesMatchTheTable(String folder, String names) throws IOException {
        Path pages = PublishedPages.resolve(folder);
        List<String> wanted = List.of(names.split(" "));
        Compilation compilation = Request.compile(
                pages,
                wanted.stream().map(page -> bind(page).with("name", page)).toArray(Request[]::new));
        assertThat(compilation.diagnostics())
                .noneMatch(note -> note.severity() == Diagnostic.Severity.WARNING)
                .filteredOn(note -> note.code() == Code.PAGE_FOUND
                        && wanted.contains(note.message().split(" ", 2)[0]))
                .filteredOn(note -> note.at().file().startsWith(pages.toString()))
                .hasSameSizeAs(wanted);
        Built built = new Built(compilation);
        List<String[]> rows = Files.readAllLines(TABLE).stream()
                .map(row -> row.split("\t"))
                .filter(row -> wanted.contains(row[0]))
                .toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(30 * wanted.size());
        for (String[] row : rows) {
            double[] exact = numbers(row[2]);
            double scale = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
            // Undoing a projection whose far plane is 100 times the near one loses some digits in any arithmetic.
            double ulps = row[0].equals("gluUnProject") ? 256 : 8;
            assertThat(built.flat(row[0], double.class, exact.length, numbers(row[1])))
                    .as(row[0] + " " + row[1])
                    .containsExactly(exact, within(ulps * Math.ulp(scale)));
            assertThat(built.flat(row[0], float.class, exact.length, numbers(row[1])))
                    .as(row[0] + " " + row[1])
                    .containsExactly(exact, within(ulps * Math.ulp((float) scale)));
        }
    }

    @Test
    void theFaultyPagesGiveTheFaultyValuesOnlyToTheLetter() {
        Path gl = PublishedPages.resolve("khronos/gl2.1");
        Path older = PublishedPages.resolve("sphinx");
        assertThat(bind("gluLookAt").withoutErrata().evaluate(gl, TILTED)[0]).isEqualTo(0.8);
        assertThat(bind("gluLookAt").evaluate(gl, TILTED)[0]).isEqualTo(1);
        assertThat(secondRow(bind("gluLookAt").withoutErrata().evaluate(older, TILTED)))
                .containsExactly(0, 0.64, -0.48, 0);
        assertThat(secondRow(bind("gluLookAt").evaluate(older, TILTED))).containsExactly(0, 0.8, -0.6, 0);

        double[] point = join(new double[] {1, 1, -2}, IDENTITY, FRUSTUM, VIEW);
        assertThat(bind("gluProject").withoutErrata().evaluate(gl, point)).containsExactly(100, 100, 1);
        assertThat(bind("gluProject").evaluate(gl, point)).containsExactly(75, 75, 0.75);
        double[] pixel = join(new double[] {75, 75, 0.75}, IDENTITY, FRUSTUM, VIEW);
        assertThat(bind("gluUnProject").withoutErrata().evaluate(gl, pixel)).containsExactly(0.5, 0.5, -1);
        assertThat(bind("gluUnProject").evaluate(gl, pixel)).containsExactly(1, 1, -2);
        assertThat(bind("gluUnProject4")
                        .evaluate(
                                gl, join(new double[] {75, 75, 0.75, 1}, IDENTITY, FRUSTUM, VIEW, new double[] {0, 1})))
                .containsExactly(0.5, 0.5, -1, 0.5);
        assertThat(fog(3, "density", "c").withoutErrata().evaluate(gl, 0.5, 2)).containsExactly(Math.E);
    }

    @Test
    void pagesOnOtherMathsCompileAndAreRight() {
        Built built = Built.from(
                PublishedPages.resolve("khronos/gl2.1"),
                bind("glViewport").with("result", "x_w", "y_w").with("inputs", "x_nd", "y_nd"),
                fog(1, "start", "end", "c"),
                fog(2, "density", "c"),
                fog(3, "density", "c"),
                bind("glPointSize")
                        .with("name", "alpha")
                        .with("result", "pointAlpha")
                        .with("inputs", "pointSize", "threshold"));
        assertThat((float[]) built.call("viewport", new float[2], 10, 20, 200, 100, 0.5f, -1f))
                .containsExactly(160, 20);
        assertThat(built.call("fog1", 2.0, 10.0, 4.0)).isEqualTo(0.75);
        assertThat((double) built.call("fog2", 0.5, 4.0)).isCloseTo(Math.exp(-2), within(1e-16));
        assertThat((double) built.call("fog3", 0.5, 4.0)).isCloseTo(Math.exp(-4), within(1e-17));
        assertThat(built.call("alpha", 1f, 2f)).isEqualTo(0.25f);
        assertThat(built.call("alpha", 3f, 0f)).isEqualTo(1f);

        Built sinh = Built.from(PublishedPages.resolve("khronos/gl4"), bind("sinh"));
        assertThat((double) sinh.call("sinh", 1.5)).isCloseTo(Math.sinh(1.5), within(1e-15));
        assertThat(sinh.call("sinh", 0.001f)).isEqualTo((float) Math.sinh(0.001f));

        Path es = PublishedPages.resolve("khronos/es1.1");
        assertThat(fog(2, "density", "z").evaluate(es, 0.5, 4))
                .containsExactly(new double[] {Math.exp(-2)}, within(1e-16));
        assertThat(fog(3, "density", "z").evaluate(es, 0.5, 4))
                .containsExactly(new double[] {Math.exp(-4)}, within(1e-17));
    }

    @Test
    void pagesThatCannotCompileSayWhy() {
        assertThat(bind("gluPickMatrix").errors(PublishedPages.resolve("khronos/gl2.1")))
                .singleElement()
                .asString()
                .contains("[no-equations] gluPickMatrix has no equations");
        assertThat(bind("gluLookAt").errors(PublishedPages.resolve("elsewhere")))
                .singleElement()
                .asString()
                .contains("[lost-operator]", "a symbol is missing");
        assertThat(bind("gluLookAt").withoutErrata().expect(Property.RIGID).errors(PublishedPages.resolve("as-saved")))
                .singleElement()
                .asString()
                .contains("lookAt is not RIGID: with eyeX = ", "row 1 of the rotation has length 0.");
    }

    @Test
    void theNormalisationsOfThePublishedCameraCancel() {
        for (String folder : List.of("as-saved", "sphinx")) {
            TypedFunction camera = bind("gluLookAt").check(PublishedPages.resolve(folder));
            BindingClass options =
                    new BindingClass("demo", new Setting("Sample", camera.at()), true, Arithmetic.FAST, List.of());
            List<Node> outputs =
                    Optimiser.optimise(camera, options).get(0).fast(true).outputs();
            assertThat(Counts.of(outputs)).isEqualTo(new Counts(19, 33, 2, 2, 0));
            assertThat(Node.reachable(outputs))
                    .filteredOn(node -> node.calls(Primitive.SQRT))
                    .allSatisfy(root ->
                            assertThat(Counts.of(root.operands()).roots()).isZero());
        }
    }

    @Test
    void explainCoversTheCorpus() {
        Explanation explanation =
                new Refmath(SpecPath.of(List.of())).explain(List.of(PublishedPages.resolve("khronos")));
        assertThat(explanation.diagnostics()).isEmpty();
        assertThat(explanation.text()).contains("\n927 pages, ", "\n2805 formulas, of which 2736 parse");
    }

    private static Request fog(int number, String... inputs) {
        return bind("glFog")
                .with("name", "fog" + number)
                .with("result", "f#" + number)
                .with("inputs", inputs);
    }

    private static double[] secondRow(double[] m) {
        return new double[] {m[1], m[5], m[9], m[13]};
    }

    private static double[] join(double[]... parts) {
        return Stream.of(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
