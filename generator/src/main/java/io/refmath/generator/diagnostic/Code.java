package io.refmath.generator.diagnostic;

import java.util.Locale;

/** The searchable tag of a diagnostic. {@code docs/diagnostics.md} has a row for each. */
public enum Code {
    // Files
    MISSING_PAGE,
    DUPLICATE_PAGE,
    MISSING_SECTION,
    AMBIGUOUS_SECTION,
    UNREADABLE_FILE,
    BAD_ENCODING,
    NOT_A_PAGE,
    UNSUPPORTED_FORMAT,
    TRUNCATED_PAGE,
    MALFORMED_MARKUP,
    LIMIT_EXCEEDED,
    // Formulas
    UNKNOWN_ELEMENT,
    UNKNOWN_ENTITY,
    UNKNOWN_COMMAND,
    LOST_OPERATOR,
    SYNTAX_ERROR,
    AMBIGUOUS_NOTATION,
    RAGGED_MATRIX,
    // Meaning
    UNSUPPORTED_NOTATION,
    UNDEFINED_SYMBOL,
    AMBIGUOUS_SYMBOL,
    CIRCULAR_DEFINITION,
    DOUBLE_DEFINITION,
    SHAPE_MISMATCH,
    UNKNOWN_SHAPE,
    INDEX_OUT_OF_RANGE,
    WRONG_ARGUMENTS,
    MIXED_UNITS,
    NO_EQUATIONS,
    NO_RESULT,
    NO_ANSWER,
    NO_LIMIT,
    UNREAD_CONDITION,
    UNREAD_FORMULA,
    EXAMPLE_VALUE,
    PROSE_APPLIED,
    // Bindings and errata
    BAD_BINDING,
    NAME_CLASH,
    EXPECTATION_FAILED,
    BAD_ERRATA,
    PAGE_FOUND,
    ERRATUM_APPLIED,
    ERRATUM_SKIPPED,
    // Output
    OUTPUT_CONFLICT,
    UNWRITABLE_FILE,
    OUT_OF_DATE,
    // The build's set-up
    UNMATCHED_PATTERN,
    UNRESOLVED_DEPENDENCY,
    NO_VECTOR_MODULE,
    TESTS_NOT_RUN;

    /** The tag as it is printed, such as {@code undefined-symbol}. */
    public String tag() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
