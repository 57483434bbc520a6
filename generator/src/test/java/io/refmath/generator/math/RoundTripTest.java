package io.refmath.generator.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.refmath.generator.math.tree.Trees;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
    @Property(tries = 3_000, seed = "1")
    void textParsesBack(@ForAll("trees") Expr tree) {
        String text = TextPrinter.print(tree);
        assertSame(Formulas.typed(text), tree, text);
    }

    @Property(tries = 1_500, seed = "2")
    void mathMlCoreParsesBack(@ForAll("trees") Expr tree) {
        String markup = MathMlPrinter.print(tree);
        assertThat(markup).doesNotContain("mfenced");
        assertSame(Parser.parse(Formulas.formula(markup.replaceAll("</?math[^>]*>", ""))), tree, markup);
    }

    @Property(tries = 1_500, seed = "3")
    void publishedMarkupParsesBack(@ForAll("trees") Expr tree, @ForAll PublishedStyle style) {
        String markup = style.markup(tree);
        assertSame(Parser.parse(Formulas.formula(markup)), tree, markup);
    }

    @Property(tries = 1_500, seed = "4")
    void latexParsesBack(@ForAll("trees") Expr tree, @ForAll LatexStyle style) {
        String latex = style.latex(tree);
        assertThatCode(() -> assertSame(Parser.parse(Formulas.source("latex", latex)), tree, latex))
                .as(latex)
                .doesNotThrowAnyException();
    }

    @Provide
    Arbitrary<Expr> trees() {
        return Arbitraries.randomValue(RandomTrees::formula);
    }

    private static void assertSame(Expr parsed, Expr tree, String written) {
        assertThat(Formulas.tree(parsed)).isEqualTo(Formulas.tree(tree));
        assertThat(Trees.moved(parsed, Formulas.AT)).as(written).isEqualTo(tree);
    }
}
