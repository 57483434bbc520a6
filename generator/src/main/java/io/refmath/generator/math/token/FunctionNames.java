package io.refmath.generator.math.token;

import java.util.Set;

/** The functions that are customarily written without brackets, as in {@code sin 2x}. */
public final class FunctionNames {
    private static final Set<String> CIRCULAR = Set.of("sin", "cos", "tan", "cot", "sec", "csc", "cosec");
    private static final Set<String> OTHERS = Set.of(
            "sinh", "cosh", "tanh", "coth", "sech", "csch", "arcsin", "arccos", "arctan", "exp", "log", "ln", "det",
            "sgn", "tr");

    private FunctionNames() {}

    public static boolean takesBareArgument(String name) {
        return takesAngle(name) || OTHERS.contains(name) || name.startsWith("log_");
    }

    public static boolean takesAngle(String name) {
        return CIRCULAR.contains(name);
    }
}
