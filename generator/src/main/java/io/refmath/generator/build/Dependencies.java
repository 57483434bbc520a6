package io.refmath.generator.build;

import java.nio.file.Path;
import java.util.List;

/**
 * As much of a project's compile class path as exists before anything is compiled.
 *
 * @param classPath jars and class folders; a module that is not built yet is represented by its resource folders
 * @param sourceRoots the Java sources of the modules that are not built yet
 * @param missing the names of the dependencies that are not available in any form
 */
public record Dependencies(List<Path> classPath, List<Path> sourceRoots, List<String> missing) {
    static final Dependencies NONE = new Dependencies(List.of(), List.of(), List.of());
}
