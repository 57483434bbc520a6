package io.refmath.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.refmath.generator.build.CompilerSettings;
import io.refmath.generator.build.FilePatterns;
import io.refmath.generator.processor.CodeMask;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** Works out how Maven's compiler plugin will compile a project: at which release, with which JDK, and which files. */
final class CompilerSettingsReader {
    private static final String COMPILER_PLUGIN = "org.apache.maven.plugins:maven-compiler-plugin";
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final int RUNNING = Runtime.version().feature();

    /** The compiler plugin's default is 8 or older, and no javac that runs us knows anything older. */
    private static final int DEFAULT_RELEASE = 8;

    /** The feature number of 8, 1.8, 1.8.0_392 or 25.0.3, also as a JDK's {@code release} file states it. */
    private static final Pattern VERSION = Pattern.compile("(?m)^(?:JAVA_VERSION=\")?(?:1\\.)?(\\d{1,3})");

    private final MavenProject project;
    private final MavenSession session;
    private final ToolchainManager toolchains;
    private final PluginConfiguration compiler;

    CompilerSettingsReader(MavenProject project, MavenSession session, ToolchainManager toolchains) {
        this.project = project;
        this.session = session;
        this.toolchains = toolchains;
        compiler = new PluginConfiguration(project, COMPILER_PLUGIN, "compile");
    }

    CompilerSettings read(Charset encoding) {
        List<String> otherRoots = new ArrayList<>(List.of("src/main/kotlin", "src/main/groovy", "src/main/scala"));
        otherRoots.addAll(new PluginConfiguration(project, "org.jetbrains.kotlin:kotlin-maven-plugin", "compile")
                .list("sourceDirs"));
        String level = setting("release").isEmpty() ? setting("source") : setting("release");
        int release = feature(level, DEFAULT_RELEASE);
        return new CompilerSettings(
                absolute(project.getCompileSourceRoots()),
                absolute(otherRoots),
                encoding,
                new FilePatterns(compiler.list("includes"), compiler.list("excludes")),
                release,
                newerJdk(javac(release)),
                hasVectorApi());
    }

    /** Any execution counts, since a project may compile its vector code apart, at another release. */
    private boolean hasVectorApi() {
        if (PluginConfiguration.mentions(project, COMPILER_PLUGIN, VECTOR_MODULE)) {
            return true;
        }
        for (Path root : absolute(project.getCompileSourceRoots())) {
            if (requiresVectorModule(root.resolve("module-info.java"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean requiresVectorModule(Path declaration) {
        try {
            return CodeMask.blankCommentsAndLiterals(Files.readString(declaration, ISO_8859_1))
                    .contains(VECTOR_MODULE);
        } catch (IOException notAModule) {
            return false;
        }
    }

    /** The compiler that the plugin will run, in its order of precedence, or null for Maven's own. */
    private @Nullable String javac(int release) {
        if (Boolean.parseBoolean(setting("fork")) && !setting("executable").isEmpty()) {
            return setting("executable");
        }
        Map<String, String> required = compiler.map("jdkToolchain");
        Toolchain toolchain = required.isEmpty() ? null : first(required);
        if (toolchain == null) {
            toolchain = toolchains.getToolchainFromBuildContext("jdk", session);
        }
        // A goal that is named on the command line runs without the toolchains plugin, which would have chosen one.
        if (toolchain == null && release > RUNNING) {
            toolchain = first(Map.of("version", "[" + release + ",)"));
        }
        return toolchain == null ? null : toolchain.findTool("javac");
    }

    private @Nullable Toolchain first(Map<String, String> requirements) {
        List<Toolchain> found = toolchains.getToolchains(session, "jdk", requirements);
        return found.isEmpty() ? null : found.get(0);
    }

    /** The home of a javac's JDK, if that is newer than ours. Our own javac can read whatever an older one can. */
    private static Optional<Path> newerJdk(@Nullable String javac) {
        if (javac == null) {
            return Optional.empty();
        }
        try {
            Path home =
                    new File(javac).getCanonicalFile().toPath().resolve("../..").normalize();
            return feature(Files.readString(home.resolve("release")), 0) > RUNNING
                    ? Optional.of(home)
                    : Optional.empty();
        } catch (IOException notInAJdk) {
            return Optional.empty();
        }
    }

    private static int feature(String version, int otherwise) {
        Matcher number = VERSION.matcher(version);
        return number.find() ? Integer.parseInt(number.group(1)) : otherwise;
    }

    /** A parameter of the compiler plugin, from its configuration or else from its property. */
    private String setting(String parameter) {
        String configured = compiler.text(parameter);
        String property = "maven.compiler." + parameter;
        return configured.isEmpty()
                ? session.getUserProperties()
                        .getProperty(property, project.getProperties().getProperty(property, ""))
                : configured;
    }

    private List<Path> absolute(List<String> paths) {
        List<Path> absolute = new ArrayList<>();
        for (String path : paths) {
            absolute.add(
                    project.getBasedir().toPath().resolve(path).toAbsolutePath().normalize());
        }
        return absolute;
    }
}
