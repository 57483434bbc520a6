package io.refmath.generator.page.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Patterns and links. The plugin's {@code PatternsTest} compares the patterns with Maven's own scanner. */
class SpecFileListerTest {
    @TempDir
    Path root;

    @BeforeEach
    void writeFiles() throws IOException {
        for (String name : List.of("pages/a.xml", "pages/b.rst", "pages/x/c.xml", "pages/x/y/d.xml", "other/e.xml")) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.createFile(root.resolve(name));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.{xml,rst}         | a.xml b.rst
            [ac].xml            | a.xml
            **.xml              | a.xml x/c.xml x/y/d.xml
            **/x/**/*.{xml,rst} | x/c.xml x/y/d.xml
            a\\.xml             | a.xml
            x\\y\\              | x/y/d.xml
            """)
    void globsWorkBesideMavensPatterns(String pattern, String expected) {
        assertThat(list(pattern)).containsExactly(expected.split(" "));
    }

    @Test
    void aMalformedPatternIsRefused() {
        assertThatThrownBy(() -> list("*.{xml")).hasMessageContaining("[syntax-error] \"*.{xml\"");
    }

    @Test
    void linkedFoldersAreFollowedButNoFileIsListedTwice() throws IOException {
        Files.createSymbolicLink(root.resolve("pages/linked"), root.resolve("other"));
        Files.createSymbolicLink(root.resolve("pages/z"), root.resolve("pages/x"));
        Files.createSymbolicLink(root.resolve("pages/x/loop"), root.resolve("pages"));

        assertThat(list("**/*.xml")).containsExactly("a.xml", "linked/e.xml", "x/c.xml", "x/y/d.xml");
        assertThat(list("z/*.xml")).containsExactly("z/c.xml");
    }

    private List<String> list(String pattern) {
        Path pages = root.resolve("pages");
        return SpecFileLister.inDirectory(pages, List.of(pattern), List.of()).stream()
                .map(file -> pages.relativize(file).toString().replace('\\', '/'))
                .toList();
    }
}
