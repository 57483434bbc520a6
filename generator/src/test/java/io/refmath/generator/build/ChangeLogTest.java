package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.BINDINGS;
import static io.refmath.generator.build.Workspace.PAGE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the log says about a method when its page or binding changes. */
class ChangeLogTest extends WorkspaceCase {
    @BeforeEach
    void generateOnce() throws IOException {
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"stretch\") @Bind(page = \"glScale\")");
        project.generate();
    }

    @Test
    void theMathsWithTheOldEquationAndTheNew() throws IOException {
        project.replace(PAGE, "<m:mn>2</m:mn>", "<m:mn>2</m:mn><m:mo>+</m:mo>");

        assertThat(changes()).containsExactly("Plane.stretch: the maths changed", "  was: s = 2 k", "  now: s = 2 + k");
    }

    @Test
    void theSignature() throws IOException {
        project.replace(PAGE, ">k<", ">half<");

        assertThat(changes())
                .containsSequence(
                        "Plane.stretch: the signature changed",
                        "  was: float[] stretch(float[] dest, float k)",
                        "  now: float[] stretch(float[] dest, float half)");
    }

    @Test
    void onlyTheProse() throws IOException {
        project.replace(PAGE, "Half of the factor", "The factor, halved");

        assertThat(changes()).containsExactly("Plane.stretch: only the prose changed");
    }

    @Test
    void nothingForAChangeOfLayout() throws IOException {
        project.replace(PAGE, "<m:mtr>", "\n\n<!-- a row --><m:mtr>");

        assertThat(changes()).isEmpty();
    }

    @Test
    void methodsThatComeAndGo() throws IOException {
        project.replace(BINDINGS, "glScale", "glTranslate");

        assertThat(changes()).containsExactly("Plane.translate: added", "Plane.scale: removed");
    }

    @Test
    void anErratumThatStartsAndStopsApplying() throws IOException {
        project.write("pages/local.errata", """
                refmath-errata 1

                page: stretch
                wrong: s = 2 k
                right: s = 4 k
                because: It is a quarter.
                """);
        assertThat(changes())
                .contains("  now: s = 4 k")
                .anyMatch(line -> line.startsWith("Plane.stretch: an erratum now applies") && line.contains("quarter"));

        project.replace(PAGE, "<m:mn>2</m:mn>", "<m:mn>4</m:mn>");
        assertThat(changes())
                .singleElement()
                .asString()
                .startsWith("Plane.stretch: an erratum has stopped applying")
                .contains("quarter");
    }

    private List<String> changes() {
        return project.generate().log().stream()
                .filter(line -> !line.endsWith(plane.toString()))
                .toList();
    }
}
