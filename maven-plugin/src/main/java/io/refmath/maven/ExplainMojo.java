package io.refmath.maven;

import io.refmath.generator.build.Inspection;
import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.Project;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Shows each equation of the bound pages, its shape, whether it was used and why, and the errata that applied. */
@Mojo(name = "explain", threadSafe = true)
public final class ExplainMojo extends ProjectMojo {
    /** Pages, or folders of them, to explain in place of the project's bindings. */
    @Parameter(property = "refmath.paths")
    private List<String> paths = List.of();

    @Override
    Outcome run(Project project) {
        return Inspection.explain(project, absolute(paths));
    }
}
