package io.refmath.generator.math;

import static io.refmath.generator.math.Formulas.AT;

import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Case;
import io.refmath.generator.math.Expr.Cases;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Interval;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.Expr.Unary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes trees of every form that the parser can give. */
final class RandomTrees {
    private static final List<String> NAMES = List.of(
            "a",
            "x",
            "e",
            "T",
            "sum",
            "t_x",
            "q''",
            "theta",
            "Sigma",
            "n_hat_1'",
            "log_2",
            "MAX_SIZE",
            "infinity",
            "a_if");
    private static final List<String> NUMBERS = List.of("0", "1", "2", "0.25", "1000", "1.5E-30");

    private final Random random;

    private RandomTrees(Random random) {
        this.random = random;
    }

    static Expr formula(Random random) {
        RandomTrees trees = new RandomTrees(random);
        return random.nextInt(10) == 0 ? new Sequence(trees.several(2, 2), AT) : trees.expr(1 + random.nextInt(4));
    }

    private Expr expr(int height) {
        int below = height - 1;
        return switch (height == 0 ? random.nextInt(3) : random.nextInt(18)) {
            case 0 -> new Literal(new BigDecimal(pick(NUMBERS)), AT);
            case 1, 2 -> new Name(pick(NAMES), AT);
            case 3, 4 -> new Unary(pick(List.of(Operation.values())), expr(below), AT);
            case 5, 6 -> juxtaposition(below);
            case 7 -> new Brackets(random.nextBoolean(), several(2, below), AT);
            case 8 -> matrix(below);
            case 9 ->
                new Cases(
                        List.of(
                                new Case(expr(below), Optional.of(relation(below))),
                                new Case(
                                        expr(below),
                                        random.nextBoolean() ? Optional.empty() : Optional.of(relation(below)))),
                        AT);
            case 10 -> relation(below);
            case 11 ->
                new Series(random.nextBoolean(), new Name(pick(NAMES), AT), expr(below), expr(below), expr(below), AT);
            case 12 -> interval(below);
            default -> binary(below);
        };
    }

    private Expr binary(int height) {
        Operator operator = pick(List.of(Operator.values()));
        return new Binary(
                operator, expr(height), operator == Operator.SLASH ? juxtaposition(height) : expr(height), AT);
    }

    private Expr juxtaposition(int height) {
        List<Expr> factors = new ArrayList<>(several(2, height));
        Expr argument = expr(height);
        if (random.nextBoolean() && !(argument instanceof Matrix)) {
            Expr brackets = new Brackets(random.nextBoolean(), List.of(argument), AT);
            factors.set(1, random.nextBoolean() ? brackets : new Binary(Operator.POWER, brackets, expr(height), AT));
        }
        // This name before an equation in brackets is the typed form of a series.
        factors.replaceAll(factor -> factor.equals(new Name("sum", AT)) ? new Name("s", AT) : factor);
        // The parser groups the factors after a function that has no brackets.
        factors.replaceAll(factor -> Formulas.tree(factor).matches("(POWER\\()?log_2.*") ? new Name("g", AT) : factor);
        return new Juxtaposition(factors, AT);
    }

    private Expr matrix(int height) {
        int width = 1 + random.nextInt(2);
        Supplier<Expr> entry = () -> Stream.generate(() -> expr(height))
                .filter(value -> !(value instanceof Relation))
                .findFirst()
                .orElseThrow();
        return new Matrix(
                Stream.generate(() -> Stream.generate(entry).limit(width).toList())
                        .limit(1 + random.nextInt(2))
                        .toList(),
                AT);
    }

    private Expr relation(int height) {
        List<Expr> operands = several(2, height);
        return new Relation(
                operands,
                operands.stream()
                        .skip(1)
                        .map(operand -> pick(List.of(Comparison.values())))
                        .toList(),
                AT);
    }

    private Expr interval(int height) {
        boolean closedBelow = random.nextBoolean();
        return new Interval(closedBelow, expr(height), expr(height), !closedBelow, AT);
    }

    private List<Expr> several(int least, int height) {
        return Stream.generate(() -> expr(height))
                .limit(least + random.nextInt(2))
                .toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
