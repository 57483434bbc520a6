package io.refmath.generator.cli;

import io.refmath.generator.Explanation;
import io.refmath.generator.Refmath;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.model.Setting;
import io.refmath.generator.page.SpecPath;
import java.nio.file.Path;
import java.util.List;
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

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Pages, or folders of them.")
    private List<Path> paths;

    @Override
    public Integer call() {
        Refmath refmath = new Refmath(SpecPath.of(List.of()));
        Explanation explanation = section == null
                ? refmath.explain(paths)
                : refmath.explain(paths, new Setting(section, Position.of("--section")));
        explanation.text().lines().forEach(command.commandLine().getOut()::println);
        explanation.diagnostics().forEach(command.commandLine().getErr()::println);
        return explanation.diagnostics().stream().anyMatch(Diagnostic::isError) ? Main.FAULT : CommandLine.ExitCode.OK;
    }
}
