package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence such as "This is equivalent to calling g with a = 1 and b = 2".
 *
 * @param arguments the equations that name the arguments
 * @param formulas the formulas of the sentence, which are those arguments and define nothing
 * @param paragraph counted through the page
 */
public record CallClaim(
        Sentence sentence, String function, List<Expr> arguments, List<FormulaSlot> formulas, int paragraph) {
    private static final Pattern CALLING =
            Pattern.compile("(?:equivalent to|same as) calling (\\w+) with (.{1,400}?)\\.?$");
    private static final Pattern HEDGE = CommonWords.anyCase(CommonWords.CONDITION + "|\\b(?:not|never|only)\\b");

    public static List<CallClaim> in(PageProse prose) {
        return prose.sentences().stream()
                .filter(sentence -> sentence.zone() == Zone.DESCRIPTION
                        && sentence.words().text().contains("calling"))
                .flatMap(sentence -> read(sentence).stream())
                .toList();
    }

    private static Optional<CallClaim> read(Sentence sentence) {
        ProseText words = sentence.words();
        Matcher calling = CALLING.matcher(words.text());
        if (!calling.find() || words.has(HEDGE) || words.has(CommonWords.EXAMPLE)) {
            return Optional.empty();
        }
        List<Expr> arguments = new ArrayList<>();
        for (String argument : calling.group(2).strip().split(",? and |, ", -1)) {
            try {
                arguments.add(Parser.parse(words.with(argument).plain(), sentence.at()));
            } catch (Refusal notAFormula) {
                return Optional.empty();
            }
        }
        List<FormulaSlot> formulas = words.with(calling.group(2)).formulas();
        return Optional.of(new CallClaim(sentence, calling.group(1), arguments, formulas, sentence.paragraph()));
    }
}
