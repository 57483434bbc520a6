package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the sentences under a page's Errors heading. Of "It is an error if a or b is not positive, or if a = b" it
 * makes the violations {@code a <= 0}, {@code b <= 0} and {@code a = b}. A sentence is read whole or not at all.
 */
public final class ErrorClauses {
    private static final Pattern TRAILING =
            CommonWords.anyCase("(.*?)\\b((?:if and )?only )?(if|when|whenever|unless):? (.*)");
    private static final Pattern LEADING = CommonWords.anyCase("(if|when|unless) (.*?)(?:,? then |, (?!.*, ))(.*)");
    private static final Pattern REQUIREMENT =
            Pattern.compile("(.*?) (?:must|shall|can(?=not)|may(?= not)) ?(not |never )?(both |all )?be (.*)");
    private static final Pattern COMPOUND = Pattern.compile(" (?:and|or(?! equal)|if|when|unless|except|only) ");
    private static final Pattern SUCCESS = CommonWords.anyCase(
            "\\b(?:succeeds?|valid|defined|works|allowed|permitted|accepted|legal|meaningful|has an? (?:answer|result|value)|is an answer)\\b");
    private static final Pattern FAILURE = CommonWords.anyCase(
            CommonWords.FAILURE + "|\\b(?:is (?:generated|raised|reported|set|signall?ed)|returns -1)\\b");
    private static final Pattern DENIAL =
            CommonWords.anyCase("\\b(?:not(?! defined)|no(?! answer| result)|never|cannot)\\b");
    private static final Pattern HEDGE =
            CommonWords.anyCase("\\b(?:even|only|all|except|may|might|as)\\s*$|\\b(?:except|may|might|only)\\b");

    /**
     * One clause.
     *
     * @param symbols the words and names in it
     * @param aboutInputs whether it speaks of "inputs" or "arguments" without naming them
     * @param violations any of which is an error, each a list of comparisons that hold together; empty if unread
     */
    public record Clause(
            String text, Position at, Set<String> symbols, boolean aboutInputs, List<List<Expr>> violations) {}

    private ErrorClauses() {}

    public static List<Clause> read(PageProse prose) {
        return prose.sentences().stream()
                .filter(sentence -> sentence.zone() == Zone.ERRORS)
                .flatMap(sentence ->
                        read(sentence.words().with(sentence.words().text().replaceFirst("[.;]$", "")), sentence.at())
                                .stream())
                .toList();
    }

    private static List<Clause> read(ProseText sentence, Position at) {
        Matcher requirement = REQUIREMENT.matcher(sentence.text());
        Matcher leading = LEADING.matcher(sentence.text());
        Matcher trailing = TRAILING.matcher(sentence.text());
        if (requirement.matches()) {
            return List.of(clause(sentence, at, violations(requirement, sentence, at)));
        } else if (leading.matches()) {
            return conditional(sentence, at, leading.group(3), leading.group(1), "", leading.group(2));
        } else if (trailing.matches()) {
            String only = trailing.group(2) == null ? "" : trailing.group(2);
            return conditional(sentence, at, trailing.group(1), trailing.group(3), only, trailing.group(4));
        }
        return List.of(clause(sentence, at, List.of()));
    }

    /** Reads "OUTCOME [only] if CONDITION", where the outcome is a failure or a success. */
    private static List<Clause> conditional(
            ProseText sentence, Position at, String outcome, String conjunction, String only, String condition) {
        boolean denied = DENIAL.matcher(outcome).find();
        boolean failure = FAILURE.matcher(outcome).find() || outcome.isBlank();
        boolean known = (failure || SUCCESS.matcher(outcome).find())
                && !HEDGE.matcher(outcome).find();
        boolean fails = failure != denied;
        boolean unless = conjunction.equalsIgnoreCase("unless");
        ProseText words = sentence.with(condition);
        if (known && fails && !unless && !only.equalsIgnoreCase("only ")) {
            return Stream.of(condition.split("[,;]? or (?:if|when) |[,;] if ", -1))
                    .map(sentence::with)
                    .map(part -> clause(part, at, ComparisonReader.read(part, at)))
                    .toList();
        } else if (known && (fails ? unless && only.isEmpty() : !unless && !only.isEmpty())) {
            // "It fails unless …" and "it succeeds only if …" state what must hold.
            return List.of(clause(sentence, at, ComparisonReader.negate(ComparisonReader.read(words, at))));
        } else if (known && !fails && unless && only.isEmpty()) {
            return List.of(clause(words, at, ComparisonReader.read(words, at)));
        }
        // "No error is generated if …" rules nothing out.
        return known && failure && denied && only.isEmpty() ? List.of() : List.of(clause(sentence, at, List.of()));
    }

    /** The ways to break "a and b must [not] [both] be positive". */
    private static List<List<Expr>> violations(Matcher requirement, ProseText sentence, Position at) {
        if (COMPOUND.matcher(requirement.group(4)).find()) {
            return List.of();
        }
        if (requirement.group(2) == null) {
            return ComparisonReader.negate(
                    ComparisonReader.read(sentence.with(requirement.group(1) + " is " + requirement.group(4)), at));
        }
        // "a and b must not be zero" forbids each, and "must not both be zero" forbids only the two together.
        String subjects =
                requirement.group(3) == null ? requirement.group(1).replace(" and ", " or ") : requirement.group(1);
        boolean unclear = requirement.group(3) != null && !subjects.contains(" and ");
        return unclear ? List.of() : ComparisonReader.read(sentence.with(subjects + " is " + requirement.group(4)), at);
    }

    private static Clause clause(ProseText words, Position at, List<List<Expr>> violations) {
        return new Clause(words.plain(), at, words.symbols(), words.has(CommonWords.INPUTS), violations);
    }
}
