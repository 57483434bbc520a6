package io.refmath.generator.emit;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.annotation.Arithmetic;
import io.refmath.generator.Built;
import io.refmath.generator.RandomEquations;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests that refmath writes pass on right code, and fail on wrong code. */
class GeneratedTestsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"FAST, true, 100", "PRECISE, true, 200", "FAST, false, 300"})
    void everyFormOfRandomPagesFollowsItsEquations(Arithmetic arithmetic, boolean checks, int seed) {
        RandomEquations random = new RandomEquations(seed);
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            random.vector("vector" + i).writeTo(folder);
            requests.add(bind("vector" + i).with("batch", "a", "c"));
        }
        random.matrix("matrix").writeTo(folder);
        requests.add(bind("matrix").inverse().with("batch", "b"));
        new Sketch("double", "scalar", "x, int n")
                .equations("r = {n / x if x > 1; sqrt(x) + 1 / n otherwise}")
                .writeTo(folder);
        requests.add(bind("scalar").with("batch", "x"));
        GeneratedClass generated = Request.compile(folder, checks, arithmetic, requests.toArray(Request[]::new))
                .generated()
                .orElseThrow();

        assertThat(Built.runTests(generated.source(), generated.testSource()))
                .hasSize(8)
                .allSatisfy((test, outcome) -> assertThat(outcome).as(test).isEqualTo("passed"));
    }

    /** Compiles the generator again with one line changed, and runs the tests that this faulty generator writes. */
    @ParameterizedTest(name = "{0}: {2}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            simplify/Reciprocals -> graph.divide(graph.constant(1), -> graph.divide(graph.constant(2), -> perspectiveFollowsItsEquations
            simplify/Cancellation -> found.times(rest.leadingCoefficient()) -> found -> reversedFollowsItsEquations
            derive/Inversion -> product(inverse, product, -> product(product, inverse, -> reversedInverseUndoesTheMatrix
            guard/ExponentWindows -> window.positive() ? Op.POSITIVE_WITHIN : Op.WITHIN -> Op.WITHIN -> perspectiveFollowsItsEquations
            """)
    void theyFailWhenAPassIsBroken(String pass, String right, String wrong, String failing) throws Exception {
        String source = Files.readString(Path.of("src/main/java/io/refmath/generator/ir", pass + ".java"));
        assertThat(source).containsOnlyOnce(right);
        Path broken =
                Files.writeString(folder.resolve(Path.of(pass + ".java").getFileName()), source.replace(right, wrong));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-d",
                                folder.toString(),
                                broken.toString()))
                .isZero();
        List<URL> path = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            String[] written = (String[])
                    loader.loadClass(Cameras.class.getName()).getMethod("write").invoke(null);
            assertThat(Built.runTests(written[0], written[1]).get(failing)).contains("AssertionFailedError");
        }
    }

    @Test
    void theyPassWhenNoneIs() {
        String[] written = Cameras.write();
        assertThat(Built.runTests(written[0], written[1]).values()).hasSize(4).containsOnly("passed");
    }

    public static final class Cameras {
        private Cameras() {}

        public static String[] write() {
            GeneratedClass generated = Request.compile(
                            Path.of("no-pages"),
                            bind("gluPerspective"),
                            bind("depthReversed", "gluPerspective")
                                    .with("name", "reversed")
                                    .inverse())
                    .generated()
                    .orElseThrow();
            return new String[] {generated.source(), generated.testSource()};
        }
    }
}
