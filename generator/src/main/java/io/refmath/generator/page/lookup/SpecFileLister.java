package io.refmath.generator.page.lookup;

import io.refmath.generator.page.SpecPath;
import io.refmath.generator.page.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists the files in a spec directory, in a spec jar, or bundled with refmath, always in the same order. */
public final class SpecFileLister {
    private static final String BUNDLED = "io/refmath/specs/";
    private static final String BUNDLED_ERRATA = "published.errata";

    private SpecFileLister() {}

    /** The pages that includes select, with the errata beside them. Hidden files and editors' backups are left out. */
    public static List<Path> inDirectory(Path directory, List<String> includes, List<String> excludes) {
        List<PathPattern> included = PathPattern.compile(includes, directory);
        List<PathPattern> excluded = PathPattern.compile(excludes, directory);
        boolean deep = false;
        for (PathPattern pattern : included) {
            deep |= pattern.entersSubfolders();
        }
        try {
            List<Path> files = new ArrayList<>();
            for (Path file : FileTree.files(directory, deep ? Integer.MAX_VALUE : 1)) {
                Path relative = directory.relativize(file);
                String name = withSlashes(relative);
                boolean wanted = includes.isEmpty()
                        || PathPattern.anyMatches(included, relative)
                        || (relative.getNameCount() == 1 && name.endsWith(".errata"));
                if (wanted && !isHiddenOrBackup(name) && !PathPattern.anyMatches(excluded, relative)) {
                    files.add(file);
                }
            }
            files.sort(Comparator.comparing(SpecFileLister::withSlashes));
            return FileTree.withoutAliases(files);
        } catch (IOException cause) {
            throw SpecFile.unreadable(directory.toString(), cause);
        }
    }

    private static String withSlashes(Path path) {
        return path.toString().replace('\\', '/');
    }

    private static boolean isHiddenOrBackup(String name) {
        return ("/" + name).contains("/.") || name.endsWith("~") || name.endsWith(".bak") || name.endsWith(".orig");
    }

    public static List<SpecFile> inJar(Path jar) {
        if (!Files.isRegularFile(jar)) {
            return inDirectory(jar.resolve(SpecPath.FOLDER_IN_JAR), List.of("**"), List.of()).stream()
                    .map(SpecFile::of)
                    .toList();
        }
        return entries(jar, SpecPath.FOLDER_IN_JAR).stream()
                .map(entry -> new SpecFile(jar + "!/" + entry, () -> {
                    try (ZipFile zip = new ZipFile(jar.toFile())) {
                        return SpecFile.readBounded(zip.getInputStream(new ZipEntry(entry)));
                    }
                }))
                .toList();
    }

    /** The bundled pages and errata, from whichever jars or folders of the class path hold them. */
    public static List<SpecFile> bundled() {
        ClassLoader loader = SpecFileLister.class.getClassLoader();
        Set<String> names = new TreeSet<>();
        try {
            // A jar need not have entries for its folders, so also look for a file that is always bundled.
            for (String resource : List.of(BUNDLED, BUNDLED + BUNDLED_ERRATA)) {
                for (URL url : Collections.list(loader.getResources(resource))) {
                    names.addAll(namesAt(url));
                }
            }
        } catch (IOException | URISyntaxException cause) {
            throw SpecFile.unreadable("refmath-specs", cause);
        }
        return names.stream()
                .filter(name -> name.endsWith(".xml") || name.endsWith(".md") || name.equals(BUNDLED_ERRATA))
                .map(name -> new SpecFile(SourceText.BUNDLED_PREFIX + name, () -> resource(loader, BUNDLED + name)))
                .toList();
    }

    private static List<String> namesAt(URL resource) throws IOException, URISyntaxException {
        if (resource.getProtocol().equals("jar")) {
            Path jar = Path.of(((JarURLConnection) resource.openConnection())
                    .getJarFileURL()
                    .toURI());
            return entries(jar, BUNDLED).stream()
                    .map(entry -> entry.substring(BUNDLED.length()))
                    .toList();
        }
        return inDirectory(Path.of(resource.toURI()), List.of(), List.of()).stream()
                .map(path -> String.valueOf(path.getFileName()))
                .toList();
    }

    private static byte[] resource(ClassLoader loader, String name) throws IOException {
        InputStream stream = loader.getResourceAsStream(name);
        if (stream == null) {
            throw new NoSuchFileException(name);
        }
        return SpecFile.readBounded(stream);
    }

    private static List<String> entries(Path jar, String folder) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
                    .sorted()
                    .toList();
        } catch (IOException cause) {
            throw SpecFile.unreadable(jar.toString(), cause);
        }
    }
}
