package io.refmath.generator.model.prose;

import java.util.regex.Pattern;

/** Regular expressions for the words that several readers of prose look for. */
final class CommonWords {
    /** Opens a clause that states a condition. "For" and "where" do so only before a property of a number. */
    static final String CONDITION =
            "\\b(?:(?<!as )(?<!even )iff?|when|whenever|unless|provided|as long as|in case|except"
                    + "|in the case|^should(?= \\S+ be)|(?:for|at) (?=(?:an? |all )?(?:non-?)?(?:negative|positive|zero|small|large|odd|even)\\b))\\b";

    /** Opens the case that remains. */
    static final String ALTERNATIVE = "\\b(?:otherwise|else|elsewhere|failing that|if not|"
            + "(?:in|for) (?:all|any|every|the) (?:other|remaining)|in other cases)\\b";

    /** Stands for the function's value. */
    static final String RESULT = "\\b(?:results?|return(?:s|ed)?|outputs?|answer|(?:the|this|its|final) value)\\b";

    /** Says that there is no value. */
    static final String FAILURE =
            "\\b(?:errors?|undefined|not defined|invalid|illegal|no answer|no result|fails?|failure"
                    + "|refused|rejected|an exception|thrown|throws|NaN|false)\\b|_INVALID_";

    static final Pattern ANY_CONDITION = anyCase(CONDITION);
    static final Pattern ANY_RESULT = anyCase(RESULT);
    static final Pattern ANY_FAILURE = anyCase(FAILURE);

    static final Pattern EXAMPLE = Pattern.compile(
            "(?i)\\b(?:(?:for|as an|by way of|in this|in the|an) (?:example|instance|illustration)|example ?\\d*:|to illustrate)");

    /** Stands for the parameters, without naming one. */
    static final Pattern INPUTS = anyCase(
            "\\b(?:inputs?|arguments?|parameters|(?:negative|positive|zero) values|values (?:above|below|outside))\\b");

    private CommonWords() {}

    static Pattern anyCase(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
