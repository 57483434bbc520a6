package io.refmath.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.build.CompilerSettings;
import io.refmath.generator.build.FilePatterns;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.DefaultToolchainManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The invoker project {@code toolchain} covers toolchains. */
class CompilerSettingsReaderTest {
    @TempDir
    Path base;

    @Test
    void anExecutionOverridesThePluginWhichOverridesTheProperty() throws Exception {
        String plugin = "<configuration><source>1.8</source><excludes>a/, b/</excludes></configuration>";
        String execution = execution("<release>15</release><includes><include>c/</include></includes>");

        assertThat(read("").release()).isEqualTo(11);
        assertThat(read(plugin).release()).isEqualTo(8);
        assertThat(read(plugin + execution).release()).isEqualTo(15);
        assertThat(read(plugin + execution).compiled()).isEqualTo(new FilePatterns(List.of("c/"), List.of("a/", "b/")));
    }

    @Test
    void aForkedCompilerCountsOnlyIfItIsNewer() throws Exception {
        String forked = execution("<fork>true</fork><executable>" + base.resolve("bin/javac") + "</executable>");

        Files.writeString(base.resolve("release"), "IMPLEMENTOR=\"Example\"\nJAVA_VERSION=\"1.8.0_392\"\n");
        assertThat(read(forked).newerJdk()).isEmpty();
        Files.writeString(base.resolve("release"), "IMPLEMENTOR=\"Example\"\nJAVA_VERSION=\"99.0.1\"\n");
        assertThat(read(forked).newerJdk()).contains(base.toRealPath());
    }

    @Test
    void theVectorModuleComesFromAnArgumentOrTheModuleDeclaration() throws Exception {
        String argument = execution("<compilerArgs><arg>--add-modules=jdk.incubator.vector</arg></compilerArgs>");
        assertThat(read(argument).hasVectorApi()).isTrue();

        Files.writeString(base.resolve("module-info.java"), "module a { /* requires jdk.incubator.vector; */ }");
        assertThat(read("").hasVectorApi()).isFalse();
        Files.writeString(base.resolve("module-info.java"), "module a { requires static jdk.incubator.vector; }");
        assertThat(read("").hasVectorApi()).isTrue();
    }

    private static String execution(String configuration) {
        return "<executions><execution><goals><goal>compile</goal></goals><configuration>" + configuration
                + "</configuration></execution></executions>";
    }

    @SuppressWarnings("deprecation") // Maven has no other constructor for a session.
    private CompilerSettings read(String compilerPlugin) throws Exception {
        MavenProject project =
                new MavenProject(new MavenXpp3Reader().read(new StringReader("""
                <project>
                  <properties><maven.compiler.source>11</maven.compiler.source></properties>
                  <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>%s</plugin></plugins></build>
                </project>""".formatted(compilerPlugin))));
        project.setFile(base.resolve("pom.xml").toFile());
        project.addCompileSourceRoot(base.toString());
        MavenSession session = new MavenSession(null, new DefaultMavenExecutionRequest(), null, List.of(project));
        return new CompilerSettingsReader(project, session, new DefaultToolchainManager()).read(UTF_8);
    }
}
