package io.refmath.generator.model.prose;

import java.util.regex.Pattern;

/** Reads whether a parameter's description allows it to be infinite. */
public final class InfinityPermission {
    /** A whole sentence, so that one with a condition or a negation is not taken for it. */
    private static final Pattern SENTENCE =
            Pattern.compile("(?i)(?:^|\\.\\s)\\s*+(?:it )?(?:may|can) be (?:infinite|infinity|\\+?∞)\\s*+(?:\\.|$)");

    private InfinityPermission() {}

    public static boolean isGiven(String description) {
        return SENTENCE.matcher(description).find();
    }
}
