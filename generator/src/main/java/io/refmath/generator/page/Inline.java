package io.refmath.generator.page;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import java.util.Optional;

/** A piece of a paragraph. */
public sealed interface Inline {
    /** Plain words, with the spaces that separate them from their neighbours. */
    record Text(String text, Position at) implements Inline {}

    /** A word that the page marks up. */
    record Marked(Role role, String text, Position at) implements Inline {}

    /**
     * A formula, not yet parsed.
     *
     * @param math the {@code math}, {@code latex} or {@code typed} element, or as much of it as could be read
     * @param display whether it is displayed on a line of its own
     * @param damage why it cannot be trusted: mismatched tags, an unknown entity, a picture in place of text
     */
    record Formula(Markup math, boolean display, Optional<Diagnostic> damage) implements Inline {
        @Override
        public Position at() {
            return math.at();
        }
    }

    /**
     * A program listing with its line breaks, and the position of its first character.
     *
     * @param language what a document's code block says that it is written in, in lower case, or empty
     */
    record Listing(String text, Position at, String language) implements Inline {
        /** A listing that does not name its language. */
        public Listing(String text, Position at) {
            this(text, at, "");
        }
    }

    /** Why a word is marked up. A reference to another page is a {@code FUNCTION}. */
    enum Role {
        PARAMETER,
        EMPHASIS,
        FUNCTION,
        CODE
    }

    Position at();
}
