package io.refmath.generator.model.interpreter;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded arguments for a function. Each is exactly a {@code float}, so that both precisions can be given it. */
public final class Samples {
    private static final long SEED = 0x5eed;
    private static final int TRIES_PER_SAMPLE = 60;

    /** Gives one entry of a parameter. */
    private interface Draw {
        double next(Parameter parameter, int index, Random random, int attempt);
    }

    private Samples() {}

    /** Arguments, flattened, with the interpreter's result for them. */
    public record Sample(List<BigDecimal> arguments, List<BigDecimal> result) {}

    /** Up to {@code count} samples that have an answer well within the range of {@code float}. */
    public static List<Sample> inside(TypedFunction function, int count) {
        int wanted = function.arity() == 0 ? 1 : count;
        return draws(function, wanted * TRIES_PER_SAMPLE, Samples::anyValue)
                .flatMap(arguments -> of(function, arguments).stream())
                .filter(sample -> sample.result().stream().allMatch(Samples::isModerate))
                .limit(wanted)
                .toList();
    }

    /** Arguments in small round numbers, for people to read. They may have no answer. */
    public static List<List<BigDecimal>> round(TypedFunction function, int count) {
        return draws(function, count, Samples::roundValue).distinct().toList();
    }

    /** Finite arguments that may well have no answer, found by making those of a sample zero, equal or negative. */
    public static List<List<BigDecimal>> degenerate(TypedFunction function, Sample sample) {
        Set<List<BigDecimal>> candidates = new LinkedHashSet<>();
        candidates.add(Collections.nCopies(function.arity(), BigDecimal.ZERO));
        candidates.add(Collections.nCopies(function.arity(), BigDecimal.ONE));
        int start = 0;
        for (Parameter parameter : function.parameters()) {
            int end = start + parameter.shape().size();
            BigDecimal neighbour = sample.arguments().get(Math.max(0, start - 1));
            for (BigDecimal value : List.of(BigDecimal.ZERO, BigDecimal.ONE.negate(), neighbour)) {
                List<BigDecimal> changed = new ArrayList<>(sample.arguments());
                Collections.fill(
                        changed.subList(start, end),
                        parameter.integral() ? value.setScale(0, RoundingMode.DOWN) : value);
                candidates.add(changed);
            }
            start = end;
        }
        return List.copyOf(candidates);
    }

    /** The arguments with their result, or empty if they have no answer. */
    public static Optional<Sample> of(TypedFunction function, List<BigDecimal> arguments) {
        try {
            return Optional.of(new Sample(arguments, Interpreter.evaluate(function, arguments)));
        } catch (Refusal noAnswer) {
            return Optional.empty();
        }
    }

    private static Stream<List<BigDecimal>> draws(TypedFunction function, int count, Draw draw) {
        Random random = new Random(SEED);
        return IntStream.range(0, count).mapToObj(attempt -> {
            List<BigDecimal> arguments = new ArrayList<>();
            for (Parameter parameter : function.parameters()) {
                for (int i = 0; i < parameter.shape().size(); i++) {
                    arguments.add(new BigDecimal(draw.next(parameter, i, random, attempt)));
                }
            }
            return arguments;
        });
    }

    private static boolean isModerate(BigDecimal value) {
        return value.signum() == 0 || Math.abs(Digits.magnitude(value)) < 20;
    }

    /** Attempts take turns at being signed, positive, below 1 and large, so that most domains are met soon. */
    private static double anyValue(Parameter parameter, int index, Random random, int attempt) {
        int sign = attempt % 2 == 0 && random.nextBoolean() ? -1 : 1;
        if (parameter.integral()) {
            return sign * (1 + random.nextInt(attempt % 4 == 1 ? 8 : 400));
        }
        double scale = attempt % 8 == 3 ? 0.125 : attempt % 8 == 7 ? 16 : 1;
        return sign * (float) ((0.25 + 7.75 * random.nextDouble()) * (parameter.degrees() ? 21 : scale));
    }

    /** A matrix is near to the identity, and keeps its last row. */
    private static double roundValue(Parameter parameter, int index, Random random, int attempt) {
        Shape shape = parameter.shape();
        if (shape.isSquare()) {
            int row = index % shape.rows();
            return (row == index / shape.rows() ? 1 : 0)
                    + (row == shape.rows() - 1 ? 0 : (random.nextInt(3) - 1) / 2.0);
        }
        if (parameter.degrees()) {
            return 30 + 15 * random.nextInt(4);
        }
        int whole = attempt % 8 != 0 ? random.nextInt(8) - 3 : 1 + random.nextInt(4);
        return parameter.integral() || attempt % 4 < 2 ? whole : whole / 2.0;
    }
}
