package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.page;
import static io.refmath.generator.page.Fixtures.paragraphs;
import static io.refmath.generator.page.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Page.Heading;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HeadingsTest {
    @ParameterizedTest
    @MethodSource("io.refmath.generator.page.FormatsTest#files")
    void everyReaderGivesTheHeadings(String file) {
        assertThat(paragraphs(read(Fixtures.text(file))))
                .map(path -> path.substring(0, path.indexOf('/')))
                .containsExactly("Description", "Description", "Description", "Errors");
    }

    @Test
    void docBookNestsSubsectionsBridgeheadsAndFormalParagraphs() {
        Page page = read(page("f", """
                <para>a</para><formalpara><title>Errors</title><para>b</para></formalpara><para>c</para>
                <bridgehead>One</bridgehead><para>d</para><bridgehead>Two</bridgehead><para>e</para>
                <refsect2 id="deep"><title>Deep</title><para>f</para>
                <refsect3><info><title>Deeper</title></info><para>g</para></refsect3></refsect2>"""));
        assertThat(paragraphs(page))
                .containsExactly(
                        "Description/a",
                        "Description/Errors",
                        "Description/Errors/b",
                        "Description/c",
                        "Description/One",
                        "Description/One/d",
                        "Description/Two",
                        "Description/Two/e",
                        "Description/Deep",
                        "Description/Deep/f",
                        "Description/Deep/Deeper/g");
        assertThat(page.sections().get(0).paragraphs().get(9).headings().get(1))
                .isEqualTo(new Heading("Deep", List.of("deep"), new Position("page", 4, 21)));
    }

    @Test
    void renderedDocBookNestsSubsectionsButNotAdmonitions() {
        Page page = read("""
                <div class="refentry"><div class="refnamediv"><p>f</p></div><div class="refsect1"><h2>Description</h2>
                <div class="note"><h3>Note</h3><p>a</p></div>
                <div class="refsect2"><a id="e"></a><h3>Errors</h3><p>b</p></div><p>c</p></div></div>""");
        assertThat(paragraphs(page)).contains("Description/a", "Description/Errors/b", "Description/c");
        assertThat(page.sections().get(0).paragraphs().get(3).headings().get(1).anchors())
                .containsExactly("e");
    }

    @Test
    void sphinxNestsByAdornment() {
        Page page = read(
                "f\n===\n\n.. c:function:: int f(int a)\n\nNotes\n-----\n\na\n\nMore\n~~~~\n\nb\n\nErrors\n------\n\nc\n");
        assertThat(paragraphs(page)).containsExactly("Notes/a", "Notes/More/b", "Errors/c");
    }

    @Test
    void aListingUnderParametersIsKept() {
        Page page = read(page("f", """
                <variablelist><varlistentry><term>x</term><listitem><para>Any.</para></listitem></varlistentry>
                </variablelist><para>It is replaced by</para><programlisting>x = 2 * x;</programlisting>""").replace("Description", "Parameters"));
        assertThat(paragraphs(page)).containsExactly("Parameters/It is replaced by", "Parameters/LISTING<x = 2 * x;>");
        assertThat(page.parameterDescriptions()).containsOnlyKeys("x");
    }
}
