package io.refmath.generator.model.notation;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.DeepStack;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of formulas with their values. The README beside the tables describes the columns. */
final class FormulaTable {
    static final Path FOLDER = Path.of("src/test/resources/io/refmath/generator/model/notation");
    private static final String BETWEEN_FORMULAS = " ;; ";

    private static final Pattern MATRIX = Pattern.compile("(\\w+)\\[(\\d)]\\[(\\d)]");

    private FormulaTable() {}

    static List<String[]> lines(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Row> rows(Path file) {
        return lines(file).stream()
                .map(cell -> new Row(cell[0], cell[1], cell[2], cell[3], cell[4], cell[5], cell[6]))
                .toList();
    }

    record Row(
            String id,
            String verdict,
            String parameters,
            String latex,
            String options,
            String arguments,
            String expected) {
        /** What is wrong with the outcome for the LaTeX, in a Markdown page. */
        Optional<String> faultInLatex(Path folder) {
            String declarations = declarations().map(name -> "double " + name).collect(joining(", "));
            String described = matrices().entrySet().stream()
                    .map(matrix -> "- `" + matrix.getKey() + "`: " + matrix.getValue() + "\n")
                    .collect(joining());
            String formulas = Stream.of(latex.split(BETWEEN_FORMULAS))
                    .map(tex -> "$$" + tex + "$$\n\n")
                    .collect(joining());
            return fault(
                    folder,
                    "sample.md",
                    "# sample\n\n```c\nvoid sample(" + declarations + ");\n```\n\n## Parameters\n" + described
                            + "\n## Description\n\n" + formulas + remark());
        }

        /** What is wrong with the outcome for a converter's MathML, in a DocBook page. */
        Optional<String> faultInMathMl(Path folder, String markup) {
            Sketch page = Sketch.of("");
            matrices().forEach(page::parameter);
            for (String formula : markup.split(BETWEEN_FORMULAS)) {
                page.markup("<informalequation>" + formula + "</informalequation>");
            }
            String declarations = declarations()
                    .map(name ->
                            name.replaceFirst("\\w+", "<paramdef>double <parameter>$0</parameter>") + "</paramdef>")
                    .collect(joining());
            return fault(
                    folder,
                    "sample.xml",
                    page.prose(remark()).text().replace("</funcdef>", "</funcdef>" + declarations));
        }

        /** In C, {@code M[3][3]} is row-major. The tables mean a flat array that is described as a matrix. */
        private Stream<String> declarations() {
            return Stream.of(parameters.split(" "))
                    .map(name -> MATRIX.matcher(name)
                            .replaceFirst(
                                    m -> "$1[" + Integer.parseInt(m.group(2)) * Integer.parseInt(m.group(3)) + "]"));
        }

        private Map<String, String> matrices() {
            return MATRIX.matcher(parameters)
                    .results()
                    .collect(Collectors.toMap(m -> m.group(1), m -> "A " + m.group(2) + "×" + m.group(3) + " matrix."));
        }

        private String remark() {
            return latex.matches(".*(?<![A-Za-z])I(?![a-z]).*") ? "Here I is the identity." : "";
        }

        private Optional<String> fault(Path folder, String file, String page) {
            double[] values;
            try {
                values = evaluate(folder.resolve(file), page);
            } catch (Refusal refusal) {
                return verdict.equals("must read")
                        ? Optional.of("refused: " + refusal.diagnostic().text())
                        : Optional.empty();
            }
            double[] right = expected.isEmpty()
                    ? new double[0]
                    : Stream.of(expected.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
            boolean same = values.length == right.length
                    && IntStream.range(0, right.length)
                            .allMatch(i -> Math.abs(values[i] - right[i]) <= 1e-12 * Math.max(1, Math.abs(right[i])));
            return same ? Optional.empty() : Optional.of("WRONG: " + Arrays.toString(values) + ", not " + expected);
        }

        /** The result row by row. */
        private double[] evaluate(Path file, String page) {
            Request request = Request.bind("sample");
            for (String option : options.isEmpty() ? new String[0] : options.split(" ")) {
                String[] parts = option.substring(2).split("=", 2);
                request.with(parts[0], parts[1].split(","));
            }
            try {
                TypedFunction function;
                Files.writeString(file, page);
                try {
                    function = request.check(file.getParent());
                } finally {
                    Files.delete(file);
                }
                List<BigDecimal> result = DeepStack.call(() -> Interpreter.evaluate(function, argumentsOf(function)));
                Shape shape = function.result().shape();
                return IntStream.range(0, shape.size())
                        .mapToDouble(i -> result.get(shape.index(i / shape.columns(), i % shape.columns()))
                                .doubleValue())
                        .toArray();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** The arguments of those parameters that the function kept. */
        private List<BigDecimal> argumentsOf(TypedFunction function) {
            Deque<String> numbers = new ArrayDeque<>(List.of(arguments.split(" ")));
            List<BigDecimal> kept = new ArrayList<>();
            for (String declaration : parameters.split(" ")) {
                String[] parts = declaration.split("[\\[\\]]+");
                int size = Stream.of(parts).skip(1).mapToInt(Integer::parseInt).reduce(1, (a, b) -> a * b);
                boolean used = function.parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(parts[0]));
                Stream.generate(numbers::remove).limit(size).toList().stream()
                        .filter(number -> used)
                        .map(BigDecimal::new)
                        .forEach(kept::add);
            }
            return kept;
        }
    }
}
