package io.refmath.maven;

import io.refmath.generator.build.CommittedSourcesCheck;
import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.Project;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Fails, with a diff, if generated sources that are committed are out of date. Writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class CheckMojo extends OutputMojo {
    @Override
    Outcome run(Project project) {
        return CommittedSourcesCheck.run(project, outputDirectory());
    }
}
