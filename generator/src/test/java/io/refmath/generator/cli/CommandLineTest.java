package io.refmath.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.Sketch;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private String page;

    @BeforeEach
    void writePage() {
        page = Sketch.of("a, int n", "k = 1 / a", "[k, n; -a, 0.1]")
                .prose("Take `a = 2`, say.")
                .writeTo(folder)
                .toString();
    }

    @Test
    void evalPrintsRowsAndNothingElse() throws IOException {
        Files.writeString(
                folder.resolve("x.errata"),
                "refmath-errata 1\npage: sample\nwrong: k = 1/a\nright: k = 2 k\nbecause: Twice.");
        assertThat(run("eval", page, "-3", "7")).isZero();
        assertThat(run("eval", "--no-errata", page, "-.5e-20", "-7")).isZero();
        assertThat(out.toString().lines()).containsExactly("-0.66666666666666667 7", "3 0.1", "-2e20 -7", "5e-21 0.1");
        assertThat(err.toString()).containsOnlyOnce("[erratum-applied]");
    }

    @Test
    void evalTakesTheMembersOfABinding() {
        assertThat(run("eval", "--result", "k", "--let", "a = 2 h", "--inputs", "h", page, "4"))
                .isZero();
        assertThat(out.toString().lines()).containsExactly("0.125");
    }

    @Test
    void evalPrintsAJacobianWithARowForEachEntry() {
        assertThat(run("eval", "--jacobian", "a", page, "-3", "7")).isZero();
        assertThat(out.toString().lines()).containsExactly("-0.11111111111111111", "-1", "0", "0");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            eval PAGE 0 1 -> 1 -> sample.xml:5:
            eval --jacobian a,n PAGE 1 1 -> 1 -> n is an integer, so there is no derivative by it
            eval --jacobian a PAGE 0 1 -> 1 -> a is zero
            eval PAGE NaN 1 -> 1 -> there is no answer for a = NaN
            eval PAGE -Infinity 1 -> 1 -> there is no answer for a = -Infinity
            eval PAGE 1 1.5 -> 1 -> give a whole number
            eval PAGE.none 1 -> 1 -> [unreadable-file]
            explain PAGE.none -> 1 -> [unreadable-file]
            eval PAGE 1 -> 2 -> sample takes 2 numbers (a n), not 1
            eval PAGE one 1 -> 2 -> is not a number
            eval --wrong PAGE -> 2 -> --wrong
            explain -> 2 -> PATH
            frobnicate -> 2 -> frobnicate
            """)
    void failuresHaveAStatusAndNoStackTrace(String call, int status, String message) {
        assertThat(run(Stream.of(call.split(" "))
                        .map(word -> word.replace("PAGE", page))
                        .toArray(String[]::new)))
                .isEqualTo(status);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void explainSaysWhatIsUsedAndWhy() {
        assertThat(run("explain", page)).isZero();
        assertThat(out.toString())
                .containsSubsequence(
                        "line 5, scalar, used: the result needs it",
                        "k = 1/a",
                        "line 6, 2×2 matrix, used: the result",
                        "line 7, scalar, not needed: it is an example",
                        "compiles: sample(a, n) gives a 2×2 matrix");
    }

    @Test
    void explainSumsUpAFolder() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "no page");
        new Sketch("void", "other", "a")
                .markup("<informalequation><math><mfoo/></math></informalequation>")
                .writeTo(folder);
        assertThat(run("explain", folder.toString())).isZero();
        assertThat(out.toString())
                .containsSubsequence(
                        "notes.txt: not read: [not-a-page]",
                        "other.xml: 0 of 1 formulas parse (unknown-element)",
                        "sample.xml: 3 of 3 formulas parse; compiles",
                        "2 pages, of which 1 compile as they stand; 1 other files",
                        "4 formulas, of which 3 parse (75.0%)",
                        "1 unknown-element");
    }

    @Test
    void helpAndVersionAndNoCommand() {
        assertThat(List.of(run("--help"), run("eval", "--help"), run("--version"), run()))
                .containsExactly(0, 0, 0, 2);
        assertThat(out.toString()).contains("explain", "--no-errata", "refmath ");
    }

    private int run(String... arguments) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
