package io.refmath.generator.cli;

import io.refmath.generator.Explanation;
import io.refmath.generator.Refmath;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.model.ReadingOptions;
import io.refmath.generator.model.Setting;
import io.refmath.generator.page.SpecPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code refmath explain}. */
@Command(
        name = "explain",
        description = "Shows each equation of a page, its shape, whether it is used and why, and the errata that apply."
                + " For a folder, shows a line a page and totals.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Explain implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @CommandLine.Option(names = "--section", paramLabel = "HEADING", description = "Shows one section of each file.")
    private @Nullable String section;

    @CommandLine.Option(names = "--types", paramLabel = "NAME=TYPE", split = ",", description = "As types in @Bind.")
    private List<String> types = new ArrayList<>();

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Pages, or folders of them.")
    private List<Path> paths;

    @Override
    public Integer call() {
        Refmath refmath = new Refmath(SpecPath.of(List.of()));
        ReadingOptions reading = new ReadingOptions(
                Optional.ofNullable(section).map(heading -> new Setting(heading, Position.of("--section"))),
                types.stream()
                        .map(type -> new Setting(type, Position.of("--types")))
                        .toList(),
                List.of());
        Explanation explanation = refmath.explain(paths, reading);
        explanation.text().lines().forEach(command.commandLine().getOut()::println);
        explanation.diagnostics().forEach(command.commandLine().getErr()::println);
        return explanation.diagnostics().stream().anyMatch(Diagnostic::isError) ? Main.FAULT : CommandLine.ExitCode.OK;
    }
}
