package io.refmath.generator.build;

import java.util.List;

/**
 * Patterns that select files by their paths below a folder.
 *
 * @see io.refmath.generator.page.lookup.PathPattern
 */
public record Selection(List<String> includes, List<String> excludes) {
    public static final Selection DEFAULT = new Selection(List.of(), List.of());
}
