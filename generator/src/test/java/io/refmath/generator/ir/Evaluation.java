package io.refmath.generator.ir;

import io.refmath.generator.model.TypedFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out a graph's values to 150 digits, so that a pass can be compared with the interpreter free of rounding. */
final class Evaluation {
    private static final MathContext DIGITS = new MathContext(150);

    private final Map<String, List<BigDecimal>> inputs;
    private final Map<Node, BigDecimal> known = new HashMap<>();

    Evaluation(TypedFunction function, List<BigDecimal> arguments) {
        this.inputs = function.byParameter(arguments);
    }

    BigDecimal of(Node node) {
        BigDecimal value = known.get(node);
        if (value == null) {
            value = compute(node);
            known.put(node, value);
        }
        return value;
    }

    private BigDecimal compute(Node node) {
        return switch (node.op()) {
            case CONSTANT -> node.value().decimal(DIGITS);
            case INPUT ->
                inputs.get(node.input().parameter().name()).get(node.input().index());
            case NEGATE -> of(node.left()).negate();
            case ADD -> of(node.left()).add(of(node.right()), DIGITS);
            case SUBTRACT -> of(node.left()).subtract(of(node.right()), DIGITS);
            case MULTIPLY, RESCALE -> of(node.left()).multiply(of(node.right()), DIGITS);
            case DIVIDE -> of(node.left()).divide(of(node.right()), DIGITS);
            case NORM ->
                node.operands().stream()
                        .map(entry -> of(entry).pow(2))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .sqrt(DIGITS);
            case CALL ->
                node.primitive().apply(node.operands().stream().map(this::of).toList(), DIGITS);
            case SELECT -> of(node.operands().get(of(node.left()).signum() != 0 ? 1 : 2));
            case UNIT_SCALE ->
                new BigDecimal(Math.scalb(1.0, -Math.getExponent(of(node.left()).doubleValue())));
            case RATIO ->
                of(node.left())
                        .multiply(of(node.right()))
                        .divide(
                                of(node.operands().get(2))
                                        .multiply(of(node.operands().get(3))),
                                DIGITS);
            case SUM_ERROR, PRODUCT_ERROR -> BigDecimal.ZERO;
            case LESS -> of(node.left()).compareTo(of(node.right())) < 0 ? BigDecimal.ONE : BigDecimal.ZERO;
            case EQUAL -> of(node.left()).compareTo(of(node.right())) == 0 ? BigDecimal.ONE : BigDecimal.ZERO;
            case NOT -> BigDecimal.ONE.subtract(of(node.left()));
            case AND -> of(node.left()).signum() == 0 ? BigDecimal.ZERO : of(node.right());
            case OR -> of(node.left()).signum() != 0 ? BigDecimal.ONE : of(node.right());
            default -> throw new AssertionError(node.op());
        };
    }
}
