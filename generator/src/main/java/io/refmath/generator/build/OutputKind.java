package io.refmath.generator.build;

import io.refmath.generator.emit.GeneratedClass;

/** Which file an execution generates for each {@code @Bindings}. */
public enum OutputKind {
    /** The class itself. */
    CODE,
    /** Its numerical tests. */
    TESTS;

    /** The file's path below a source root. */
    String file(String qualifiedName) {
        return qualifiedName.replace('.', '/') + (this == TESTS ? "GeneratedTest.java" : ".java");
    }

    String text(GeneratedClass generated) {
        return this == TESTS ? generated.testSource() : generated.source();
    }
}
