package io.refmath.generator.emit.support;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import java.util.Map;

/** Writes the methods that find bad arguments and describe them in an exception. */
public final class ExceptionMethods {
    private final SupportMethods support;

    ExceptionMethods(SupportMethods support) {
        this.support = support;
    }

    /** The condition that {@code count} numbers of an argument are all finite. */
    public JavaExpr allFinite(Storage storage, int count) {
        String name = support.method(
                "allFinite",
                "",
                method -> method.returns(TypeName.BOOLEAN)
                        .addParameter(Object.class, "array")
                        .addParameter(TypeName.INT, "offset")
                        .addParameter(TypeName.INT, "count")
                        .addCode(SupportMethods.code(
                                """
                        for (int i = 0; i < count; i++) {
                            if (!$double:T.isFinite($get:L(array, offset + i))) {
                                return false;
                            }
                        }
                        return true;
                        """, Map.of("get", support.storage().get()))));
        return JavaExpr.atom(name + "(" + storage.name() + ", " + storage.start() + ", " + count + ")");
    }

    /** The name of {@code noAnswer(problem, single, names, values…)}, where one string has all the names. */
    public String noAnswer() {
        return support.method(
                "noAnswer",
                "",
                method -> method.addJavadoc(
                                "An exception that lists the arguments at fault, given their names with spaces between.\n")
                        .returns(IllegalArgumentException.class)
                        .addParameter(String.class, "problem")
                        .addParameter(TypeName.BOOLEAN, "single")
                        .addParameter(String.class, "names")
                        .addParameter(Object[].class, "values")
                        .varargs()
                        .addCode(SupportMethods.code("""
                        $stringBuilder:T message = new $stringBuilder:T(problem);
                        $string:T[] name = names.split(" ", -1);
                        for (int i = 0; i < values.length; i++) {
                            message.append(i == 0 ? ", with " : ", ").append(name[i]).append(" = ");
                            Object value = values[i];
                            message.append(single && value instanceof $double:T ? $float:T.toString((($double:T) value).floatValue()) : value);
                        }
                        return new $illegalArgument:T(message.toString());
                        """)));
    }

    /** The text of {@code count} numbers of an array argument, for {@link #noAnswer}. */
    public JavaExpr show(Storage storage, int count) {
        boolean integers = storage.element() == ScalarType.INT;
        Storage array = (integers
                        ? Storage.array(ScalarType.INT, "array")
                        : support.storage().untyped(Storage.array(ScalarType.DOUBLE, "array")))
                .from("offset");
        String name = support.method("show", array.type().toString(), method -> {
            CodeBlock entry = array.get("i").code();
            CodeBlock text = integers
                    ? entry
                    : CodeBlock.of(
                            "$1L ? $2T.toString((float) $4L)$W: $3T.toString($4L)",
                            support.storage().holdsFloats(array).code(),
                            Float.class,
                            Double.class,
                            entry);
            method.returns(String.class)
                    .addParameter(array.type(), "array")
                    .addParameter(TypeName.INT, "offset")
                    .addParameter(TypeName.INT, "count")
                    .addStatement("$1T text = new $1T($2S)", StringBuilder.class, "[")
                    .beginControlFlow("for (int i = 0; i < count; i++)")
                    .addStatement("text.append(i == 0 ? $S : $S)", "", ", ")
                    .addStatement("text.append($L)", text)
                    .endControlFlow()
                    .addStatement("return text.append(']').toString()");
        });
        return JavaExpr.atom(name + "(" + storage.name() + ", " + storage.start() + ", " + count + ")");
    }
}
