package io.refmath.generator.model;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * What a binding means: parameters, a result, and where they came from.
 *
 * @param fixed the equations of the binding's {@code let}
 * @param resultNames a name for each entry of the result, where the page gives them; otherwise empty
 * @param returnsStatus whether arguments with no answer give {@code false} in place of an exception
 * @param inverse whether the result's inverse is wanted too
 * @param varying the names of the parameters that vary in batch methods; empty if none are wanted
 * @param sources the pages that the binding lists, then those that they call
 */
public record TypedFunction(
        String name,
        List<Parameter> parameters,
        List<Expr> fixed,
        Term result,
        List<String> resultNames,
        List<Precondition> preconditions,
        boolean returnsStatus,
        boolean inverse,
        List<String> varying,
        List<Source> sources,
        Position at,
        MethodOptions options) {

    /** A function with the default options. */
    public TypedFunction(
            String name,
            List<Parameter> parameters,
            List<Expr> fixed,
            Term result,
            List<String> resultNames,
            List<Precondition> preconditions,
            boolean returnsStatus,
            boolean inverse,
            List<String> varying,
            List<Source> sources,
            Position at) {
        this(
                name,
                parameters,
                fixed,
                result,
                resultNames,
                preconditions,
                returnsStatus,
                inverse,
                varying,
                sources,
                at,
                MethodOptions.DEFAULT);
    }

    public Parameter parameter(String parameterName) {
        return parameters.stream()
                .filter(p -> p.name().equals(parameterName))
                .findFirst()
                .orElseThrow();
    }

    /** The parameters to differentiate by, in the order of the Jacobian's columns; empty if none is wanted. */
    public List<Parameter> variables() {
        return options.jacobian().stream()
                .map(setting -> parameter(Parser.name(setting.text().strip())))
                .toList();
    }

    /** A name for each column of the Jacobian: {@code x}, or {@code v[1]} for an entry of an array. */
    public List<String> variableNames() {
        return variables().stream()
                .flatMap(p -> IntStream.range(0, p.shape().size())
                        .mapToObj(i -> p.shape().isScalar() ? p.name() : p.name() + "[" + i + "]"))
                .toList();
    }

    /** A row for each entry of the result, and a column for each number in the {@link #variables}. */
    public Shape jacobianShape() {
        return new Shape(result.shape().size(), variableNames().size());
    }

    /** How many numbers the arguments come to. */
    public int arity() {
        return parameters.stream().mapToInt(p -> p.shape().size()).sum();
    }

    /** Splits flattened arguments among the parameters. */
    public <T> Map<String, List<T>> byParameter(List<T> arguments) {
        Map<String, List<T>> split = new LinkedHashMap<>();
        int start = 0;
        for (Parameter parameter : parameters) {
            int end = start + parameter.shape().size();
            split.put(parameter.name(), arguments.subList(start, end));
            start = end;
        }
        return split;
    }

    /** Arguments as people read them: {@code x = 1.5, v = (0, 1)}. */
    public String describe(List<BigDecimal> arguments) {
        StringJoiner text = new StringJoiner(", ");
        byParameter(arguments).forEach((parameter, values) -> {
            String list = values.stream().map(Digits::show).collect(joining(", "));
            text.add(parameter + " = " + (values.size() == 1 ? list : "(" + list + ")"));
        });
        return text.toString();
    }
}
