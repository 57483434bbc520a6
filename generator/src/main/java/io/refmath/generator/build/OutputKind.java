package io.refmath.generator.build;

import io.refmath.generator.emit.GeneratedClass;
import java.util.LinkedHashMap;
import java.util.Map;

/** Which files an execution generates for each {@code @Bindings}. */
public enum OutputKind {
    /** The class itself, and its vector code if it has any. */
    CODE,
    /** Its numerical tests. */
    TESTS;

    /** The file's path below a source root. */
    String file(String qualifiedName) {
        return qualifiedName.replace('.', '/') + (this == TESTS ? "GeneratedTest.java" : ".java");
    }

    /** The text of each file, by the qualified name that {@link #file} takes. The class's own comes first. */
    Map<String, String> texts(GeneratedClass generated, CompilerSettings compiler) {
        String name = generated.qualifiedName();
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(name, this == TESTS ? generated.testSource() : generated.source());
        if (this == CODE && compiler.hasVectorApi()) {
            generated.vectorSource().ifPresent(source -> texts.put(name + GeneratedClass.VECTOR_SUFFIX, source));
        }
        return texts;
    }
}
