package io.refmath.generator.model.prose;

/** What the words round a formula make of it. */
public enum Role {
    /** The page asserts it. */
    STATEMENT,
    /** An expression inside a longer phrase, as in "the angle whose tangent is y/x". */
    OPERAND,
    /** It may or may not be meant: it follows an example, or words such as "the inverse is" or "in the figure". */
    DOUBTFUL,
    /** It stands under Notes, or after "note that". */
    REMARK,
    EXAMPLE,
    /** In a sentence, it gives another value to what a displayed formula defines. */
    VARIANT,
    /** A unit length that the sentence speaks of, and does not impose. */
    MENTION,
    /** It is what "if" or "when" asks. */
    CONDITION,
    /** It stands under Errors. */
    ERROR_CONDITION,
    /** It stands in the description of a parameter. */
    PARAMETER_TEXT,
    /** A listing that has none of the page's symbols, or that shows how to call the function. */
    USAGE,
    /** A listing that implements what the formulas have already defined. */
    RESTATEMENT;

    /** Whether it is outside the specification proper. A definition there counts only for a symbol with no other. */
    public boolean isAside() {
        return this != STATEMENT && this != OPERAND && this != DOUBTFUL;
    }

    /** Whether an equation in this role can be a definition at all. */
    public boolean canDefine() {
        return this != ERROR_CONDITION && this != PARAMETER_TEXT && this != RESTATEMENT;
    }
}
