package io.refmath.generator.emit.support;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;

/**
 * An array or buffer of either type, held as an {@code Object} and read as {@code double}. It lets one slow path serve
 * every overload, with no copy and no scratch memory.
 */
record UntypedStorage(StorageMethods methods, String name, String start) implements Storage {
    @Override
    public TypeName type() {
        return ClassName.OBJECT;
    }

    @Override
    public ScalarType element() {
        return ScalarType.DOUBLE;
    }

    @Override
    public Storage from(String newStart) {
        return new UntypedStorage(methods, name, newStart);
    }

    @Override
    public JavaExpr capacity() {
        return JavaExpr.atom(methods.capacity() + "(" + name + ")");
    }

    @Override
    public JavaExpr get(String index) {
        return JavaExpr.atom(methods.get() + "(" + name + ", " + position(index) + ")");
    }

    @Override
    public CodeBlock set(String index, JavaExpr value) {
        return CodeBlock.of("$L($L, $L, $L)", methods.put(), name, position(index), value.code());
    }
}
