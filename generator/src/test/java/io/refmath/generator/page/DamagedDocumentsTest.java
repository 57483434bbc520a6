package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.paragraphs;
import static io.refmath.generator.page.Fixtures.read;
import static io.refmath.generator.page.Fixtures.refusal;
import static io.refmath.generator.page.Fixtures.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Page.Section;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedDocumentsTest {
    private static final List<String> SPLINTERS = List.of(
            ("$ $$ $` \\( \\[ \\] \\begin{equation} { } ` ``` * ** _ ^ ~ | > # = : :: [ ] [[ ( ) ; < </ <p> </p> <dd> <tr>"
                            + " <h2> <title> </section> <math> </math> <sub> <em> <!-- &lt; stem:[ \\def \t \r \n \n\n \n-\t \n>\t \n+\n \n----\n"
                            + " \n++++\n \n|===\n \n|-|-|\n \n---\n \nendif::[]\n \n.Parameters\n \u2005 \ufdd1 \u0302 \ud835\udc2f")
                    .split(" "));

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            a.md   § a¶¶$$¶x = 1¶¶b $$y$$                § 3:1: [malformed-markup] the formula that starts with $$ is never closed
            a.md   § So $$x = 1$ holds.                  § 1:4: [malformed-markup] the formula that starts with $$ is never closed
            a.md   § So $\\frac12 holds.                 § 1:4: [malformed-markup] the formula that starts with $ is never closed
            a.md   § a¶¶```math¶x = 1                    § 3:1: [malformed-markup] the code block is never closed
            a.md   § ```c¶f();¶$$x$$¶```c¶g();¶```       § 1:1: [malformed-markup] the code block is never closed
            a.md   § a <math><mi>x</mi>                  § 1:3: [malformed-markup] <math> is never closed
            a.md   § a¶¶<!-- b¶¶$$x = 1$$                § 3:1: [malformed-markup] the comment is never closed
            a.md   § |a|¶|-|¶|$y = |x|$|                 § 3:7: [malformed-markup] this bar ends the table's cell
            a.adoc § [latexmath]¶++++¶x = 1              § 2:1: [malformed-markup] the block is never closed
            a.adoc § ----¶f();¶¶[source,c]¶----¶g();     § 1:1: [malformed-markup] the block is never closed
            a.adoc § So stem:[x = 1¶¶b]                  § 1:4: [malformed-markup] stem:[ is never closed
            a.adoc § ifdef::x[]¶stem:[x]                 § 1:1: [malformed-markup] the conditional is never closed
            a.html § <p>\\[x = 1</p><p>\\]</p>           § 1:4: [malformed-markup] the formula that starts with \\[ is never closed
            a.html § <html><body><div><p>$$x = 1$$       § 1:30: [truncated-page]
            a.xml  § <article><para>a</para>             § 1:24: [truncated-page]
            a.xml  § <para>a</para></section>            § 1:15: [malformed-markup] found </section>
            """)
    void whatIsNeverClosedIsAnErrorAtItsPosition(String file, String text, String expected) {
        assertThat(refusal(() -> read(file, text.replace('¶', '\n')))).startsWith(file + ":" + expected);
    }

    @Test
    void aBadByteDamagesOnlyItsFormula() {
        byte[] bytes = "é é $a = @$ $b$".getBytes(UTF_8);
        bytes[11] = (byte) 0xff;
        assertThat(paragraphs(PageReader.read("a.md", bytes)))
                .containsExactly("é é latex<a = \ufffd>bad-encoding latex<b>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            a.md   § '> '        § 300    § markup is nested more than 200 deep
            a.md   § '*a* '      § 100001 § the page has more than 200000 pieces of markup
            a.md   § ¶           § 200001 § the page has more than 200000 lines
            a.md   § '$\\def$ '  § 201    § more than 200 formulas define macros
            a.adoc § '* a¶+¶'    § 300    § markup is nested more than 200 deep
            a.adoc § ¶           § 200001 § the page has more than 200000 lines
            a.html § <div>       § 300    § elements are nested more than 200 deep
            """)
    void limitsAreRefused(String file, String unit, int count, String message) {
        assertThat(refusal(() -> read(file, unit.replace('¶', '\n').repeat(count) + "a")))
                .contains("[limit-exceeded] " + message);
    }

    @Property(tries = 3_000, seed = "12")
    void randomDamageGivesARefusalOrAPage(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        String file = Fixtures.DOCUMENTS.get(random.nextInt(Fixtures.DOCUMENTS.size()));
        try {
            Page page = read(file, Fixtures.damaged(text(file), SPLINTERS, random));
            for (Page.Part part : page.outline()) {
                assertThat(Sections.of(page, part).sections())
                        .flatMap(Section::paragraphs)
                        .noneMatch(paragraph -> paragraph.content().isEmpty());
            }
            assertThat(Fixtures.readings(page)).doesNotContainNull();
        } catch (Refusal refusal) {
            assertThat(refusal.diagnostic().remedy()).isNotEmpty();
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
