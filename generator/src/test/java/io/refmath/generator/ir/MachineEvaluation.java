package io.refmath.generator.ir;

import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.TypedFunction;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out a fast kernel's values as generated code does, with its rounding, overflow and underflow. */
final class MachineEvaluation {
    private final Map<String, List<Double>> inputs;
    private final boolean single;
    private final Map<Node, Double> known = new HashMap<>();

    MachineEvaluation(TypedFunction function, double[] arguments, boolean single) {
        this.inputs = function.byParameter(Arrays.stream(arguments).boxed().toList());
        this.single = single;
    }

    boolean holds(Node condition) {
        return of(condition) != 0;
    }

    double of(Node node) {
        Double value = known.get(node);
        if (value == null) {
            double unrounded =
                    compute(node, node.operands().stream().mapToDouble(this::of).toArray());
            value = single ? (float) unrounded : unrounded;
            known.put(node, value);
        }
        return value;
    }

    private double compute(Node node, double[] x) {
        return switch (node.op()) {
            case CONSTANT -> node.value().doubleValue();
            case INPUT ->
                inputs.get(node.input().parameter().name()).get(node.input().index());
            case NAN -> Double.NaN;
            case NEGATE -> -x[0];
            case ADD -> x[0] + x[1];
            case SUBTRACT -> x[0] - x[1];
            case MULTIPLY -> x[0] * x[1];
            case DIVIDE -> x[0] / x[1];
            case NORM -> Arrays.stream(x).reduce(0, Math::hypot);
            case CALL -> call(node.primitive(), x);
            case SELECT -> x[0] != 0 ? x[1] : x[2];
            case LESS -> truth(x[0] < x[1]);
            case EQUAL -> truth(x[0] == x[1]);
            case FINITE -> truth(Double.isFinite(x[0]));
            case WITHIN, POSITIVE_WITHIN ->
                truth(Arrays.stream(x)
                        .skip(1)
                        .map(v -> node.is(Op.WITHIN) ? Math.abs(v) : v)
                        .allMatch(v -> v >= Math.pow(2, -x[0]) && v < Math.pow(2, x[0])));
            case NOT -> truth(x[0] == 0);
            case AND -> truth(x[0] != 0 && x[1] != 0);
            case OR -> truth(x[0] != 0 || x[1] != 0);
            default -> throw new AssertionError(node.op());
        };
    }

    private static double call(Primitive function, double[] x) {
        return switch (function) {
            case ABS -> Math.abs(x[0]);
            case MIN -> Math.min(x[0], x[1]);
            case MAX -> Math.max(x[0], x[1]);
            case FLOOR -> Math.floor(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case SIN -> Math.sin(x[0]);
            case SIN_DEGREES -> Math.sin(Math.toRadians(x[0] % 360));
            case COS_DEGREES -> Math.cos(Math.toRadians(x[0] % 360));
            case COT_DEGREES -> 1 / Math.tan(Math.toRadians(x[0] % 180));
            case EXP -> Math.exp(x[0]);
            case POW -> Math.pow(x[0], x[1]);
            default -> throw new AssertionError(function);
        };
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
