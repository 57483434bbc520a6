package io.refmath.generator.model.interpreter;

import static java.util.Objects.requireNonNull;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Precondition;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Evaluates a function's equations as they stand, to 60 digits. Every optimisation is judged against this, so it shares
 * no algorithm with them: it inverts by elimination, and takes a limit by trying large numbers.
 */
public final class Interpreter {
    private static final MathContext DIGITS = new MathContext(60);
    private static final MathContext LIMIT_DIGITS = new MathContext(160);
    private static final BigDecimal FAR = new BigDecimal("1e30");
    private static final BigDecimal FARTHER = new BigDecimal("1e60");

    private final Map<String, List<BigDecimal>> inputs;
    private final BigDecimal infinity;
    private final DecimalArithmetic numbers;
    private final Map<Term, List<BigDecimal>> known = new HashMap<>();

    private Interpreter(Map<String, List<BigDecimal>> inputs, BigDecimal infinity, MathContext digits) {
        this.inputs = inputs;
        this.infinity = infinity;
        this.numbers = new DecimalArithmetic(digits);
    }

    /**
     * The result's entries, column by column.
     *
     * @param arguments in the order of the parameters, with arrays flattened
     * @throws Refusal if the arguments have no answer
     */
    public static List<BigDecimal> evaluate(TypedFunction function, List<BigDecimal> arguments) {
        Map<String, List<BigDecimal>> inputs = function.byParameter(arguments);
        if (!function.result().takesLimit()) {
            return new Interpreter(inputs, FAR, DIGITS).run(function);
        }
        List<BigDecimal> far = new Interpreter(inputs, FAR, LIMIT_DIGITS).run(function);
        List<BigDecimal> farther = new Interpreter(inputs, FARTHER, LIMIT_DIGITS).run(function);
        return IntStream.range(0, far.size())
                .mapToObj(i -> limit(far.get(i), farther.get(i), function.result()))
                .toList();
    }

    /** The inverse of a result, or empty if it is singular. */
    public static Optional<List<BigDecimal>> invert(List<BigDecimal> matrix, Shape shape) {
        return new DecimalArithmetic(DIGITS).eliminate(matrix, shape).inverse();
    }

    /** The value of a scalar that depends on no parameter. A condition gives 1 or 0. */
    public static Optional<BigDecimal> constant(Term term) {
        if (!term.shape().isScalar() || !term.isConstant()) {
            return Optional.empty();
        }
        return Optional.of(Digits.denoised(new Interpreter(Map.of(), FAR, DIGITS).scalar(term), DIGITS));
    }

    public static boolean isIdentity(Term term) {
        if (!term.shape().isSquare() || !term.isConstant()) {
            return false;
        }
        List<BigDecimal> entries = new Interpreter(Map.of(), FAR, DIGITS).value(term);
        return IntStream.range(0, entries.size())
                .allMatch(i ->
                        entries.get(i).compareTo(i % (term.shape().rows() + 1) == 0 ? BigDecimal.ONE : BigDecimal.ZERO)
                                == 0);
    }

    public static Optional<Integer> wholeNumber(Term term) {
        return constant(term)
                .filter(value -> value.stripTrailingZeros().scale() <= 0 && Digits.magnitude(value) < 10)
                .map(BigDecimal::intValueExact);
    }

    private static BigDecimal limit(BigDecimal far, BigDecimal farther, Term result) {
        int growth = Digits.magnitude(farther) - Digits.magnitude(far);
        if (growth > Digits.NOISY_DIGITS) {
            throw noAnswer(result, "the result grows without limit");
        }
        return growth < -Digits.NOISY_DIGITS ? BigDecimal.ZERO : farther.round(DIGITS);
    }

    private List<BigDecimal> run(TypedFunction function) {
        for (Precondition precondition : function.preconditions()) {
            if (holds(precondition.violation())) {
                throw noAnswer(precondition.violation(), precondition.text());
            }
        }
        return value(function.result());
    }

    private List<BigDecimal> value(Term term) {
        List<BigDecimal> value = known.get(term);
        if (value == null) {
            try {
                value = compute(term);
            } catch (ArithmeticException e) {
                throw noAnswer(term, Failures.undefined(term));
            }
            known.put(term, value);
        }
        return value;
    }

