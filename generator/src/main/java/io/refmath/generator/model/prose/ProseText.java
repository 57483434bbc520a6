package io.refmath.generator.model.prose;

import io.refmath.generator.math.Parser;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run of prose that patterns can be matched on. Each formula stands in it as a numbered slot, so that its commas and
 * words cannot be taken for the sentence's. An inline formula that is a single name is written out as a word.
 *
 * @param slots all those of the page, which the numbers in {@code text} refer to
 */
record ProseText(String text, List<FormulaSlot> slots) {
    /** The private-use characters on each side of a slot's number. They are removed from the page's own text. */
    static final String SLOT_START = "\uE000";

    static final String SLOT_END = "\uE001";

    /** Matches a slot. */
    static final String SLOT = SLOT_START + "\\d++" + SLOT_END;

    /** Matches a word that could be a symbol. */
    static final String SYMBOL = "\\p{L}[\\p{L}\\d_]*+['′″]*+";

    static final Pattern SLOTS = Pattern.compile(SLOT);

    /** "a" and "I" are symbols only before a verb, a conjunction or punctuation. */
    private static final Pattern SYMBOLS =
            Pattern.compile("(?<![\\p{L}\\d_'’-])(?![aAI] (?!(?:is|are|and|or|must|be|to|by|in"
                    + "|has|equals?|should|may|can|gets|denotes|lies|exceeds|squared|times|plus|minus)\\b)[\\p{L}\\d])"
                    + SYMBOL);

    private static final Pattern PARENTHESIS = Pattern.compile(" ?\\([^()" + SLOT_START + "]*+\\)");

    static String slot(int number) {
        return SLOT_START + number + SLOT_END;
    }

    /** Another run of text, whose slots refer to the formulas of the same page. */
    ProseText with(String other) {
        return new ProseText(other, slots);
    }

    FormulaSlot slot(String marker) {
        return slots.get(Integer.parseInt(marker.substring(1, marker.length() - 1)));
    }

    /** The formulas and listings in it. */
    List<FormulaSlot> formulas() {
        return SLOTS.matcher(text).results().map(found -> slot(found.group())).toList();
    }

    /** The text with its formulas written out. */
    String plain() {
        return SLOTS.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(slot(found.group()).text()))
                .strip();
    }

    /** The words that could be symbols, spelt as they would be in a formula. */
    Set<String> words() {
        Set<String> words = new LinkedHashSet<>();
        SYMBOLS.matcher(text)
                .results()
                .map(MatchResult::group)
                .forEach(word -> words.add(word.chars().allMatch(letter -> letter < 0x80) ? word : Parser.name(word)));
        return words;
    }

    /** {@link #words}, and the names in its formulas. */
    Set<String> symbols() {
        Set<String> symbols = words();
        formulas().forEach(slot -> slot.formula().map(SyntaxTrees::names).ifPresent(symbols::addAll));
        return symbols;
    }

    /** The text without remarks in parentheses, unless they hold a formula. */
    ProseText withoutParentheses() {
        return with(text.indexOf('(') < 0 ? text : PARENTHESIS.matcher(text).replaceAll(""));
    }

    boolean has(Pattern pattern) {
        return pattern.matcher(text).find();
    }
}
