package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.processor.SourceFile;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The Java files of a project, except its module declaration and the files that refmath generated. */
final class JavaSources {
    private final Map<String, SourceFile> files = new LinkedHashMap<>();
    private final Set<String> candidates = new HashSet<>();
    private final Set<String> selected = new HashSet<>();

    private JavaSources() {}

    static JavaSources read(Project project) throws IOException {
        JavaSources sources = new JavaSources();
        for (Path root : project.sourceRoots()) {
            for (Path path : javaFiles(root)) {
                SourceFile source = new SourceFile(path, new String(Files.readAllBytes(path), project.encoding()));
                if (path.endsWith("module-info.java") || source.text().startsWith(GeneratedClass.HEADER)) {
                    continue;
                }
                sources.files.put(path.toString(), source);
                if (source.mayHoldBindings()) {
                    sources.candidates.add(path.toString());
                    if (project.selection().matches(root.relativize(path))) {
                        sources.selected.add(path.toString());
                    }
                }
            }
        }
        return sources;
    }

    /** The Java files below a folder, in order. A missing folder has none. */
    static List<Path> javaFiles(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> found = Files.find(
                root,
                Integer.MAX_VALUE,
                (path, attributes) ->
                        attributes.isRegularFile() && path.toString().endsWith(".java"),
                FileVisitOption.FOLLOW_LINKS)) {
            return found.sorted().toList();
        }
    }

    List<SourceFile> all() {
        return List.copyOf(files.values());
    }

    /** The files that may hold bindings, selected or not. */
    List<SourceFile> candidates() {
        return files.values().stream()
                .filter(source -> candidates.contains(source.path().toString()))
                .toList();
    }

    /** Adds the candidates, and which of them are selected. */
    void addCandidatesTo(Fingerprint fingerprint) {
        for (SourceFile source : candidates()) {
            String path = source.path().toString();
            fingerprint.text(selected.contains(path) + " " + path).text(source.text());
        }
    }

    boolean contains(Path file) {
        return files.containsKey(file.toString());
    }

    boolean isCandidate(Position at) {
        return candidates.contains(at.file());
    }

    boolean isSelected(Position at) {
        return selected.contains(at.file());
    }
}
