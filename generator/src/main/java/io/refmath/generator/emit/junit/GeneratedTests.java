package io.refmath.generator.emit.junit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.NameAllocator;
import io.refmath.annotation.NoAnswer;
import io.refmath.generator.emit.signature.Family;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.template.Templates;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes JUnit tests that hold every method of a generated class to the interpreter's values.
 *
 * <p>A result may differ from the exact one by a few hundred ulps of its scale, which is its largest entry plus how far
 * it moves when the arguments do. That catches wrong code with any conditioning; it is not a measure of accuracy.
 */
public final class GeneratedTests {
    private static final int SAMPLES = 6;
    private static final int MOST_REFUSALS = 8;
    private static final int JACOBIAN_NUDGES = 3;
    private static final BigDecimal NUDGE = new BigDecimal("1e-20");

    /** Samples that are worse conditioned than this, as next to a step or a pole, are dropped. */
    private static final double WORST_CONDITIONING = 1e3;

    /** The variables of {@code tests.vm}. */
    public record Variables(String packageName, String subject, List<Suite> suites) {}

    /**
     * The tests of one result.
     *
     * @param refusal the name of the template's constant for what arguments with no answer give
     * @param roundTrip for an inverse, calls of it and of the forward method
     */
    public record Suite(
            String name,
            int size,
            String refusal,
            List<Case> cases,
            List<String> refusals,
            List<TestCall> calls,
            List<TestCall> roundTrip) {}

    /** Arguments, their exact result and its scale, as Java. */
    public record Case(String arguments, String expected, String scale) {}

    private GeneratedTests() {}

    public static String of(BindingClass request, List<Family> families) {
        NameAllocator names = new NameAllocator();
        String subject = request.name().text();
        List<Suite> tests = new ArrayList<>();
        for (Family family : families) {
            List<Samples.Sample> samples = Samples.inside(family.function(), 2 * SAMPLES);
            for (OptimisedFunction result : family.results()) {
                List<TestCall> roundTrip = result.kind() == OptimisedFunction.Kind.INVERSE
                        ? Stream.of(family.value(), result)
                                .map(member -> TestCall.of(subject, family.widest(member)))
                                .toList()
                        : List.of();
                tests.add(new Suite(
                        Identifiers.allocate(names, result.name()),
                        result.shape().size(),
                        refusal(result.function()),
                        samples.stream()
                                .flatMap(sample -> testCase(result, sample).stream())
                                .limit(SAMPLES)
                                .toList(),
                        samples.isEmpty() || !result.checks() ? List.of() : refusals(result, samples.get(0)),
                        family.overloads(result).stream()
                                .map(overload -> TestCall.of(subject, overload))
                                .toList(),
                        roundTrip));
            }
        }
        return Templates.fill("tests.vm", new Variables(request.packageName(), subject, tests));
    }

    private static String refusal(TypedFunction function) {
        return function.returnsStatus() ? "FALSE" : function.options().noAnswer() == NoAnswer.NAN ? "NAN" : "EXCEPTION";
    }

    private static Optional<Case> testCase(OptimisedFunction result, Samples.Sample sample) {
        List<BigDecimal> arguments = sample.arguments();
        Optional<List<BigDecimal>> expected = result.exact(sample);
        if (expected.isEmpty()) {
            return Optional.empty();
        }
        List<BigDecimal> exact = expected.get();
        double size = Digits.largestSize(exact);
        if (result.kind().hasJacobian()) {
            // The terms of a derivative have about this size, even where they cancel.
            size = Math.max(size, Digits.largestSize(sample.result()) / Digits.largestSize(arguments));
        }
        double scale = size;
        for (List<BigDecimal> nudged : nudges(result, arguments)) {
            scale += Samples.of(result.function(), nudged)
                    .flatMap(result::exact)
                    .map(moved -> IntStream.range(0, exact.size())
                            .mapToDouble(k -> Math.abs(Digits.toDouble(
                                    moved.get(k).subtract(exact.get(k)).divide(NUDGE))))
                            .max()
                            .orElseThrow())
                    .orElse(0.0);
        }
        if (scale > WORST_CONDITIONING * size) {
            return Optional.empty();
        }
        return Optional.of(new Case(numbers(arguments), numbers(exact), ScalarType.FLOAT.literal((float) scale)));
    }

    /** Moves one argument at a time. A Jacobian is costly to work out, so there all move at once, with random signs. */
    private static List<List<BigDecimal>> nudges(OptimisedFunction result, List<BigDecimal> arguments) {
        boolean together = result.kind().hasJacobian() && arguments.size() > JACOBIAN_NUDGES;
        Random random = new Random(0);
        List<List<BigDecimal>> nudges = new ArrayList<>();
        for (int trial = 0; trial < (together ? JACOBIAN_NUDGES : arguments.size()); trial++) {
            List<BigDecimal> nudged = new ArrayList<>();
            for (int i = 0; i < arguments.size(); i++) {
                int sign = together ? 2 * random.nextInt(2) - 1 : i == trial ? 1 : 0;
                BigDecimal step = arguments.get(i).multiply(NUDGE).multiply(BigDecimal.valueOf(sign));
                nudged.add(sign == 0 ? arguments.get(i) : arguments.get(i).add(step));
            }
            nudges.add(nudged);
        }
        return nudges;
    }

    private static List<String> refusals(OptimisedFunction result, Samples.Sample sample) {
        TypedFunction function = result.function();
        List<String> refusals = new ArrayList<>(Samples.degenerate(function, sample).stream()
                .filter(arguments -> Samples.of(function, arguments)
                        .filter(answered -> !result.kind().hasJacobian()
                                || result.exact(answered).isPresent())
                        .isEmpty())
                .limit(MOST_REFUSALS)
                .map(GeneratedTests::numbers)
                .toList());
        int index = 0;
        for (Parameter parameter : function.parameters()) {
            String infinity = parameter.mayBeInfinite() ? "Double.NEGATIVE_INFINITY" : "Double.POSITIVE_INFINITY";
            for (String bad : parameter.integral() ? List.<String>of() : List.of("Double.NaN", infinity)) {
                List<String> arguments = new ArrayList<>(
                        sample.arguments().stream().map(GeneratedTests::literal).toList());
                arguments.set(index, bad);
                refusals.add(String.join(", ", arguments));
            }
            index += parameter.shape().size();
        }
        return refusals;
    }

    private static String numbers(List<BigDecimal> values) {
        return values.stream().map(GeneratedTests::literal).collect(joining(", "));
    }

    private static String literal(BigDecimal value) {
        return ScalarType.DOUBLE.literal(Digits.toDouble(value));
    }
}
