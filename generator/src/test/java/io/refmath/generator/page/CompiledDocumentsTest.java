package io.refmath.generator.page;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Built;
import io.refmath.generator.Compilation;
import io.refmath.generator.Refmath;
import io.refmath.generator.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows documents through the whole compiler. */
class CompiledDocumentsTest {
    @TempDir
    Path root;

    private Path folderWith(String file, String text) throws IOException {
        Path folder = Files.createTempDirectory(root, "specs");
        Files.writeString(folder.resolve(file), text);
        return folder;
    }

    /** The fixtures are the output of pandoc 2.17 for ramp.md, with -t docbook5 or -t html, and with or without --mathml. */
    @ParameterizedTest
    @ValueSource(strings = {"ramp.xml", "ramp.html", "ramp.mathml.xml", "ramp.mathml.html"})
    void pandocsOutputGivesTheCodeOfItsMarkdown(String output) throws IOException {
        String name = output.replace(".mathml", "");
        Built markdown = Built.from(folderWith("ramp.md", Fixtures.text("pandoc/ramp.md")), bind("ramp"));
        Built converted = Built.from(folderWith(name, Fixtures.text("pandoc/" + output)), bind("ramp"));
        assertThat(converted.source().replace(name, "ramp.md")).isEqualTo(markdown.source());
        assertThat(markdown.source()).doesNotContain("<p>The force that holds").contains("* The force that holds");
        // W = 19.62, N = 9.81 and k = 0.2.
        assertThat((double) converted.call("ramp", 2.0, 60.0, 0.25))
                .isCloseTo(9.81 * Math.sqrt(3) - 0.25 * 9.81 * 0.64, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("io.refmath.generator.page.DocumentsTest#files")
    void everyFormatGivesTheSameValue(String file) throws IOException {
        Path folder = folderWith(file.replace("documents/", ""), Fixtures.text(file));
        assertThat(bind("geoCone").evaluate(folder, 3, 45)).containsExactly(new double[] {9 * Math.PI}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.md", "a.adoc"})
    void textStaysText(String file) throws IOException {
        String words = "`*/ static int extra; /* \\u002a/ @deprecated {@code <script>x</script> #end $L`";
        String document = file.endsWith(".md")
                ? "# A %1$s\n\nCopyright 2020 %1$s\n## B %1$s\n%1$s.\n\nParameters\n\n- `x`: %1$s\n\n$$y = 2 x$$\n"
                : "= A %1$s\n\nCopyright 2020 %1$s\n\n== B %1$s\n\n%1$s.\n\n.Parameters\nx:: %1$s\n\n[latexmath]\ny = 2 x\n";
        Path folder = folderWith(file, document.formatted(words));
        Compilation compilation = Request.compile(
                folder, bind("a"), bind("a").with("name", "b").with("section", "B " + words.replace("`", "")));
        Built built = new Built(compilation);
        assertThat(built.call("b", 4.0)).isEqualTo(8.0);
        assertThat(built.type().getDeclaredFields()).isEmpty();
        assertThat(built.source())
                .doesNotContain("<script>", "@deprecated", "\\u002a")
                .contains("&lt;script&gt;", "#end $L");
        assertThat(new Refmath(SpecPath.of(List.of()))
                        .report("A", List.of(compilation.generated().orElseThrow())))
                .doesNotContain("<script")
                .contains("&lt;script&gt;");
    }

    @ParameterizedTest
    @CsvSource({
        "python, y = a % 3",
        "python, y = round(a)",
        "julia, y = v[1]",
        "matlab, y = 2 * v(1);",
        "matlab, y = 2 % a",
        "Fortran, y = 1 / 2 * a"
    })
    void codeThatMeansSomethingElseInItsOwnLanguageIsRefused(String language, String code) throws IOException {
        assertThat(Request.compile(withListing(language, code), bind("f")).diagnostics())
                .anyMatch(fault -> fault.isError() && fault.message().contains("what it means in C"));
    }

    @ParameterizedTest
    @CsvSource({"c, y = a % 3, -1", "python, y = 1 / 2 * a + v[1], 5.5", "julia, y = a * sqrt(4), -14"})
    void codeThatMeansTheSameIsRead(String language, String code, double expected) throws IOException {
        assertThat(bind("f").evaluate(withListing(language, code), -7, 8, 9)).containsExactly(expected);
    }

    private Path withListing(String language, String code) throws IOException {
        return folderWith(
                "f.md",
                "## Parameters\n- `a`, `v[2]`: Numbers.\n## Description\n```%s\n%s\n```\n".formatted(language, code));
    }
}
