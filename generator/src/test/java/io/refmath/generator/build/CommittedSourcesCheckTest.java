package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.BINDINGS;
import static io.refmath.generator.build.Workspace.errors;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Committed sources against what would be generated now. */
class CommittedSourcesCheckTest extends WorkspaceCase {
    @BeforeEach
    void commitGeneratedSources() {
        project.output = "java";
        plane = project.generated("Plane");
        project.generate();
    }

    @Test
    void currentSourcesPassWhateverTheirLineEnds() throws IOException {
        project.replace("java/a/Plane.java", "\n", "\r\n");

        assertThat(errors(check())).isEmpty();
        assertThat(project.generate().changed()).isEmpty();
    }

    @Test
    void aDifferenceFailsWithADiffAndChangesNothing() throws IOException {
        project.replace("java/a/Plane.java", "package a;", "package b;");
        int line = Files.readAllLines(plane).indexOf("package b;") + 1;

        Outcome outcome = check();

        assertThat(errors(outcome)).singleElement().asString().startsWith("Plane.java:" + line + ":1: [out-of-date]");
        assertThat(outcome.log()).containsSequence("-package b;", "+package a;");
        assertThat(plane).content().contains("package b;");
    }

    @Test
    void missingAndLeftOverFilesFail() throws IOException {
        project.replace(BINDINGS, "\"Plane\"", "\"Sheet\"");

        assertThat(errors(check()))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("Sheet.java: [out-of-date] this file is missing"),
                        error -> assertThat(error).startsWith("Plane.java: [out-of-date] no @Bindings generates"));
    }

    @Test
    void generatingMendsALeftOverThatArrivedWithNoOtherChange() throws IOException {
        project.write("java/a/Old.java", Files.readString(plane).replace("Plane", "Old"));
        assertThat(errors(check())).hasSize(1);

        project.generate();

        assertThat(errors(check())).isEmpty();
    }

    private Outcome check() {
        return CommittedSourcesCheck.run(project.project(FilePatterns.DEFAULT), project.base.resolve(project.output));
    }
}
