package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.from;
import static io.refmath.generator.page.Fixtures.outline;
import static io.refmath.generator.page.Fixtures.page;
import static io.refmath.generator.page.Fixtures.paragraphs;
import static io.refmath.generator.page.Fixtures.read;
import static io.refmath.generator.page.Fixtures.refusal;
import static io.refmath.generator.page.Fixtures.text;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Parser;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
    static final String CONE = """
            [geoCone] measure a cone
            Copyright 2020 Example Works, Inc.
            geoConed(r: double, h: double, flags: const int *): double
            r: Lengths in EMPHASIS<one> unit.
            h: Lengths in EMPHASIS<one> unit.
            # Description
            Let EMPHASIS<B> be the area MATH<pi r^2> of the base – a disc.
            DISPLAY<V = B × h/3>
            LISTING<geoDisc(r);>
            # Errors
            See FUNCTION<geoDisc> if PARAMETER<h> < 0.
            """;

    static List<String> files() {
        return Fixtures.FILES;
    }

    /** reStructuredText has no markup for a parameter. */
    private static String cone(String file) {
        return file.endsWith(".rst") ? CONE.replace("PARAMETER", "EMPHASIS") : CONE;
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormatGivesTheSamePage(String file) {
        assertThat(outline(read(text(file)))).isEqualTo(cone(file));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aCopyFromAViewerGivesTheSamePage(String file) {
        for (String style : List.of("%d ", "%4d\t", "%d: ", "%3d | ")) {
            assertThat(outline(read(numbered(text(file), style)))).as(style).isEqualTo(cone(file));
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void positionsAreThoseOfTheFileAsSaved(String file) {
        for (String saved : List.of(text(file), text(file).replace("\n", "\r\n"), numbered(text(file), "%d "))) {
            Page page = read(saved);
            assertThat(from(saved, page.prototypes().get(0).parameters().get(2).at()))
                    .startsWith("flags");
            assertThat(from(saved, Fixtures.formulas(page).get(1).at())).matches("<(mml:)?math>.*");
            Markup three = Fixtures.formulas(page)
                    .get(1)
                    .math()
                    .children()
                    .get(2)
                    .children()
                    .get(1);
            assertThat(from(saved, three.at())).matches("<(mml:)?mn>3<.*");
            Inline listing =
                    page.sections().get(0).paragraphs().get(2).content().get(0);
            assertThat(from(saved, Parser.parse((Inline.Listing) listing).get(0).at()))
                    .startsWith("geoDisc(r);");
        }
    }

    private static String numbered(String text, String style) {
        List<String> lines = text.lines().toList();
        return "geo / docs, by Ann <ann@example.org>\n1 contributor\n\n"
                + IntStream.range(0, lines.size())
                        .mapToObj(i -> String.format(Locale.ROOT, style, i + 1) + lines.get(i) + "\n")
                        .collect(joining());
    }

    @Test
    void everyNameIsARefnameAndTheTitleComesFirst() {
        Page page = read("""
                <refentry><refmeta><refentrytitle>geoBox</refentrytitle></refmeta>
                <refnamediv><refdescriptor>geoCube</refdescriptor><refname>geoBoxf, geoBoxx</refname></refnamediv>
                </refentry>""");
        assertThat(page.refnames()).containsExactly("geoBox", "geoBoxf", "geoBoxx", "geoCube");
        assertThat(page.at()).isEqualTo(new Position("page", 1, 20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void                                                         | f(): int
            <parameter>void</parameter>                                  | f(): int
            float <parameter>m</parameter>[16]                           | f(m: float [16]): int
            float <parameter>m[4][4]</parameter>                         | f(m: float [4] [4]): int
            [int <parameter>bias</parameter>]                            | f(bias: int): int
            char**<parameter>names</parameter>                           | f(names: char **): int
            int (*<parameter>less</parameter>)<funcparams>int</funcparams> | f(less: int (*)(int)): int
            """)
    void aTypeIsTheDeclarationLessItsName(String paramdef, String expected) {
        Page page = read(page(
                "f",
                "<funcprototype><funcdef>int <function>f</function></funcdef><paramdef>" + paramdef
                        + "</paramdef></funcprototype>"));
        assertThat(outline(page.prototypes().get(0))).isEqualTo(expected);
    }

    @Test
    void aDisplayStaysInItsParagraph() {
        Page page = read(
                page(
                        "f",
                        "<para>So <informalequation><math><mi>a</mi></math></informalequation> or <programlisting>g();</programlisting> then 2<superscript>8</superscript>.</para>"));
        assertThat(outline(page)).endsWith("# Description\nSo DISPLAY<a> or LISTING<g();> then 2^8.\n");
    }

    @Test
    void everyParametersSectionDescribes() {
        String section = "<refsect1><title>Parameters for %s</title><variablelist><varlistentry><term>n</term>"
                + "<listitem><para>For %<s.</para></listitem></varlistentry></variablelist></refsect1>";
        Page page = read("<refentry><refnamediv><refname>f</refname></refnamediv>" + section.formatted("f")
                + section.formatted("g") + "</refentry>");
        assertThat(outline(page.parameterDescriptions().get("n"))).isEqualTo("For f. For g.");
        assertThat(page.sections()).isEmpty();
    }

    @Test
    void aFormulaOutsideTheSectionsIsKept() {
        Page page = read(text("docbook4.xml").replace("measure a", "measure <math><mi>q</mi></math> a"));
        assertThat(outline(page)).endsWith("# \nMATH<q>\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            $$a = b$$                                                      | LATEX<a = b>
            \\(a = b\\)                                                    | latex<a = b>
            \\[a = b\\]                                                    | LATEX<a = b>
            $a$                                                            | latex<a>
            $ a \\over b $                                                 | latex<a \\over b>
            <inlineequation><alt role='tex'>a = b</alt></inlineequation>   | latex<a = b>
            <equation><alt>$$a = b$$</alt><graphic/></equation>            | LATEX<a = b>
            <equation><mathphrase>a = \\frac12</mathphrase></equation>     | LATEX<a = \\frac12>
            <equation><mathphrase>a = b/2</mathphrase></equation>          | TYPED<a = b/2>
            <mathphrase>2<superscript>n+1</superscript></mathphrase>       | latex<2^{n+1}>
            <equation><alt>a is b</alt><graphic/></equation>               | MATH<>unsupported-format
            <equation><mediaobject><textobject role='tex'><phrase>a</phrase></textobject></mediaobject></equation> | LATEX<a>
            <script type='math/tex'>a<b</script>                           | latex<a<b>
            <math>\\alpha</math>                                           | latex<\\alpha>
            """)
    void aFormulaNeedNotBeMathMl(String formula, String expected) {
        assertThat(paragraphs(read(page("f", "<para>So " + formula + " holds.</para>"))))
                .containsExactly("Description/So " + expected + " holds.");
    }

    @Test
    void sphinxHasLatexToo() {
        Page page = read(".. c:function:: int f(int a)\n\nSo :math:`b = a`.\n\n.. math::\n   :label: c\n\n   c = a\n");
        assertThat(paragraphs(page)).containsExactly("Description/So latex<b = a>.", "Description/LATEX<c = a>");
    }

    @Test
    void dollarsInProseAreText() {
        String prose = "It costs $5 or $6, and #set($x = 1) $x ${y} */ \\u002a/ @see stay.";
        assertThat(outline(read(page("f", "<para>" + prose + "</para>")))).endsWith(prose + "\n");
    }

    @Test
    void otherFilesAreRefusedByKind() {
        assertThat(refusal("\n.TH CONE 3\n.SH NAME\ncone \\- measure\n"))
                .startsWith("page:2:1: [unsupported-format] this is a troff page");
        assertThat(refusal("<informaltable><refentrytitle>f</refentrytitle></informaltable>"))
                .startsWith("page: [not-a-page] the file holds no reference page");
        assertThat(refusal("")).startsWith("page: [not-a-page] the file is empty");
        assertThat(refusal("<book>" + page("f", "") + page("g", "") + "</book>"))
                .startsWith("page:2:23: [unsupported-format] a second page starts here");
    }
}
