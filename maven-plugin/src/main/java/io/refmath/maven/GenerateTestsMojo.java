package io.refmath.maven;

import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.OutputKind;
import io.refmath.generator.build.Project;
import java.io.File;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Generates JUnit 5 tests that compare each generated method with its equations, and adds a test source root. */
@Mojo(
        name = "generate-tests",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateTestsMojo extends ProjectMojo {
    /** Where the tests go. Hand-written tests may share it. */
    @Parameter(
            property = "refmath.testOutputDirectory",
            defaultValue = "${project.build.directory}/generated-test-sources/refmath")
    private File testOutputDirectory;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean testsAreNotCompiled;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Override
    void addSourceRoot() {
        maven.addTestCompileSourceRoot(absolute(testOutputDirectory).toString());
    }

    @Override
    boolean isSkipped() {
        return super.isSkipped() || testsAreNotCompiled;
    }

    @Override
    Outcome run(Project project) {
        return new GeneratingExecution(execution, this)
                .regenerate(project, OutputKind.TESTS, absolute(testOutputDirectory));
    }
}
