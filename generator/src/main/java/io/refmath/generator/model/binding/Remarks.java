package io.refmath.generator.model.binding;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.prose.Sentence;
import io.refmath.generator.model.statement.ParsedPage;
import java.util.List;
import java.util.stream.Stream;

/** The sentences that a binding says change nothing, each given by a run of its words. */
record Remarks(List<Setting> excerpts) {
    private static final int WORDS_SHOWN = 6;

    /** Refuses an excerpt that none of the pages has any more, since the sentence may now say something else. */
    void checkFoundIn(List<ParsedPage> pages) {
        for (Setting excerpt : excerpts) {
            if (excerpt.text().isBlank() || pages.stream().noneMatch(parsed -> parsed.prose.has(excerpt.text()))) {
                throw new Refusal(
                        excerpt.at(),
                        Code.BAD_BINDING,
                        "no sentence of the page has the words \"" + excerpt.text() + '"',
                        "copy them from the warning, or remove them");
            }
        }
    }

    boolean cover(Sentence sentence) {
        return !excerpts.isEmpty() && cover(sentence.text());
    }

    boolean cover(String text) {
        return excerpts.stream().anyMatch(excerpt -> text.contains(excerpt.text()));
    }

    static String advice(Sentence sentence) {
        String opening =
                Stream.of(sentence.text().split(" ", -1)).limit(WORDS_SHOWN).collect(joining(" "));
        return "if it changes nothing, write remarks = " + SectionSurvey.quoted(opening);
    }
}
