package io.refmath.generator.page.lookup;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the files below a folder. Like Maven, it follows symbolic links, except one that leads back up. */
public final class FileTree {
    private FileTree() {}

    /** The files and broken links at most {@code depth} levels down, sorted. A missing folder has none. */
    public static List<Path> files(Path root, int depth) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() || attributes.isSymbolicLink()) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
        Collections.sort(files);
        return files;
    }

    /** Keeps only the first path to a file that linked folders show several times. */
    public static List<Path> withoutAliases(List<Path> files) throws IOException {
        Map<Path, Path> realFolders = new HashMap<>();
        Map<Path, Path> byRealPath = new HashMap<>();
        List<Path> distinct = new ArrayList<>();
        for (Path file : files) {
            Path folder = file.resolveSibling(".");
            Path real = realFolders.get(folder);
            if (real == null) {
                real = folder.toRealPath();
                realFolders.put(folder, real);
            }
            if (byRealPath.putIfAbsent(real.resolve(file.getFileName()), file) == null) {
                distinct.add(file);
            }
        }
        return distinct;
    }
}
