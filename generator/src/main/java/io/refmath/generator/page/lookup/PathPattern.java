package io.refmath.generator.page.lookup;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.PatternSyntaxException;

/**
 * An include or exclude pattern for relative paths. It matches what Maven's pattern would, and also what it would match
 * as a {@linkplain java.nio.file.FileSystem#getPathMatcher glob}, which adds <code>{a,b}</code> and {@code [a-z]}.
 *
 * <p>In Maven's patterns a backslash is a slash, a trailing slash stands for everything below the folder, two stars and
 * a slash match zero or more folders, and {@code %regex[...]} is a regular expression.
 */
public final class PathPattern {
    private static final String ANY_FOLDERS = "**/";
    private static final String REGEX = "%regex[";
    private static final String ANT = "%ant[";

    private final String text;
    private final List<PathMatcher> matchers = new ArrayList<>();

    private PathPattern(String text) {
        this.text = text;
    }

    /** Compiles patterns. A malformed one is refused at {@code source}. */
    public static List<PathPattern> compile(List<String> patterns, Path source) {
        List<PathPattern> compiled = new ArrayList<>();
        for (String text : patterns) {
            PathPattern pattern = new PathPattern(text);
            if (!pattern.addMatchers()) {
                throw new Refusal(
                        Position.of(source.toString()),
                        Code.SYNTAX_ERROR,
                        "\"" + text + "\" is not a valid pattern",
                        "write one such as **/*.xml");
            }
            compiled.add(pattern);
        }
        return compiled;
    }

    public static boolean anyMatches(List<PathPattern> patterns, Path relative) {
        for (PathPattern pattern : patterns) {
            if (pattern.matches(relative)) {
                return true;
            }
        }
        return false;
    }

    public boolean matches(Path relative) {
        for (PathMatcher matcher : matchers) {
            if (matcher.matches(relative)) {
                return true;
            }
        }
        return false;
    }

    /** False if only a file directly in the folder can match. */
    boolean entersSubfolders() {
        return text.contains("/") || text.contains("\\") || text.contains("**") || text.startsWith(REGEX);
    }

    /** Adds a matcher for each way to read the text, and returns whether it is well formed. */
    private boolean addMatchers() {
        if (text.startsWith(REGEX) && text.endsWith("]")) {
            return add("regex:" + text.substring(REGEX.length(), text.length() - 1));
        }
        String written =
                text.startsWith(ANT) && text.endsWith("]") ? text.substring(ANT.length(), text.length() - 1) : text;
        String slashed = written.replace('\\', '/').replaceAll("/+", "/");
        boolean valid = addGlob(slashed);
        // In a glob, a backslash escapes the next character.
        valid |= !written.equals(slashed) && addGlob(written);
        // To Maven, brackets and braces are ordinary characters.
        String literal = slashed.replaceAll("[\\[\\]{}]", "\\\\$0");
        if (!literal.equals(slashed)) {
            addGlob(literal);
        }
        return valid;
    }

    private boolean addGlob(String glob) {
        boolean valid = true;
        for (String variant : withOptionalFolders(glob.endsWith("/") ? glob + "**" : glob)) {
            valid &= add("glob:" + variant);
        }
        return valid;
    }

    /** A glob's two stars and a slash need at least one folder, so this gives the glob with and without each. */
    private static Set<String> withOptionalFolders(String glob) {
        int start = glob.indexOf(ANY_FOLDERS);
        if (start < 0) {
            return Set.of(glob);
        }
        Set<String> variants = new LinkedHashSet<>();
        for (String rest : withOptionalFolders(glob.substring(start + ANY_FOLDERS.length()))) {
            variants.add(glob.substring(0, start) + rest);
            variants.add(glob.substring(0, start) + ANY_FOLDERS + rest);
        }
        return variants;
    }

    private boolean add(String syntaxAndPattern) {
        try {
            return matchers.add(FileSystems.getDefault().getPathMatcher(syntaxAndPattern));
        } catch (PatternSyntaxException malformed) {
            return false;
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
