package io.refmath.maven;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Parameter;

/** The base of the goals that write or check the folder of generated classes. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class OutputMojo extends ProjectMojo {
    /** The folder of the generated classes, which is added as a source root. Hand-written sources may share it. */
    @Parameter(
            property = "refmath.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/refmath")
    private File outputDirectory;

    final Path outputDirectory() {
        return absolute(outputDirectory);
    }

    @Override
    final void addSourceRoot() {
        maven.addCompileSourceRoot(outputDirectory().toString());
    }
}
