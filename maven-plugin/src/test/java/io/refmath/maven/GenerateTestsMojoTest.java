package io.refmath.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.maven.model.Dependency;
import org.apache.maven.model.Plugin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTestsMojoTest {
    @ParameterizedTest
    @CsvSource({
        "2.9, org.example, false",
        "2.12.4, org.example, false",
        "2.21.0, org.example, false",
        "2.21.0, org.junit.platform, true",
        "2.22.0, org.example, true",
        "3.0.0-M5, org.example, true"
    })
    void knowsWhichSurefireRunsJunit5(String version, String groupOfItsDependency, boolean runs) {
        Dependency dependency = new Dependency();
        dependency.setGroupId(groupOfItsDependency);
        Plugin surefire = new Plugin();
        surefire.setVersion(version);
        surefire.addDependency(dependency);

        assertThat(GenerateTestsMojo.runsJunit5(surefire)).isEqualTo(runs);
    }
}
