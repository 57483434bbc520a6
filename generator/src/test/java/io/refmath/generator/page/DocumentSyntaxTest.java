package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.paragraphs;
import static io.refmath.generator.page.Fixtures.read;
import static io.refmath.generator.page.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The syntax that is special to each document format. A pilcrow is a line break, and ⇒ separates paragraphs. */
class DocumentSyntaxTest {
    private static void assertReads(String file, String text, String expected) {
        assertThat(String.join(" ⇒ ", paragraphs(read(file, text.replace('¶', '\n'))))
                        .replace('\n', '¶'))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            $a_1 * b_1 * c \\\\ d$ and *e*             § latex<a_1 * b_1 * c \\\\ d> and EMPHASIS<e>
            $`a_1`$, the $k$th, $a$$b$                 § latex<a_1>, the latex<k>th, latex<a>latex<b>
            From $5 to $10, US$3, $1-$2 or 4$.         § From $5 to $10, US$3, $1-$2 or 4$.
            It is $5, so $x = 5$.                      § It is $5, so latex<x = 5>.
            $HOME/$USER costs $$ and `$a$` \\$b\\$     § $HOME/$USER costs $$ and CODE<$a$> $b$
            In \\[0, 1) and \\[2\\], \\(x^2\\)         § In [0, 1) and [2], latex<x^2>
            So¶$$¶a¶=¶b¶+ c¶- d¶$$ where¶it holds.     § So LATEX<a¶=¶b¶+ c¶- d> where it holds.
            So $$¶a = b¶$$¶and $$c$$                   § So LATEX<a = b> and LATEX<c>
            \\[¶a_1¶- b_1¶\\]                          § LATEX<a_1¶- b_1>
            \\begin{align}¶a &= b¶\\end{align}         § LATEX<\\begin{align}¶a &= b¶\\end{align}>
            - a¶  $$¶  b¶  $$¶- c                      § a LATEX<b> ⇒ c
            ```math¶a = b¶```                          § LATEX<a = b>
            ```refmath¶a = [1, 2;¶3, 4]¶b = a¶+ 1¶```  § TYPED<a = [1, 2;¶3, 4]>TYPED<b = a¶+ 1>
            |a|b|¶|-|-|¶|$x<0$|$y = 1$|                § a; b ⇒ latex<x<0>; latex<y = 1>
            <p align="center">$$a_1 = b_1$$</p>        § LATEX<a_1 = b_1>
            <!-- $$a$$ -->¶b <!-- $c$ -->              § b
            a ~~$k = 2$ *b*~~ $k = 3$, ~4 or ~5        § a latex<k = 3>, ~4 or ~5
            a <del>$k = 2$</del> b <s> c               § a b c
            *y*<sub>1</sub> = cos(*x*)<sup>2</sup>     § LATEX<y_{1} = \\mathrm{cos}(x)^{2}>
            If *y* = 2<sup>8</sup>, stop.              § If EMPHASIS<y> = 2^8, stop.
            ![y](https://latex.codecogs.com/svg?y=x)   § MATH<>unsupported-format
            1. a¶2. b¶3. c                             § a ⇒ b ⇒ c
            ---¶title: f¶cost: $$1$$¶---¶a             § a
            ```xml¶<refentry/>¶```¶a                   § a
            > ### Example¶> a¶¶b                       § Example/a ⇒ b
            **Errors**¶¶- a¶- b¶¶c                     § Errors/a ⇒ Errors/b ⇒ c
            """)
    void markdown(String text, String expected) {
        assertReads("a.md", text, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            latexmath:[a_1 * b_1 * [0,1\\]] and *e*            § latex<a_1 * b_1 * [0,1]> and EMPHASIS<e>
            _see latexmath:[$a_1$]                             § _see latex<a_1>
            [latexmath]¶++++¶\\[a = b\\]¶\\[c = d\\]¶++++      § LATEX<a = b>LATEX<c = d>
            [latexmath]¶a = b¶¶c                               § LATEX<a = b> ⇒ c
            stem:[t = (a - b) / t_d + 1/sqrt(x)^2]             § typed<t = (a - b) / t_d + 1/sqrt(x)^2>
            stem:[v_{k+1} != a \\cdot b]                       § latex<v_{k+1} ≠ a \\cdot b>
            stem:[1/2x]                                        § typed<1/2x>unsupported-notation
            stem:[a/(b) (c)]                                   § typed<a/(b) (c)>unsupported-notation
            stem:[a xx b]                                      § typed<a xx b>unsupported-notation
            stem:[sin x/2]                                     § typed<sin x/2>unsupported-notation
            stem:[x^10 \\cdot y]                               § latex<x^10 \\cdot y>unsupported-notation
            // a¶////¶stem:[b]¶////¶c¶// d¶e                   § c e
            :x:¶ifdef::x[]¶a¶ifndef::x[]¶b¶endif::[]¶endif::[] § a
            include::other.adoc[]¶a                            § a
            a [.line-through]#latexmath:[k = 2]# b             § a b
            .Errors¶* a¶* b¶+¶c¶¶d                             § Errors/a ⇒ Errors/b ⇒ Errors/c ⇒ d
            .Note¶====¶a¶¶b¶====¶c                             § Note/a ⇒ Note/b ⇒ c
            [cols="2"]¶|===¶|a¶|b¶|c |d¶|===                   § a; b ⇒ c; d
            <<x,a>> https://example.org/a_b_[b] "`c`" `+d+`    § a b "c" CODE<d>
            _y_ = _x_^2^                                       § LATEX<y = x^{2}>
            One¶---¶a¶¶Two¶---¶b                               § One/a ⇒ Two/b
            """)
    void asciiDoc(String text, String expected) {
        assertReads("a.adoc", text, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            <div role="math"><math><mi>a</mi></math><pre>a in words</pre></div>                        § MATH<a>
            <span class="katex"><math><mi>a</mi></math><span aria-hidden="true">a</span></span>        § math<a>
            <div class="math"><p><span class="eqno">(1)</span><img alt="a = b" src="a.png"></p></div>  § LATEX<a = b>
            <div class="math"><h2>A</h2><p>Some words.</p><h2>B</h2>b</div>                            § A/Some words. ⇒ B/b
            <span class="math inline"><strong>v</strong><sub>1</sub> + cos<em>θ</em></span>            § latex<\\mathbf{v}_{1} + \\mathrm{cos}θ>
            <div class="stemblock"><div class="content">\\$a = b/2\\$</div></div>                      § TYPED<a = b/2>
            <p>$$a<em>1 + b</em>1$$</p>                                                                § LATEX<a\ufdd11 + b\ufdd01>malformed-markup
            <mjx-container display="true"><svg/></mjx-container>                                       § MATH<>unsupported-format
            <img src="a.png" alt="Equation 4"> <img src="b.png" alt="A cone">                          § MATH<>unsupported-format
            <p>a<sup><a href="#n">3</a></sup> b<a href="#m"><sup>4</sup></a></p>                       § a b
            <pre>y = 2<sup>8</sup>;</pre>                                                              § LISTING<y = 2^(8);>
            <p>a <strike>$b$</strike><span class="line-through">$c$</span> d</p>                       § a d
            <aside><h3>Example</h3>a</aside><p>b <del>$c$</del></div>                                  § Example/a ⇒ b
            """)
    void html(String text, String expected) {
        assertReads("a.html", text, expected);
    }

    @Test
    void pandocsStyledTextInDocBook() {
        String x = "<emphasis>x</emphasis>";
        assertReads(
                "a.xml",
                "<para>y\u2004≈\u2004" + x + " if " + x + "\u2004=\u20040.</para>",
                "LATEX<y ≈ x> if latex<x = 0>.");
        assertReads(
                "a.xml", "<para>It returns " + x + "<superscript>2</superscript>.</para>", "It returns latex<x^{2}>.");
    }

    @Test
    void pandocPrefixesTheAttributesOfMathMlInDocBook() {
        Page page = read("a.xml", "<para><mml:math><mml:mfrac mml:linethickness='0'/></mml:math></para>");
        assertThat(Fixtures.formulas(page).get(0).math().children().get(0).attributes())
                .containsOnlyKeys("linethickness");
    }
}
