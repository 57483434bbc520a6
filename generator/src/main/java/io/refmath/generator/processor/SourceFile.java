package io.refmath.generator.processor;

import java.nio.file.Path;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A snapshot of a Java source file. */
public record SourceFile(Path path, String text) {
    /**
     * False only if the file cannot hold a binding. Java has no way to write an annotation but by its name, in letters
     * or in Unicode escapes.
     */
    public boolean mayHoldBindings() {
        return text.contains("Bind") || text.contains("\\u");
    }

    JavaFileObject forJavac() {
        return new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getName() {
                return path.toString();
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
