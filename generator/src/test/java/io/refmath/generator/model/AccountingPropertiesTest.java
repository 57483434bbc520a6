package io.refmath.generator.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.Evaluated;
import io.refmath.generator.Refmath;
import io.refmath.generator.Request;
import io.refmath.generator.page.SpecPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded properties of random pages, each a chain of helpers and then the result. */
class AccountingPropertiesTest {
    private static final int PAGES = 150;
    private static final List<String> HELPERS = List.of("k", "m", "q");
    private static final List<String> LEADS = List.of("", "Let", "Then", "First compute", "It is given by", "We have:");

    /** In each, R stands for the result's symbol and H for a helper's. */
    private static final List<String> ASIDES = List.of(
            "For example, $H = 7$.",
            "For example, with $x = 1$ we get $R = 4$.",
            "As an example:\n$$z = 2 R$$",
            "For instance, a scale by 2 is\n$$\\begin{bmatrix} 2 & 0 \\\\ 0 & 2 \\end{bmatrix}$$",
            "Note that $z = R^2$ is never negative.",
            "The energy is $E = R^2 + 1$.",
            "One can also define\n$$z = R + 1$$",
            "Nothing moves when $|x| = 1$.",
            "The points with $x^2 + y^2 = 1$ form a circle.",
            "If $x = 0$, little happens.",
            "It follows that $2 R$ is twice as large.",
            "Clearly $R \\ge H$ for most inputs.",
            "Some authors write $H = 3$.",
            "The inverse is $1 / R$.",
            "A related function returns the helper $H$.",
            "Older versions returned $H$.",
            "The slope of a ramp is often given in degrees.",
            "Compare $w^2 = R + H$.",
            "### Example\n$$R = 12$$\n### More",
            "### Notes\n$$z = 5 R$$\n### More",
            "For example:\n```c\nx = 2; z = x + R;\n```");

    private static final List<String> DAMAGES = List.of(
            "R V",
            "R^2 = V",
            "2 R = V",
            "R < V",
            "R \\approx V",
            "R = (V",
            "R = V)",
            "R = V +",
            "R = \\frac{V}",
            "R = \\oops V",
            "= V",
            "R =",
            "R = = V",
            "R \\to V",
            "\\sin R = V",
            "R + 1 = V",
            "V = R",
            "{R = V",
            "R ? V",
            "R \\propto V",
            "R",
            "");

    @TempDir
    Path folder;

    /** A page as paragraphs, with its result's right side and its value at x = 3, y = 5, worked out as it is written. */
    private record Chain(List<String> paragraphs, String helper, String rightSide, double value) {
        static Chain random(Random random) {
            List<String> paragraphs = new ArrayList<>();
            String last = "x";
            double value = 3;
            for (String helper : HELPERS.subList(0, 1 + random.nextInt(HELPERS.size()))) {
                int factor = 2 + random.nextInt(5);
                String formula = helper + " = " + factor + " " + last + " + y";
                paragraphs.add(
                        random.nextInt(4) == 0 ? "Here $" + formula + "$." : lead(random) + "$$" + formula + "$$");
                last = helper;
                value = factor * value + 5;
            }
            return new Chain(paragraphs, last, last + "^2 - x", value * value - 3);
        }

        List<String> endingIn(String formula, Random random) {
            List<String> all = new ArrayList<>(paragraphs);
            all.add(lead(random) + "$$" + formula.replace("R", "r").replace("V", rightSide) + "$$");
            return all;
        }

        private static String lead(Random random) {
            return LEADS.get(random.nextInt(LEADS.size())) + "\n";
        }
    }

    @Test
    void aRemarkOrAnExampleNeverChangesTheValueInSilence() throws IOException {
        Random random = new Random(1);
        int silent = 0;
        for (int i = 0; i < PAGES; i++) {
            Chain chain = Chain.random(random);
            List<String> paragraphs = chain.endingIn("R = V", random);
            assertThat(evaluate(paragraphs).value().orElseThrow()).containsExactly(chain.value());
            String aside = ASIDES.get(i % ASIDES.size()).replace("R", "r").replace("H", chain.helper());
            paragraphs.add(random.nextBoolean() ? paragraphs.size() : random.nextInt(paragraphs.size()), aside);
            Evaluated outcome = evaluate(paragraphs);
            if (outcome.kind().equals("right")) {
                assertThat(outcome.value().orElseThrow())
                        .as(paragraphs.toString())
                        .containsExactly(chain.value());
                silent++;
            }
        }
        assertThat(silent).as("pages that are not disturbed at all").isGreaterThan(PAGES / 2);
    }

    @Test
    void damageToTheResultNeverGivesAnotherValue() throws IOException {
        Random random = new Random(2);
        for (int i = 0; i < PAGES; i++) {
            Chain chain = Chain.random(random);
            List<String> paragraphs = chain.endingIn(DAMAGES.get(i % DAMAGES.size()) + " ", random);
            assertThat(evaluate(paragraphs).value().map(value -> value[0]).orElse(chain.value()))
                    .as(paragraphs.toString())
                    .isEqualTo(chain.value());
        }
    }

    @Test
    void explainShowsEveryDisplayedFormulaAndEveryStatement() throws IOException {
        Random random = new Random(3);
        for (int i = 0; i < PAGES; i++) {
            List<String> paragraphs = Chain.random(random)
                    .endingIn(i % 2 == 0 ? "R = V" : DAMAGES.get(i / 2 % DAMAGES.size()) + " ", random);
            paragraphs.add(ASIDES.get(random.nextInt(ASIDES.size())));
            paragraphs.add(List.of(
                            "```c\nfloat t;\nt = x;\nt += 2;\nreturn t;\n```",
                            "```c\nu = x;\nwhile (u) u--;\nf(u);\n```",
                            "### Errors\nIt is an error if\n$$x < 0$$")
                    .get(i % 3));
            Path file = write(paragraphs);
            String text =
                    new Refmath(SpecPath.of(List.of())).explain(List.of(file)).text();
            List<String> lines = Files.readAllLines(file);
            for (int line = 6; line < lines.size(); line++) {
                if (lines.get(line).startsWith("$$") || lines.get(line).endsWith(";")) {
                    assertThat(text).as(paragraphs.toString()).contains("  line " + (line + 1) + ", ");
                }
            }
        }
    }

    private Evaluated evaluate(List<String> paragraphs) throws IOException {
        return Evaluated.of(write(paragraphs), Request.bind(), 3, 5);
    }

    private Path write(List<String> paragraphs) throws IOException {
        return Files.writeString(
                folder.resolve("chain.md"),
                "# chain\n\n```c\nvoid chain(double x, double y);\n```\n\n" + String.join("\n\n", paragraphs) + "\n");
    }
}
