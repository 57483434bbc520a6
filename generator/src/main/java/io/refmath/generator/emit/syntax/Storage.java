package io.refmath.generator.emit.syntax;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.List;

/**
 * A run of numbers that a method reads or writes, and the code that does so. Arguments and results use it alike.
 *
 * <pre>
 * array("m").get(3)                  →   m[3]
 * array("m").from("mOffset").get(3)  →   m[mOffset + 3]
 * buffer("m").get(3)                 →   m.get(m.position() + 3)
 * </pre>
 */
public interface Storage {
    static Storage array(ScalarType element, String name) {
        return new InArray(element, name, "0");
    }

    /** A buffer from its position on. The position is never moved. */
    static Storage buffer(ScalarType element, String name) {
        return new InBuffer(element, name, name + ".position()");
    }

    /** The variable that holds the array or buffer. */
    String name();

    /** That variable's type. */
    TypeName type();

    /** The type of the numbers that are read and written. */
    ScalarType element();

    /** Code for the index of the first number. */
    String start();

    /** The same array or buffer, with the run starting at the index that this code gives. */
    Storage from(String start);

    /** The array's length or the buffer's limit. */
    JavaExpr capacity();

    /** Reads a number. The index is code, and counts from the start. */
    JavaExpr get(String index);

    /** A statement, less its semicolon, that writes a number. The index is code, and counts from the start. */
    CodeBlock set(String index, JavaExpr value);

    default JavaExpr get(int index) {
        return get(String.valueOf(index));
    }

    default CodeBlock set(int index, JavaExpr value) {
        return set(String.valueOf(index), value);
    }

    /** Code for the position in the whole array or buffer of an index that counts from the start. */
    default String position(String index) {
        return start().equals("0") ? index : index.equals("0") ? start() : start() + " + " + index;
    }

    /** The variable and the start, as the two arguments by which a run is passed to a private method. */
    default List<JavaExpr> arguments() {
        return JavaExpr.atoms(List.of(name(), start()));
    }

    /** Numbers in an array. */
    record InArray(ScalarType element, String name, String start) implements Storage {
        @Override
        public TypeName type() {
            return ArrayTypeName.of(element.typeName());
        }

        @Override
        public Storage from(String newStart) {
            return new InArray(element, name, newStart);
        }

        @Override
        public JavaExpr capacity() {
            return JavaExpr.atom(name + ".length");
        }

        @Override
        public JavaExpr get(String index) {
            return JavaExpr.atom(name + "[" + position(index) + "]");
        }

        @Override
        public CodeBlock set(String index, JavaExpr value) {
            return CodeBlock.of("$L[$L] = $L", name, position(index), value.code());
        }
    }

    /** Numbers in a {@code FloatBuffer} or a {@code DoubleBuffer}. */
    record InBuffer(ScalarType element, String name, String start) implements Storage {
        @Override
        public TypeName type() {
            return ClassName.get(element.isFloat() ? FloatBuffer.class : DoubleBuffer.class);
        }

        @Override
        public Storage from(String newStart) {
            return new InBuffer(element, name, newStart);
        }

        @Override
        public JavaExpr capacity() {
            return JavaExpr.atom(name + ".limit()");
        }

        @Override
        public JavaExpr get(String index) {
            return JavaExpr.atom(name + ".get(" + position(index) + ")");
        }

        @Override
        public CodeBlock set(String index, JavaExpr value) {
            return CodeBlock.of("$L.put($L, $L)", name, position(index), value.code());
        }
    }
}
