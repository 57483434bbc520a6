package io.refmath.generator.emit.report;

import io.refmath.generator.model.Precondition;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Round arguments of the kind that people pass. Two parameters that the page forbids to be equal are taken for the ends
 * of a range, and come in increasing order. No other argument is negative.
 */
final class PlausibleArguments {
    private PlausibleArguments() {}

    /** Up to {@code count} lists of flattened arguments. Some may have no answer. */
    static List<List<BigDecimal>> of(TypedFunction function, int count) {
        List<String> owners = function.parameters().stream()
                .flatMap(parameter -> Collections.nCopies(parameter.shape().size(), parameter.name()).stream())
                .toList();
        List<List<Integer>> ranges = function.preconditions().stream()
                .map(Precondition::violation)
                .filter(violation -> violation.kind() == Term.Kind.EQUAL
                        && violation.inputs().size() == 2)
                .map(violation -> violation.inputs().stream()
                        .map(owners::indexOf)
                        .sorted()
                        .toList())
                .toList();
        return Samples.round(function, count).stream()
                .map(drawn -> adjusted(drawn, ranges))
                .distinct()
                .toList();
    }

    private static List<BigDecimal> adjusted(List<BigDecimal> drawn, List<List<Integer>> ranges) {
        List<BigDecimal> arguments =
                new ArrayList<>(drawn.stream().map(BigDecimal::abs).toList());
        for (List<Integer> range : ranges) {
            BigDecimal a = drawn.get(range.get(0));
            BigDecimal b = drawn.get(range.get(1));
            arguments.set(range.get(0), a.min(b));
            arguments.set(range.get(1), a.max(b));
        }
        return arguments;
    }
}
