package io.refmath.generator.model.prose;

import io.refmath.generator.page.Page;
import java.util.List;
import java.util.regex.Pattern;

/** The kind of section that a paragraph stands in. */
public enum Zone {
    /** The specification proper. */
    DESCRIPTION,
    /** The description of a parameter. */
    PARAMETER,
    /** Notes, history and the like. */
    NOTES,
    EXAMPLES,
    ERRORS;

    private static final Pattern NUMBERING = Pattern.compile("^(?:[A-Z]\\.)?[\\d.]*+\\s*+|[\\s.:]++$");
    private static final Pattern NOTES_HEADING = Pattern.compile("(?i)notes?|remarks?|bugs|history|see also|references"
            + "|version.*|implementation note|(?:" + Phrases.anyOf("aside-headings") + ").*");
    private static final Pattern EXAMPLES_HEADING =
            Pattern.compile("(?i)(?:(?:an|worked|usage|numerical) )?examples?(?: \\d+| usage|:.*)?");
    private static final Pattern ERRORS_HEADING =
            Pattern.compile("(?i)errors?(?: conditions| handling| codes)?|exceptions");

    /** Whether a paragraph is part of the specification proper. */
    public static boolean isDescription(Page.Paragraph paragraph) {
        return under(paragraph.headings().stream().map(Page.Heading::title).toList()) == DESCRIPTION;
    }

    /** The zone under these headings, outermost first. The innermost one that says anything decides. */
    static Zone under(List<String> headings) {
        Zone zone = DESCRIPTION;
        for (String heading : headings) {
            String title = NUMBERING.matcher(heading).replaceAll("");
            if (ERRORS_HEADING.matcher(title).matches()) {
                zone = ERRORS;
            } else if (EXAMPLES_HEADING.matcher(title).matches()) {
                zone = EXAMPLES;
            } else if (NOTES_HEADING.matcher(title).matches()) {
                zone = NOTES;
            }
        }
        return zone;
    }

    /** Whether a parameter's description or a section of this kind can say what the function's value is. */
    boolean isNormative() {
        return this == DESCRIPTION || this == PARAMETER || this == NOTES;
    }
}
