package io.refmath.generator.emit.support;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.model.Shape;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Writes the methods that put results into arrays and buffers. They take entries row by row, so that a call reads like
 * the page's matrix, and they keep the stores out of the methods that compute, which stay small enough to inline.
 */
public final class StorageMethods {
    private final SupportMethods support;

    StorageMethods(SupportMethods support) {
        this.support = support;
    }

    /** The same run of numbers, for code that does not know the type of its array or buffer. */
    public Storage untyped(Storage storage) {
        return new UntypedStorage(this, storage.name(), storage.start());
    }

    /** Adds the parameters {@code (name, offset)} to a method, with the same type as {@code like}. */
    public static Storage declare(MethodSpec.Builder method, Storage like, String name) {
        Storage storage = like instanceof Storage.InBuffer
                ? Storage.buffer(like.element(), name)
                : Storage.array(like.element(), name);
        method.addParameter(storage.type(), name).addParameter(TypeName.INT, "offset");
        return storage.from("offset");
    }

    /** A call that stores the entries of a result, given column by column, and returns the destination. */
    public JavaExpr store(Storage destination, Shape shape, List<JavaExpr> entries) {
        String name = support.method("store" + suffix(shape), destination.type().toString(), method -> {
            Storage dest = declare(method.returns(destination.type()), destination, "dest");
            if (shape.isMatrix()) {
                method.addJavadoc("Takes the entries row by row, and stores them column by column.\n");
            }
            addEntries(method, shape, dest.element());
            method.addStatement(checkCapacity(dest, String.valueOf(shape.size())));
            for (int i = 0; i < shape.size(); i++) {
                method.addStatement(dest.set(i, JavaExpr.atom(entry(shape, i))));
            }
            method.addStatement("return dest");
        });
        return JavaExpr.call(name, destination.arguments(), shape, entries);
    }

    /**
     * The name of {@code (dest, offset, multiply, entries)}, which stores {@code double} entries in untyped storage and
     * returns true, unless one is too large for it. Only a square matrix has the flag {@code multiply}.
     */
    public String storeIfInRange(Shape shape) {
        return support.method("storeIfInRange" + suffix(shape), "", method -> {
            Storage dest = new UntypedStorage(this, "dest", "offset");
            method.addJavadoc(
                            "Stores the entries$L, unless one is too large for dest.\n",
                            shape.isSquare() ? ", or multiplies by them" : "")
                    .returns(TypeName.BOOLEAN)
                    .addParameter(dest.type(), "dest")
                    .addParameter(TypeName.INT, "offset");
            if (shape.isSquare()) {
                method.addParameter(TypeName.BOOLEAN, "multiply");
            }
            addEntries(method, shape, ScalarType.DOUBLE);
            CodeBlock fit = IntStream.range(0, shape.size())
                    .mapToObj(i -> CodeBlock.of("$T.abs($L) <= largest", Math.class, entry(shape, i)))
                    .collect(CodeBlock.joining("$W&& "));
            method.addStatement(
                            "double largest = $L ? $T.MAX_VALUE : $T.MAX_VALUE",
                            holdsFloats(dest).code(),
                            Float.class,
                            Double.class)
                    .addStatement("boolean fit = $L", fit)
                    .beginControlFlow("if (!fit)")
                    .addStatement("return false")
                    .endControlFlow()
                    .addStatement(checkCapacity(dest, String.valueOf(shape.size())));
            if (shape.isSquare()) {
                addProduct(method.beginControlFlow("if (multiply)"), dest.from("row"), shape);
                method.addStatement("return true").endControlFlow();
            }
            for (int i = 0; i < shape.size(); i++) {
                method.addStatement(dest.set(i, JavaExpr.atom(entry(shape, i))));
            }
            method.addStatement("return true");
        });
    }

    private static void addProduct(MethodSpec.Builder method, Storage row, Shape shape) {
        int side = shape.rows();
        method.beginControlFlow("for (int row = offset; row < offset + $L; row++)", side);
        for (int i = 0; i < side; i++) {
            method.addStatement("double m$L = $L", i, row.get(i * side).code());
        }
        for (int i = 0; i < side; i++) {
            int column = i;
            String sum = IntStream.range(0, side)
                    .mapToObj(k -> "m" + k + " * " + entry(shape, shape.index(k, column)))
                    .collect(joining(" + "));
            method.addStatement(row.set(i * side, JavaExpr.atom(sum)));
        }
        method.endControlFlow();
    }

    /** A statement that throws unless {@code count} numbers fit. A batch's count must be a long, or it may overflow. */
    public CodeBlock checkCapacity(Storage storage, String count) {
        String exception = support.method(
                "outOfBounds",
                "",
                method -> addRange(method)
                        .returns(IndexOutOfBoundsException.class)
                        .addStatement(
                                "return new $T(count + $S + offset + $S + capacity)",
                                IndexOutOfBoundsException.class,
                                " values at ",
                                " do not fit in "));
        String check = support.method(
                "checkCapacity",
                "",
                method -> addRange(method)
                        .beginControlFlow("if (offset < 0 || count < 0 || offset > capacity - count)")
                        .addStatement("throw $L(capacity, offset, count)", exception)
                        .endControlFlow());
        return CodeBlock.of("$L($L, $L, $L)", check, storage.capacity().code(), storage.start(), count);
    }

