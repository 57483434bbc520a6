package io.refmath.generator.emit.vector;

import static io.refmath.annotation.Form.ALL_OFFSETS;
import static io.refmath.annotation.Form.INTERLEAVED;
import static io.refmath.annotation.Form.OFFSET;
import static io.refmath.annotation.Form.PLAIN;
import static io.refmath.annotation.Form.SEPARATE;
import static io.refmath.annotation.NoAnswer.UNCHECKED;
import static io.refmath.generator.Request.bind;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.refmath.generator.Built;
import io.refmath.generator.Compilation;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.emit.GeneratedClass;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VectorCodeTest {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";

    @TempDir
    static Path folder;

    private static Compilation compilation;
    private static String vectorSource;
    private static Path classes;

    @BeforeAll
    static void compile() throws IOException {
        new Sketch("void", "product", "const double a[16], const double b[16]")
                .parameter("a", "A 4×4 matrix.")
                .parameter("b", "A 4×4 matrix.")
                .equations("r = a b")
                .writeTo(folder);
        page(
                "signs",
                "const double v[4], const double w[4], s",
                "r = (s v[0] - w[0], s v[1] - w[1], w[2] - s v[2], w[3] - s v[3])");
        page("reverse", "x, y, z, a, b, c", "r = (-(x - a) / (x x + y), -(x - b) / (x x + y), -(x - c) / (x x + y)) z");
        page("curve", "t, const double p[3], const double q[3], const double u[3]", "r = (p t + q) t + u");
        page(
                "weigh",
                "const double w[5], const double p[3], const double q[3]",
                "r = p (w[1] w[2]) + q (w[3] w[4]) + p w[1]");
        page("keep", "x, y, a", "r = (sqrt(abs(x)) a, y, 2)");
        page("scale", "const double v[6], s", "r = s v");
        new Sketch("double", "nearest", "x, y, const double k[8]")
                .equations("r = min(min(k[0] x + k[1] y, k[2] x + k[3] y), max(k[4] x, k[5] y)) + k[6] x y + k[7]")
                .writeTo(folder);
        page("wave", "x, y", "r = (sin(x), sin(y))");
        compilation = Request.compile(
                folder,
                unchecked("product", "b"),
                unchecked("product").with("name", "affine").with("affine", "a", "b"),
                unchecked("signs"),
                unchecked("reverse", "x", "y", "z"),
                unchecked("curve", "t"),
                unchecked("weigh", "w"),
                unchecked("keep", "x", "y"),
                unchecked("scale", "v"),
                unchecked("nearest", "x", "y"),
                bind("pointTransform")
                        .with("name", "checked")
                        .with("batch", "x", "y", "z")
                        .vector());
        assertThat(compilation.diagnostics()).filteredOn(each -> each.isError()).isEmpty();
        vectorSource = compilation.generated().orElseThrow().vectorSource().orElseThrow();
        classes = javac("classes", vectorSource);
    }

    @Test
    void likeOperationsArePackedInEachLayoutThatGains() {
        assertThat(Pattern.compile("public \\w+ (\\w+)\\(float")
                        .matcher(vectorSource)
                        .results()
                        .map(m -> m.group(1)))
                .containsExactlyInAnyOrder(
                        "product",
                        "productAllInterleaved",
                        "affine",
                        "signs",
                        "reverseAllSeparate",
                        "reverseAllInterleaved",
                        "curveAllSeparate",
                        "curveAllInterleaved",
                        "weighAllInterleaved",
                        "keepAllSeparate",
                        "scaleAllInterleaved",
                        "nearestAllSeparate",
                        "checkedAllSeparate",
                        "checkedAllInterleaved",
                        "checkedAllSeparateInDouble",
                        "checkedAllInterleavedInDouble");
    }

    /** Which of two interleaved loops runs depends on the JVM and the processor, so each is chosen here in turn. */
    @Test
    void bothPathsGiveTheSameBits() throws Exception {
        Path broadcasting = javac(
                "broadcasting", changed("feature() >= 25", "feature() < 0").replace(">= 16", "< 0"));
        assertThat(run(broadcasting, "force", MODULE)).containsExactly("false: false", "force: true");
    }

    @Test
    void soDoTheLoopsThatShuffle() throws Exception {
        Path shuffling = javac("shuffling", changed("feature() >= 25", "feature() >= 17"));
        assertThat(run(shuffling, "force", MODULE)).containsExactly("false: false", "force: true");
    }

    @Test
    void theClassNeedsNeitherItsVectorCodeNorANewerJava() {
        Built built = new Built(compilation);
        assertThat(built.call("usesVectorApi")).isEqualTo(false);
        assertThat((double[]) built.call("scale", new double[6], new double[] {1, 2, 3, 4, 5, 6}, 2.0))
                .containsExactly(2, 4, 6, 8, 10, 12);
    }

    @Test
    void withoutTheModuleOrTheOptimisingCompilerTheScalarPathIsTaken() throws Exception {
        assertThat(run(classes, "force")).containsExactly("false: false", "force: false");
        assertThat(run(classes, "true", MODULE)).containsExactly("false: false", "true: false");
        assertThat(run(classes, "true", MODULE, "-Xint")).containsExactly("false: false", "true: false");
    }

    @Test
    void withThemAndAvx2TheVectorPathIsChosen() throws Exception {
        assumeTrue(List.of("amd64", "x86_64").contains(System.getProperty("os.arch")));
        HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        assumeTrue(Integer.parseInt(hotSpot.getVMOption("UseAVX").getValue()) >= 2);
        assertThat(run(classes, "true", MODULE, "-XX:TieredStopAtLevel=4"))
                .containsExactly("false: false", "true: true");
        assertThat(run(classes, "true", MODULE, "-XX:TieredStopAtLevel=4", "-XX:UseAVX=1"))
                .containsExactly("false: false", "true: false");
    }

    /** The class file is made to call a method that the API does not have, as it would after a change there. */
    @Test
    void ifTheApiHasChangedTheScalarPathIsTaken() throws Exception {
        Path changed = Files.createDirectories(folder.resolve("changed/demo"));
        try (var files = Files.list(classes.resolve("demo"))) {
            for (Path file : files.toList()) {
                String bytes = Files.readString(file, ISO_8859_1).replace("intoArray", "intoArrax");
                Files.writeString(changed.resolve(file.getFileName()), bytes, ISO_8859_1);
            }
        }
        assertThat(run(changed.getParent(), "force", MODULE)).containsExactly("false: false", "force: false");
    }

    @Test
    void aBindingThatCannotGainIsRefused() {
        assertThat(unchecked("wave", "x", "y").errors(folder))
                .singleElement()
                .asString()
                .contains("no method of wave would be faster with vector code", "remove vector");
        assertThat(bind("product").vector().errors(folder)).hasSize(1);
    }

    @Test
    void noVectorCodeIsWrittenUnasked() {
        GeneratedClass plain = Request.compile(folder, bind("product").noAnswer(UNCHECKED))
                .generated()
                .orElseThrow();
        assertThat(plain.vectorSource()).isEmpty();
        assertThat(plain.source()).doesNotContain("Vector");
    }

    private static void page(String name, String parameters, String equation) {
        new Sketch("void", name, parameters).equations(equation).writeTo(folder);
    }

    private static Request unchecked(String page, String... varying) {
        return bind(page)
                .with("batch", varying)
                .forms(PLAIN, OFFSET, ALL_OFFSETS, SEPARATE, INTERLEAVED)
                .noAnswer(UNCHECKED)
                .vector();
    }

    private static String changed(String before, String after) {
        assertThat(vectorSource).contains(before);
        return vectorSource.replace(before, after);
    }

    private static Path javac(String name, String vectorCode) throws IOException {
        Path output = Files.createDirectories(folder.resolve(name));
        String source = compilation.generated().orElseThrow().source();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        MODULE,
                        "-Xlint:all,-path",
                        "-proc:none",
                        "-parameters",
                        "-d",
                        output.toString(),
                        Files.writeString(output.resolve("Sample.java"), source).toString(),
                        Files.writeString(output.resolve("SampleVectors.java"), vectorCode)
                                .toString());
        assertThat(messages.toString().lines()).hasSize(2).first().asString().contains("jdk.incubator.vector");
        return output;
    }

    /** The lines that {@link BothPaths} prints, in a JVM with only the quick compiler. */
    private static List<String> run(Path sample, String setting, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                Path.of(BothPaths.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString()));
        command.addAll(List.of(options));
        command.addAll(List.of(BothPaths.class.getName(), sample.toString(), setting));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = process.inputReader()
                .lines()
                .filter(line -> !line.startsWith("WARNING: Using incubator"))
                .toList();
        assertThat(process.waitFor()).as("the exit status, after %s", lines).isZero();
        return lines;
    }
}
