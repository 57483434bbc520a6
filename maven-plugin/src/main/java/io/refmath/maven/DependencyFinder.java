package io.refmath.maven;

import io.refmath.generator.build.Dependencies;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.WorkspaceReader;
import org.jspecify.annotations.Nullable;

/**
 * Finds as much of the compile class path as exists before anything is compiled.
 *
 * <p>If a goal declared that it needs its dependencies, Maven would fail before running it whenever a sibling module is
 * not built yet, as in {@code mvn generate-sources}. Here such a module's sources and resources stand in for its jar.
 */
final class DependencyFinder implements DependencyFilter {
    private static final Set<String> COMPILE_SCOPES = Set.of("compile", "provided", "system");

    private final MavenSession session;
    private final RepositorySystemSession repositories;
    private final List<Path> classPath = new ArrayList<>();
    private final List<Path> sourceRoots = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();

    private DependencyFinder(MavenSession session) {
        this.session = session;
        repositories = session.getRepositorySession();
    }

    static Dependencies find(MavenProject project, MavenSession session, ProjectDependenciesResolver resolver) {
        DependencyFinder finder = new DependencyFinder(session);
        DependencyNode root;
        try {
            root = resolver.resolve(new DefaultDependencyResolutionRequest(project, finder.repositories)
                            .setResolutionFilter(finder))
                    .getDependencyGraph();
        } catch (DependencyResolutionException incomplete) {
            if (!incomplete.getResult().getCollectionErrors().isEmpty()
                    || incomplete.getResult().getDependencyGraph() == null) {
                throw new Refusal(
                        Position.of(project.getFile().toString()),
                        Code.UNRESOLVED_DEPENDENCY,
                        "the dependencies cannot be listed (" + incomplete.getMessage() + ")",
                        "correct the dependency or the repository that this names");
            }
            root = incomplete.getResult().getDependencyGraph();
        }
        finder.addChildren(root);
        return new Dependencies(finder.classPath, finder.sourceRoots, finder.missing);
    }

    /** Whether Maven should fetch it. No repository is asked for a module that this build has yet to make. */
    @Override
    public boolean accept(DependencyNode node, List<DependencyNode> parents) {
        return isOnCompileClassPath(node) && !isUnbuilt(node.getArtifact());
    }

    private static boolean isOnCompileClassPath(DependencyNode node) {
        return node.getDependency() != null
                && COMPILE_SCOPES.contains(node.getDependency().getScope())
                && RepositoryUtils.toArtifact(node.getArtifact())
                        .getArtifactHandler()
                        .isAddedToClasspath();
    }

    /** Whether a module of this build makes the artifact, and has not made it yet. */
    private boolean isUnbuilt(Artifact artifact) {
        WorkspaceReader workspace = repositories.getWorkspaceReader();
        return module(artifact, session.getProjects()) != null
                && (workspace == null || workspace.findArtifact(artifact) == null);
    }

    /** Depth first, which is the order of Maven's class path. */
    private void addChildren(DependencyNode parent) {
        for (DependencyNode node : parent.getChildren()) {
            if (isOnCompileClassPath(node)) {
                add(node.getArtifact());
            }
            addChildren(node);
        }
    }

    private void add(Artifact artifact) {
        File file = artifact.getFile();
        MavenProject module = file == null ? module(artifact, session.getAllProjects()) : null;
        if (file != null) {
            classPath.add(absolute(file.toPath()));
        } else if (module == null) {
            missing.add(artifact.toString());
        } else {
            addUnbuilt(module, artifact);
        }
    }

    /** An installed copy comes last. It may be stale, but it has what the module generates during compilation. */
    private void addUnbuilt(MavenProject module, Artifact artifact) {
        if (artifact.getClassifier().isEmpty()) {
            Path base = module.getBasedir().toPath();
            for (String root : module.getCompileSourceRoots()) {
                sourceRoots.add(absolute(base.resolve(root)));
            }
            for (Resource resource : module.getResources()) {
                if (resource.getTargetPath() == null) {
                    classPath.add(absolute(base.resolve(resource.getDirectory())));
                }
            }
        }
        File installed = new File(
                repositories.getLocalRepository().getBasedir(),
                repositories.getLocalRepositoryManager().getPathForLocalArtifact(artifact));
        if (installed.isFile()) {
            classPath.add(absolute(installed.toPath()));
        }
    }

    private static @Nullable MavenProject module(Artifact artifact, @Nullable List<MavenProject> modules) {
        for (MavenProject module : modules == null ? List.<MavenProject>of() : modules) {
            if (module.getGroupId().equals(artifact.getGroupId())
                    && module.getArtifactId().equals(artifact.getArtifactId())
                    && module.getVersion().equals(artifact.getBaseVersion())) {
                return module;
            }
        }
        return null;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
