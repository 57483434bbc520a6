package io.refmath.generator.math;

import static io.refmath.generator.math.Formulas.refusal;
import static io.refmath.generator.math.Formulas.source;
import static io.refmath.generator.math.Formulas.tree;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.DeepStack;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Inline;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            \\frac12 + \\frac\\theta{2x}                          @ ADD(DIVIDE(1 2) DIVIDE(theta Jux(2 x)))
            \\begin{matrix} 1 \\over a & b \\end{matrix}          @ Matrix1x2(DIVIDE(1 a) b)
            \\begin{matrix} a \\\\[b] \\\\[1.5ex] c \\end{matrix} @ Matrix3x1(a b c)
            x^2_i + x_i'^3                                        @ ADD(POWER(x_i 2) POWER(x_i' 3))
            \\sqrt[n+1]x                                          @ ROOT(x ADD(n 1))
            a != b                                                @ UNEQUAL(a b)
            a \\not= b % why not                                  @ UNEQUAL(a b)
            a \\hspace{3pt} b \\mkern2mu c                        @ Jux(a b c)
            θ ⋅ 2 − \\mathrm{cos}\\,φ                             @ SUBTRACT(DOT(theta 2) Jux(cos phi))
            \\cos{a}b                                             @ Jux(Jux(cos a) b)
            \\newcommand{\\f}[2][3]{#1+#2} \\f{a} - \\f[b]c       @ ADD(SUBTRACT(ADD(3 a) b) c)
            \\def\\a#1{2#1}\\newcommand\\b{\\a x} \\b             @ Jux(2 x)
            \\DeclareMathOperator*{\\sat}{sat} \\sat(x)           @ Jux(sat Round(x))
            \\providecommand{\\pi}{3} \\pi                        @ pi
            \\newcommand{\\unused}{\\input{file}}                 @ Sequence()
            """)
    void parses(String latex, String expected) {
        assertThat(tree(Parser.parse(source("latex", latex)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            a + \\alhpa                       @ 5  @ [unknown-command] \\alhpa is not a known LaTeX command; did you mean \\alpha?
            a + \\input{secret}               @ 5  @ [unknown-command] \\input is not a known LaTeX command
            \\begin{tikzcd} a \\end{tikzcd}   @ 1  @ [unknown-command] the environment tikzcd is not known
            a + \\frac{b}{c                   @ 13 @ [syntax-error] '{' is never closed; add '}'
            a + b}                            @ 6  @ [syntax-error] '}' closes nothing
            a \\left( b                       @ 3  @ [syntax-error] \\left is never closed; add \\right
            a \\begin{cases} b                @ 3  @ [syntax-error] \\begin{cases} is never closed
            \\begin{matrix} a \\end{cases}    @ 18 @ [syntax-error] this \\end does not match \\begin{matrix}
            a + \\frac{b}                     @ 5  @ [syntax-error] \\frac lacks an argument
            a^b^c                             @ 4  @ [syntax-error] this is a second script in one place
            a^-1                              @ 3  @ [ambiguous-notation] LaTeX takes only '-' as the script
            a \\over b \\over c               @ 3  @ [ambiguous-notation] one group has two fraction bars
            {a + b} c                         @ 4  @ [ambiguous-notation] the markup groups the operands of '+'
            \\def\\a{\\b} 1 + \\a             @ 16 @ [unknown-command] \\b is not a known LaTeX command
            \\def\\a{\\a} \\a                 @ 12 @ [limit-exceeded] the formula's macros expand to more than 100000 tokens
            \\def\\a#1{\\a{#1#1}} \\a x       @ 20 @ [limit-exceeded] the formula's macros expand to more than 100000 tokens
            \\def\\a#1.{x}                    @ 1  @ [syntax-error] \\def can have only the parameters
            """)
    void refuses(String latex, int column, String message) {
        assertThat(refusal(() -> Parser.parse(source("latex", latex)))).startsWith("page:2:" + column + ": " + message);
    }

    @Test
    void positionsFollowLines() {
        assertThat(refusal(() -> Parser.parse(source("latex", "a +\n  b \\pm c"))))
                .startsWith("page:3:5: [unsupported-notation]");
        assertThat(refusal(() -> Parser.parse(source("typed", "a +\n  b ± c"))))
                .startsWith("page:3:5: [unsupported-notation]");
    }

    @Test
    void typedLinesAreStatements() {
        assertThat(tree(Parser.parse(source("typed", "a = 1 +\n  b\nc = a"))))
                .isEqualTo("Sequence(EQUAL(a ADD(1 b)) EQUAL(c a))");
    }

    @Test
    void earlierFormulasDefineMacros() {
        String[] earlier = {"\\newcommand{\\k}{1} x = \\k", "\\renewcommand{\\k}{2}", "\\newcommand{\\pi}[x]{3}"};
        assertThat(tree(Parser.parse(source("latex", "\\k + a", earlier)))).isEqualTo("ADD(2 a)");
        assertThat(refusal(() -> Parser.parse(source("latex", "\\pi", earlier))))
                .contains("\\newcommand needs a number of arguments");
        assertThat(Parser.hasEquals(source("latex", "\\k + {", earlier))).isFalse();
    }

    @Test
    void nestingIsLimited() {
        for (String opener :
                List.of("{", "\\sqrt", "\\left(", "\\sqrt[", "x^{", "\\begin{matrix}", "\\bf ", "a \\over ")) {
            String latex = opener.repeat(2_000) + "x" + (opener.endsWith("[") ? "]" : "");
            assertThat(refusal(() -> DeepStack.call(() -> Parser.parse(source("latex", latex)))))
                    .as(opener)
                    .containsAnyOf("[limit-exceeded]", "is never closed");
        }
    }

    @Test
    void aBrokenFormulaShowsWhatItDefines() {
        assertThat(Parser.definedNames(source("latex", "C_{out} = \\unknown x")))
                .containsExactly("C_out");
        assertThat(Parser.definedNames(source("latex", "\\Delta E = \\frac{a"))).containsExactly("Delta_E");
        assertThat(Parser.definedNames(source("latex", "\\begin{aligned} a &= \\pm \\\\ b &= 1")))
                .containsExactly("a", "b");
        assertThat(Parser.definedNames(source("latex", "y = \\text{a"))).containsExactly("y");
        assertThat(Parser.definedNames(source("typed", "t_x = ±"))).containsExactly("t_x");
        assertThat(Parser.hasEquals(source("latex", "y \\coloneqq \\unknown"))).isTrue();
        assertThat(Parser.hasEquals(source("latex", "y \\le \\unknown \\label{a=b}")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            \\Delta t        @ Delta_t
            Δθ               @ Delta_theta
            v_{k+1}          @ v_kPlus1
            v_(k - 1)        @ v_kMinus1
            C_\\text{out}    @ C_out
            H_{TR}           @ H_TR
            L^*              @ L_star
            L*               @ L_star
            \\hat{\\mathbf n} @ n_hat
            \\varphi         @ varphi
            x₁′              @ x_1'
            a + b            @ a + b
            x^2              @ x^2
            """)
    void aBindingMaySpellANameAsItsPageDoes(String written, String name) {
        assertThat(Parser.name(written)).isEqualTo(name);
    }

    @Property(tries = 2_000, seed = "5")
    void damageGivesATreeOrARefusalInsideTheFormula(@ForAll Random random, @ForAll LatexStyle style) {
        List<String> insertions = List.of(
                "{", "}", "\\", "^", "_", "&", "$", "#", "'", ",", "\\quad ", "\\text", "\\def", "\\\\", "\\mathbf");
        StringBuilder latex =
                new StringBuilder(style.latex(RandomTrees.formula(random)).replace("% a comment\n", ""));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(latex.length() + 1);
            latex.replace(
                    at,
                    at + random.nextInt(8),
                    random.nextBoolean() ? "" : insertions.get(random.nextInt(insertions.size())));
        }
        Inline.Formula formula = source("latex", latex.toString());
        Position at;
        try {
            at = Parser.parse(formula).at();
        } catch (Refusal refusal) {
            at = refusal.diagnostic().at();
        }
        assertThat(at.line()).isEqualTo(2);
        assertThat(at.column()).isBetween(1, latex.length() + 1);
        assertThat(Parser.definedNames(formula)).doesNotContain("");
    }
}