    /** A statement that throws if a batch's results would overwrite elements that it has yet to read. */
    public CodeBlock checkOverlap(Storage destination, int written, Storage source, int read, String count) {
        String name = support.method(
                "checkOverlap",
                "",
                method -> method.addJavadoc(
                                "Throws if a batch that works in place would overwrite elements before it reads them.\n")
                        .addParameter(TypeName.BOOLEAN, "sameArray")
                        .addParameter(TypeName.INT, "to")
                        .addParameter(TypeName.INT, "toStride")
                        .addParameter(TypeName.INT, "from")
                        .addParameter(TypeName.INT, "fromStride")
                        .addParameter(TypeName.INT, "count")
                        .addCode(SupportMethods.code("""
                        // Output gains on input when its stride is larger.
                        int gain = $math:T.max(toStride - fromStride, 0) * (count - 1);
                        if (sameArray && count > 1 && to + gain > from && to < from + fromStride * count) {
                            throw new $illegalArgument:T("the results would overwrite elements not yet read");
                        }
                        """)));
        return CodeBlock.of(
                "$L($L == $L, $L, $L, $L, $L, $L)",
                name,
                destination.name(),
                source.name(),
                destination.start(),
                written,
                source.start(),
                read,
                count);
    }

    /** A statement that sets {@code count} numbers to NaN, in any kind of storage. */
    public CodeBlock fillWithNaN(Storage storage, String count) {
        String name = support.method("fillWithNaN", "", method -> {
            Storage dest = new UntypedStorage(this, "dest", "offset");
            method.addParameter(dest.type(), "dest")
                    .addParameter(TypeName.INT, "offset")
                    .addParameter(TypeName.INT, "count")
                    .addStatement(checkCapacity(dest, "count"))
                    .beginControlFlow("for (int i = 0; i < count; i++)")
                    .addStatement(dest.set("i", JavaExpr.member(Double.class, "NaN")))
                    .endControlFlow();
        });
        return CodeBlock.of("$L($L, $L, $L)", name, storage.name(), storage.start(), count);
    }

    /** The condition that untyped storage is a {@code float[]} or a {@code FloatBuffer}. */
    public JavaExpr holdsFloats(Storage storage) {
        String name = support.method(
                "isFloat",
                "",
                method -> method.returns(TypeName.BOOLEAN)
                        .addParameter(Object.class, "storage")
                        .addStatement("return storage instanceof float[] || storage instanceof $T", FloatBuffer.class));
        return JavaExpr.atom(name + "(" + storage.name() + ")");
    }

    /** The name of {@code get(storage, index)}. */
    String get() {
        return support.method(
                "get",
                "",
                method -> dispatch(method, "return $storage:L[index]", "return $storage:L.get(index)")
                        .addParameter(TypeName.INT, "index")
                        .returns(TypeName.DOUBLE));
    }

    /** The name of {@code put(storage, index, value)}. */
    String put() {
        return support.method(
                "put",
                "",
                method -> dispatch(method, "$storage:L[index] = $value:L", "$storage:L.put(index, $value:L)")
                        .addParameter(TypeName.INT, "index")
                        .addParameter(TypeName.DOUBLE, "value"));
    }

    /** The name of the method that gives untyped storage's length or limit. */
    String capacity() {
        return support.method(
                "capacity",
                "",
                method -> dispatch(method, "return $storage:L.length", "return $storage:L.limit()")
                        .returns(TypeName.INT));
    }

    /**
     * Adds the parameter {@code Object storage}, and a branch with one statement for each type that it may have. In the
     * statements, {@code $storage:L} and {@code $value:L} are those variables, cast to suit the branch.
     */
    private static MethodSpec.Builder dispatch(MethodSpec.Builder method, String forArray, String forBuffer) {
        method.addParameter(Object.class, "storage");
        for (Class<?> type : List.of(float[].class, FloatBuffer.class, double[].class, DoubleBuffer.class)) {
            if (type == float[].class) {
                method.beginControlFlow("if (storage instanceof $T)", type);
            } else if (type == DoubleBuffer.class) {
                method.nextControlFlow("else");
            } else {
                method.nextControlFlow("else if (storage instanceof $T)", type);
            }
            String value = type == float[].class || type == FloatBuffer.class ? "(float) value" : "value";
            method.addStatement(SupportMethods.code(
                    type.isArray() ? forArray : forBuffer,
                    Map.of("storage", CodeBlock.of("(($T) storage)", type), "value", value)));
        }
        return method.endControlFlow();
    }

    private static MethodSpec.Builder addRange(MethodSpec.Builder method) {
        return method.addParameter(TypeName.INT, "capacity")
                .addParameter(TypeName.INT, "offset")
                .addParameter(TypeName.LONG, "count");
    }

    private static void addEntries(MethodSpec.Builder method, Shape shape, ScalarType type) {
        for (int row = 0; row < shape.rows(); row++) {
            for (int column = 0; column < shape.columns(); column++) {
                method.addParameter(type.typeName(), entry(shape, shape.index(row, column)));
            }
        }
    }

    private static String entry(Shape shape, int index) {
        return "e" + shape.subscript(index);
    }

    private static String suffix(Shape shape) {
        return shape.isMatrix() ? shape.rows() + "x" + shape.columns() : String.valueOf(shape.size());
    }
}
