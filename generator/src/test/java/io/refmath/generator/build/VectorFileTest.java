package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.BINDINGS;
import static io.refmath.generator.build.Workspace.STATE;
import static io.refmath.generator.build.Workspace.errors;
import static io.refmath.generator.build.Workspace.warnings;
import static io.refmath.generator.build.Workspace.wasUpToDate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The second file of a class that has vector code. */
class VectorFileTest extends WorkspaceCase {
    private Path vectors;

    @BeforeEach
    void askForVectorCode() throws IOException {
        project.bind(
                "PlaneBindings",
                "Plane",
                "@Bind(page = \"pointTransform\", batch = {\"x\", \"y\", \"z\"}, vector = true)");
        vectors = project.generated("PlaneVectors");
    }

    @Test
    void itIsKeptWhileItIsAskedForAndThenDeletedEvenWithoutState() throws IOException {
        assertThat(project.generate().changed()).containsExactly(plane, vectors);
        assertThat(wasUpToDate(project.generate())).isTrue();

        project.delete(STATE);
        project.replace(BINDINGS, ", vector = true", "");
        project.generate();
        assertThat(vectors).doesNotExist();
    }

    @Test
    void itIsLeftOutWithAWarningUntilTheCompilerHasTheModule() {
        project.hasVectorApi = false;
        assertThat(warnings(project.generate()))
                .singleElement()
                .asString()
                .contains("[no-vector-module]", "compilerArgs");
        assertThat(vectors).doesNotExist();

        project.hasVectorApi = true;
        Outcome second = project.generate();
        assertThat(warnings(second)).isEmpty();
        assertThat(second.changed()).containsExactly(vectors);
    }

    @Test
    void theCheckComparesIt() throws IOException {
        project.generate();
        assertThat(errors(check())).isEmpty();

        Files.delete(vectors);
        assertThat(errors(check())).singleElement().asString().startsWith("PlaneVectors.java: [out-of-date]");
    }

    @Test
    void itsNameMustBeFree() throws IOException {
        project.write("java/a/PlaneVectors.java", "package a; class PlaneVectors {}");
        assertThat(errors(project.attempt())).singleElement().asString().contains("[output-conflict] a.PlaneVectors");

        project.delete("java/a/PlaneVectors.java");
        project.bind("Second", "PlaneVectors", "@Bind(page = \"stretch\")");
        assertThat(errors(project.attempt())).singleElement().asString().contains("[name-clash]", "Second.java");
        assertThat(plane).doesNotExist();
    }

    private Outcome check() {
        return CommittedSourcesCheck.run(project.project(FilePatterns.DEFAULT), project.base.resolve(project.output));
    }
}
