package io.refmath.generator.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;

/** Suggests corrections for a misspelt name. */
public final class Spelling {
    private static final int MAX_SUGGESTIONS = 3;
    private static final int MAX_NAME_LENGTH = 64;

    private Spelling() {}

    /** "did you mean t_x or t_y?" if some names are close to {@code wrong}, and {@code otherwise} if none is. */
    public static String suggest(String wrong, Collection<String> names, String otherwise) {
        int best = names.stream().mapToInt(name -> distance(wrong, name)).min().orElse(Integer.MAX_VALUE);
        if (best > Math.max(1, wrong.length() / 3) || best >= wrong.length()) {
            return otherwise;
        }
        return names.stream()
                .filter(name -> distance(wrong, name) == best)
                .distinct()
                .limit(MAX_SUGGESTIONS)
                .collect(joining(" or ", "did you mean ", "?"));
    }

    /** The edit distance, ignoring case. Swapping two adjacent characters counts as one edit. */
    private static int distance(String first, String second) {
        if (Math.max(first.length(), second.length()) > MAX_NAME_LENGTH) {
            return Integer.MAX_VALUE;
        }
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
