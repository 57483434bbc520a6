package io.refmath.generator.ir;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.annotation.Arithmetic;
import io.refmath.generator.Built;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.emit.GeneratedClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases of vectors become {@code if} statements, however they nest and whatever they share. */
class BranchTest {
    private static final int PAGES = 8;
    private static final List<String> CONDITIONS = List.of("a < b", "a < b", "c < d", "c * d < 3");

    @TempDir
    Path folder;

    @Test
    void theWorkOfACaseIsDoneInsideIt() {
        Sketch.of("a, b", "e = exp(a)", "r = {(e, e * b) if a < b; (a, b) otherwise}")
                .writeTo(folder);
        Built built = new Built(Request.compile(folder, false, Arithmetic.FAST, bind("sample")));
        assertThat(built.source()).containsPattern("if \\(a < b\\) \\{\\s+double e = Math.exp\\(a\\);");
        assertThat(built.flat("sample", double.class, 2, 0, 3)).containsExactly(1, 3);
        assertThat(built.flat("sample", double.class, 2, 4, 3)).containsExactly(4, 3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void tangledCasesAgreeWithTheInterpreter(boolean checks) {
        Random random = new Random(7);
        Request[] requests = new Request[PAGES];
        for (int i = 0; i < PAGES; i++) {
            Sketch page = new Sketch("void", "page" + i, "a, b, c, d");
            List<String> vectors = new ArrayList<>(List.of("(a, c)", "(b * d, c * d)"));
            for (String name : List.of("p", "q", "u", "v", "w")) {
                String condition = CONDITIONS.get(random.nextInt(CONDITIONS.size()));
                page.equations(name + " = {" + mixed(vectors, random) + " if " + condition + "; "
                        + mixed(vectors, random) + " otherwise}");
                vectors.add(name);
            }
            page.equations("r = w + " + mixed(vectors, random)).writeTo(folder);
            requests[i] = bind(page.name()).with("result", "r").with("batch", "a");
        }
        GeneratedClass generated = Request.compile(folder, checks, Arithmetic.FAST, requests)
                .generated()
                .orElseThrow();
        assertThat(Built.runTests(generated.source(), generated.testSource()))
                .hasSizeGreaterThanOrEqualTo(PAGES)
                .allSatisfy((test, outcome) -> assertThat(outcome).as(test).isEqualTo("passed"));
    }

    /** One of the vectors, or an entry of each of two. */
    private static String mixed(List<String> vectors, Random random) {
        String first = vectors.get(random.nextInt(vectors.size()));
        String second = vectors.get(random.nextInt(vectors.size()));
        return random.nextBoolean() ? first : "(" + first + "[1] * d, " + second + "[0])";
    }
}
