package io.refmath.generator;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.annotation.Bind;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.Logger;

/** The packaged jars hide their libraries from other code, and carry those libraries' notices. */
class ShadedJarIT {
    private static final String SHADED = "io/refmath/shaded/";
    private static final String NOTICES = "META-INF/licenses/";
    private static final Path ALL_IN_ONE = Path.of("target/refmath.jar");

    static List<Path> jars() throws Exception {
        return List.of(ALL_IN_ONE, jarOf(Refmath.class));
    }

    @ParameterizedTest
    @MethodSource("jars")
    void everyLibraryIsRelocated(Path jar) throws IOException {
        assertThat(entries(jar))
                .filteredOn(name -> !name.startsWith("io/refmath/")
                        && !name.startsWith("META-INF/refmath")
                        && !name.startsWith(NOTICES))
                .as("add a relocation to generator/pom.xml for each new library")
                .containsOnly("META-INF/MANIFEST.MF", "META-INF/services/javax.annotation.processing.Processor");
    }

    @ParameterizedTest
    @MethodSource("jars")
    void everyLibraryHasItsNoticeAndEveryNoticeItsLibrary(Path jar) throws IOException {
        List<String> entries = entries(jar);
        List<String> noticed = entries.stream()
                .filter(name -> name.startsWith(NOTICES) && !name.endsWith("Apache-2.0.txt"))
                .map(name -> SHADED
                        + name.substring(NOTICES.length()).replace(".txt", ".").replace('.', '/'))
                .toList();

        assertThat(entries)
                .contains(NOTICES + "Apache-2.0.txt")
                .filteredOn(name -> name.startsWith(SHADED) && noticed.stream().noneMatch(name::startsWith))
                .as("add generator/src/licenses/PACKAGE.txt for each new library")
                .isEmpty();
        assertThat(noticed).isNotEmpty().allMatch(folder -> entries.stream().anyMatch(name -> name.startsWith(folder)));
    }

    /** An SLF4J with no binding complains on first use, so silence shows that the application's copy went unused. */
    @Test
    void theProcessorIsSilentBesideAnotherSlf4j(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Holder.java"), """
                @io.refmath.annotation.Bindings(name = "Camera") @io.refmath.annotation.Bind(page = "glScale")
                interface Holder {}
                """);
        String specs = jarOf(Bind.class).toString();
        String processorPath = String.join(
                File.pathSeparator,
                jarOf(Logger.class).toString(),
                jarOf(Refmath.class).toString(),
                specs);

        assertThat(run(
                        "javac",
                        "-cp",
                        specs,
                        "-processorpath",
                        processorPath,
                        "-d",
                        folder.toString(),
                        source.toString()))
                .isEmpty();
        assertThat(folder.resolve("Camera.class")).exists();
    }

    /** Entities are looked up in tables that a library keeps as resources, which relocation could lose. */
    @Test
    void theCommandLineReadsHtmlAndMarkdown(@TempDir Path folder) throws Exception {
        String html = "src/test/resources/io/refmath/generator/release/pages/coneVolume.html";
        Path markdown = Files.writeString(folder.resolve("twice.md"), """
                # twice

                Doubles &copy; a number.

                ```c
                double twice(double x);
                ```

                <math display="block"><mi>y</mi><mo>=</mo><mn>2</mn><mi>x</mi></math>
                """);

        assertThat(run("java", "-jar", ALL_IN_ONE.toString(), "eval", html, "3", "2"))
                .startsWith("18.8495559215");
        assertThat(run("java", "-jar", ALL_IN_ONE.toString(), "eval", markdown.toString(), "21"))
                .startsWith("42");
    }

    /** Runs a tool of this JDK, which must succeed, and returns all that it prints. */
    private static String run(String tool, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // A JVM that finds this variable says so.
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    private static Path jarOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
