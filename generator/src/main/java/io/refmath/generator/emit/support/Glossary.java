package io.refmath.generator.emit.support;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Completes the Javadoc of the private methods, so that a generated class passes {@code -Xdoclint:all} as a whole. */
final class Glossary {
    /** The summaries of the methods that do not write their own, by a pattern for their names. */
    private static final List<Entry> METHODS = List.of(
            new Entry("store.*", "Stores entries, which are given row by row, in column-major order."),
            new Entry("times.*", "Multiplies m on the right by a matrix, given its entries that are not constant."),
            new Entry("checkRoom", "Throws unless there is room."),
            new Entry("noRoom", "The exception for too little room."),
            new Entry("noAnswer", "The exception for arguments that have no answer."),
            new Entry("allFinite", "Whether no entry is NaN or infinite."),
            new Entry("isFloat", "Whether it holds floats."),
            new Entry("get", "Reads one value."),
            new Entry("put", "Writes one value."),
            new Entry("room", "Its length or limit."),
            new Entry("sinDegrees", "The sine."),
            new Entry("cosDegrees", "The cosine."),
            new Entry("cotDegrees", "The cotangent."));

    private static final List<Entry> PARAMETERS = List.of(
            new Entry("e(\\d)(\\d)", "the entry in row $1, column $2"),
            new Entry("[ev](\\d+)", "entry $1"),
            new Entry("dest_*|m", "the destination"),
            new Entry("offset_*", "the index of its first value"),
            new Entry("multiply_*", "whether to multiply the destination, and not overwrite it"),
            new Entry("single_*", "whether the caller works in float"),
            new Entry("storage|array", "an array or buffer of floats or doubles"),
            new Entry("index", "the position in it"),
            new Entry("room", "the length or limit"),
            new Entry("count", "the number of values"),
            new Entry("angle|r", "in degrees"),
            new Entry("shift", "quarter turns to add"),
            new Entry("problem", "what is wrong"),
            new Entry("names", "the parameters' names, with spaces between"),
            new Entry("values", "their values"));

    private Glossary() {}

    static MethodSpec documented(String name, MethodSpec method) {
        MethodSpec.Builder builder = method.toBuilder();
        if (method.javadoc().isEmpty()) {
            builder.addJavadoc("$L\n", lookUp(METHODS, name).orElseThrow());
        }
        builder.addJavadoc("\n");
        boolean careful = name.endsWith("Carefully");
        for (ParameterSpec parameter : method.parameters()) {
            String words = careful && !parameter.name().matches("(dest|offset|multiply|single)_*")
                    ? "as in the public method"
                    : lookUp(PARAMETERS, parameter.name()).orElse("the operand");
            builder.addJavadoc("@param $L $L\n", parameter.name(), words);
        }
        if (!method.returnType().equals(TypeName.VOID)) {
            boolean succeeds = careful || name.startsWith("deliver");
            boolean stores = name.matches("(store|times).*") && !careful;
            builder.addJavadoc(
                    "@return $L\n",
                    stores
                            ? "the destination"
                            : succeeds && method.returnType().equals(TypeName.BOOLEAN)
                                    ? "whether it was stored"
                                    : "the result");
        }
        return builder.build();
    }

    private static Optional<String> lookUp(List<Entry> glossary, String name) {
        for (Entry entry : glossary) {
            Matcher match = entry.name().matcher(name);
            if (match.matches()) {
                return Optional.of(match.replaceFirst(entry.words()));
            }
        }
        return Optional.empty();
    }

    /** @param words may refer to the groups of the name's pattern */
    private record Entry(Pattern name, String words) {
        Entry(String name, String words) {
            this(Pattern.compile("^(?:" + name + ")$"), words);
        }
    }
}
