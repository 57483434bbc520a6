package io.refmath.generator.math;

import static io.refmath.generator.math.Formulas.refusal;
import static io.refmath.generator.math.Formulas.sketch;
import static io.refmath.generator.math.Formulas.table;
import static io.refmath.generator.math.Formulas.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MathMlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            a &it; b &af; c <mo></mo> d e                              @ Jux(a b c d e)
            a <mrow> b &it; c </mrow> + d                              @ ADD(Jux(a b c) d)
            <mrow> a - b </mrow> + <mrow> c × d </mrow>                @ ADD(SUBTRACT(a b) CROSS(c d))
            <mfenced open='' close=''><mrow> a + b </mrow></mfenced> × c @ CROSS(ADD(a b) c)
            v <mfenced open='' close=''><mrow> [ 0 ] </mrow></mfenced> @ Jux(v Square(0))
            <mfenced> a b </mfenced>                                   @ Round(a b)
            a / <mfrac> b c </mfrac>                                   @ DIVIDE(a DIVIDE(b c))
            <mn>-1</mn> + <mn>y</mn> <mo>cos</mo> t                    @ ADD(NEGATE(1) Jux(y cos t))
            ( a + b <msup> ) 2 </msup>                                 @ POWER(ADD(a b) 2)
            | a - b <msup> | 2 </msup>                                 @ POWER(ABSOLUTE(SUBTRACT(a b)) 2)
            || v <msup> || 2 </msup> + | | w | |                       @ ADD(POWER(NORM(v) 2) NORM(w))
            <mrow> | a <mrow> | b | </mrow> c | </mrow>                @ ABSOLUTE(Jux(a ABSOLUTE(b) c))
            <mfenced open='&lfloor;' close='&rfloor;'> x </mfenced>    @ FLOOR(x)
            <msup><mrow> - x </mrow> 2 </msup>                         @ POWER(NEGATE(x) 2)
            <msup> sin 2 </msup> ( x )                                 @ Jux(POWER(sin 2) Round(x))
            <msup> A ⊤ </msup> <msup> B T </msup>                      @ Jux(TRANSPOSE(A) TRANSPOSE(B))
            <msubsup> x 01 &Prime; </msubsup> + <msubsup> x i 2 </msubsup> @ ADD(x_01'' POWER(x_i 2))
            <mover><msub> n i </msub> ^ </mover> <msub><mover> n ^ </mover> i </msub> @ Jux(n_hat_i n_hat_i)
            <mover> v &rarr; </mover> <mover> φ &macr; </mover> Δt     @ Jux(v phi_bar Delta t)
            <msub> a <mrow> i , j </mrow></msub>                       @ SUBSCRIPT(a Round(i j))
            <msqrt> a + b </msqrt> <mroot> c 3 </mroot>                @ Jux(ROOT(ADD(a b) 2) ROOT(c 3))
            2 <mo>x</mo> n + <mo>x</mo>                                @ ADD(CROSS(2 n) x)
            a &lt; &gt; b .                                            @ UNEQUAL(a b)
            <munderover> ∑ <mrow> k = 1 </mrow> n </munderover> <mrow> k × c </mrow> + 1 @ ADD(Series(k 1 n CROSS(k c)) 1)
            <semantics><mstyle> a <mspace/><mphantom> b </mphantom></mstyle><annotation>c</annotation></semantics> @ a
            <mrow> | | </mrow> v <mrow> | | </mrow>                    @ NORM(v)
            <msub> M <mn>1,2</mn></msub>                               @ SUBSCRIPT(M Round(1 2))
            a <mtext>&#x2009;&#x2063;</mtext> b                        @ Jux(a b)
            y <mover> = <mtext>def</mtext></mover> 2                   @ EQUAL(y 2)
            <mtable><mtr><mtd width='50%'/><mtd> a + b </mtd><mtd width='50%'/><mtd><mtext>(c)</mtext></mtd></mtr></mtable> @ ADD(a b)
            - <infinity/>                                              @ NEGATE(infinity)
            """)
    void parses(String markup, String expected) {
        assertThat(tree(Parser.parse(sketch(markup)))).isEqualTo(expected);
    }

    /** In a sketch each token and tag has a line, and the first is line 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            <mrow> a + b </mrow> × c         @ 4 @ [ambiguous-notation] the markup groups the operands of '+', but no brackets
            - <mrow> a + b </mrow>           @ 5 @ [ambiguous-notation] the markup groups the operands of '+'
            a - <mrow> b - c </mrow>         @ 6 @ [ambiguous-notation] the markup groups the operands of '-'
            a / <mrow> b × c </mrow>         @ 6 @ [ambiguous-notation] the markup groups the operands of '×'
            cos &af; <mrow> a + b </mrow>    @ 6 @ [ambiguous-notation] the markup groups the operands of '+'
            a <mn>-1</mn>                    @ 3 @ [ambiguous-notation] the markup makes '-' the sign of a factor
            a &it; - b                       @ 4 @ [ambiguous-notation] the markup makes '-' the sign of a factor
            <msup><mn>-1</mn> 2 </msup>      @ 2 @ [ambiguous-notation] it is not clear whether the script applies to the sign of -1
            2 <mfrac> 1 2 </mfrac>           @ 3 @ [ambiguous-notation] a number before a fraction of numbers
            <msup> x 1 </msup> 0             @ 6 @ [ambiguous-notation] these digits could be a factor or the rest of the script
            1,5                              @ 2 @ [ambiguous-notation] the comma in
            a ^ b                            @ 3 @ [ambiguous-notation] '^' could be a power or an exclusive or
            2 &it; 3                         @ 4 @ [syntax-error] the numbers 2 and 3 have nothing between them
            <mfrac> a </mfrac>               @ 2 @ [syntax-error] <mfrac> needs 2 children and has 1
            a <mtext>per unit</mtext>        @ 3 @ [syntax-error] "per unit" is prose, not a name
            <mfrac linethickness='0'> n k </mfrac> @ 2 @ [unsupported-notation] a fraction with no line is not a division
            a + <menclose> b </menclose>     @ 4 @ [unknown-element] <menclose> is not an element
            <msup> q <mo></mo></msup>        @ 4 @ [lost-operator] the superscript is empty, so a symbol is missing here
            a = <mo></mo> b                  @ 4 @ [lost-operator] an operator is empty where one has to be seen
            a ? b                            @ 3 @ [lost-operator] '?' stands in place of a symbol
            a &#xFFFD; b                     @ 3 @ [lost-operator] '\ufffd' stands in place of a symbol
            2 <mi></mi>                      @ 3 @ [lost-operator] <mi> is empty
            """)
    void refuses(String markup, int line, String message) {
        assertThat(refusal(() -> Parser.parse(sketch(markup)))).startsWith("page:" + line + ":1: " + message);
    }

    @Test
    void aNumberLeftBetweenElementsIsNoFactor() {
        assertThat(refusal(() -> Parser.parse(Formulas.formula("<mi>a</mi>\n57 <mi>b</mi>"))))
                .startsWith("page:3:1: [syntax-error] \"57\" stands between the elements of the formula");
    }

    static Stream<Arguments> tables() {
        String cases = "Cases(1 EQUAL(x 0) y)";
        String equations = "Sequence(EQUAL(a 1) EQUAL(b ADD(a 2)))";
        return Stream.of(
                arguments("( " + table("a ! b ; c ! d") + " )", "Matrix2x2(a b c d)"),
                arguments("k <mfenced open='[' close=']'>" + table("a ; b") + "</mfenced>", "Jux(k Matrix2x1(a b))"),
                arguments("k ( " + table("a ; b") + " <msup> ) T </msup>", "Jux(k TRANSPOSE(Matrix2x1(a b)))"),
                arguments("| " + table("a ! b ; c ! d") + " |", "ABSOLUTE(Matrix2x2(a b c d))"),
                arguments(table("a = 1 ; + b"), "EQUAL(a ADD(1 b))"),
                arguments(table("a = 1 - ; b + c"), "EQUAL(a ADD(SUBTRACT(1 b) c))"),
                arguments(table("a = 1"), "EQUAL(a 1)"),
                arguments(table("a = 1 , ; b = a + 2 ."), equations),
                arguments(table("a ! = ! 1 ; b ! = a + 2"), equations),
                arguments(table("a = 1 ! b = a + 2"), equations),
                arguments("{ " + table("a = 1 ; b = a + 2"), equations),
                arguments(table("a ! = b ; ! = c"), "EQUAL,EQUAL(a b c)"),
                arguments("{ " + table("1 ! x = 0 ; y ! otherwise"), cases),
                arguments("{ " + table("1 , ! for ! x = 0 ; y ! else .") + "<mo></mo>", cases),
                arguments("{ " + table("1 , when x = 0 ; y otherwise") + " }", cases),
                arguments(
                        "<mfenced open='{' close=''><mrow>" + table("1 ; y") + " &it; "
                                + table("if &it; x = 0 ; otherwise") + "</mrow></mfenced>",
                        cases),
                arguments("{ " + table("1 ! x = 0 ; y ! x = 1"), "Cases(1 EQUAL(x 0) y EQUAL(x 1))"),
                arguments("{ " + table("1 if x = 0 ; y if x = 1"), "Cases(1 EQUAL(x 0) y EQUAL(x 1))"),
                arguments(
                        "{ " + table("1 ! x ! = 0 ; y ! otherwise").replace("1 </mtd>", "1 </mtd><mtd> if </mtd>"),
                        cases));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void readsTables(String markup, String expected) {
        assertThat(tree(Parser.parse(sketch(markup)))).isEqualTo(expected);
    }

    @Test
    void refusesBadTables() {
        assertThat(refusal(() -> Parser.parse(sketch(table("a ! b ; c")))))
                .isEqualTo(
                        "page:11:1: [ragged-matrix] row 2 has 1 entry and row 1 has 2; give every row the same number of entries");
        assertThat(refusal(() -> Parser.parse(sketch(table("a = 1 ; b")))))
                .startsWith("page:12:1: [ambiguous-notation] this cell could go on with the equation before it");
        assertThat(refusal(() -> Parser.parse(sketch(table("a = 1 ! + b")))))
                .startsWith("page:10:1: [ambiguous-notation] this cell could go on with the equation before it");
        assertThat(refusal(() -> Parser.parse(sketch("{ " + table("a ; b") + table("c")))))
                .startsWith("page:15:1: [ragged-matrix] the cases have 2 values and 1 conditions");
    }

    @Test
    void onlyEquationsMayFillALongTable() {
        assertThat(Parser.parse(sketch(table("a = 1 ; ".repeat(1_500) + "a = 1")))
                        .children())
                .hasSize(1_501);
        assertThat(refusal(() -> Parser.parse(sketch(table("1 ; ".repeat(10) + "1")))))
                .startsWith("page:2:1: [limit-exceeded] the table has 11 rows");
    }

    @Test
    void aBrokenFormulaShowsWhatItDefines() {
        assertThat(Parser.definedNames(sketch("<msub> t x </msub> = a ± b"))).containsExactly("t_x");
        assertThat(Parser.definedNames(sketch("( a , b ) = <mglyph/>"))).containsExactly("a", "b");
        assertThat(Parser.definedNames(sketch("( " + table("a ; b") + " ) = ±")))
                .containsExactly("a", "b");
        assertThat(Parser.definedNames(sketch(table("a ! = ! ± ; b = c = (")))).containsExactly("a", "b");
        assertThat(Parser.definedNames(sketch("y = { " + table("± ! x = 0")))).containsExactly("y");
        assertThat(Parser.definedNames(sketch("f ( x ) = ±"))).containsExactly("f");
        assertThat(Parser.definedNames(sketch("a ± b"))).isEmpty();
    }

    @Test
    void anInequalityIsNoEqualsSign() {
        assertThat(Parser.hasEquals(sketch("a = ±"))).isTrue();
        assertThat(Parser.hasEquals(sketch("a &lt;= ±"))).isFalse();
    }
}
