package io.refmath.generator.model.interpreter;

import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Judges the limit of a value as t grows, from its values at t near 10ⁿ, 10²ⁿ and 10³ⁿ. It accepts only a value that
 * approaches its limit as fast as a power of t does. Whatever creeps, as log t and 1/log t do, has no limit here.
 */
final class NumericalLimit {
    private static final int MAX_DIGITS = 4_000;

    /** The first number tried for infinity is this many powers of ten beyond the function's other values. */
    private static final int STEP = 30;

    /** How many numbers of the largest size are tried, where a value might oscillate. */
    private static final int OSCILLATION_TRIALS = 16;

    private static final Set<Primitive> PERIODIC = EnumSet.of(
            Primitive.SIN, Primitive.COS, Primitive.SIN_DEGREES, Primitive.COS_DEGREES, Primitive.COT_DEGREES);

    /** Each step in t must bring the value this many digits nearer to its limit. */
    private static final int DIGITS_PER_STEP = 2;

    /** The last two values must agree in this many digits, so that the last has more than a double holds. */
    private static final int SETTLED_DIGITS = 15;

    private NumericalLimit() {}

    /** The limit of each number that {@code measure} gives, from an interpreter for one value of t. */
    static List<BigDecimal> of(
            TypedFunction function,
            Map<String, List<BigDecimal>> inputs,
            Function<Interpreter, List<BigDecimal>> measure) {
        Term result = function.result();
        Set<Term> growing = new HashSet<>();
        for (Term term : result.reachable()) {
            if (term.kind() == Term.Kind.INFINITY || term.operands().stream().anyMatch(growing::contains)) {
                growing.add(term);
            }
        }
        Interpreter first = new Interpreter(inputs, large(STEP, 0), Interpreter.DIGITS);
        int step = STEP + 2 * first.extremeMagnitude(function, term -> !growing.contains(term));
        int trials = 2 + (growing.stream().anyMatch(NumericalLimit::mayOscillate) ? OSCILLATION_TRIALS : 1);
        List<List<BigDecimal>> values = new ArrayList<>();
        for (int i = 0; i < trials; i++) {
            Interpreter at = Interpreter.precisely(function, inputs, large(step * Math.min(i + 1, 3), i), MAX_DIGITS);
            if (at.precision() == MAX_DIGITS) {
                throw Interpreter.noAnswer(result, "the values on the way to the limit are too large or too small");
            }
            values.add(measure.apply(at));
        }
        return IntStream.range(0, values.get(0).size())
                .mapToObj(entry -> judge(values.stream()
                                .map(value -> value.get(entry).round(Interpreter.DIGITS))
                                .toList())
                        .orElseThrow(() ->
                                Interpreter.noAnswer(result, "the result grows without limit, or does not settle")))
                .toList();
    }

    /** A number near 10^exponent that is a multiple of no likely period. */
    private static BigDecimal large(int exponent, int trial) {
        return BigDecimal.valueOf(101 + 7L * trial)
                .sqrt(new MathContext(exponent + STEP))
                .scaleByPowerOfTen(exponent - 1);
    }

    private static boolean mayOscillate(Term term) {
        return term.kind() == Term.Kind.CALL && (term.primitive().isStepped() || PERIODIC.contains(term.primitive()));
    }

    /** The limit, given the values at the first t, the second, and one or more of the third size. */
    private static Optional<BigDecimal> judge(List<BigDecimal> values) {
        BigDecimal first = values.get(0);
        BigDecimal second = values.get(1);
        List<BigDecimal> farthest = values.subList(2, values.size());
        if (isMuchLess(second, first) && farthest.stream().allMatch(third -> isMuchLess(third, second))) {
            return Optional.of(BigDecimal.ZERO);
        }
        boolean settled = farthest.stream().allMatch(third -> {
            BigDecimal step = third.subtract(second);
            int agreeing = Digits.magnitude(third) - Digits.magnitude(step);
            return step.signum() == 0
                    || agreeing >= Interpreter.DIGITS.getPrecision() - Digits.NOISY_DIGITS
                    || (agreeing >= SETTLED_DIGITS && isMuchLess(step, second.subtract(first)));
        });
        return settled ? Optional.of(farthest.get(0)) : Optional.empty();
    }

    private static boolean isMuchLess(BigDecimal a, BigDecimal b) {
        return a.signum() == 0 || Digits.magnitude(a) < Digits.magnitude(b) - DIGITS_PER_STEP;
    }
}
