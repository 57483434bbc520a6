package io.refmath.generator.model.notation;

import java.util.Set;

/** The built-in functions that are found in a run of letters, as in {@code r cos(a)} written without a backslash. */
final class FunctionWords {
    static final Set<String> ALL = Set.of(
            "sin",
            "cos",
            "tan",
            "cot",
            "sec",
            "csc",
            "sinh",
            "cosh",
            "tanh",
            "asin",
            "acos",
            "atan",
            "atan2",
            "arcsin",
            "arccos",
            "arctan",
            "exp",
            "exp2",
            "log",
            "log2",
            "log10",
            "ln",
            "sqrt",
            "cbrt",
            "pow",
            "abs",
            "sign",
            "sgn",
            "floor",
            "ceil",
            "fract",
            "min",
            "max",
            "clamp",
            "mod",
            "dot",
            "cross",
            "det",
            "norm",
            "length",
            "normalize");

    private FunctionWords() {}

    static boolean has(String name) {
        return ALL.contains(name) || name.startsWith("log_");
    }
}
