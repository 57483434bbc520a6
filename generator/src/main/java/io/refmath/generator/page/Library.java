package io.refmath.generator.page;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.page.lookup.PageIndex;
import io.refmath.generator.page.lookup.SpecFile;
import io.refmath.generator.page.lookup.SpecFileLister;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Finds pages by refname: in the spec directories, then in spec jars, then among the bundled pages. It reads each page
 * once and holds no file open. It is for one run on one thread.
 */
public final class Library {
    private final SpecPath path;
    private final List<PageIndex> indexes = new ArrayList<>();

    /** The decoded text of a file, with the name that diagnostics give it. */
    public record TextFile(String file, String text) {}

    public Library(SpecPath path) {
        this.path = path;
        for (Path directory : path.directories()) {
            indexes.add(new PageIndex(
                    () -> filesIn(directory, path).stream().map(SpecFile::of).toList()));
        }
        path.jars().forEach(jar -> indexes.add(new PageIndex(() -> SpecFileLister.inJar(jar))));
        indexes.add(new PageIndex(SpecFileLister::bundled));
    }

    /** Every file in the spec directories that a library could read, sorted. */
    public static List<Path> files(SpecPath path) {
        Set<Path> files = new TreeSet<>();
        for (Path directory : path.directories()) {
            files.addAll(filesIn(directory, path));
        }
        return List.copyOf(files);
    }

    /** The first page with this refname. If there is none, the refusal is at {@code askedAt}. */
    public Page find(String refname, Position askedAt) {
        return first(index -> index.find(refname)).orElseThrow(() -> missing(refname, askedAt));
    }

    /** The first page that has this refname or a prototype of this name. */
    public Optional<Page> findFunction(String function) {
        return first(index -> index.findFunction(function));
    }

    /** Every errata file, in the order of lookup. */
    public List<TextFile> errata() {
        return indexes.stream()
                .flatMap(index -> index.files().stream())
                .filter(SpecFile::isErrata)
                .map(file -> new TextFile(file.file(), file.text()))
                .distinct()
                .toList();
    }

    private Optional<Page> first(Function<PageIndex, Optional<Page>> lookup) {
        for (PageIndex index : indexes) {
            Optional<Page> page = lookup.apply(index);
            if (page.isPresent()) {
                return page;
            }
        }
        return Optional.empty();
    }

    private Refusal missing(String refname, Position askedAt) {
        List<String> places = new ArrayList<>();
        path.directories()
                .forEach(directory ->
                        places.add(directory + (Files.isDirectory(directory) ? "" : " (no such directory)")));
        path.jars().forEach(jar -> places.add(jar.toString()));
        String looked = (places.isEmpty() ? "" : String.join(", ", places) + " or ") + "the bundled pages";
        List<String> near = indexes.stream()
                .flatMap(index -> index.namesNear(refname).stream())
                .toList();
        return new Refusal(
                askedAt,
                Code.MISSING_PAGE,
                "there is no page " + refname + " in " + looked,
                Spelling.suggest(refname, near, "put a page with that refname in a spec directory"));
    }

    private static List<Path> filesIn(Path directory, SpecPath path) {
        return SpecFileLister.inDirectory(directory, path.includes(), path.excludes());
    }
}
