package io.refmath.generator.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.generator.Evaluated;
import io.refmath.generator.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pages in many styles: each gives the right value, or says that it may not. */
class StylesTest {
    @TempDir
    Path folder;

    record Style(String name, String parameters, String arguments, String right, String outcome, String body) {
        String markdown() {
            String declarations = Stream.of(parameters.split(", "))
                    .map(p -> p.contains(" ") ? p : "double " + p)
                    .collect(joining(", "));
            return "# " + name + "\n\n```c\ndouble " + name + "(" + declarations + ");\n```\n\n" + body;
        }
    }

    static Stream<Named<Style>> styles() throws IOException {
        try (InputStream in = StylesTest.class.getResourceAsStream("styles.txt")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n== "))
                    .skip(1)
                    .map(page -> {
                        String[] head = page.lines().findFirst().orElseThrow().split(" \\| ");
                        return Named.of(
                                head[0],
                                new Style(
                                        head[0],
                                        head[1],
                                        head[2],
                                        head[3],
                                        head[4],
                                        page.substring(page.indexOf('\n') + 1) + "\n"));
                    });
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("styles")
    void noWrongNumberInSilence(Style style) throws IOException {
        Path file = Files.writeString(folder.resolve(style.name() + ".md"), style.markdown());
        Evaluated outcome = Evaluated.of(file, Request.bind(), Evaluated.numbers(style.arguments()));
        assertThat(outcome.kind()).as(outcome.toString()).isEqualTo(style.outcome());
        if (style.outcome().equals("right") && style.right().equals("none")) {
            assertThat(outcome.value()).isEmpty();
        } else if (style.outcome().equals("right")) {
            assertThat(outcome.value().orElseThrow()).containsExactly(Evaluated.numbers(style.right()), within(1e-15));
        }
    }
}
