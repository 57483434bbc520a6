package io.refmath.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.refmath.generator.build.Outcome;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildLogTest {
    private final List<String> calls = new ArrayList<>();
    private final BuildLog log = new BuildLog(recording(Log.class), recording(BuildContext.class), false);

    @Test
    void anErrorReplacesThePagesMarkersWithOneOnItsLine(@TempDir Path folder) throws IOException {
        Path page = Files.createFile(folder.resolve("page.xml"));
        Diagnostic error =
                Diagnostic.error(new Position(page.toString(), 88, 17), Code.UNDEFINED_SYMBOL, "no q", "define it");

        assertThatThrownBy(() -> log.publish(new Outcome(List.of(error), List.of(), List.of(page), List.of())))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining(page + ":88:17: [undefined-symbol] no q; define it")
                .hasNoCause();
        assertThat(calls)
                .containsExactly(
                        "removeMessages[" + page + "]",
                        "addMessage[" + page + ", 88, 17, [undefined-symbol] no q; define it, "
                                + BuildContext.SEVERITY_ERROR + ", null]");
    }

    @Test
    void aWarningInAJarIsLoggedAndChangedFilesAreRefreshed() throws MojoFailureException {
        Diagnostic warning =
                Diagnostic.warning(new Position("a.jar!/page.xml", 3, 4), Code.UNREAD_CONDITION, "vague", "reword it");

        log.publish(new Outcome(List.of(warning), List.of("Wrote A.java"), List.of(), List.of(Path.of("A.java"))));

        assertThat(calls)
                .containsExactly(
                        "refresh[A.java]",
                        "warn[a.jar!/page.xml:3:4: [unread-condition] vague; reword it]",
                        "info[Wrote A.java]");
    }

    private <T> T recording(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> {
            calls.add(method.getName() + Arrays.toString(given));
            return null;
        }));
    }
}
