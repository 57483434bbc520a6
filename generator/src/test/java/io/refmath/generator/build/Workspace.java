package io.refmath.generator.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.annotation.Bindings;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.processor.ForkedScanner;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A project on disk with one page, {@code stretch}, that one interface binds as the class {@code a.Plane}. */
final class Workspace {
    static final String PAGE = "pages/stretch.xml";
    static final String BINDINGS = "java/a/PlaneBindings.java";
    static final String STATE = "target/refmath/code-default.state";

    final Path base;
    final List<Path> classPath = new ArrayList<>();
    final List<Path> generator = new ArrayList<>();
    List<String> specDirectories = List.of("override", "pages");
    String output = "target/generated";
    Charset encoding = UTF_8;
    FilePatterns bindings = FilePatterns.DEFAULT;
    FilePatterns pages = FilePatterns.DEFAULT;
    FilePatterns compiled = FilePatterns.DEFAULT;
    int release = 17;
    Optional<Path> newerJdk = Optional.empty();
    List<Path> unbuiltSources = List.of();
    List<String> missing = List.of();
    boolean hasVectorApi = true;
    int resolutions;

    Workspace(Path base) throws IOException {
        this.base = base;
        classPath.add(ForkedScanner.locationOf(Bindings.class));
        write(PAGE, resource("stretch.xml"));
        bind("PlaneBindings", "Plane", "@Bind(page = \"stretch\")");
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Workspace.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    Path write(String file, String text) throws IOException {
        Path path = base.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text, file.endsWith(".java") ? encoding : UTF_8);
    }

    String read(String file) throws IOException {
        return Files.readString(base.resolve(file));
    }

    void replace(String file, String old, String replacement) throws IOException {
        assertThat(read(file)).contains(old);
        write(file, read(file).replace(old, replacement));
    }

    void delete(String file) throws IOException {
        Files.delete(base.resolve(file));
    }

    /** Writes an interface whose {@code @Bindings} is on line 3, and whose other annotations start on line 4. */
    void bind(String type, String name, String binds) throws IOException {
        write("java/a/" + type + ".java", """
                package a;
                import io.refmath.annotation.*;
                @Bindings(name = "%s")
                %s
                interface %s {}
                """.formatted(name, binds, type));
    }

    Path jar(String file, String entry, byte[] content, long time) throws IOException {
        Path path = base.resolve(file);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
            ZipEntry stored = new ZipEntry(entry);
            stored.setTime(time);
            zip.putNextEntry(stored);
            zip.write(content);
        }
        return path;
    }

    Path generated(String name) {
        return base.resolve(output).resolve("a/" + name + ".java");
    }

    Project project(FilePatterns bindings) {
        CompilerSettings compiler = new CompilerSettings(
                List.of(base.resolve("java"), base.resolve(output)),
                List.of(base.resolve("kotlin")),
                encoding,
                compiled,
                release,
                newerJdk,
                hasVectorApi);
        return new Project(
                base.resolve("pom.xml"),
                base,
                base.resolve("target"),
                compiler,
                bindings,
                specDirectories.stream().map(base::resolve).toList(),
                pages,
                () -> {
                    resolutions++;
                    return new Dependencies(classPath, unbuiltSources, missing);
                },
                List.of());
    }

    /** One build with one execution, which may fail. */
    Outcome attempt() {
        return execute(OutputKind.CODE, "default", bindings, new HashMap<>());
    }

    Outcome execute(OutputKind kind, String id, FilePatterns selection, Map<Path, String> produced) {
        return new Regeneration(project(selection), kind, base.resolve(output), id, generator).run(produced);
    }

    /** One build with one execution, which must succeed. */
    Outcome generate() {
        Outcome outcome = attempt();
        assertThat(errors(outcome)).isEmpty();
        return outcome;
    }

    /** Whether the compiler never ran, which otherwise says where it found each page. */
    static boolean wasUpToDate(Outcome outcome) {
        return outcome.log().stream().anyMatch(line -> line.startsWith("Up to date"))
                && outcome.diagnostics().stream().allMatch(found -> found.severity() == Diagnostic.Severity.WARNING);
    }

    /** The errors, with their files' names alone. */
    static List<String> errors(Outcome outcome) {
        return reported(outcome, Diagnostic.Severity.ERROR);
    }

    static List<String> warnings(Outcome outcome) {
        return reported(outcome, Diagnostic.Severity.WARNING);
    }

    private static List<String> reported(Outcome outcome, Diagnostic.Severity severity) {
        return outcome.diagnostics().stream()
                .filter(found -> found.severity() == severity)
                .map(found ->
                        found.toString().replace(found.at().file(), found.at().fileName()))
                .toList();
    }
}
