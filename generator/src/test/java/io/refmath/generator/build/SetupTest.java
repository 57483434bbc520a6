package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.BINDINGS;
import static io.refmath.generator.build.Workspace.warnings;
import static io.refmath.generator.build.Workspace.wasUpToDate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns, links, other languages and dependencies that are not built yet. */
class SetupTest extends WorkspaceCase {
    @ParameterizedTest
    @ValueSource(strings = {"a/", "a\\", "a\\*.java", "**/{Plane,Space}Bindings.java", "%regex[.*Plane.*]"})
    void sourcesAreSelectedByTheSamePatternsAsPages(String pattern) {
        project.bindings = new FilePatterns(List.of(pattern), List.of());

        assertThat(warnings(project.generate())).isEmpty();
        assertThat(plane).exists();
    }

    @Test
    void aMistypedSourcePatternWarnsAndDeletesNothing() {
        project.generate();
        project.bindings = new FilePatterns(List.of("b/"), List.of());

        for (int build = 0; build < 2; build++) {
            assertThat(warnings(project.generate()))
                    .singleElement()
                    .asString()
                    .startsWith("pom.xml: [unmatched-pattern] \"b/\" in sourceIncludes matches no file");
            assertThat(plane).exists();
        }
    }

    @Test
    void eachUnmatchedPatternWarnsUntilItMatches() throws IOException {
        project.pages = new FilePatterns(List.of("*.xml", "*.md"), List.of("old/"));
        project.bindings = new FilePatterns(List.of(), List.of("**/Draft*"));
        assertThat(warnings(project.generate()))
                .map(warning -> warning.replaceAll(".*] (\\S+ in \\w+).*", "$1"))
                .containsExactlyInAnyOrder(
                        "\"*.md\" in includes", "\"old/\" in excludes", "\"**/Draft*\" in sourceExcludes");

        project.write("java/a/Draft.java", "package a; class Draft {}");
        Outcome second = project.generate();
        assertThat(wasUpToDate(second)).isTrue();
        assertThat(warnings(second)).hasSize(2);
    }

    @Test
    void aPageInALinkedFolderWinsOverTheBundledOne() throws IOException {
        project.write("elsewhere/glScale.xml", Workspace.resource("stretch.xml").replace("stretch", "glScale"));
        Files.createSymbolicLink(project.base.resolve("pages/linked"), project.base.resolve("elsewhere"));
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"glScale\")");
        project.pages = new FilePatterns(List.of("**/*.xml"), List.of());

        project.generate();
        assertThat(plane).content().contains("scale(double[] dest, double k)");
    }

    @Test
    void aSourceThatLinksShowTwiceIsReadOnce() throws IOException {
        Files.createSymbolicLink(project.base.resolve("java/a/loop"), project.base.resolve("java"));
        Files.createSymbolicLink(project.base.resolve("java/z"), project.base.resolve("java/a"));
        project.bindings = new FilePatterns(List.of("z/"), List.of());

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kotlin/a/Camera.kt", "java/a/Camera.kt", "java/a/Camera.groovy"})
    void aBindingInAnotherLanguageWarns(String file) throws IOException {
        project.delete(BINDINGS);
        project.write("kotlin/a/Plain.kt", "// io.refmath.annotation @Bind\nfun f() = glBindTexture(0)");
        project.write(
                file,
                "import io.refmath.annotation.*\n/* Not\n@Bind */\n  @Bindings(name = \"Camera\")\ninterface Camera");

        assertThat(warnings(project.generate()))
                .singleElement()
                .asString()
                .matches("Camera.\\w+:4:3: \\[bad-binding] .* only from Java sources; move .*");
    }

    @Test
    void aProjectWithoutBindingsResolvesNothingAndAcceptsAnyPattern() throws IOException {
        project.delete(BINDINGS);
        project.pages = new FilePatterns(List.of("*.md"), List.of());

        assertThat(warnings(project.generate())).isEmpty();
        assertThat(project.resolutions).isZero();
    }

    @Test
    void aModuleThatIsNotBuiltGivesItsConstantsButNotItsBindings() throws IOException {
        project.write("sibling/b/Names.java", """
                package b; import io.refmath.annotation.*;
                @Bindings(name = "Theirs") @Bind(page = Absent.PAGE)
                public interface Names { String PAGE = "glScale"; }
                """);
        project.unbuiltSources = List.of(project.base.resolve("sibling"));
        project.bind("PlaneBindings", "Plane", "@Bind(page = b.Names.PAGE)");
        assertThat(project.generate().changed()).containsExactly(plane);

        project.replace("sibling/b/Names.java", "glScale", "stretch");
        project.generate();
        assertThat(plane).content().contains(" stretch(");
    }

    @Test
    void aMissingDependencyIsOnlyAWarning() {
        project.missing = List.of("com.example:core:jar:1");

        assertThat(warnings(project.generate())).singleElement().asString().contains("[unresolved-dependency]", "core");
        assertThat(plane).exists();
    }
}
