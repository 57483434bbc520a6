package io.refmath.generator.model.prose;

import java.util.List;
import java.util.Set;

/**
 * A sentence that may change a value in words, such as "f is then clamped to [0, 1]".
 *
 * @param subjects the words and names that it may be about
 * @param aboutResult whether it speaks of "the result", or of "it" in a further step
 * @param aboutInputs whether it speaks of "inputs" or "arguments" without naming them
 * @param preparatory whether it is a step before the formulas, as with "first"
 * @param requirement whether it says "must" or "should", which for a parameter is the caller's duty
 * @param formulasAfter the formulas that follow the verb, which may spell out what it means
 */
public record Caveat(
        Sentence sentence,
        Kind kind,
        Set<String> subjects,
        boolean aboutResult,
        boolean aboutInputs,
        boolean preparatory,
        boolean requirement,
        List<FormulaSlot> formulasAfter) {
    /** What the sentence does to the value. */
    public enum Kind {
        CLAMP,
        ROUND,
        WRAP,
        NORMALISE,
        /** Negates, scales, swaps and so on. Such verbs are also used to describe what a formula does. */
        ARITHMETIC,
        /** Gives another value under a condition, whose symbols are the subjects. */
        SPECIAL_CASE,
        /** Has an equation in plain text or inline code, whose right side has the subjects. */
        PLAIN_EQUATION
    }

    /** A sentence that may compute something further from the result. */
    static Caveat onResult(Sentence sentence, List<FormulaSlot> formulasAfter) {
        return new Caveat(sentence, Kind.ARITHMETIC, Set.of(), true, false, false, false, formulasAfter);
    }

    /** A sentence that has maths in plain text, which uses these words and names. */
    static Caveat inPlainText(Sentence sentence, Kind kind, Set<String> subjects) {
        return new Caveat(sentence, kind, subjects, false, false, false, false, List.of());
    }
}
