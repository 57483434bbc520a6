package io.refmath.generator.model.prose;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sentence that says what the function returns, in terms of a symbol. */
public record ResultClaim(Sentence sentence, String symbol, Kind kind) {
    /** How the symbol relates to the result. */
    public enum Kind {
        /** It is the result: "returns the area A". */
        DIRECT,
        /** The result is worked out from it: "returns the reciprocal of A", "returns A squared". */
        OPERAND,
        /** It follows a noun, and could name that or the whole phrase: "returns the area of the circle A". */
        UNCLEAR
    }

    private static final Pattern LEAD =
            CommonWords.anyCase("\\b(?:return(?:s|ing)|(?:result|output|answer|return(?:ed)? value"
                    + "|value returned) (?:is|equals)|" + Phrases.anyOf("result-leads")
                    + "|(?<vague>(?:comput|calculat|giv|produc|evaluat)es|yields|finds|outputs)):? ");
    private static final Pattern OBJECT_END =
            Pattern.compile("[.,:;](?: |$)| where\\b| given\\b| defined\\b| which\\b|$");
    private static final Pattern NAMED = Pattern.compile(
            "(?:the (?:value of |(?:\\p{Ll}+ ){1,2}?))?(" + ProseText.SYMBOL + "|" + ProseText.SLOT + ")");
    private static final String OPERATIONS =
            "reciprocal|inverse|inverted|negat\\w+|opposite|squared?|cubed?|root|twice|thrice"
                    + "|doubled?|half|halved|third|quarter|times|plus|minus|over|modulo|sum|difference|product|quotient|ratio|power"
                    + "|transposed?|normali[sz]ed|absolute|sign|logarithm|exponential|sine|cosine|tangent|divided|multiplied|scaled"
                    + "|added|subtracted|increased|decreased|reduced|raised|less|more|larger|smaller|greater|lesser|maximum|minimum";
    private static final Pattern OPERATION =
            CommonWords.anyCase("\\b(?:" + OPERATIONS + ")\\b|[-+*/^−×²³](?<!\\p{L}-)");

    /** A noun for an operation may simply describe its symbol, as in "the product p" or "the ratio r". */
    private static final Pattern MODIFIER = CommonWords.anyCase(
            "\\b(?:(?<!value )of|to|by|from|negated|inverted|transposed|doubled|halved|twice|half|minus)\\b");

    private static final Pattern OF_SYMBOL =
            Pattern.compile("(?<!value) of (?:the (?:\\p{Ll}+ )?)?(" + ProseText.SYMBOL + ")$");
    private static final Pattern OTHER_FUNCTION =
            CommonWords.anyCase("\\b(?:related|similar|(?:an)?other|older|earlier|previous|companion|whereas)\\b");
    private static final Pattern HEDGE =
            CommonWords.anyCase(CommonWords.CONDITION + "|" + CommonWords.ALTERNATIVE + "|\\b(?:not|never|either)\\b");

    /** The claims in a page's description. A sentence with a condition in it makes none. */
    public static List<ResultClaim> in(PageProse prose) {
        List<ResultClaim> claims = new ArrayList<>();
        for (Sentence sentence : prose.sentences()) {
            ProseText words = sentence.words().withoutParentheses();
            Matcher lead = LEAD.matcher(words.text());
            if (sentence.zone() == Zone.DESCRIPTION
                    && lead.find()
                    && !words.has(CommonWords.EXAMPLE)
                    && !words.has(HEDGE)
                    && !words.with(words.text().substring(0, lead.start())).has(OTHER_FUNCTION)) {
                Matcher end = OBJECT_END.matcher(words.text());
                int stop = end.find(lead.end()) ? end.start() : lead.end();
                // "Computes the area A" may speak of a step, so it does not make A the result.
                ProseText object =
                        words.with(words.text().substring(lead.end(), stop).strip());
                read(sentence, object).stream()
                        .filter(claim -> claim.kind() != Kind.DIRECT || lead.group("vague") == null)
                        .forEach(claims::add);
            }
        }
        return claims;
    }

    private static List<ResultClaim> read(Sentence sentence, ProseText object) {
        Matcher named = NAMED.matcher(object.text());
        if (named.matches() && !object.has(MODIFIER)) {
            String symbol = named.group(1);
            Optional<String> name = symbol.startsWith(ProseText.SLOT_START)
                    ? definedBy(object.slot(symbol))
                    : Optional.of(Parser.name(symbol));
            return name.stream()
                    .map(found -> new ResultClaim(sentence, found, Kind.DIRECT))
                    .toList();
        }
        // An equation in the phrase spells the operation out: "returns the square y = x^2".
        if (object.formulas().stream()
                .anyMatch(slot -> slot.display() || definedBy(slot).isPresent())) {
            return List.of();
        }
        Matcher of = OF_SYMBOL.matcher(object.text());
        Set<String> operands = object.has(OPERATION) && !describes(object)
                ? object.symbols()
                : of.find() ? Set.of(Parser.name(of.group(1))) : Set.of();
        return operands.stream()
                .map(symbol ->
                        new ResultClaim(sentence, symbol, followsNoun(symbol, object) ? Kind.UNCLEAR : Kind.OPERAND))
                .toList();
    }

    private static boolean followsNoun(String symbol, ProseText object) {
        return object.text()
                .matches(".*\\b(?!(?:of|by|to|from|and|than|twice|half|times|plus|minus|over) )\\p{Ll}{3,} "
                        + Pattern.quote(symbol));
    }

    /** Whether the symbol follows its noun, as in "the ratio r of the sides". */
    private static boolean describes(ProseText object) {
        return object.text()
                .matches("the (?:(?!of )\\p{Ll}{3,} ){1,2}\\p{L}(?:_\\w+)?['′″]* (?:of|between|for|at|in) .*");
    }

    private static Optional<String> definedBy(FormulaSlot slot) {
        return slot.formula().orElse(null) instanceof Expr.Relation chain
                        && chain.operands().get(0) instanceof Expr.Name name
                ? Optional.of(name.text())
                : Optional.empty();
    }
}
