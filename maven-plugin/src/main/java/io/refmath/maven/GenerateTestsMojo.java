package io.refmath.maven;

import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.OutputKind;
import io.refmath.generator.build.Project;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import java.io.File;
import java.util.List;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates JUnit 5 tests that compare each generated method with its equations, and adds a test source root. */
@Mojo(name = "generate-tests", defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateTestsMojo extends ProjectMojo {
    private static final String FIRST_SUREFIRE_FOR_JUNIT_5 = "2.22.0";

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
    List<Diagnostic> warnings() {
        Plugin surefire = maven.getPlugin("org.apache.maven.plugins:maven-surefire-plugin");
        if (surefire == null || runsJunit5(surefire)) {
            return List.of();
        }
        return List.of(Diagnostic.warning(
                Position.of(maven.getFile().toString()),
                Code.TESTS_NOT_RUN,
                "maven-surefire-plugin " + surefire.getVersion()
                        + " predates JUnit 5, and will run none of the generated tests",
                "declare that plugin with version " + FIRST_SUREFIRE_FOR_JUNIT_5 + " or later, such as 3.6.1"));
    }

    /** An older Surefire can too, if the project gives it JUnit's own provider. */
    static boolean runsJunit5(Plugin surefire) {
        return surefire.getVersion() == null
                || new ComparableVersion(surefire.getVersion())
                                .compareTo(new ComparableVersion(FIRST_SUREFIRE_FOR_JUNIT_5))
                        >= 0
                || surefire.getDependencies().stream()
                        .anyMatch(provider -> provider.getGroupId().equals("org.junit.platform"));
    }

    @Override
    Outcome run(Project project) {
        return new GeneratingExecution(execution, this)
                .regenerate(project, OutputKind.TESTS, absolute(testOutputDirectory));
    }
}
