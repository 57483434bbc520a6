package io.refmath.generator.cli;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.Refmath;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.ReadingOptions;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.SpecPath;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code refmath eval}. Only numbers go to standard output. */
@Command(name = "eval", description = "Prints a page's result for some arguments, a matrix row by row, to 17 digits.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Eval implements Callable<Integer> {
    private static final int LARGEST_EXPONENT = 400;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Option(names = "--no-errata", description = "Reads the page to the letter.")
    private boolean literal;

    @Option(names = "--section", paramLabel = "HEADING", description = "As section in @Bind.")
    private @Nullable String section;

    @Option(names = "--types", paramLabel = "NAME=TYPE", split = ",", description = "As types in @Bind.")
    private List<String> types = new ArrayList<>();

    @Option(names = "--remarks", paramLabel = "WORDS", description = "As remarks in @Bind.")
    private List<String> remarks = new ArrayList<>();

    @Option(names = "--result", paramLabel = "SYMBOL", split = ",", description = "As result in @Bind.")
    private List<String> results = new ArrayList<>();

    @Option(
            names = "--inputs",
            paramLabel = "SYMBOL",
            split = ",(?!\\s*\\d+])",
            splitSynopsisLabel = ",",
            description = "As inputs in @Bind.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--degrees", paramLabel = "PARAMETER", split = ",", description = "As degrees in @Bind.")
    private List<String> degrees = new ArrayList<>();

    @Option(names = "--let", paramLabel = "EQUATION", description = "As let in @Bind.")
    private List<String> lets = new ArrayList<>();

    @Option(
            names = "--jacobian",
            paramLabel = "PARAMETER",
            split = ",",
            description = "Prints the derivatives by these in place of the result, a row for each of its entries.")
    private List<String> jacobian = new ArrayList<>();

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "The page. Pages that it calls, and errata, are looked for beside it first.")
    private Path file;

    @Parameters(
            index = "1..*",
            paramLabel = "ARG",
            description = "The arguments in the prototype's order, with arrays flattened.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() {
        List<Diagnostic> log = new ArrayList<>();
        Refmath refmath = new Refmath(
                SpecPath.of(Stream.ofNullable(file.toAbsolutePath().getParent()).toList()));
        Optional<TypedFunction> function = refmath.bind(file, this::binding, log);
        Optional<List<BigDecimal>> result = function.flatMap(f -> values(f, log)
                .flatMap(values -> jacobian.isEmpty()
                        ? Refmath.evaluate(f, values, log)
                        : Refmath.evaluateJacobian(f, values, log)));
        log.stream()
                .filter(diagnostic -> diagnostic.code() != Code.PAGE_FOUND)
                .distinct()
                .forEach(command.commandLine().getErr()::println);
        result.ifPresent(entries -> print(entries, printedShape(function.orElseThrow())));
        return result.isPresent() ? CommandLine.ExitCode.OK : Main.FAULT;
    }

    private Binding binding(Page page) {
        Binding plain = Binding.of(page);
        return new Binding(
                plain.pages(),
                plain.name(),
                settings(lets, "--let"),
                List.of(),
                !literal,
                settings(results, "--result"),
                settings(inputs, "--inputs"),
                settings(degrees, "--degrees"),
                false,
                List.of(),
                List.of(),
                plain.at(),
                plain.options().withJacobian(settings(jacobian, "--jacobian")),
                new ReadingOptions(
                        settings(Stream.ofNullable(section).toList(), "--section").stream()
                                .findFirst(),
                        settings(types, "--types"),
                        settings(remarks, "--remarks")));
    }

    private static List<Setting> settings(List<String> texts, String option) {
        return texts.stream()
                .map(text -> new Setting(text, Position.of(option)))
                .toList();
    }

    private Optional<List<BigDecimal>> values(TypedFunction function, List<Diagnostic> log) {
        if (arguments.size() != function.arity()) {
            String wanted = function.parameters().stream()
                    .map(p -> p.name()
                            + (p.shape().isScalar() ? "" : "[" + p.shape().size() + "]"))
                    .collect(joining(" "));
            throw wrongCall(function.name() + " takes " + function.arity() + " numbers (" + wanted + "), not "
                    + arguments.size());
        }
        List<BigDecimal> values = new ArrayList<>();
        for (Map.Entry<String, List<String>> given :
                function.byParameter(arguments).entrySet()) {
            for (String text : given.getValue()) {
                boolean integral = function.parameter(given.getKey()).integral();
                Optional<BigDecimal> value = number(text)
                        .filter(n -> !integral || n.stripTrailingZeros().scale() <= 0);
                if (value.isEmpty()) {
                    log.add(Diagnostic.error(
                            function.at(),
                            Code.NO_ANSWER,
                            "there is no answer for " + given.getKey() + " = " + text,
                            integral ? "give a whole number" : "give a finite number within the range of double"));
                    return Optional.empty();
                }
                values.add(value.get());
            }
        }
        return Optional.of(values);
    }

    /** Empty for a number that is not finite. */
    private Optional<BigDecimal> number(String text) {
        if (text.matches("(?i)[+-]?(nan|inf|infinity)")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new BigDecimal(text))
                    .filter(n -> Math.abs((long) n.precision() - n.scale()) < LARGEST_EXPONENT);
        } catch (NumberFormatException e) {
            throw wrongCall('"' + text + "\" is not a number");
        }
    }

    /** A result that is a vector goes on one line. A Jacobian keeps its rows, even with one column. */
    private Shape printedShape(TypedFunction function) {
        Shape shape = function.result().shape();
        return !jacobian.isEmpty() ? function.jacobianShape() : shape.isVector() ? new Shape(1, shape.rows()) : shape;
    }

    private void print(List<BigDecimal> entries, Shape printed) {
        for (int r = 0; r < printed.rows(); r++) {
            int row = r;
            command.commandLine()
                    .getOut()
                    .println(IntStream.range(0, printed.columns())
                            .mapToObj(column -> Digits.show(entries.get(printed.index(row, column))))
                            .collect(joining(" ")));
        }
    }

    private CommandLine.ParameterException wrongCall(String message) {
        return new CommandLine.ParameterException(command.commandLine(), message);
    }
}
