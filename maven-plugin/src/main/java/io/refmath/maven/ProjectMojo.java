package io.refmath.maven;

import io.refmath.generator.build.FilePatterns;
import io.refmath.generator.build.Outcome;
import io.refmath.generator.build.Project;
import io.refmath.generator.diagnostic.Diagnostic;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.build.BuildContext;

/** The parameters that all goals share: where the pages and the bindings are. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class ProjectMojo extends AbstractMojo {
    /** The directories of pages and errata. An earlier one wins over a later one, and a missing one is empty. */
    @Parameter(property = "refmath.specDirectories", defaultValue = "src/main/refmath")
    private List<String> specDirectories;

    /** Patterns for the files to read, relative to each spec directory. By default, the files directly in it. */
    @Parameter(property = "refmath.includes")
    private List<String> includes = List.of();

    /** Patterns for the files not to read, relative to each spec directory. */
    @Parameter(property = "refmath.excludes")
    private List<String> excludes = List.of();

    /** Patterns for the Java files whose bindings this execution takes, relative to each source root. By default, all. */
    @Parameter(property = "refmath.sourceIncludes")
    private List<String> sourceIncludes = List.of();

    /** Patterns for the Java files whose bindings this execution leaves alone, relative to each source root. */
    @Parameter(property = "refmath.sourceExcludes")
    private List<String> sourceExcludes = List.of();

    /** The encoding of the Java sources. By default, the project's, or else UTF-8. */
    @Parameter(property = "refmath.sourceEncoding", defaultValue = "${project.build.sourceEncoding}")
    private String sourceEncoding = "UTF-8";

    /** Whether a warning fails the build, also when nothing had to be regenerated. */
    @Parameter(property = "refmath.failOnWarning", defaultValue = "false")
    private boolean failOnWarning;

    /** Whether to do nothing. What was generated earlier is still compiled. */
    @Parameter(property = "refmath.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject maven;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Inject
    private BuildContext buildContext;

    @Inject
    private ProjectDependenciesResolver resolver;

    @Inject
    private ToolchainManager toolchains;

    abstract Outcome run(Project project);

    /** Tells Maven where the goal's sources are, whether or not it runs. */
    void addSourceRoot() {}

    /** What is wrong with the rest of the build for this goal. */
    List<Diagnostic> warnings() {
        return List.of();
    }

    boolean isSkipped() {
        return skip;
    }

    @Override
    public final void execute() throws MojoFailureException {
        addSourceRoot();
        if (isSkipped()) {
            getLog().info("Skipped");
            return;
        }
        Project project = new Project(
                absolute(maven.getFile()),
                absolute(maven.getBasedir()),
                absolute(new File(maven.getBuild().getDirectory())),
                new CompilerSettingsReader(maven, session, toolchains).read(encoding()),
                new FilePatterns(items(sourceIncludes), items(sourceExcludes)),
                absolute(specDirectories),
                new FilePatterns(items(includes), items(excludes)),
                () -> DependencyFinder.find(maven, session, resolver),
                warnings());
        new BuildLog(getLog(), buildContext, failOnWarning).publish(run(project));
    }

    private Charset encoding() throws MojoFailureException {
        try {
            return Charset.forName(sourceEncoding);
        } catch (IllegalArgumentException unknown) {
            throw new MojoFailureException(maven.getFile() + ": Java has no encoding " + sourceEncoding
                    + "; set project.build.sourceEncoding to one such as UTF-8");
        }
    }

    /** Maven gives null for an empty element, and leaves the spaces in a property's "a, b". */
    private static List<String> items(List<String> given) {
        List<String> items = new ArrayList<>();
        for (String item : given) {
            if (item != null) {
                items.add(item.strip());
            }
        }
        return items;
    }

    final List<Path> absolute(List<String> paths) {
        List<Path> absolute = new ArrayList<>();
        for (String path : items(paths)) {
            absolute.add(absolute(new File(path)));
        }
        return absolute;
    }

    final Path absolute(File file) {
        return maven.getBasedir()
                .toPath()
                .resolve(file.toPath())
                .toAbsolutePath()
                .normalize();
    }
}
