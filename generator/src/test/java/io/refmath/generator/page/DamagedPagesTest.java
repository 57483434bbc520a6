package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.page;
import static io.refmath.generator.page.Fixtures.read;
import static io.refmath.generator.page.Fixtures.readings;
import static io.refmath.generator.page.Fixtures.refusal;
import static io.refmath.generator.page.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedPagesTest {
    private static final List<String> SPLINTERS =
            List.of(("< > </ /> & ; \" ' = ` | <!-- --> <![CDATA[ ]]> <? <math> </math> <mrow>"
                            + " </mrow> <mtable> <mo/> <p> </p> </div> <table> <td> <b> <script> &x; &#0; $$ \\( ( ) [ .. :: \n \u0000 \ufffd")
                    .split(" "));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <math><mi>a</mo></math>            | page:2:18: [malformed-markup] found </mo> where <mi> from line 2 is still open
            <math><mrow><mi>a</mi></math>      | page:2:29: [malformed-markup] found </math> where <mrow> from line 2 is still open
            <math><mi>a</mi></para></math>     | page:2:23: [malformed-markup] found </para> where <math> from line 2 is still open
            <math><mi>a</mi>                   | page:2:7: [malformed-markup] <math> is never closed
            <math><mi>a</mi<mi>b</mi></math>   | page:2:18: [malformed-markup] the tag that starts here does not end
            <math><mi id="k>a</mi></math>      | page:2:13: [malformed-markup] the tag that starts here does not end
            <math><mo>&notathing;</mo></math>  | page:2:17: [unknown-entity] &notathing; is not a character
            <math><mo>&#x110000;</mo></math>   | page:2:17: [unknown-entity] &#x110000; is not a character
            <math><mglyph/></math>             | page:2:13: [unknown-element] <mglyph> is not an element
            """)
    void damageStaysInItsFormula(String formula, String diagnostic) {
        List<String> readings =
                readings(read(page("f", "<para>" + formula + "</para><para><math><mi>z</mi></math></para>")));
        assertThat(readings).hasSize(2).endsWith("z");
        assertThat(readings.get(0)).startsWith(diagnostic);
    }

    @Test
    void aDamagedFormulaStillShowsWhatItDefines() {
        Page page = read(page("f", "<math><mi>a</mi><mo>=</mo><mfrac><mi>b</mi></math> $$t_0 = \\frac{a}{2}$$"));
        assertThat(Fixtures.formulas(page)).map(Parser::definedNames).containsExactly(List.of("a"), List.of("t_0"));
    }

    @Test
    void aMismatchOutsideFormulasRefusesThePage() {
        assertThat(refusal(page("f", "<para><emphasis>a</para>")))
                .isEqualTo(
                        "page:2:18: [malformed-markup] found </para> where <emphasis> from line 2 is still open; make the tags match");
        assertThat(refusal(page("f", "<!-- a <math><mi>a</mi></math> <!-- b -->")))
                .startsWith("page:2:1: [malformed-markup] the comment that starts here does not end");
    }

    @Test
    void htmlNeverLosesOrMovesAFormula() {
        String html = text("loose.html");
        assertThat(refusal(html.replace("</dl></div>", "</dl></div></div>")))
                .startsWith("page:9:1: [malformed-markup] <div> stands after the end of the page on line 8");
        assertThat(refusal(html.replace("0.</div>", "0.</div>\n<math><mi>a</mi></math>")))
                .startsWith("page:16:1: [malformed-markup] this stands outside every section");
        assertThat(refusal(html.replace(
                        "0.</div>",
                        "0.\n<table><tr><td><math><mi>a</mi></math></td></tr><math><mi>b</mi></math></table></div>")))
                .startsWith("page:16:16: [malformed-markup] the tags round this formula");
    }

    @Test
    void aCutOffPageSaysWhereItEnds() {
        String text = text("docbook4.xml");
        assertThat(refusal(text.substring(0, text.indexOf("<mml:mfrac>"))))
                .isEqualTo(
                        "page:41:43: [truncated-page] the page is cut off: it ends inside the formula from line 39; save or download the whole page again");
    }

    @ParameterizedTest
    @CsvSource({
        "docbook4.xml, <refmeta>, </refentry>",
        "docbook5.xml, <d:info>, </d:refentry>",
        "fragment.xhtml, <a id, </div>",
        "loose.html, <a name, </DIV>",
        "pyopengl.html, geoConed, </body>",
        "sphinx.rst, the area |BASE| of, </math>`"
    })
    void noCutGivesAShorterFormula(String file, String from, String to) {
        String text = text(file);
        for (int end = text.indexOf(from) + from.length(); end < text.lastIndexOf(to) + to.length(); end++) {
            assertThat(refusal(text.substring(0, end))).as("cut at %d", end).contains("[truncated-page]");
        }
    }

    @Test
    void noEntityOrIncludeIsOpened(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "secret");
        String doctype = "<!DOCTYPE refentry [<!ENTITY other SYSTEM '" + other.toUri() + "'>]>";
        Page page = read(doctype
                + page(
                        "f",
                        "<para>&other;<xi:include href='" + other.toUri()
                                + "' parse='text'/><math><mi>&other;</mi></math></para>"));
        assertThat(Fixtures.outline(page)).doesNotContain("secret").contains("[unknown-entity] &other;");
    }

    @Test
    void limitsAreRefused() {
        assertThat(refusal(" ".repeat(Limits.FILE_BYTES + 1)))
                .startsWith("page: [limit-exceeded] the file is larger than 4 MiB");
        assertThat(refusal(page("f", "<p>".repeat(50_000))))
                .startsWith("page:2:595: [limit-exceeded] elements are nested more than 200 deep");
        assertThat(refusal(page("f", "<math>" + "<mrow>".repeat(50_000) + "</math>")))
                .startsWith("page:2:1189: [limit-exceeded] elements are nested");
        assertThat(refusal(page("f", "<p/>".repeat(900_000))))
                .contains("[limit-exceeded] the page has more than 200000 pieces of markup");
    }

    @Property(tries = 3_000, seed = "20")
    void randomDamageGivesARefusalOrAPage(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        String text = text(Fixtures.FILES.get(random.nextInt(Fixtures.FILES.size())));
        try {
            Page page = read(Fixtures.damaged(text, SPLINTERS, random));
            assertThat(readings(page)).doesNotContain("");
            Fixtures.formulas(page)
                    .forEach(formula -> assertThat(Parser.definedNames(formula)).doesNotContain(""));
            Fixtures.pieces(page)
                    .filter(Inline.Listing.class::isInstance)
                    .forEach(listing -> Parser.parse((Inline.Listing) listing));
        } catch (Refusal refusal) {
            assertThat(refusal.diagnostic().remedy()).isNotEmpty();
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
