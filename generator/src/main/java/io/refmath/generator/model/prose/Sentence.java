package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Position;

/** A sentence of a page. It runs on over the end of a paragraph where a displayed formula is part of it. */
public final class Sentence {
    private static final int LONGEST_QUOTE = 120;

    private final Position at;
    private final Zone zone;
    private final int paragraph;
    private final int number;
    private final ProseText words;

    Sentence(ProseText words, Position at, Zone zone, int paragraph, int number) {
        this.words = words;
        this.at = at;
        this.zone = zone;
        this.paragraph = paragraph;
        this.number = number;
    }

    public Position at() {
        return at;
    }

    public Zone zone() {
        return zone;
    }

    /** Its place among the sentences of the page. */
    public int number() {
        return number;
    }

    /** The sentence with its formulas written out. */
    public String text() {
        return words.plain();
    }

    /** The sentence in quotation marks, shortened if it is long. */
    public String quoted() {
        String text = text();
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }

    /** The paragraph that it starts in, counted through the page. */
    int paragraph() {
        return paragraph;
    }

    ProseText words() {
        return words;
    }

    Sentence continuedBy(String more) {
        return new Sentence(words.with(words.text() + " " + more), at, zone, paragraph, number);
    }
}
