package io.refmath.generator.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.refmath.generator.Explanation;
import io.refmath.generator.Refmath;
import io.refmath.generator.emit.GeneratedClass;
import java.nio.file.Path;
import java.util.List;

/** The {@code explain} and {@code report} goals, which show how a project's pages were understood. */
public final class Inspection {
    private Inspection() {}

    /** Logs an explanation of these pages or folders, or if there are none, of the project's bindings. */
    public static Outcome explain(Project project, List<Path> paths) {
        return OutcomeBuilder.collect(project, outcome -> {
            ProjectInputs inputs = new ProjectInputs(project, outcome, !paths.isEmpty());
            Refmath refmath = inputs.refmath();
            if (!paths.isEmpty()) {
                show(refmath.explain(paths), outcome);
                return;
            }
            inputs.declarations().own().forEach(bindings -> show(refmath.explain(bindings), outcome));
        });
    }

    /** Writes the HTML report on the project's bindings, unless it has none. */
    public static Outcome report(Project project, String title, Path file) {
        return OutcomeBuilder.collect(project, outcome -> {
            ProjectInputs inputs = new ProjectInputs(project, outcome);
            List<GeneratedClass> classes = inputs.compile(inputs.declarations().own());
            if (!classes.isEmpty()) {
                new AtomicFile(file)
                        .write(inputs.refmath().report(title, classes).getBytes(UTF_8));
                outcome.changed("Wrote", file);
            }
        });
    }

    private static void show(Explanation explanation, OutcomeBuilder outcome) {
        explanation.text().lines().forEach(outcome::info);
        outcome.report(explanation.diagnostics());
    }
}
