package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;

/**
 * The result of a goal, for the build tool to show.
 *
 * @param log lines for the build log
 * @param read the pages and sources that were read; an IDE should clear their old markers
 * @param changed the files that were written or deleted
 */
public record Outcome(List<Diagnostic> diagnostics, List<String> log, List<Path> read, List<Path> changed) {}
