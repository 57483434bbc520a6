package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.PAGE;
import static io.refmath.generator.build.Workspace.errors;
import static io.refmath.generator.build.Workspace.wasUpToDate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two executions of one project that share an output folder. */
class TwoExecutionsTest extends WorkspaceCase {
    @BeforeEach
    void addASecondClass() throws IOException {
        project.bind("SpaceBindings", "Space", "@Bind(page = \"glScale\")");
    }

    @Test
    void eachHasItsOwnState() {
        assertThat(build("Plane", "Space"))
                .extracting(Outcome::changed)
                .containsExactly(List.of(plane), List.of(project.generated("Space")));

        assertThat(build("Plane", "Space")).allMatch(Workspace::wasUpToDate);
    }

    @Test
    void withAllStateLostOnlyTheStaleClassGoes() throws IOException {
        project.bind("PlaneExtras", "Extras", "@Bind(page = \"stretch\")");
        build("Plane", "Space");
        project.delete("target/refmath/code-first.state");
        project.delete("target/refmath/code-second.state");
        project.delete("java/a/PlaneExtras.java");

        assertThat(build("Plane", "Space")).flatMap(Outcome::changed).containsExactly(project.generated("Extras"));
    }

    @Test
    void classesSurviveChangingHands() {
        build("Plane", "Space");

        assertThat(build("Space", "Plane")).flatMap(Workspace::errors).isEmpty();
        assertThat(List.of(plane, project.generated("Space"))).allMatch(Files::exists);
    }

    @Test
    void aClassThatNeitherSelectsAnyMoreGoes() throws IOException {
        project.write("java/a/Nothing.java", "package a; class Nothing {}");
        build("Plane", "Space");
        build("Plane", "Nothing");

        assertThat(project.generated("Space")).doesNotExist();
    }

    @Test
    void badSyntaxInOnesSourcesNeitherStopsTheOtherNorCostsAFile() throws IOException {
        build("Plane", "Space");
        project.replace("java/a/SpaceBindings.java", "interface", "interfaze");

        List<Outcome> outcomes = build("Plane", "Space");

        assertThat(errors(outcomes.get(0))).isEmpty();
        assertThat(errors(outcomes.get(1))).first().asString().startsWith("SpaceBindings.java:");
        assertThat(outcomes).flatMap(Outcome::changed).isEmpty();
    }

    @Test
    void twoTextsForOneFileAreRefused() throws IOException {
        project.write("draft/stretch.xml", project.read(PAGE).replace(">2<", ">3<"));
        Map<Path, String> produced = new HashMap<>();
        execute("first", "Plane", produced);
        project.specDirectories = List.of("draft");

        assertThat(errors(execute("second", "Plane", produced)))
                .singleElement()
                .asString()
                .startsWith("Plane.java: [output-conflict] an earlier execution");
    }

    @Test
    void codeAndTestsDoNotRemoveEachOther() {
        project.generate();
        project.execute(OutputKind.TESTS, "default", FilePatterns.DEFAULT, new HashMap<>());

        assertThat(wasUpToDate(project.generate())).isTrue();
        assertThat(List.of(plane, project.generated("PlaneGeneratedTest"))).allMatch(Files::exists);
    }

    /** Runs both executions, each on the files whose names start as given. */
    private List<Outcome> build(String first, String second) {
        Map<Path, String> produced = new HashMap<>();
        return List.of(execute("first", first, produced), execute("second", second, produced));
    }

    private Outcome execute(String id, String prefix, Map<Path, String> produced) {
        return project.execute(
                OutputKind.CODE, id, new FilePatterns(List.of("**/" + prefix + "*"), List.of()), produced);
    }
}
