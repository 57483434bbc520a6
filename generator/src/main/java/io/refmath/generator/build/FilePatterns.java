package io.refmath.generator.build;

import java.util.List;

/**
 * Patterns that select files by their paths below a folder.
 *
 * @see io.refmath.generator.page.lookup.PathPattern
 */
public record FilePatterns(List<String> includes, List<String> excludes) {
    public static final FilePatterns DEFAULT = new FilePatterns(List.of(), List.of());
}
