package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.page.lookup.FileTree;
import io.refmath.generator.page.lookup.PathPattern;
import io.refmath.generator.processor.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The Java files of a project, except its module declaration and the files that refmath generated. */
final class JavaSources {
    private final Map<String, SourceFile> candidates = new LinkedHashMap<>();
    private final Map<String, SourceFile> others = new LinkedHashMap<>();
    private final List<Path> excluded = new ArrayList<>();
    private final Set<String> selected = new HashSet<>();
    private final List<Path> relativePaths = new ArrayList<>();
    private final Charset encoding;

    private record Filter(List<PathPattern> includes, List<PathPattern> excludes) {
        Filter(FilePatterns patterns, Path source) {
            this(PathPattern.compile(patterns.includes(), source), PathPattern.compile(patterns.excludes(), source));
        }

        boolean accepts(Path relative) {
            return (includes.isEmpty() || PathPattern.anyMatches(includes, relative))
                    && !PathPattern.anyMatches(excludes, relative);
        }
    }

    JavaSources(Project project) throws IOException {
        encoding = project.compiler().encoding();
        Filter compiled = new Filter(project.compiler().compiled(), project.buildFile());
        Filter bindings = new Filter(project.bindings(), project.buildFile());
        List<Path> files = new ArrayList<>();
        Set<Path> wanted = new HashSet<>();
        for (Path root : project.compiler().sourceRoots()) {
            for (Path file : javaFiles(root)) {
                Path relative = root.relativize(file);
                relativePaths.add(relative);
                (compiled.accepts(relative) ? files : excluded).add(file);
                if (bindings.accepts(relative)) {
                    wanted.add(file);
                }
            }
        }
        for (Path file : FileTree.withoutAliases(files)) {
            Optional<SourceFile> source = read(file);
            if (source.isPresent()) {
                boolean candidate = source.get().mayHoldBindings();
                (candidate ? candidates : others).put(file.toString(), source.get());
                if (candidate && isAmong(file, wanted)) {
                    selected.add(file.toString());
                }
            }
        }
    }

    /** A pattern may have selected the file by another path, through a link. */
    private static boolean isAmong(Path file, Set<Path> files) throws IOException {
        if (files.contains(file)) {
            return true;
        }
        for (Path other : files) {
            if (other.endsWith(file.getFileName()) && Files.isSameFile(file, other)) {
                return true;
            }
        }
        return false;
    }

    /** The Java files below a folder, in order. A missing folder has none. */
    static List<Path> javaFiles(Path root) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file : FileTree.files(root, Integer.MAX_VALUE)) {
            if (file.toString().endsWith(".java") && Files.exists(file)) {
                found.add(file);
            }
        }
        return found;
    }

    private Optional<SourceFile> read(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), encoding);
        return file.endsWith("module-info.java") || text.startsWith(GeneratedClass.HEADER)
                ? Optional.empty()
                : Optional.of(new SourceFile(file, text));
    }

    /** The files that may hold bindings, selected or not. */
    List<SourceFile> candidates() {
        return List.copyOf(candidates.values());
    }

    /**
     * Every other file that a constant could come from. That includes those that the compiler is not given, since javac
     * still finds them on its source path when they are used.
     */
    List<SourceFile> others(List<Path> moreRoots) throws IOException {
        List<Path> files = new ArrayList<>(excluded);
        for (Path root : moreRoots) {
            files.addAll(javaFiles(root));
        }
        Map<String, SourceFile> all = new LinkedHashMap<>(others);
        for (Path file : files) {
            read(file).ifPresent(source -> all.putIfAbsent(file.toString(), source));
        }
        all.keySet().removeAll(candidates.keySet());
        return List.copyOf(all.values());
    }

    /** The path of every Java file below its source root. */
    List<Path> relativePaths() {
        return relativePaths;
    }

    /** Adds the candidates, and which of them are selected. */
    void addCandidatesTo(Fingerprint fingerprint) {
        for (SourceFile source : candidates.values()) {
            String path = source.path().toString();
            fingerprint.text(selected.contains(path) + " " + path).text(source.text());
        }
    }

    boolean isCompiled(Path file) {
        return candidates.containsKey(file.toString()) || others.containsKey(file.toString());
    }

    boolean isCandidate(Position at) {
        return candidates.containsKey(at.file());
    }

    boolean isSelected(Position at) {
        return selected.contains(at.file());
    }
}
