package io.refmath.generator.page;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.document.SectionPage;
import io.refmath.generator.page.document.SectionSearch;

/** Narrows a page to one section with its subsections. The result is a page too, positioned at the section's heading. */
public final class Sections {
    private Sections() {}

    /**
     * The section with this heading or anchor. It has its own prototypes and Parameters list, or else those of the nearest
     * section around it that has any.
     *
     * @param headingOrAnchor the text of the heading, or an anchor with or without {@code #}
     * @param askedAt where an unknown or ambiguous section is reported
     */
    public static Page select(Page page, String headingOrAnchor, Position askedAt) {
        return of(page, SectionSearch.find(page, headingOrAnchor, askedAt));
    }

    /** The section that starts with a part of the page's {@linkplain Page#outline outline}. */
    public static Page of(Page page, Page.Part part) {
        return SectionPage.of(page, part);
    }
}
