package io.refmath.generator.model.interpreter;

import static java.util.stream.Collectors.joining;

import io.refmath.annotation.Property;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for a counter-example to the properties that a binding expects of its matrix. */
public final class PropertyCheck {
    private static final int SAMPLES = 8;
    private static final DecimalArithmetic NUMBERS = new DecimalArithmetic(new MathContext(40));

    private PropertyCheck() {}

    public static void check(TypedFunction function, List<Property> expected) {
        if (expected.isEmpty()) {
            return;
        }
        Shape shape = function.result().shape();
        if (!shape.isSquare()) {
            throw new Refusal(
                    function.at(),
                    Code.BAD_BINDING,
                    "expect needs a square matrix, and the result is a " + shape,
                    "remove expect");
        }
        List<Samples.Sample> samples = Samples.inside(function, SAMPLES);
        if (samples.isEmpty()) {
            throw new Refusal(
                    function.at(),
                    Code.EXPECTATION_FAILED,
                    "expect cannot be checked: no sampled arguments of " + function.name() + " have an answer",
                    "check the page's conditions, or remove expect");
        }
        for (Property property : expected) {
            for (Samples.Sample sample : samples) {
                Optional<String> flaw = flaw(property, sample.result(), shape);
                if (flaw.isPresent()) {
                    String with = function.arity() == 0 ? "" : "with " + function.describe(sample.arguments()) + ", ";
                    throw new Refusal(
                            function.at(),
                            Code.EXPECTATION_FAILED,
                            function.name() + " is not " + property + ": " + with + flaw.get(),
                            "if the page is wrong, correct it with amend or an erratum");
                }
            }
        }
    }

    private static Optional<String> flaw(Property property, List<BigDecimal> matrix, Shape shape) {
        return switch (property) {
            case AFFINE -> lastRowFlaw(matrix, shape);
            case RIGID -> lastRowFlaw(matrix, shape).or(() -> rotationFlaw(matrix, shape));
            case INVERTIBLE ->
                NUMBERS.eliminate(matrix, shape).inverse().isPresent()
                        ? Optional.empty()
                        : Optional.of("the determinant is 0");
        };
    }

    private static Optional<String> lastRowFlaw(List<BigDecimal> matrix, Shape shape) {
        int last = shape.rows() - 1;
        List<BigDecimal> row = row(matrix, shape, last, shape.columns());
        return IntStream.rangeClosed(0, last).allMatch(column -> is(row.get(column), column == last))
                ? Optional.empty()
                : Optional.of(row.stream().map(Digits::show).collect(joining(" ", "the last row is (", ")")));
    }

    private static Optional<String> rotationFlaw(List<BigDecimal> matrix, Shape shape) {
        int side = shape.rows() - 1;
        for (int i = 0; i < side; i++) {
            for (int j = i; j < side; j++) {
                BigDecimal dot = NUMBERS.dot(row(matrix, shape, i, side), row(matrix, shape, j, side));
                if (!is(dot, i == j)) {
                    return Optional.of(
                            i == j
                                    ? "row " + (i + 1) + " of the rotation has length "
                                            + Digits.show(dot.sqrt(NUMBERS.digits())) + ", not 1"
                                    : "rows " + (i + 1) + " and " + (j + 1) + " of the rotation have dot product "
                                            + Digits.show(dot) + ", not 0");
                }
            }
        }
        return NUMBERS.eliminate(matrix, shape).determinant().signum() > 0
                ? Optional.empty()
                : Optional.of("it is a reflection");
    }

    private static List<BigDecimal> row(List<BigDecimal> matrix, Shape shape, int row, int length) {
        return DecimalArithmetic.row(matrix, shape, row).subList(0, length);
    }

    private static boolean is(BigDecimal value, boolean one) {
        return NUMBERS.subtract(value, one ? BigDecimal.ONE : BigDecimal.ZERO).signum() == 0;
    }
}
