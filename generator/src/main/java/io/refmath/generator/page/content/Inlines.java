package io.refmath.generator.page.content;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Queries and joins the pieces of paragraphs. */
public final class Inlines {
    private Inlines() {}

    /** Appends pieces, with a space before them unless they are the first. */
    public static void append(List<Inline> content, List<Inline> more) {
        append(content, " ", more);
    }

    /** Joins the runs of pieces that are not empty. */
    public static List<Inline> join(List<List<Inline>> runs, String separator) {
        List<Inline> content = new ArrayList<>();
        runs.forEach(run -> append(content, separator, run));
        return List.copyOf(content);
    }

    private static void append(List<Inline> content, String separator, List<Inline> more) {
        if (!content.isEmpty() && !more.isEmpty()) {
            content.add(new Inline.Text(separator, more.get(0).at()));
        }
        content.addAll(more);
    }

    /** Whether a piece is a listing or a displayed formula. */
    public static boolean isDisplayed(Inline piece) {
        return piece instanceof Inline.Listing || (piece instanceof Inline.Formula formula && formula.display());
    }

    /** The words of a piece, or empty for a formula or a listing. */
    public static Optional<String> words(Inline piece) {
        if (piece instanceof Inline.Text text) {
            return Optional.of(text.text());
        }
        return piece instanceof Inline.Marked marked ? Optional.of(marked.text()) : Optional.empty();
    }

    /** The words of some paragraphs, without their formulas and listings. */
    public static String plainText(List<Paragraph> paragraphs) {
        return paragraphs.stream()
                .map(paragraph -> paragraph.content().stream()
                        .flatMap(piece -> words(piece).stream())
                        .collect(joining()))
                .collect(joining(" "));
    }
}
