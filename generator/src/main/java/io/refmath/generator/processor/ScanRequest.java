package io.refmath.generator.processor;

import java.nio.file.Path;
import java.util.List;

/**
 * The sources to read bindings from, and all that their constants may come from. No source is a module declaration.
 *
 * @param otherFiles sources whose own bindings are ignored; of two classes of one name, the earlier counts
 * @param release the language level that the project is compiled at
 */
public record ScanRequest(
        List<SourceFile> bindingFiles, List<SourceFile> otherFiles, List<Path> classPath, int release) {}
