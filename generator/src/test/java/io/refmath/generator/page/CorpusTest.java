package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.readings;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.PublishedPages;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.MathMlPrinter;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.TextPrinter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the counts in {@code docs/pages.md}, and compares copies of published pages with their sources. */
class CorpusTest {
    private static final List<String> FOLDERS = List.of("khronos/es1.1", "khronos/gl2.1", "khronos/gl4");

    @Test
    void theCountsHold() {
        Map<String, Integer> counts = new TreeMap<>();
        for (Path file : Library.files(
                SpecPath.of(FOLDERS.stream().map(PublishedPages::resolve).toList()))) {
            try {
                Fixtures.formulas(PageReader.read(file))
                        .forEach(formula -> counts.merge(outcome(formula), 1, Integer::sum));
                counts.merge("page", 1, Integer::sum);
            } catch (Refusal refusal) {
                counts.merge(refusal.diagnostic().code().tag(), 1, Integer::sum);
            }
        }
        assertThat(counts)
                .isEqualTo(Map.of(
                        "page",
                        927,
                        "not-a-page",
                        10,
                        "parsed",
                        2736,
                        "syntax-error",
                        44,
                        "unsupported-notation",
                        20,
                        "unknown-element",
                        3,
                        "ambiguous-notation",
                        2));
    }

    /** What parses must also survive both printers. */
    private static String outcome(Inline.Formula formula) {
        Expr expr;
        try {
            expr = Parser.parse(formula);
        } catch (Refusal refusal) {
            return refusal.diagnostic().code().tag();
        }
        String text = TextPrinter.print(expr);
        assertThat(Fixtures.readings(Fixtures.read(Fixtures.page("f", MathMlPrinter.print(expr)))))
                .containsExactly(text);
        assertThat(TextPrinter.print(Parser.parse(text, formula.at()))).isEqualTo(text);
        return "parsed";
    }

    @ParameterizedTest
    @ValueSource(strings = {"khronos/es1.1", "khronos/gl2.1", "khronos/gl4"})
    void eachFolderIsASpecDirectory(String folder) {
        SpecPath path = SpecPath.of(List.of(PublishedPages.resolve(folder)));
        Library library = new Library(path);
        for (Path file : Library.files(path)) {
            pageIn(file).ifPresent(page -> {
                assertThat(library.find(page.name(), page.at()).at()).isEqualTo(page.at());
                page.refnames()
                        .forEach(
                                name -> assertThat(library.find(name, page.at()).refnames())
                                        .contains(name));
                page.prototypes()
                        .forEach(prototype -> assertThat(library.findFunction(prototype.name()))
                                .isPresent());
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "as-saved/glOrtho.xml, glOrtho",
        "as-saved/gluLookAt.xml, gluLookAt",
        "as-saved/gluPerspective.xml, gluPerspective",
        "khronos/gl2.1/xhtml/glOrtho.xml, glOrtho",
        "elsewhere/glOrtho-fragment.xhtml, glOrtho",
        "elsewhere/glFrustum-no-doctype.xml, glFrustum"
    })
    void aCopyReadsLikeItsSource(String file, String name) {
        Page copy = read(file);
        Page source = read("khronos/gl2.1/" + name + ".xml");
        assertThat(readings(copy)).isNotEmpty().isEqualTo(readings(source));
        assertThat(copy.refnames()).containsExactly(name);
        assertThat(copy.purpose()).isEqualTo(source.purpose());
        assertThat(copy.copyright()).isEqualTo(source.copyright());
        assertThat(copy.parameterDescriptions().keySet())
                .isEqualTo(source.parameterDescriptions().keySet());
        assertThat(Fixtures.outline(copy.prototypes().get(0)))
                .isEqualTo(Fixtures.outline(source.prototypes().get(0)));
    }

    @Test
    void theSphinxCopyDiffersInOneEquation() {
        List<String> older = new ArrayList<>(readings(read("sphinx/gluLookAt.rst")));
        List<String> newer = new ArrayList<>(readings(read("khronos/gl2.1/gluLookAt.xml")));
        assertThat(older.remove(5)).isNotEqualTo(newer.remove(5)).startsWith("u = ");
        assertThat(older).isEqualTo(newer);
    }

    @Test
    void theLossyCopyHasLostAnOperator() {
        assertThat(readings(read("elsewhere/gluLookAt-lossy.html")))
                .anyMatch(reading -> reading.contains("[lost-operator] the superscript is empty"));
    }

    private static Optional<Page> pageIn(Path file) {
        try {
            return Optional.of(PageReader.read(file));
        } catch (Refusal notAPage) {
            return Optional.empty();
        }
    }

    private static Page read(String file) {
        return PageReader.read(PublishedPages.resolve(file));
    }
}
