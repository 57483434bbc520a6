package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.BINDINGS;
import static io.refmath.generator.build.Workspace.PAGE;
import static io.refmath.generator.build.Workspace.STATE;
import static io.refmath.generator.build.Workspace.wasUpToDate;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes output stale, and what does not. */
class StalenessTest extends WorkspaceCase {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @Test
    void touchedFilesRegenerateNothing() throws IOException {
        assertThat(project.generate().changed()).containsExactly(plane);
        for (Path file : List.of(project.base.resolve(PAGE), project.base.resolve(BINDINGS), plane)) {
            Files.setLastModifiedTime(file, LONG_AGO);
        }

        assertThat(wasUpToDate(project.generate())).isTrue();
    }

    @Test
    void sourcesAndDependenciesThatNoBindingNeedsRegenerateNothing() throws IOException {
        project.generate();
        project.write("java/a/User.java", "package a; class User { Plane plane; }");
        project.classPath.add(project.jar("library.jar", "b/Library.class", new byte[] {1}, 0));

        assertThat(wasUpToDate(project.generate())).isTrue();
    }

    @Test
    void anEditThatKeepsSizeAndTimeIsSeen() throws IOException {
        Files.setLastModifiedTime(project.base.resolve(PAGE), LONG_AGO);
        project.generate();
        project.replace(PAGE, "<m:mn>2</m:mn>", "<m:mn>3</m:mn>");
        Files.setLastModifiedTime(project.base.resolve(PAGE), LONG_AGO);

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void aFileWhoseTextStaysIsNotRewritten() throws IOException {
        project.bind("SpaceBindings", "Space", "@Bind(page = \"glScale\")");
        project.generate();
        Files.setLastModifiedTime(project.generated("Space"), LONG_AGO);
        project.replace(PAGE, "<m:mn>2</m:mn>", "<m:mn>3</m:mn>");

        assertThat(project.generate().changed()).containsExactly(plane);
        assertThat(Files.getLastModifiedTime(project.generated("Space"))).isEqualTo(LONG_AGO);
    }

    @Test
    void aPageThatIsOnlyCalledByAnotherCounts() throws IOException {
        project.write("pages/glOrtho.xml", Workspace.resource("/io/refmath/specs/glOrtho.xml"));
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"gluOrtho2D\")");
        project.generate();
        project.replace("pages/glOrtho.xml", "<mml:mn>2</mml:mn>", "<mml:mn>7</mml:mn>");

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void aNewFileThatWinsTheRefnameCountsAndSoDoesItsRemoval() throws IOException {
        project.generate();
        String original = Files.readString(plane);

        project.write("override/stretch.xml", project.read(PAGE).replace("<m:mn>2</m:mn>", "<m:mn>37</m:mn>"));
        project.generate();
        assertThat(plane).content().contains("37");

        project.delete("override/stretch.xml");
        project.generate();
        assertThat(plane).hasContent(original);
    }

    @Test
    void theOrderOfSpecDirectoriesCounts() throws IOException {
        project.write("override/stretch.xml", project.read(PAGE).replace("<m:mn>2</m:mn>", "<m:mn>37</m:mn>"));
        project.generate();
        project.specDirectories = List.of("pages", "override");

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void anAnnotationCounts() throws IOException {
        project.generate();
        project.replace(BINDINGS, "name = \"Plane\"", "name = \"Plane\", checks = false");

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void aSpecJarCountsByItsContent() throws IOException {
        String page = project.read(PAGE);
        String entry = "META-INF/refmath/stretch.xml";
        project.delete(PAGE);
        project.classPath.add(project.jar("specs.jar", entry, page.getBytes(UTF_8), 0));
        project.generate();

        project.jar("specs.jar", entry, page.getBytes(UTF_8), LONG_AGO.toMillis());
        assertThat(wasUpToDate(project.generate())).isTrue();

        project.jar("specs.jar", entry, page.replace(">2<", ">3<").getBytes(UTF_8), LONG_AGO.toMillis());
        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void anotherGeneratorUnderTheSameNameCompilesAgain() throws IOException {
        project.generator.add(project.jar("generator-1.jar", "Compiler.class", new byte[] {1}, 0));
        project.generate();
        project.jar("generator-1.jar", "Compiler.class", new byte[] {2}, 0);

        assertThat(project.generate().log()).containsExactly("Unchanged " + plane);
    }

    @Test
    void aConstantInAnotherFileCounts() throws IOException {
        project.write("java/b/Names.java", "package b; public interface Names { String METHOD = \"widen\"; }");
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"stretch\", name = b.Names.METHOD)");
        project.generate();
        assertThat(wasUpToDate(project.generate())).isTrue();

        project.replace("java/b/Names.java", "widen", "broaden");
        project.generate();
        assertThat(plane).content().contains(" broaden(").doesNotContain(" widen(");
    }

    @Test
    void aConstantInADependencyCounts() throws IOException {
        project.classPath.add(project.base.resolve("library"));
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"stretch\", name = b.Names.METHOD)");
        for (String name : List.of("widen", "broaden")) {
            Path source = project.write(
                    "Names.java", "package b; public interface Names { String METHOD = \"" + name + "\"; }");
            String library = project.base.resolve("library").toString();
            ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-d", library, source.toString());

            project.generate();
            assertThat(plane).content().contains(" " + name + "(");
        }
    }

    @Test
    void warningsAreRepeatedWhenUpToDate() throws IOException {
        project.replace(PAGE, "</refentry>", """
                <refsect1><title>Errors</title>
                  <para>It is an error if <parameter>k</parameter> is 100% unreasonable.</para>
                </refsect1></refentry>""");
        List<Diagnostic> warnings = project.generate().diagnostics().stream()
                .filter(diagnostic -> diagnostic.code() == Code.UNREAD_CONDITION)
                .toList();

        Outcome second = project.generate();

        assertThat(wasUpToDate(second)).isTrue();
        assertThat(second.diagnostics()).isNotEmpty().isEqualTo(warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lost", "empty", "cut off", "altered", "of another format"})
    void badStateCostsOnlyARegeneration(String damage) throws IOException {
        project.generate();
        String state = project.read(STATE);
        switch (damage) {
            case "lost" -> project.delete(STATE);
            case "empty" -> project.write(STATE, "");
            case "cut off" -> project.write(STATE, state.substring(0, state.length() / 2));
            case "altered" -> project.replace(STATE, "\n1\n", "\n99999\n");
            default -> project.replace(STATE, "refmath-state-1", "refmath-state-2");
        }

        assertThat(project.generate().log()).containsExactly("Unchanged " + plane);
        assertThat(wasUpToDate(project.generate())).isTrue();
    }

    @Test
    void outputIsTheSameInAnotherFolderWithOtherLineEnds() throws IOException {
        Workspace other = new Workspace(project.base.resolveSibling("some where/else"));
        other.replace(PAGE, "\n", "\r\n");
        other.replace(BINDINGS, "\n", "\r\n");
        for (Workspace each : List.of(project, other)) {
            each.generate();
            each.execute(OutputKind.TESTS, "default", FilePatterns.DEFAULT, new HashMap<>());
        }

        assertThat(other.generated("Plane")).hasSameBinaryContentAs(plane);
        assertThat(other.generated("PlaneGeneratedTest"))
                .hasSameBinaryContentAs(project.generated("PlaneGeneratedTest"));
    }
}
