package io.refmath.maven;

import io.refmath.generator.build.Inspection;
import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.Project;
import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a self-contained HTML page that shows each method beside the equations that it came from. */
@Mojo(name = "report", threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ReportMojo extends ProjectMojo {
    /** The page to write. A file that is already there is replaced. */
    @Parameter(property = "refmath.reportFile", defaultValue = "${project.build.directory}/refmath/report.html")
    private File reportFile;

    @Override
    Outcome run(Project project) {
        return Inspection.report(project, maven.getName(), absolute(reportFile));
    }
}
