package io.refmath.generator.model.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.DeepStack;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.TextPrinter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingReaderTest {
    @TempDir
    Path folder;

    /** Each value is worked out from the rules of the language. {@code ¶} is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            double x           @ k = x * x; return k + 1;                                             @ 3       @ 10
            double x           @ k = x * x¶y = k + 1                                                  @ 3       @ 10
            double x           @ y = x * x¶  + 1¶y *= 2¶y++                                           @ 3       @ 21
            double x           @ y = x * x; if (y > 1) y = 1;                                         @ 3       @ 1
            double x           @ const float a = 2, b = a * x; float c; c = b; return c - a;          @ 3       @ 4
            double x           @ x = x + 1; x *= x; return x;                                         @ 3       @ 16
            double x           @ if (x < 0) return -1; else if (x == 0) return 0; return 1;           @ 0       @ 0
            double x           @ if (x < 0) { return 7; } float r = sqrt(x); return r;                @ -4      @ 7
            double x           @ y = 0; if (x > 0) if (x > 5) y = 1; else y = 2;                      @ 3       @ 2
            double x           @ if (x != 0 && 1 / x > 2) return 1; return 0;                         @ 0       @ 0
            double x           @ bool in_range = !(x < 0 || x > 1); return in_range ? 5 : x ? 6 : 7;  @ 2       @ 6
            double x           @ return (x > 0) - (x < 0);                                            @ -2      @ -1
            double x           @ float t = 1; { float t = 5; t += x; } return t;                      @ 3       @ 1
            double x           @ float a, b; a = b = x + 1; return a * b;                             @ 3       @ 16
            double x           @ double f(double x) {¶  /* twice */ return 2 * x; // done¶}           @ 3       @ 6
            double x           @ public static int f(final double x) { return (int) x / 2; }          @ 7.9     @ 3
            double x           @ float sq(float a) { a *= a; return a; } float f(float x) { return sq(x + 1); } @ 3 @ 16
            double x           @ int h(int n) { if (n < 0) return 0; return n; } y = h(x) / 2;        @ 7.5     @ 3
            double x           @ return Math.sin(Math.PI / 2) * fabsf(x) + powf(2.0f, 3) + Math.max(1, 2); @ -3 @ 13
            double x           @ return Math.round(x) * 10 + round(x);                                @ -2.5    @ -23
            double x           @ return rint(x) * 10 + rint(x + 1);                                   @ 2.5     @ 24
            double x           @ return fmod(x, 3) * 10 + mod(x, 3);                                  @ -7      @ -8
            double x           @ float length = length(x); length *= 2; return length;                @ -3      @ 6
            int n              @ return n / 2 * 10 + n % 2;                                           @ -7      @ -31
            int n              @ return (float) n / 2 + n / 4.0 + float(n) / 8 + 6 / 3;               @ 1       @ 2.875
            double x           @ int n = x; n *= 1.5; return n;                                       @ 3.9     @ 4
            double x           @ float c[3] = {1, x}; c[2] += 4; return c[0] + c[1] * c[2];           @ 3       @ 13
            double x           @ double[][] m = {{1, 2}, {3, x}}; return m[0][1] * 10 + m[1][0];      @ 4       @ 23
            double x           @ double[] r = new double[3]; r[1] = x; return r;                      @ 4       @ 0 4 0
            double x, float *y @ y[0] = x; y[1] = 2 * y[0];                                           @ 3       @ 3 6
            double x, float *y @ if (x < 0) { *y = 0; return; } *y = x + 1;                           @ -3      @ 0
            vec3 v             @ return v.zyx * v + 1.0;                                              @ 1 2 3   @ 4 5 4
            vec3 v             @ return 6.0 / v - v.r;                                                @ 1 2 3   @ 5 2 1
            vec3 v             @ v.xy = v.yx; v.z *= 2.0; return v;                                   @ 1 2 3   @ 2 1 6
            vec3 v             @ if (v.x > 0.0) v.y = 9.0; else v = vec3(0.0); return v;              @ 1 2 3   @ 1 9 3
            vec3 v             @ vec2 p; p.x = v.z; p.y = 5.0; return vec4(p, v);                     @ 1 2 3   @ 3 5 1 2
            vec2 v             @ return mat2(1, 2, 3, 4) * v;                                         @ 1 10    @ 31 42
            vec2 v             @ return v * mat2(1, 2, 3, 4);                                         @ 1 10    @ 21 43
            mat2 m             @ return vec3(m[1], m[0][1]);                                          @ 1 2 3 4 @ 3 4 2
            mat2 m             @ m[0] = vec2(7.0); m[1].x = 0.0; return m + 1.0;                      @ 1 2 3 4 @ 8 8 1 5
            mat2 m             @ return mat3(m) * mat3(2.0);                                          @ 1 2 3 4 @ 2 4 0 6 8 0 0 0 2
            vec2 v             @ return mix(v, pow(v, vec2(2.0)), 0.5) + step(3.0, v);                @ 2 3     @ 3 7
            vec2 v             @ return smoothstep(0.0, 4.0, v) + inversesqrt(v);                     @ 1 4     @ 1.15625 1.5
            vec2 v             @ return reflect(v, vec2(0, 1)) * distance(v, vec2(0.0));              @ 3 -4    @ 15 20
            vec2 v             @ return refract(v, vec2(0, 1), 0.75);                                 @ 0.8 -0.6 @ 0.6 -0.8
            vec2 v             @ return refract(v, vec2(0, 1), 2.0) + faceforward(v, v, v);           @ 0.8 -0.6 @ -0.8 0.6
            double x, double z @ double f(double z, double a) { double x = 1; return z - a + x; }     @ 3 1     @ 3
            vec2 v             @ float w[2] = float[](1.0, 2.0); return w[1] * v.y;                   @ 1 3     @ 6
            vec2 v             @ mat2 m = {{1, 2}, {3, 4}}; return m * v;                             @ 1 10    @ 31 42
            double x           @ a = 2 x; b = x^2; y = a + b;                                         @ 3       @ 15
            double x           @ y = 2 k(1 - x); k = 1/2;                                             @ 3       @ -2
            double x           @ (a, b) = (x, 2); g(t) = t^2; x' = g(a); y = x' + b;                  @ 3       @ 11
            double x           @ y = {1 if 0 < x < 2; |x - 9| otherwise};                             @ 3       @ 6
            double x           @ y = sum(k = 1, 3, k x) where z = 1;                                  @ 2       @ 12
            double x           @ float s = x; s += 1; return 2 s^2;                                   @ 2       @ 18
            """)
    void givesTheValueThatTheLanguageDoes(String parameters, String code, String arguments, String expected) {
        assertThat(Programs.page(folder, parameters, code.replace('¶', '\n')).evaluate(folder, numbers(arguments)))
                .containsExactly(numbers(expected), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            return 1 / 2 * x;                                  @ 1/2 is 0
            return n ^ 2;                                      @ the bitwise operator ^
            return n << 1;                                     @ the bitwise operator <<
            return 0 < x < 1;                                  @ a < b < c
            if (x = 1) y = 2;                                  @ write == to compare
            float y; y == 2;                                   @ == compares
            y = n++ + 1;                                       @ '++' assigns within an expression
            return (x, 1);                                     @ (a, b) is b
            return 010 * x;                                    @ octal
            return x[0];                                       @ a scalar has no entries
            return v.w;                                        @ index 3 is outside the vec3
            return v == v;                                     @ only scalars can be compared
            vec2 p = v;                                        @ a vec3 stands where a vec2 is needed
            unsigned int k = n;                                @ the type unsigned int is not read
            float a[2] = {1, 2}; float *b = a;                 @ a second name for an array
            float a[2]; a[0] = 1; return a;                    @ entry 1 of a has no value
            for (int i = 0; i < 3; i++) x *= 2;                @ a for loop is not read
            while (x > 1) { x /= 2; }                          @ a while loop is not read
            do { x /= 2; } while (x > 1);                      @ a do loop is not read
            switch (n) { case 0: return 1; }                   @ a switch is not read
            static double s = 0; s += x; return s;             @ keeps its value between calls
            y = x; // one \\¶y = 2;                            @ takes the next line into the comment
            goto end; end: return x;                           @ goto is not read
            y = 1;¶#define K 2                                 @ the preprocessor (#define)
            if (x > 0) return 1;                               @ not every path returns a value
            return 1; return 2;                                @ never reached
            if (x > 0) move(x);                                @ depends on a condition
            vec3 w = v; flip(w); return w;                     @ this call may change w
            y = k; k = 1; k = 2;                               @ k is used before it has a value
            if x > 0:¶  y = 1                                  @ needs its whole condition in brackets
            if (x > 0)¶  y = 1¶  z = 2                         @ indented as if
            return n // 2                                      @ a comment or a division
            r[0][1] = x;                                       @ could take the row or the column first
            y = x¶(x + 1) * 2;                                 @ the statement has no end
            """)
    void refusesWhatItCannotReadSafely(String code, String message) {
        assertThat(Programs.outline("double x, int n, vec3 v", code.replace('¶', '\n')))
                .containsPattern("UNREADABLE .*" + Pattern.quote(message));
    }

    @Test
    void theLastValueKeepsTheName() {
        assertThat(Programs.outline("double x", """
                float y = 0;
                x = abs(x);
                y = x * x;
                if (y > 1)
                    y = 1;
                move(y, 2);
                """)).isEqualTo("""
                1 DECLARATION
                2 DEFINITION x_new = abs(x)
                3 DEFINITION y_v1 = x_new * x_new
                5 DEFINITION y_v2 = 1
                4 DEFINITION y = {y_v2 if y_v1 > 1; y_v1 otherwise}
                6 CALL move(y, 2)
                """);
    }

    @Test
    void whatFollowsAnUnreadableStatementDoesNotUseAnOlderValue() {
        assertThat(Programs.outline("double x", """
                float s = 1, k = 2;
                while (s < x) s *= 2;
                return s + k;
                """)).isEqualTo("""
                1 DECLARATION
                1 DEFINITION k = 2
                2 UNREADABLE [s] [unsupported-notation] a while loop is not read; write its steps out, or write it as a sum
                3 RETURN s + k
                """);
    }

    @Test
    void anUnreadableStatementThatMayReturnLeavesNoResult() {
        assertThat(Programs.outline("double x", "y = 1; while (x > 1) { return 0; } return y;"))
                .doesNotContain("RETURN", "DEFINITION");
    }

    @Test
    void aListingKnowsTheTypesOfTheOneBefore() {
        new Sketch("double", "f", "x")
                .listing("First", "int n = 7;")
                .listing("Then", "y = x + n / 2;")
                .writeTo(folder);
        assertThat(Request.bind("f").evaluate(folder, 3)).containsExactly(6);
    }

    @Test
    void aParameterThatAListingChangesIsUnclearAfterIt() {
        new Sketch("double", "f", "x")
                .listing("First", "x = x + 1;")
                .equations("y = 2 x")
                .writeTo(folder);
        assertThat(Request.bind("f").with("result", "y").errors(folder))
                .singleElement()
                .asString()
                .startsWith("f.xml:6: [ambiguous-symbol] x could be the argument, or the value that line 5");
        new Sketch("double", "f", "x")
                .listing("First", "x = x + 1;")
                .equations("y = 2 x_new")
                .writeTo(folder);
        assertThat(Request.bind("f").evaluate(folder, 3)).containsExactly(8);
    }

    @Test
    void thePrototypeSaysHowAPlainListingIsMeant() {
        new Sketch("int", "f", "int a, int b").listing("It is", "q = a / b;").writeTo(folder);
        assertThat(Request.bind("f").evaluate(folder, 7, 2)).containsExactly(3);
        new Sketch("double", "f", "int a, int b").listing("It is", "q = a / b;").writeTo(folder);
        assertThat(Request.bind("f").evaluate(folder, 7, 2)).containsExactly(3.5);
        new Sketch("double", "f", "a, b").listing("It is", "length(b - a);").writeTo(folder);
        assertThat(Request.bind("f").evaluate(folder, 7, 2)).containsExactly(5);
    }

    @Test
    void inlineCodeIsOneExpression() {
        Position at = new Position("page", 3, 4);
        ListingReader reader = new ListingReader(Set.of(), Optional.empty(), Map.of());
        assertThat(TextPrinter.print(reader.inline("a > 0 ? sinf(a) : p.y;", at)))
                .isEqualTo("{sin(a) if a > 0; p_y otherwise}");
        assertThatThrownBy(() -> reader.inline("a; b", at)).hasMessageStartingWith("page:3:4: [syntax-error]");
    }

    @Test
    void largeListingsMeetALimit() {
        for (String code : List.of(
                "return " + "(".repeat(5_000) + "x" + ")".repeat(5_000),
                "return " + "-!".repeat(5_000) + "x",
                "return x" + " + x".repeat(5_000),
                "return " + "(".repeat(40) + "v" + ".xyz + v)".repeat(40),
                "if (x > 0) ".repeat(5_000) + "y = 1;",
                "y = 0;" + "if (x > y) y++;".repeat(5_000))) {
            assertThat(DeepStack.call(() -> Programs.outline("double x, vec3 v", code)))
                    .contains("[limit-exceeded]");
        }
    }

    @Test
    void damagedListingsNeverThrowAndDefineEachNameOnce() {
        String[] words =
                ("float sq ( float a ) { return a * a ; } vec3 w = v . zyx ; int k = 2 , c [ 2 ] = { 1 , 2 } ; \n"
                                + " if ( x > 0 && ! k ) { w . x += sq ( x ) ; k ++ ; } else return v ; \n for ( ; ; ) y = x ^ 2 ;"
                                + " ( p , q ) = w [ k ] ? 1 : ( int ) x ; g ( w ) ; return w ;")
                        .split(" ", -1);
        Random random = new Random(1);
        for (int i = 0; i < 3_000; i++) {
            List<String> damaged = new ArrayList<>(List.of(words));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                damaged.set(
                        random.nextInt(words.length), random.nextBoolean() ? "" : words[random.nextInt(words.length)]);
            }
            String code = String.join(" ", damaged);
            List<ListingStatement> entries = Programs.read("double x, vec3 v", code);
            assertThat(entries.stream().flatMap(entry -> entry.assigned().stream()))
                    .as(code)
                    .doesNotHaveDuplicates()
                    .noneMatch(name -> name.contains("#") || name.startsWith("null"));
        }
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