    private List<BigDecimal> compute(Term term) {
        List<Term> of = term.operands();
        return switch (term.kind()) {
            case CONSTANT -> List.of(term.constant());
            case PI -> List.of(BigDecimalMath.pi(numbers.digits()));
            case INFINITY -> List.of(infinity);
            case INPUT -> requireNonNull(inputs.get(term.name()));
            case NAMED -> value(of.get(0));
            case MATRIX -> of.stream().map(this::scalar).toList();
            case ELEMENT -> List.of(value(of.get(0)).get(term.index()));
            case NEGATE -> value(of.get(0)).stream().map(BigDecimal::negate).toList();
            case ADD -> each(term, i -> numbers.add(entry(term, 0, i), entry(term, 1, i)));
            case SUBTRACT -> each(term, i -> numbers.subtract(entry(term, 0, i), entry(term, 1, i)));
            case SCALE -> each(term, i -> numbers.multiply(scalar(of.get(0)), entry(term, 1, i)));
            case DIVIDE -> quotient(term);
            case PRODUCT ->
                numbers.product(value(of.get(0)), value(of.get(1)), of.get(0).shape());
            case DOT -> List.of(numbers.dot(value(of.get(0)), value(of.get(1))));
            case CROSS ->
                each(
                        term,
                        i -> numbers.subtract(
                                numbers.multiply(entry(term, 0, (i + 1) % 3), entry(term, 1, (i + 2) % 3)),
                                numbers.multiply(entry(term, 0, (i + 2) % 3), entry(term, 1, (i + 1) % 3))));
            case NORM -> List.of(numbers.dot(value(of.get(0)), value(of.get(0))).sqrt(numbers.digits()));
            case TRANSPOSE ->
                each(
                        term,
                        i -> entry(
                                term,
                                0,
                                of.get(0)
                                        .shape()
                                        .index(
                                                i / term.shape().rows(),
                                                i % term.shape().rows())));
            case INVERSE ->
                numbers.eliminate(value(of.get(0)), term.shape())
                        .inverse()
                        .orElseThrow(() -> noAnswer(term, Failures.singular(of.get(0))));
            case DETERMINANT ->
                List.of(numbers.eliminate(value(of.get(0)), of.get(0).shape()).determinant());
            case CALL ->
                List.of(term.primitive().apply(of.stream().map(this::scalar).toList(), numbers.digits()));
            case CHOICE -> choice(term);
            case LESS ->
                truth(numbers.subtract(scalar(of.get(0)), scalar(of.get(1))).signum() < 0);
            case EQUAL ->
                truth(numbers.subtract(scalar(of.get(0)), scalar(of.get(1))).signum() == 0);
            case NOT -> truth(!holds(of.get(0)));
            case AND -> truth(holds(of.get(0)) && holds(of.get(1)));
            case OR -> truth(holds(of.get(0)) || holds(of.get(1)));
        };
    }

    private List<BigDecimal> quotient(Term term) {
        BigDecimal divisor = scalar(term.operand(1));
        if (divisor.signum() == 0) {
            throw noAnswer(term, Failures.zeroDivisor(term));
        }
        return each(term, i -> entry(term, 0, i).divide(divisor, numbers.digits()));
    }

    private List<BigDecimal> choice(Term term) {
        int chosen = holds(term.operand(0)) ? 1 : 2;
        if (chosen == term.operands().size()) {
            throw noAnswer(term, Failures.NO_CASE);
        }
        return value(term.operand(chosen));
    }

    private static List<BigDecimal> each(Term term, IntFunction<BigDecimal> entry) {
        return IntStream.range(0, term.shape().size()).mapToObj(entry).toList();
    }

    private BigDecimal entry(Term term, int operand, int index) {
        return value(term.operand(operand)).get(index);
    }

    private BigDecimal scalar(Term term) {
        return value(term).get(0);
    }

    private boolean holds(Term condition) {
        return scalar(condition).signum() != 0;
    }

    private static List<BigDecimal> truth(boolean holds) {
        return List.of(holds ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    private static Refusal noAnswer(Term term, String cause) {
        return new Refusal(
                term.origin().at(), Code.NO_ANSWER, "there is no answer: " + cause, "use values that avoid this");
    }
}
