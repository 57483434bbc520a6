package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * What one execution of a build reads. Paths are absolute and normalised.
 *
 * @param buildFile where a mistake in the configuration is reported
 * @param buildDirectory the folder whose content may be thrown away
 * @param bindings the source files whose bindings belong to this execution
 * @param pages the files to read in each spec directory
 * @param dependencies resolves them; it is called at most once, and not at all for a project with no bindings
 * @param warnings what the build tool has found wrong with the configuration, to be shown if there are bindings
 */
public record Project(
        Path buildFile,
        Path baseDirectory,
        Path buildDirectory,
        CompilerSettings compiler,
        FilePatterns bindings,
        List<Path> specDirectories,
        FilePatterns pages,
        Supplier<Dependencies> dependencies,
        List<Diagnostic> warnings) {}
