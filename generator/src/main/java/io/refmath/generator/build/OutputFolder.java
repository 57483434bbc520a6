package io.refmath.generator.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.refmath.generator.emit.GeneratedClass;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A folder for generated sources, which hand-written ones and other executions' output may share. */
record OutputFolder(Project project, Path root) {
    /** A file's text with LF line ends, since a checkout may have changed them to CRLF. Empty if it is missing. */
    static Optional<String> text(Path file) throws IOException {
        return Files.isRegularFile(file)
                ? Optional.of(new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n"))
                : Optional.empty();
    }

    static boolean hasHeader(Path file) throws IOException {
        return text(file).filter(text -> text.startsWith(GeneratedClass.HEADER)).isPresent();
    }

    /**
     * The generated files here whose classes the project no longer declares, found by their header and not from saved
     * state. Returns none for a folder outside the project, since another project may be writing to it.
     */
    List<Path> orphans(Set<String> declared) throws IOException {
        if (!root.startsWith(project.baseDirectory()) && !root.startsWith(project.buildDirectory())) {
            return List.of();
        }
        Set<Path> wanted = new HashSet<>();
        for (OutputKind kind : OutputKind.values()) {
            declared.forEach(name -> wanted.add(root.resolve(kind.file(name))));
        }
        List<Path> orphans = new ArrayList<>();
        for (Path file : JavaSources.javaFiles(root)) {
            if (!wanted.contains(file) && isAtItsGeneratedPath(file)) {
                orphans.add(file);
            }
        }
        return orphans;
    }

    /** Whether a file is generated and its path matches its package and class, so that it is not a user's copy. */
    private boolean isAtItsGeneratedPath(Path file) throws IOException {
        String text = text(file).orElse("");
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        name = name.substring(0, name.length() - ".java".length());
        int dot = name.lastIndexOf('.');
        return text.startsWith(GeneratedClass.HEADER)
                && text.contains("class " + name.substring(dot + 1) + " ")
                && (dot < 0
                        ? !text.contains("\npackage ")
                        : text.contains("\npackage " + name.substring(0, dot) + ";"));
    }

    /** Deletes a file, and the package folders that this leaves empty. */
    void delete(Path file) {
        new AtomicFile(file).delete();
        Path folder = file.getParent();
        while (folder != null
                && folder.startsWith(root)
                && !folder.equals(root)
                && !Files.isSymbolicLink(folder)
                && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }
}
