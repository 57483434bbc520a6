package io.refmath.generator.model.interpreter;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Defines a function's Jacobian, by differences of the interpreter's values at high precision. It knows no rule of
 * differentiation, so the optimiser's derivatives can be judged against it.
 *
 * <p>Where the slopes on the two sides of a point agree, the derivative is their mean. Elsewhere a second, much smaller
 * step shows whether they tend to one value. At the edge of the domain, the one side that has values decides.
 */
public final class NumericalJacobian {
    /** The first step is this many powers of ten below the function's values. */
    private static final int COARSE_STEP = 25;

    /** The second is the eighth power of that, so an error that shrinks as a power of the step is raised likewise. */
    private static final int FINE_STEP = 8 * COARSE_STEP;

    /** No double has more powers of ten than this. */
    private static final int MAX_MAGNITUDE = 330;

    /** Two slopes that agree in this many digits are taken to be equal. */
    private static final int AGREEING_DIGITS = 18;

    /** A slope converges if it is within this many digits of its limit at the first step, as that of x + x^1.1 is at 0. */
    private static final int CONVERGING_DIGITS = 1;

    /** The last digits of a value, which a badly conditioned formula may have spoilt. */
    private static final int DOUBTFUL_DIGITS = 20;

    private static final MathContext RESULT_DIGITS = new MathContext(40);

    private final Map<String, List<BigDecimal>> inputs;
    private final BigDecimal infinity;
    private final int magnitude;
    private final Term result;

    /** The result at the point itself, for each precision that has been needed. */
    private final Map<MathContext, List<BigDecimal>> values = new HashMap<>();

    private NumericalJacobian(TypedFunction function, Map<String, List<BigDecimal>> inputs, Interpreter at) {
        at.run(function);
        this.inputs = inputs;
        this.infinity = at.infinity();
        this.magnitude = Math.min(MAX_MAGNITUDE, at.extremeMagnitude(function, term -> true));
        this.result = TakenBranches.of(function.result(), new Interpreter(inputs, infinity, digitsFor(COARSE_STEP)));
    }

    /**
     * The derivatives of the result's entries by each number of the function's {@link TypedFunction#variables}, column
     * by column.
     *
     * @param arguments in the order of the parameters, with arrays flattened
     * @throws Refusal if the arguments have no answer, or there is no derivative there
     */
    public static List<BigDecimal> evaluate(TypedFunction function, List<BigDecimal> arguments) {
        Map<String, List<BigDecimal>> inputs = function.byParameter(arguments);
        if (function.result().takesLimit()) {
            Interpreter.evaluate(function, arguments);
            return NumericalLimit.of(
                    function, inputs, at -> new NumericalJacobian(function, inputs, at).columns(function));
        }
        return new NumericalJacobian(function, inputs, Interpreter.precisely(function, inputs)).columns(function);
    }

    /** The same, or empty in place of a refusal. */
    public static Optional<List<BigDecimal>> of(TypedFunction function, List<BigDecimal> arguments) {
        try {
            return Optional.of(evaluate(function, arguments));
        } catch (Refusal noAnswer) {
            return Optional.empty();
        }
    }

    private List<BigDecimal> columns(TypedFunction function) {
        List<BigDecimal> entries = new ArrayList<>();
        for (Parameter variable : function.variables()) {
            for (int index = 0; index < variable.shape().size(); index++) {
                entries.addAll(column(variable, index));
            }
        }
        return entries;
    }

    private List<BigDecimal> column(Parameter variable, int index) {
        List<List<BigDecimal>> coarse = slopes(variable, index, COARSE_STEP);
        if (coarse.size() == 2
                && rows().allMatch(row ->
                        agree(coarse.get(0).get(row), coarse.get(1).get(row)))) {
            return rows().mapToObj(row -> mean(coarse, row)).toList();
        }
        List<List<BigDecimal>> fine = slopes(variable, index, FINE_STEP);
        return rows().mapToObj(row -> limit(coarse, fine, row)
                        .orElseThrow(() -> Interpreter.noAnswer(
                                result,
                                "the derivative by " + variable.name()
                                        + (variable.shape().isScalar() ? "" : "[" + index + "]") + " does not exist")))
                .toList();
    }

