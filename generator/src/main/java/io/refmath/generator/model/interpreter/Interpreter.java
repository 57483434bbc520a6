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
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Evaluates a function's equations as they stand, to 60 digits or more. Every optimisation is judged against this, so it
 * shares no algorithm with them: it inverts by elimination, and takes a limit by trying large numbers.
 */
public final class Interpreter {
    static final MathContext DIGITS = new MathContext(60);

    /** Values within this many powers of ten of 1 need no more digits than those. */
    private static final int ORDINARY_MAGNITUDE = 15;

    /** Smaller values, and 0, are below anything that a double holds. */
    private static final int NEGLIGIBLE_MAGNITUDE = -330;

    private static final int MAX_DIGITS = 1_000;

    private final Map<String, List<BigDecimal>> inputs;
    private final BigDecimal infinity;
    private final DecimalArithmetic numbers;
    private final Map<Term, List<BigDecimal>> known = new HashMap<>();

    Interpreter(Map<String, List<BigDecimal>> inputs, BigDecimal infinity, MathContext digits) {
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
        return function.result().takesLimit()
                ? NumericalLimit.of(function, inputs, at -> at.run(function))
                : precisely(function, inputs).run(function);
    }

    /** An interpreter with enough digits for a function that takes no limit. */
    static Interpreter precisely(TypedFunction function, Map<String, List<BigDecimal>> inputs) {
        return precisely(function, inputs, BigDecimal.ONE, MAX_DIGITS);
    }

    /**
     * An interpreter with enough digits for the function. Where its values are very large or small, as in (1e80 + x) −
     * 1e80, the usual number would lose the answer. So a first run measures them.
     */
    static Interpreter precisely(
            TypedFunction function, Map<String, List<BigDecimal>> inputs, BigDecimal infinity, int maxDigits) {
        Interpreter trial = new Interpreter(inputs, infinity, DIGITS);
        int magnitude = trial.extremeMagnitude(function, term -> true);
        int digits = Math.min(maxDigits, DIGITS.getPrecision() + 2 * magnitude);
        return magnitude <= ORDINARY_MAGNITUDE ? trial : new Interpreter(inputs, infinity, new MathContext(digits));
    }

    /** How many powers of ten from 1 the chosen terms get, as far as they can be evaluated. */
    int extremeMagnitude(TypedFunction function, Predicate<Term> chosen) {
        try {
            run(function);
        } catch (Refusal noAnswer) {
            // The run that counts will report this, unless too few digits were the cause.
        }
        return known.entrySet().stream()
                .filter(entry -> chosen.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .mapToInt(Digits::magnitude)
                .filter(magnitude -> magnitude > NEGLIGIBLE_MAGNITUDE)
                .map(Math::abs)
                .max()
                .orElse(0);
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
        return Optional.of(Digits.denoised(new Interpreter(Map.of(), BigDecimal.ONE, DIGITS).scalar(term), DIGITS));
    }

    public static boolean isIdentity(Term term) {
        if (!term.shape().isSquare() || !term.isConstant()) {
            return false;
        }
        List<BigDecimal> entries = new Interpreter(Map.of(), BigDecimal.ONE, DIGITS).value(term);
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

    BigDecimal infinity() {
        return infinity;
    }

    int precision() {
        return numbers.digits().getPrecision();
    }

    List<BigDecimal> run(TypedFunction function) {
        for (Precondition precondition : function.preconditions()) {
            if (holds(precondition.violation())) {
                throw noAnswer(precondition.violation(), precondition.text());
            }
        }
        return value(function.result());
    }

    List<BigDecimal> value(Term term) {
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

    static List<BigDecimal> each(Term term, IntFunction<BigDecimal> entry) {
        return IntStream.range(0, term.shape().size()).mapToObj(entry).toList();
    }

    private BigDecimal entry(Term term, int operand, int index) {
        return value(term.operand(operand)).get(index);
    }

    BigDecimal scalar(Term term) {
        return value(term).get(0);
    }

    private boolean holds(Term condition) {
        return scalar(condition).signum() != 0;
    }

    private static List<BigDecimal> truth(boolean holds) {
        return List.of(holds ? BigDecimal.ONE : BigDecimal.ZERO);
    }

    static Refusal noAnswer(Term term, String cause) {
        return new Refusal(
                term.origin().at(), Code.NO_ANSWER, "there is no answer: " + cause, "use values that avoid this");
    }
}
