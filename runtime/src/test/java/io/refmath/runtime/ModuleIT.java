package io.refmath.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.annotation.Bind;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars of the runtime and the annotations, as modules. */
class ModuleIT {
    @Test
    void aStrictModuleCompilesAgainstThem(@TempDir Path folder) throws Exception {
        Path module = Files.writeString(
                folder.resolve("module-info.java"),
                "module game { requires transitive io.refmath.runtime; requires static io.refmath.specs; }");
        Path source = Files.writeString(folder.resolve("Game.java"), """
                package game;
                @io.refmath.annotation.Bindings(name = "Camera")
                class Game { float[] identity = io.refmath.runtime.Transforms.identity(new float[16]); }
                """);
        StringWriter log = new StringWriter();
        String modules = jarOf(Transforms.class) + File.pathSeparator + jarOf(Bind.class);
        String[] arguments = {
            "-Xlint:all",
            "-Werror",
            "-proc:none",
            "-p",
            modules,
            "-d",
            folder + "/out",
            module.toString(),
            source.toString()
        };

        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(new PrintWriter(log), new PrintWriter(log), arguments);

        assertThat(log.toString()).isEmpty();
        assertThat(status).isZero();
    }

    @Test
    void theirDescriptorsAreWhereJava8DoesNotLook() throws Exception {
        for (Path jar : new Path[] {jarOf(Transforms.class), jarOf(Bind.class)}) {
            assertThat(ModuleFinder.of(jar).findAll())
                    .singleElement()
                    .matches(module -> !module.descriptor().isAutomatic());
            try (JarFile entries = new JarFile(jar.toFile())) {
                assertThat(entries.getEntry("module-info.class")).isNull();
            }
        }
    }

    private static Path jarOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
