package io.refmath.generator;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.page.SpecPath;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What {@code refmath eval} makes of a page.
 *
 * @param value column by column; empty if the page or the arguments were refused
 */
public record Evaluated(boolean compiled, Optional<double[]> value, List<Diagnostic> log) {
    public static Evaluated of(Path file, Request request, double... arguments) {
        List<Diagnostic> log = new ArrayList<>();
        Optional<TypedFunction> function = new Refmath(SpecPath.of(List.of()))
                .bind(file, page -> request.with("page", page.name()).binding(), log);
        Optional<double[]> value = function.flatMap(f -> Refmath.evaluate(
                        f,
                        Arrays.stream(arguments).mapToObj(BigDecimal::valueOf).toList(),
                        log))
                .map(entries ->
                        entries.stream().mapToDouble(BigDecimal::doubleValue).toArray());
        return new Evaluated(function.isPresent(), value, log);
    }

    public static double[] numbers(String text) {
        return Stream.of(text.strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    public List<Diagnostic> warnings() {
        return log.stream()
                .filter(d -> d.severity() == Diagnostic.Severity.WARNING)
                .toList();
    }

    /** "refused", "warns", or "right" for a page that compiles in silence, as only one that is right may. */
    public String kind() {
        return !compiled ? "refused" : warnings().isEmpty() ? "right" : "warns";
    }

    @Override
    public String toString() {
        return value.map(Arrays::toString).orElse("no value") + " "
                + log.stream()
                        .filter(d -> d.code() != Code.PAGE_FOUND)
                        .map(Diagnostic::text)
                        .toList();
    }
}
