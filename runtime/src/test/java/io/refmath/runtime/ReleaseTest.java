package io.refmath.runtime;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the runtime to what has been released; see {@code docs/compatibility.md}. */
class ReleaseTest {
    /** Parameter names are listed because they show the order of parameters that have the same type. */
    @Test
    void everyReleasedMethodIsKept() throws Exception {
        List<String> current = new ArrayList<>();
        for (Class<?> type : publicClasses()) {
            for (Method method : type.getMethods()) {
                if (Modifier.isStatic(method.getModifiers())) {
                    current.add(type.getName() + ": " + method.getReturnType().getTypeName() + " " + method.getName()
                            + Stream.of(method.getParameters())
                                    .map(Object::toString)
                                    .collect(joining(", ", "(", ")")));
                }
            }
        }
        Files.write(Files.createDirectories(Path.of("target/released")).resolve("runtime.txt"), current);

        List<String> lost = new ArrayList<>(Files.readAllLines(Path.of("../released/runtime.txt")));
        assertThat(lost).isNotEmpty();
        lost.removeAll(current);
        assertThat(lost)
                .as("Released, and now gone or changed. Restore it, and record any addition with released/record")
                .isEmpty();
    }

    /** The public top-level classes beside {@code Transforms}. None is initialised. */
    private static List<Class<?>> publicClasses() throws Exception {
        Path folder = Path.of(Transforms.class.getResource("Transforms.class").toURI())
                .getParent();
        List<Class<?>> classes = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("\\w+\\.class")) {
                    String qualified = Transforms.class.getPackageName() + "." + name.replace(".class", "");
                    classes.add(Class.forName(qualified, false, Transforms.class.getClassLoader()));
                }
            }
        }
        classes.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
        return classes;
    }
}
