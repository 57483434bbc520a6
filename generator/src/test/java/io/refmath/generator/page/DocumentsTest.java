package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.from;
import static io.refmath.generator.page.Fixtures.paragraphs;
import static io.refmath.generator.page.Fixtures.read;
import static io.refmath.generator.page.Fixtures.refusal;
import static io.refmath.generator.page.Fixtures.text;
import static io.refmath.generator.page.Fixtures.written;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.content.Formulas;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is the same for documents in every format. */
class DocumentsTest {
    private static final String CONE = """
            [cone, geoCone] Measure a cone
            Copyright 2020 Example Works, Inc.
            geoCone(r: double, theta: double): double
            r: The radius of the base.
            theta: The half angle, in degrees.
            Measure a cone.
            Description/The base – a disc – costs $5 or $6. The volume is
            Description/LATEX<V = \\frac{B h}{3}>
            Description/where latex<B = \\pi r^2> and latex<h = r / \\tan\\theta>.
            Description/Errors/It is an error if CODE<r> is EMPHASIS<negative>.""";

    static List<String> files() {
        return Fixtures.DOCUMENTS;
    }

    private static String summary(Page page) {
        List<String> lines = new ArrayList<>(List.of(page.refnames() + " " + page.purpose(), page.copyright()));
        page.prototypes().forEach(prototype -> lines.add(Fixtures.outline(prototype)));
        page.parameterDescriptions().forEach((name, content) -> lines.add(name + ": " + written(content)));
        lines.addAll(paragraphs(page));
        return String.join("\n", lines);
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormatGivesTheSamePageHoweverItIsSaved(String file) {
        String text = text(file);
        for (byte[] saved : List.of(
                text.getBytes(UTF_8),
                ("\ufeff" + text).getBytes(UTF_8),
                ("\ufeff" + text).getBytes(UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")),
                text.replace("\n", "\r\n").getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8))) {
            assertThat(summary(PageReader.read(file, saved))).isEqualTo(CONE);
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void positionsAreExact(String file) {
        for (String saved : List.of(text(file), text(file).replace("\n", "\r\n"))) {
            Page page = read(file, saved);
            assertThat(from(saved, page.prototypes().get(0).parameters().get(1).at()))
                    .startsWith("theta");
            assertThat(Fixtures.formulas(page))
                    .hasSize(3)
                    .flatMap(formula -> formula.math().children())
                    .allSatisfy(run -> assertThat(from(saved, run.at()))
                            .startsWith(run.text().replace("\n", "")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.md   | > - So $a_1 +¶>   b_1$ holds.
            a.html | <p>So $a_1 &lt;¶  b_1$ holds.
            a.adoc | So latexmath:[a_1 [0\\]¶b_1] holds.
            """)
    void aRunStartsAfterEachPrefixEntityAndEscape(String file, String lines) {
        String text = lines.replace('¶', '\n');
        List<Markup> runs = Fixtures.formulas(read(file, text)).get(0).math().children();
        assertThat(from(text, runs.get(0).at())).startsWith("a_1");
        assertThat(from(text, runs.get(runs.size() - 1).at()).strip()).startsWith("b_1");
        assertThat(runs.get(runs.size() - 2).text()).endsWith("\n");
    }

    @ParameterizedTest
    @MethodSource("files")
    void aSectionIsSelectedByHeadingOrAnchor(String file) {
        Page page = read(file, text(file));
        for (String name : List.of("Description", "description", "#description", "DESCRIPTION")) {
            Page section = Sections.select(page, name, page.at());
            assertThat(paragraphs(section)).isEqualTo(paragraphs(page).subList(1, 5));
            assertThat(section.prototypes()).isEqualTo(page.prototypes());
            assertThat(section.parameterDescriptions()).isEqualTo(page.parameterDescriptions());
            assertThat(from(text(file), section.at())).contains("Description");
        }
    }

    @Test
    void eachSectionHasItsOwnParameters() {
        Page page = read("shapes.md", """
                ## 1. Disc
                ### Synopsis
                    double disc(double r);
                ### Area
                $$A = \\pi r^2$$
                ## 2. Box {#box}
                ### Parameters
                - `w`, `h`: Sides.
                ### Area
                $$A = w h$$
                """);
        assertThat(page.outline())
                .map(part -> part.depth() + part.heading().title())
                .containsExactly("0", "1Disc", "2Synopsis", "2Area", "1Box", "2Parameters", "2Area");
        for (String name : List.of("Disc", "1. Disc", "#area")) {
            assertThat(Sections.select(page, name, page.at()).prototypes())
                    .map(Fixtures::outline)
                    .containsExactly("disc(r: double): double");
        }
        for (String name : List.of("box", "area-1")) {
            assertThat(Sections.select(page, name, page.at()).prototypes())
                    .map(Fixtures::outline)
                    .containsExactly("shapes(w: , h: ): ");
        }
        Position asked = new Position("B.java", 3, 1);
        assertThat(refusal(() -> Sections.select(page, "Area", asked)))
                .isEqualTo(
                        "B.java:3:1: [ambiguous-section] shapes has 2 sections \"Area\"; name one by its anchor: \"#area\" (line 4), \"#area-1\" (line 9)");
        assertThat(refusal(() -> Sections.select(page, "Disk", asked)))
                .startsWith(
                        "B.java:3:1: [missing-section] shapes has no section \"Disk\"; the nearest headings are \"Disc\", ");
    }

    @Test
    void aReferencePageHasSectionsToo() {
        Page page = read(text("docbook4.xml"));
        Page errors = Sections.select(page, "Errors", page.at());
        assertThat(paragraphs(errors)).containsExactly("Errors/See FUNCTION<geoDisc> if PARAMETER<h> < 0.");
        assertThat(errors.prototypes()).isEqualTo(page.prototypes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float f(float x, const float m[16]);                    | f(x: float, m: const float [16]): float | 0
            #include <f.h>¶/* The value. */¶double *f(void);        | f(): double *                           | 0
            vec3 f(in vec3 v, out float t)                          | f(v: in vec3, t: out float): vec3       | 0
            @Pure¶public static double[] f(final double[] v);       | f(v: double []): double []              | 0
            float f(float x) { return 2 * x; }                      | f(x: float): float                      | 1
            float sq(float x) { return x * x; }¶float g(float y)¶{¶return sq(y);¶} | g(y: float): float       | 1
            int main(void) { return 0; }                            | ''                                      | 1
            return f(x);                                            | ''                                      | 1
            f(x, y);                                                | ''                                      | 1
            float y = f(x);                                         | ''                                      | 1
            function f(a, b) { return a }                           | ''                                      | 1
            """)
    void aCodeBlockMayHoldAPrototype(String code, String prototype, int listings) {
        Page page = read("a.md", "```\n" + code.replace('¶', '\n') + "\n```\n");
        assertThat(page.prototypes().stream().map(Fixtures::outline).collect(joining("; ")))
                .isEqualTo(prototype);
        assertThat(Fixtures.pieces(page)).hasSize(listings);
    }

    @Test
    void anExampleDeclaresNothingAndDataIsNoListing() {
        Page page =
                read("a.md", "```json\n{\"a\": 1}\n```\n## Example\n```c\nvoid draw(int frame) { f(frame); }\n```\n");
        assertThat(page.prototypes()).isEmpty();
        assertThat(paragraphs(page)).containsExactly("Example/LISTING<void draw(int frame) { f(frame); }>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            md   ! - `x_1`, `phi`: In degrees.
            md   ! * x_1, phi - In degrees.
            md   ! 1. **x_1** and *phi* — In degrees.
            md   ! - $x_{1}$, $\\varphi$: In degrees.
            md   ! - $\\mathbf{x}_1, \\phi$ In degrees.
            md   ! - *x*<sub>1</sub>, *φ*: In degrees.
            md   ! - <math><msub><mi>x</mi><mn>1</mn></msub><mo>,</mo><mi>φ</mi></math>: In degrees.
            md   ! - **x_1:** In degrees.¶- **phi:** In degrees.¶¶**Note**: none.
            md   ! x_1¶: In degrees.¶phi¶: In degrees.
            md   ! `x_1`¶¶: In degrees.¶¶`phi`: In degrees.
            md   ! | Name | Meaning |¶|-|-|¶| x_1 | In degrees. |¶| $\\phi$ | In degrees. |
            adoc ! x_1::¶phi:: In degrees.
            adoc ! * `x_1`, stem:[phi]: In degrees.
            adoc ! |===¶|Name |Meaning¶¶|x_1¶|In degrees.¶¶|phi |In degrees.¶|===
            html ! <dl><dt>x<sub>1</sub><dt>phi<dd>In degrees.</dl>
            """)
    void parametersAreListedInManyWays(String extension, String list) {
        String body = list.replace('¶', '\n') + "\n";
        Map<String, String> heads = Map.of(
                "md", "## Parameters\n%s## End\n    void f(float x1, float phi);",
                "adoc", "== Parameters\n\n%s\n== End\n\n    void f(float x1, float phi);",
                "html", "<h2>Parameters</h2>%s<h2>End</h2><pre>void f(float x1, float phi);</pre>");
        Map<String, List<Inline>> described =
                read("a." + extension, heads.get(extension).formatted(body)).parameterDescriptions();
        assertThat(described).containsOnlyKeys("x1", "phi");
        assertThat(described.values()).map(Fixtures::written).containsOnly("In degrees.");
    }

    @Test
    void aListAloneGivesTheParametersWithAnyTypes() {
        Page page = read("a.md", """
                **Parameters:**

                | Symbol | Type | Unit | Meaning |
                |---|---|---|---|
                | `n` | `vec3` | | The normal |
                | a | float | degrees | The angle |

                Parameters

                - `v[4]`: A point.
                - `k` (int): A count.
                - `t`: The time.
                $$y = k t$$
                """);
        assertThat(page.prototypes())
                .map(Fixtures::outline)
                .containsExactly("a(n: vec3, a: float, v: [4], k: int, t: ): ");
        assertThat(written(page.parameterDescriptions().get("a"))).isEqualTo("in degrees; The angle");
        assertThat(paragraphs(page)).containsExactly("Parameters/LATEX<y = k t>");
    }

    @Test
    void macrosReachLaterFormulasAndSections() {
        Page page = read("a.md", "$a$ $\\def\\p{1}$ $\\newcommand{\\q}{2}$\n## Use\n$$\\p + \\q$$");
        assertThat(Fixtures.formulas(page).get(0).math().children())
                .map(Markup::name)
                .containsExactly("#text");
        Markup preamble = Fixtures.formulas(Sections.select(page, "Use", page.at()))
                .get(0)
                .math()
                .children()
                .get(0);
        assertThat(preamble.name()).isEqualTo("preamble");
        assertThat(preamble.children()).map(Formulas::sourceOf).containsExactly("\\def\\p{1}", "\\newcommand{\\q}{2}");
    }
}
