package io.refmath.maven;

import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.OutputKind;
import io.refmath.generator.build.Project;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Generates the class that each Bindings annotation names, and adds the output directory as a source root. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends OutputMojo {
    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Override
    Outcome run(Project project) {
        return new GeneratingExecution(execution, this).regenerate(project, OutputKind.CODE, outputDirectory());
    }
}
