package io.refmath.maven;

import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.OutputKind;
import io.refmath.generator.build.Project;
import io.refmath.generator.build.Regeneration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.ContextEnabled;
import org.apache.maven.plugin.MojoExecution;

/** One execution of {@code generate} or {@code generate-tests}: passes Maven's view of it to the generator. */
record GeneratingExecution(MojoExecution maven, ContextEnabled goal) {
    Outcome regenerate(Project project, OutputKind kind, Path directory) {
        List<Path> jars = new ArrayList<>();
        for (Artifact artifact : maven.getMojoDescriptor().getPluginDescriptor().getArtifacts()) {
            jars.add(artifact.getFile().toPath());
        }
        return new Regeneration(project, kind, directory, maven.getExecutionId(), jars).run(produced());
    }

    /** The files of earlier executions, kept in the context that a project's executions share during a build. */
    @SuppressWarnings("unchecked")
    private Map<Path, String> produced() {
        Map<String, Map<Path, String>> context = goal.getPluginContext();
        return context.computeIfAbsent("produced", key -> new HashMap<>());
    }
}
