package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.lookup.FileTree;
import io.refmath.generator.page.lookup.PathPattern;
import io.refmath.generator.processor.CodeMask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the mistakes in a project's set-up that would otherwise lose a binding or a page in silence. */
final class SetupWarnings {
    private static final List<String> OTHER_LANGUAGES = List.of(".kt", ".groovy", ".scala");
    private static final String OUR_PACKAGE = "io.refmath.annotation";

    private final Project project;

    SetupWarnings(Project project) {
        this.project = project;
    }

    /** A warning for each of a parameter's patterns that matches none of the relative paths. */
    List<Diagnostic> unmatched(String parameter, List<String> patterns, List<Path> paths, List<Path> folders) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (PathPattern pattern : PathPattern.compile(patterns, project.buildFile())) {
            if (paths.stream().noneMatch(pattern::matches)) {
                warnings.add(
                        Diagnostic.warning(
                                Position.of(project.buildFile().toString()),
                                Code.UNMATCHED_PATTERN,
                                "\"" + pattern + "\" in " + parameter + " matches no file in " + folders,
                                "correct or remove it; patterns are relative to each folder, and ** stands for any subfolders"));
            }
        }
        return warnings;
    }

    List<Diagnostic> unmatchedPagePatterns() throws IOException {
        FilePatterns pages = project.pages();
        if (pages.includes().isEmpty() && pages.excludes().isEmpty()) {
            return List.of();
        }
        List<Path> paths = new ArrayList<>();
        for (Path directory : project.specDirectories()) {
            FileTree.files(directory, Integer.MAX_VALUE).forEach(file -> paths.add(directory.relativize(file)));
        }
        List<Diagnostic> warnings = unmatched("includes", pages.includes(), paths, project.specDirectories());
        warnings.addAll(unmatched("excludes", pages.excludes(), paths, project.specDirectories()));
        return warnings;
    }

    List<Diagnostic> missing(Dependencies dependencies) {
        if (dependencies.missing().isEmpty()) {
            return List.of();
        }
        return List.of(
                Diagnostic.warning(
                        Position.of(project.buildFile().toString()),
                        Code.UNRESOLVED_DEPENDENCY,
                        "going on without " + String.join(", ", dependencies.missing()) + ", which cannot be resolved",
                        "if the bindings need pages, errata or constants from there, install it or build from the parent project"));
    }

    /** A warning for each Kotlin, Groovy or Scala file that uses our annotations. */
    List<Diagnostic> bindingsInOtherLanguages() throws IOException {
        List<Path> roots = new ArrayList<>(project.compiler().sourceRoots());
        roots.addAll(project.compiler().otherRoots());
        List<PathPattern> excludes = PathPattern.compile(project.bindings().excludes(), project.buildFile());
        List<Diagnostic> warnings = new ArrayList<>();
        for (Path root : roots) {
            for (Path file : FileTree.files(root, Integer.MAX_VALUE)) {
                String name = file.toString();
                if (OTHER_LANGUAGES.contains(name.substring(Math.max(0, name.lastIndexOf('.'))))
                        && Files.exists(file)
                        && !PathPattern.anyMatches(excludes, root.relativize(file))) {
                    warnOfBinding(file, warnings);
                }
            }
        }
        return warnings;
    }

    private void warnOfBinding(Path file, List<Diagnostic> warnings) throws IOException {
        String text = new String(Files.readAllBytes(file), project.compiler().encoding());
        String code = text.contains(OUR_PACKAGE) ? CodeMask.blankCommentsAndLiterals(text) : "";
        if (!code.contains(OUR_PACKAGE)) {
            return;
        }
        // Kotlin can import an annotation under another name.
        Matcher use = Pattern.compile("@[\\w.:]*\\bBind(ings)?\\b|\\bBind(ings)?\\s+as\\b")
                .matcher(code);
        if (use.find()) {
            String before = text.substring(0, use.start());
            int line =
                    (int) before.chars().filter(character -> character == '\n').count() + 1;
            warnings.add(
                    Diagnostic.warning(
                            new Position(file.toString(), line, before.length() - before.lastIndexOf('\n')),
                            Code.BAD_BINDING,
                            "this binding generates nothing, since bindings are read only from Java sources",
                            "move the annotations to an interface in a .java file; any JVM language can call the generated class"));
        }
    }
}
