package io.refmath.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.page.Library;
import io.refmath.generator.page.SpecPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our patterns select what Maven's own scanner selects. */
class PatternsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        for (String name : List.of("in/a.xml", "in/ab.md", "in/x/a.xml", "in/x/y/c.xml", "in/[v]/d.xml", "out/e.xml")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        Files.createSymbolicLink(folder.resolve("in/linked"), folder.resolve("out"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*",
                "**",
                "?.xml",
                "**/*.xml",
                "**/a.xml",
                "x",
                "x/",
                "x/*",
                "x/**",
                "x\\",
                "x\\y\\*.xml",
                "**\\y\\",
                "x//a.xml",
                "**/x/**/*.xml",
                "*/*.xml",
                "X/",
                "linked/",
                "[v]/",
                "%regex[.*[ce]\\.xml]",
                "%ant[x/*.xml]"
            })
    void asAnIncludeAndAsAnExclude(String pattern) {
        assertSameAsMaven(List.of(pattern), List.of());
        assertSameAsMaven(List.of("**"), List.of(pattern));
    }

    private static void assertSameAsMaven(List<String> includes, List<String> excludes) {
        Path root = folder.resolve("in");
        DirectoryScanner maven = new DirectoryScanner();
        maven.setBasedir(root.toFile());
        maven.setIncludes(includes.toArray(String[]::new));
        maven.setExcludes(excludes.toArray(String[]::new));
        maven.scan();

        assertThat(Library.files(new SpecPath(List.of(root), includes, excludes, List.of())))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(maven.getIncludedFiles()).map(root::resolve).toList());
    }
}
