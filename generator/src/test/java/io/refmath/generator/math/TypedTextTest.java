package io.refmath.generator.math;

import static io.refmath.generator.math.Formulas.refusal;
import static io.refmath.generator.math.Formulas.tree;
import static io.refmath.generator.math.Formulas.typed;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Inline;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            a - b - c             @ SUBTRACT(SUBTRACT(a b) c)
            a + b * c             @ ADD(a TIMES(b c))
            a × b · c / d % 2     @ REMAINDER(DIVIDE(DOT(CROSS(a b) c) d) 2)
            -x^2                  @ NEGATE(POWER(x 2))
            −2 x y                @ NEGATE(Jux(2 x y))
            a^b^c                 @ POWER(a POWER(b c))
            x^-1 y                @ Jux(POWER(x NEGATE(1)) y)
            x²y₁                  @ Jux(POWER(x 2) y_1)
            a/b c                 @ SLASH(a Jux(b c))
            a/(b c)               @ DIVIDE(a Jux(b c))
            a/sqrt(b)             @ DIVIDE(a ROOT(b 2))
            nthroot(x, 3)         @ ROOT(x 3)
            floor(x)^2 + ⌈y⌉      @ ADD(POWER(FLOOR(x) 2) CEILING(y))
            sin^2(x)              @ Jux(POWER(sin 2) Round(x))
            f(x)^2                @ Jux(f POWER(Round(x) 2))
            (a + b)(c)[0]         @ Jux(ADD(a b) Round(c) Square(0))
            v {a + b}             @ Jux(v ADD(a b))
            log_2 x               @ Jux(log_2 x)
            R_(i + 1)             @ SUBSCRIPT(R ADD(i 1))
            q′_x + θ″ + 2πr       @ ADD(ADD(q_x' theta'') Jux(2 pi r))
            M^T + M^(T)           @ ADD(TRANSPOSE(M) POWER(M T))
            ∥v∥ + ‖w‖ + ||x||     @ ADD(ADD(NORM(v) NORM(w)) NORM(x))
            ||a| - |b||           @ ABSOLUTE(SUBTRACT(ABSOLUTE(a) ABSOLUTE(b)))
            2|x||y|               @ Jux(2 ABSOLUTE(x) ABSOLUTE(y))
            a | b | ~c & d        @ BIT_OR(BIT_OR(a b) BIT_AND(COMPLEMENT(c) d))
            a < b || c || d && e  @ OR(OR(LESS(a b) c) AND(d e))
            0 ≤ i < n             @ LESS_OR_EQUAL,LESS(0 i n)
            a ≠ ∞, b ≥ 1e-3.      @ Sequence(UNEQUAL(a infinity) GREATER_OR_EQUAL(b 0.001))
            n mod 3 + mod(n, 3)   @ ADD(Jux(mod Round(n 3)) Jux(mod Round(n 3)))
            [a, b; c, d] [x; y]   @ Jux(Matrix2x2(a b c d) Matrix2x1(x y))
            [a, b;] + [a, b]      @ ADD(Matrix1x2(a b) Square(a b))
            [0, 1)                @ Interval(0 1)
            {1 if a >= b; 0 else} @ Cases(1 GREATER_OR_EQUAL(a b) 0)
            sum(k = 1, n, k^2)    @ Series(k 1 n POWER(k 2))
            """)
    void parses(String text, String expected) {
        assertThat(tree(typed(text))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            a +                     @ 4 @ [syntax-error] expected a number, a name or a bracket but found the end
            a = (b + c              @ 5 @ [syntax-error] '(' is never closed
            a + b)                  @ 6 @ [syntax-error] ')' closes nothing
            (a]                     @ 3 @ [syntax-error] expected ')' but found ']'
            2 3                     @ 3 @ [syntax-error] the numbers 2 and 3 have nothing between them
            a $ b                   @ 3 @ [syntax-error] '$' has no meaning in a formula
            a ± b                   @ 3 @ [unsupported-notation] '±' gives two values
            (a + b)'                @ 8 @ [unsupported-notation] only a name can have a prime or an accent
            a/-b c                  @ 3 @ [ambiguous-notation] it is not clear how many of the factors after the slash divide
            [1, 2; 3]               @ 8 @ [ragged-matrix] row 2 has 1 entry and row 1 has 2
            sqrt(a, b)              @ 1 @ [wrong-arguments] sqrt takes 1 argument, not 2
            {0 otherwise; 1 if a}   @ 15 @ [syntax-error] a case follows 'otherwise'
            1e999999999999          @ 1 @ [limit-exceeded] the number has more than 100 digits or an exponent beyond 400
            [1;1;1;1;1;1;1;1;1;1;1] @ 1 @ [limit-exceeded] the table has 11 rows or columns and the limit is 10
            """)
    void refuses(String text, int character, String message) {
        assertThat(refusal(() -> typed(text)))
                .startsWith("Bindings.java:4:2: " + message + " at character " + character + " of \"" + text + "\"; ");
    }

    @Test
    void everyNodeHasThePositionGiven() {
        Expr sum = typed("a + b");
        assertThat(sum)
                .isEqualTo(
                        new Binary(Operator.ADD, new Name("a", Formulas.AT), new Name("b", Formulas.AT), Formulas.AT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a+", "(", "-", "a^", "a ", "|a+", "a/", "sqrt(", "a_(1)", "9", "a_", "'"})
    void longAndDeepTextMeetsALimit(String piece) {
        assertThat(refusal(() -> typed("a " + piece.repeat(20_000) + "a"))).contains("[limit-exceeded]");
    }

    @Test
    void theLongestAndDeepestTreesStillPrint() {
        for (String text : List.of(
                "a" + " + a".repeat(Trees.HEIGHT),
                "a" + "/a".repeat(Trees.HEIGHT),
                "a" + "_(1)".repeat(Trees.HEIGHT - 1),
                "f(".repeat(Limits.NESTING - 1) + "a" + ")".repeat(Limits.NESTING - 1))) {
            Expr expr = typed(text);
            assertThat(TextPrinter.print(expr)).isEqualTo(text);
            assertThat(TextPrinter.block(expr)).containsExactly(text);
            assertThat(MathMlPrinter.print(expr)).endsWith("</math>");
        }
    }

    @Test
    void namesHaveOneSpelling() {
        assertThat(Stream.of("q″", "θ", "t_Ω", "x\u0302", "w", "f#2", "a + b", "(a)", "")
                        .map(Parser::name))
                .containsExactly("q''", "theta", "t_Omega", "x_hat", "w", "f#2", "a + b", "(a)", "");
    }

    @Test
    void aListingHasAStatementForEachSemicolon() {
        List<Expr> statements =
                Parser.parse(listing("move(-x, 0.5f); // then; not this\n/* nor\nthis; */  k = [1; 2];;\nreset()"));
        assertThat(statements)
                .map(Formulas::tree)
                .containsExactly("Jux(move Round(NEGATE(x) 0.5))", "EQUAL(k Matrix2x1(1 2))", "Jux(reset Round())");
        assertThat(statements)
                .map(statement -> statement.at().toString())
                .containsExactly("page:10:5", "page:12:11", "page:13:1");
    }

    @Test
    void aListingThatWouldBeMisreadIsRefused() {
        assertThat(refusal(() -> Parser.parse(listing("a = b\nc = d;"))))
                .startsWith("page:10:9: [syntax-error] the statement has no end");
        assertThat(refusal(() -> Parser.parse(listing("a = 0x1F;"))))
                .startsWith("page:10:10: [syntax-error] a letter follows the number");
        assertThat(refusal(() -> Parser.parse(listing("a;\n /* b;"))))
                .startsWith("page:11:2: [syntax-error] the comment is never closed");
    }

    private static Inline.Listing listing(String text) {
        return new Inline.Listing(text, new Position("page", 10, 5));
    }
}
