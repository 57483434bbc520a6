package io.refmath.generator.build;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.emit.GeneratedClass;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares committed sources with what would be generated now. It keeps no state and writes nothing. */
public final class CommittedSourcesCheck {
    private static final int CONTEXT_LINES = 2;
    private static final int MAX_DIFF_LINES = 200;

    private final OutcomeBuilder outcome;

    private CommittedSourcesCheck(OutcomeBuilder outcome) {
        this.outcome = outcome;
    }

    /** Gives an error for each file that is missing, left over or different, and logs the differences. */
    public static Outcome run(Project project, Path outputDirectory) {
        return OutcomeBuilder.collect(
                project,
                outcome ->
                        new CommittedSourcesCheck(outcome).compareFolder(new OutputFolder(project, outputDirectory)));
    }

    private void compareFolder(OutputFolder folder) throws IOException {
        ProjectInputs inputs = new ProjectInputs(folder.project(), outcome);
        ProjectInputs.Declarations bindings = inputs.declarations();
        for (GeneratedClass generated : inputs.compile(bindings.own())) {
            for (Map.Entry<String, String> text : OutputKind.CODE
                    .texts(generated, folder.project().compiler())
                    .entrySet()) {
                compare(folder.root().resolve(OutputKind.CODE.file(text.getKey())), text.getValue());
            }
        }
        if (bindings.complete()) {
            for (Path file : folder.orphans(bindings.declared())) {
                outOfDate(Position.of(file.toString()), "no @Bindings generates this file any more");
            }
        }
    }

    private void compare(Path file, String expected) throws IOException {
        outcome.read(List.of(file));
        Optional<String> committed = OutputFolder.text(file);
        if (committed.isEmpty()) {
            outOfDate(Position.of(file.toString()), "this file is missing");
        } else if (committed.get().equals(expected)) {
            outcome.info("Up to date: " + file);
        } else {
            List<String> before = List.of(committed.get().split("\n", -1));
            var patch = DiffUtils.diff(before, List.of(expected.split("\n", -1)));
            List<String> diff = UnifiedDiffUtils.generateUnifiedDiff(
                    file + " (committed)", file + " (generated)", before, patch, CONTEXT_LINES);
            diff.stream().limit(MAX_DIFF_LINES).forEach(outcome::info);
            if (diff.size() > MAX_DIFF_LINES) {
                outcome.info("... and " + (diff.size() - MAX_DIFF_LINES) + " more lines");
            }
            int line = patch.getDeltas().get(0).getSource().getPosition() + 1;
            outOfDate(new Position(file.toString(), line, 1), "this is not what the pages and bindings now give");
        }
    }

    private void outOfDate(Position at, String message) {
        outcome.report(
                List.of(Diagnostic.error(at, Code.OUT_OF_DATE, message, "run refmath:generate and commit the result")));
    }
}
