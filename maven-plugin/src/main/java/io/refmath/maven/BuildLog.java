package io.refmath.maven;

import io.refmath.generator.build.Outcome;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Diagnostic.Severity;
import io.refmath.generator.diagnostic.Position;
import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.build.BuildContext;

/** Passes an outcome on to Maven's log and to an IDE's markers. */
record BuildLog(Log log, BuildContext context, boolean failOnWarning) {
    /** Logs everything, and then fails the build for an error, or for a warning under {@code failOnWarning}. */
    void publish(Outcome outcome) throws MojoFailureException {
        for (Path file : outcome.read()) {
            context.removeMessages(file.toFile());
        }
        for (Path file : outcome.changed()) {
            context.refresh(file.toFile());
        }
        for (Diagnostic diagnostic : outcome.diagnostics()) {
            show(diagnostic);
        }
        for (String line : outcome.log()) {
            log.info(line);
        }
        failFor(outcome, Severity.ERROR, "refmath found errors:");
        if (failOnWarning) {
            failFor(outcome, Severity.WARNING, "refmath found warnings, and failOnWarning is set:");
        }
    }

    /** Outside an IDE the context logs its markers. A page inside a jar has no file to carry one. */
    private void show(Diagnostic diagnostic) {
        Position at = diagnostic.at();
        File file = new File(at.file());
        if (diagnostic.severity() == Severity.NOTE) {
            log.info(diagnostic.toString());
        } else if (file.isFile()) {
            int severity = diagnostic.isError() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
            context.addMessage(file, at.line(), at.column(), diagnostic.text(), severity, null);
        } else if (diagnostic.isError()) {
            log.error(diagnostic.toString());
        } else {
            log.warn(diagnostic.toString());
        }
    }

    private static void failFor(Outcome outcome, Severity severity, String heading) throws MojoFailureException {
        StringBuilder faults = new StringBuilder();
        for (Diagnostic diagnostic : outcome.diagnostics()) {
            if (diagnostic.severity() == severity) {
                faults.append(diagnostic).append('\n');
            }
        }
        if (!faults.isEmpty()) {
            throw new MojoFailureException(heading + "\n" + faults);
        }
    }
}
