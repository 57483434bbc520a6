package io.refmath.generator.model;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Compilation;
import io.refmath.generator.Evaluated;
import io.refmath.generator.PublishedPages;
import io.refmath.generator.Refmath;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.page.SpecPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small pages that invite a wrong number, with the right one, and how a binding answers what is said of them. */
class MisreadPagesTest {
    private static final Path PAGES = Path.of("src/test/resources/io/refmath/generator/model/faults");

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            stretch, 5, 5 0 0 5
            circle, 3 4, 24
            recip, 1 3, 0.25
            ang1, 1, 0.8414709848078965
            ang2, 30, 0.5012130046737979
            axis, 0 0 1, 1
            only, 2, 4
            ld, 1.5, 0.75
            vec, 1 2 3 4, 2 4 6 8
            return, 3, 10
            declaration, 3, 10
            noSemicolons, 3, 10
            ifStatement, 3, 1
            plusEquals, 3, 10
            """)
    void givesTheRightValue(String page, String arguments, String right) {
        Evaluated outcome = evaluate(page, bind(), arguments);
        assertThat(outcome.warnings()).isEmpty();
        assertThat(outcome.value().orElseThrow()).containsExactly(Evaluated.numbers(right), within(1e-15));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"nestedErrors, -1", "axis, 0 0 0", "only, -2"})
    void refusesTheArguments(String page, String arguments) {
        assertThat(evaluate(page, bind(), arguments).log())
                .last()
                .extracting(Diagnostic::code)
                .isEqualTo(Code.NO_ANSWER);
    }

    @Test
    void aLongDoubleIsNoInteger() {
        assertThat(bind("ld").check(PAGES).parameter("x").integral()).isFalse();
    }

    @Test
    void aFormulaForOneCaseIsRefusedAtItsSentenceUntilItIsAmended() {
        assertThat(evaluate("lead", bind(), "3").log())
                .last()
                .asString()
                .contains("[unread-condition] \"If x is negative, r = -x", "@Amend(value = \"r = …\"");
        assertThat(evaluate("lead", bind().with("result", "r"), "3").kind()).isEqualTo("refused");
        Evaluated amended = evaluate("lead", bind().amend("r = {r if x < 0; x otherwise}"), "3");
        assertThat(amended.warnings()).isEmpty();
        assertThat(amended.value().orElseThrow()).containsExactly(3);
    }

    @Test
    void aValueFromAnExampleIsAWarningUntilItIsAnInput() {
        assertThat(evaluate("exa", bind(), "3").warnings())
                .singleElement()
                .asString()
                .contains("[example-value] k = 2", "inputs = {\"k\"}");
        assertThat(evaluate("exa", bind().with("inputs", "k"), "3 5").kind()).isEqualTo("right");
    }

    @Test
    void anAmendmentAnswersOnlyTheSentencesAboutItsSymbol() {
        Path page = Sketch.of("x", "k = 2 x", "r = k + 1")
                .prose("k is rounded down. r is clamped to 4.")
                .writeTo(folder);
        assertThat(Evaluated.of(page, bind(), 1).warnings()).hasSize(2);
        assertThat(Evaluated.of(page, bind().amend("r = min(r, 4)"), 1).warnings())
                .singleElement()
                .asString()
                .contains("k is rounded down");
        assertThat(Evaluated.of(page, bind().amend("r = min(r, 4)").with("remarks", "rounded down"), 1)
                        .warnings())
                .isEmpty();
        assertThat(Evaluated.of(page, bind().with("remarks", "rounded up"), 1).log())
                .last()
                .asString()
                .startsWith("remarks: [bad-binding] no sentence");
    }

    @Test
    void whatProseChangesIsLoggedOnceAndStatedInTheJavadoc() {
        Sketch.of("x, y, t", "k = 3 t", "r = (x, y) k sin(t)")
                .prose("where `||x y|| = 1`. Let t be the tilt in degrees.")
                .writeTo(folder);
        Compilation compilation = Request.compile(
                folder, bind("sample").with("inputs", "k"), bind("sample").with("name", "again"));
        List<String> said = List.of(
                "(x, y) is normalised first, since the page gives it length 1",
                "t is in degrees, as the page says",
                "k is an input, in place of the page's definition of it");
        assertThat(compilation.diagnostics())
                .filteredOn(note -> note.code() == Code.PROSE_APPLIED)
                .extracting(Diagnostic::message)
                .containsExactlyElementsOf(said);
        assertThat(compilation
                        .generated()
                        .orElseThrow()
                        .source()
                        .replaceAll("\\s*\n\\s*\\* ", " ")
                        .replace("&#39;", "'"))
                .contains(said);
    }

    @Test
    void anUnsolvedEquationIsRefusedWhereItStands() {
        Path page = Sketch.of("a", "k = a^2", "c^2 = k + 1").writeTo(folder);
        assertThat(Evaluated.of(page, bind(), 2).log())
                .last()
                .asString()
                .contains("sample.xml:6:", "[unread-formula]", "its left side, c^2, is not a symbol", "result = \"k\"");
        assertThat(Evaluated.of(page, bind().with("result", "k"), 2).kind()).isEqualTo("right");
        assertThat(new Refmath(SpecPath.of(List.of())).explain(List.of(page)).text())
                .contains("line 6, not understood: its left side");
    }

    @Test
    void aDisplayedFormulaCanBeAskedForByNumber() {
        Path page = Sketch.of("a", "k = a^2", "k + 1", "y = 2 k", "y = 3 k").writeTo(folder);
        assertThat(Stream.of("#1", "#2", "#3", "#4")
                        .map(number -> Evaluated.of(page, bind().with("result", number), 3)
                                .value()
                                .orElseThrow()[0]))
                .containsExactly(9.0, 10.0, 18.0, 27.0);
        assertThat(Evaluated.of(page, bind().with("result", "#5"), 3).log())
                .last()
                .asString()
                .contains("numbered from 1 to 4");
    }

    @Test
    void aConventionOutsideTheBoundSectionIsWarnedOf() throws IOException {
        Path page = Files.writeString(
                folder.resolve("hill.md"),
                "# Hill\n\nAll angles in this document are in degrees.\n\n## Height\n\n$$y = \\sin a$$\n");
        Request height = bind().with("section", "Height").with("inputs", "a");
        assertThat(Evaluated.of(page, height, 30).warnings())
                .singleElement()
                .asString()
                .contains("hill.md:3:", "sets a convention");
        Evaluated answered = Evaluated.of(page, height.with("degrees", "a"), 30);
        assertThat(answered.warnings()).isEmpty();
        assertThat(answered.value().orElseThrow()).containsExactly(0.5);
    }

    @Test
    void aRenamedCopyOfAFaultyPageIsWarnedOf() throws IOException {
        String text = Files.readString(PublishedPages.resolve("khronos/gl2.1/gluLookAt.xml"))
                .replace("gluLookAt", "viewFrom");
        Evaluated copy = Evaluated.of(
                Files.writeString(folder.resolve("viewFrom.xml"), text), bind(), 0, 3, 4, 0, 0, 0, 0, 1, 0);
        assertThat(copy.warnings())
                .singleElement()
                .asString()
                .contains("[erratum-skipped]", "wrong in gluLookAt", "s = normalize(s)");
    }

    @Test
    void theOldRotationPageNormalisesItsAxis() {
        Evaluated turn = Evaluated.of(PublishedPages.resolve("elsewhere/glRotate.3G.xml"), bind(), 90, 0, 0, 2);
        assertThat(turn.value().orElseThrow()).containsExactly(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
    }

    @Test
    void thePublishedFogWarnsOfItsClamp() {
        Path fog = PublishedPages.resolve("khronos/gl2.1/glFog.xml");
        Request linear = bind().with("result", "f#1").with("inputs", "start", "end", "c");
        assertThat(Evaluated.of(fog, linear, 2, 10, 0).warnings())
                .singleElement()
                .asString()
                .contains("f is clamped to the range");
        Evaluated clamped = Evaluated.of(fog, linear.amend("f = clamp(f, 0, 1)"), 2, 10, 0);
        assertThat(clamped.warnings()).isEmpty();
        assertThat(clamped.value().orElseThrow()).containsExactly(1);
    }

    private static Evaluated evaluate(String page, Request request, String arguments) {
        return Evaluated.of(PAGES.resolve(page + ".xml"), request, Evaluated.numbers(arguments));
    }
}
