package io.refmath.generator.emit.support;

import com.palantir.javapoet.TypeName;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.Storage;
import java.util.Map;

/** Writes the methods that find bad arguments and describe them in an exception. */
public final class ExceptionMethods {
    private final SupportMethods support;

    ExceptionMethods(SupportMethods support) {
        this.support = support;
    }

    /** The condition that the first {@code count} numbers of an argument are all finite. */
    public JavaExpr allFinite(Storage storage, int count) {
        String name = support.method(
                "allFinite",
                "",
                method -> method.returns(TypeName.BOOLEAN)
                        .addParameter(Object.class, "array")
                        .addParameter(TypeName.INT, "count")
                        .addCode(SupportMethods.code(
                                """
                        for (int i = 0; i < count; i++) {
                            if (!$double:T.isFinite($get:L(array, i))) {
                                return false;
                            }
                        }
                        return true;
                        """, Map.of("get", support.storage().get()))));
        return JavaExpr.atom(name + "(" + storage.name() + ", " + count + ")");
    }

    /** The name of {@code noAnswer(problem, single, names, values…)}, where one string has all the names. */
    public String noAnswer() {
        return support.method(
                "noAnswer",
                "",
                method -> method.returns(IllegalArgumentException.class)
                        .addParameter(String.class, "problem")
                        .addParameter(TypeName.BOOLEAN, "single")
                        .addParameter(String.class, "names")
                        .addParameter(Object[].class, "values")
                        .varargs()
                        .addCode(SupportMethods.code("""
                        $stringBuilder:T message = new $stringBuilder:T(problem);
                        $string:T[] name = names.split(" ");
                        for (int i = 0; i < values.length; i++) {
                            message.append(i == 0 ? ", with " : ", ").append(name[i]).append(" = ");
                            message.append($show:L(values[i], single));
                        }
                        return new $illegalArgument:T(message.toString());
                        """, Map.of("show", show()))));
    }

    private String show() {
        return support.method(
                "show",
                "",
                method -> method.addJavadoc("A number or an array, as the caller would have written it.\n")
                        .returns(String.class)
                        .addParameter(Object.class, "value")
                        .addParameter(TypeName.BOOLEAN, "single")
                        .addCode(SupportMethods.code(
                                """
                        if (!value.getClass().isArray()) {
                            boolean widened = single && value instanceof $double:T;
                            return widened ? $float:T.toString((($double:T) value).floatValue()) : value.toString();
                        }
                        int[] integers = value instanceof int[] ? (int[]) value : null;
                        int length = integers != null ? integers.length : $capacity:L(value);
                        $stringBuilder:T text = new $stringBuilder:T("[");
                        for (int i = 0; i < $math:T.min(length, $most:L); i++) {
                            text.append(i == 0 ? "" : ", ");
                            text.append(integers != null ? $string:T.valueOf(integers[i]) : $self:L($get:L(value, i), single));
                        }
                        return text.append(length > $most:L ? ", ...]" : "]").toString();
                        """,
                                Map.of(
                                        "capacity", support.storage().capacity(),
                                        "get", support.storage().get(),
                                        "most", Limits.MATRIX_SIDE * Limits.MATRIX_SIDE,
                                        "self", method.build().name()))));
    }
}