    /** What the slopes of one entry tend to as the step shrinks, if that is the same on each side. */
    private static Optional<BigDecimal> limit(List<List<BigDecimal>> coarse, List<List<BigDecimal>> fine, int row) {
        if (coarse.isEmpty() || coarse.size() != fine.size()) {
            return Optional.empty();
        }
        BigDecimal slope = mean(fine, row);
        boolean settled = fine.stream().allMatch(side -> agree(side.get(row), slope))
                && coarse.stream()
                        .allMatch(side -> isNegligible(side.get(row).subtract(slope), slope, CONVERGING_DIGITS));
        boolean vanishes = IntStream.range(0, fine.size())
                .allMatch(side ->
                        isNegligible(fine.get(side).get(row), coarse.get(side).get(row), CONVERGING_DIGITS));
        return settled ? Optional.of(slope) : vanishes ? Optional.of(BigDecimal.ZERO) : Optional.empty();
    }

    /**
     * The difference quotients of the result for a step forward and twice that back, on each side that has an answer.
     * With equal steps, the two infinite slopes of a cube root at 0 would seem to agree.
     *
     * @param below how many powers of ten the step is below the function's values
     */
    private List<List<BigDecimal>> slopes(Parameter variable, int index, int below) {
        int exponent = below + magnitude;
        MathContext digits = digitsFor(below);
        List<BigDecimal> value =
                values.computeIfAbsent(digits, key -> new Interpreter(inputs, infinity, key).value(result));
        DecimalArithmetic trusted = new DecimalArithmetic(new MathContext(digits.getPrecision() - DOUBTFUL_DIGITS));
        List<List<BigDecimal>> sides = new ArrayList<>();
        for (BigDecimal step : List.of(BigDecimal.valueOf(1, exponent), BigDecimal.valueOf(-2, exponent))) {
            valueAfter(step, variable, index, digits)
                    .ifPresent(moved ->
                            sides.add(rows().mapToObj(row -> trusted.subtract(moved.get(row), value.get(row))
                                            .divide(step))
                                    .toList()));
        }
        return sides;
    }

    private Optional<List<BigDecimal>> valueAfter(BigDecimal step, Parameter variable, int index, MathContext digits) {
        List<BigDecimal> entries = new ArrayList<>(requireNonNull(inputs.get(variable.name())));
        entries.set(index, entries.get(index).add(step));
        Map<String, List<BigDecimal>> moved = new HashMap<>(inputs);
        moved.put(variable.name(), entries);
        try {
            return Optional.of(new Interpreter(moved, infinity, digits).value(result));
        } catch (Refusal noAnswer) {
            return Optional.empty();
        }
    }

    /** Enough for a difference over a step to keep all of the interpreter's usual digits. */
    private MathContext digitsFor(int below) {
        return new MathContext(Interpreter.DIGITS.getPrecision() + COARSE_STEP + below + 3 * magnitude);
    }

    private IntStream rows() {
        return IntStream.range(0, result.shape().size());
    }

    /** Counts the shorter step twice, so that the errors from curvature cancel. */
    private static BigDecimal mean(List<List<BigDecimal>> sides, int row) {
        BigDecimal forward = sides.get(0).get(row);
        BigDecimal back = sides.get(sides.size() - 1).get(row);
        return forward.add(forward).add(back).divide(BigDecimal.valueOf(3), RESULT_DIGITS);
    }

    private static boolean agree(BigDecimal a, BigDecimal b) {
        return isNegligible(a.subtract(b), b, AGREEING_DIGITS);
    }

    private static boolean isNegligible(BigDecimal a, BigDecimal beside, int powersOfTen) {
        return a.signum() == 0 || Digits.magnitude(a) < Digits.magnitude(beside) - powersOfTen;
    }
}
