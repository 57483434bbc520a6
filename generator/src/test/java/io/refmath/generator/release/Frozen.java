package io.refmath.generator.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.processor.BindingProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Pages, an errata file and bindings as a user of release 0.1.0 wrote them. They are never edited. */
final class Frozen {
    private static final Path FOLDER = Path.of("src/test/resources/io/refmath/generator/release");
    static final Path PAGES = FOLDER.resolve("pages");

    private Frozen() {}

    /** Runs javac and the processor on the bindings, and loads the generated classes from {@code output}. */
    static URLClassLoader compile(Path output) throws IOException {
        Path bindings = Files.copy(FOLDER.resolve("FrozenBindings.java.txt"), output.resolve("FrozenBindings.java"));
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter log = new StringWriter();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
            List<String> options = List.of("-parameters", "-d", output.toString(), "-Arefmath.specs=" + PAGES);
            var task = javac.getTask(log, files, null, options, null, files.getJavaFileObjects(bindings));
            task.setProcessors(List.of(new BindingProcessor()));
            assertThat(task.call()).as(log::toString).isTrue();
        }
        // A new warning would fail the builds that set failOnWarning.
        assertThat(log.toString()).doesNotContain("warning:");
        return new URLClassLoader(new URL[] {output.toUri().toURL()});
    }
}
