package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the sentence round each formula. In "If x &lt; 0, then r = -x", the first formula is a {@link Role#CONDITION},
 * and the second a {@link Role#STATEMENT} with that proviso.
 */
public final class ContextReader {
    /** How many characters on each side of a formula are read. */
    private static final int REACH = 400;

    private static final Pattern DIGRESSION = CommonWords.anyCase(
            "\\b(?:(?:for|in|by) (?:comparison|contrast)|its (?:inverse|transpose|determinant|derivative) is)\\b");
    private static final Pattern REMARK = CommonWords.anyCase(
            "^(?:note\\b|notice that|observe that|incidentally|by the way"
                    + "|as an aside|remark|n\\.b\\.|in passing|compare|conversely|it is worth|interestingly|as a check|alternatively|(?:one|we|you) (?:can|may|could) also|an? (?:related|similar|alternative) )");

    private static final Pattern DOUBT =
            CommonWords.anyCase("\\b(?:mistake|wrong(?:ly)?|incorrect(?:ly)?|never (?:use|write)|do not (?:use|write)"
                    + "|(?:older|earlier|previous) (?:versions?|editions?)|formerly|used to|exercise|to (?:undo|invert|reverse|recover|go back)"
                    + "|the (?:inverse|reverse|derivative|(?:\\w+ )?error) (?:\\w+ )?(?:is|are))\\b");

    /** Words that show that a constant is being defined, and not given a sample value. */
    private static final Pattern SETS_CONSTANT = CommonWords.anyCase(
            "\\b(?:where|with|here|let|set|take[sn]?|uses?|using|constants?|coefficients?|define[ds]?|fixed|given|is|are|then)\\b");

    /** These mark an example only before a value that depends on nothing. */
    private static final Pattern SAMPLE_VALUE =
            CommonWords.anyCase("\\b(?:e\\.g\\.|such as|typical(?:ly)?|usually|often|commonly"
                    + "|common|suppose|say|might|may|could|default|try|imagine|consider|sometimes|some)(?!\\w)");

    private static final Pattern SAMPLE_LISTING = CommonWords.anyCase("example|e\\.g|such as|for instance|typical");
    private static final Pattern TRAILING_EXAMPLE =
            CommonWords.anyCase("^,? (?:for (?:example|instance)|say)\\.?$|^ is (?:typical|an example)");
    private static final Pattern CONTINUES_EXAMPLE = CommonWords.anyCase(
            "^(?:" + ProseText.SLOT_START + "|then\\b|so\\b|this gives|that gives|giving|thus\\b|hence\\b)");
    private static final Pattern EQUIVALENT = CommonWords.anyCase("equivalent|same as|equals");
    private static final Pattern LET = Pattern.compile("\\b(?:[Ll]et|and) (" + ProseText.SYMBOL + ") (?:be|denote)"
            + "(?: (?:the|a)(?: column)? (?:vector|point|matrix|number|scalar|value))?:? $");
    private static final Pattern PRESENTS =
            CommonWords.anyCase("\\b(?:return(?:s|ing)|(?:result|output|answer|return(?:ed)? value"
                    + "|value returned) (?:is|equals)(?: then)?(?: (?:computed|calculated|given) (?:as|by))?):? $");

    /** The formula completes a phrase that starts before it, and is not a value in its own right. */
    private static final Pattern INSIDE_PHRASE =
            CommonWords.anyCase("\\b(?:(?<!value )of|(?<!given |defined )by|(?<!equal |equivalent )to"
                    + "|from|than|with|times|twice|half|plus|minus|over|between|and|or|either|not|(?:whose|which|that) [^,;]{0,60}(?:is|are|equals))"
                    + "(?: the value)? $");

    private static final Pattern CONDITION =
            CommonWords.anyCase(CommonWords.CONDITION + "|\\bfor(?= (?:all )?" + ProseText.SLOT_START + ")");
    private static final Pattern ALTERNATIVE = CommonWords.anyCase(CommonWords.ALTERNATIVE);
    private static final Pattern CLAUSE_END = Pattern.compile("[,;:] (?!(?:and|or) )| then |$");
    private static final Pattern AWAITS_CONDITION =
            CommonWords.anyCase("(?:^|\\b(?:and|or|not|both|either|also|that|have|has|all)) ?$");

    /** "…, where" and "Here" define. In "it is zero where …", the word states a condition. */
    private static final Pattern DEFINING_CLAUSE =
            CommonWords.anyCase("(?:^|[,;(" + ProseText.SLOT_END + "] ?)(?:where|with|here|subject to)\\b");

    private static final Pattern IMPOSING = CommonWords.anyCase(
            "\\b(?:normali[sz]\\w+|(?:re)?scaled|must|shall|assum\\w+|requir\\w+|expect\\w+|unit vector|unit length)\\b");

    /** A denial, or a "where" that follows a place, as in "on the circle, where". */
    private static final Pattern NOT_IMPOSED = CommonWords.anyCase(
            "\\b(?:not|no|never|without)\\b[^,;]*+$|\\b(?:on|at|inside|outside) (?:the|an?) (?:\\w+ )?(?:circle|sphere|boundary|surface|curve|edge|points?), where\\b");

    private static final Pattern ENDS_CLAUSE = CommonWords.anyCase("^(?:[,;]?\\.?$|,? ?\\(|,? (?:and|where|with)\\b|, "
            + ProseText.SLOT_START + "| " + ProseText.SLOT_START + ")");

    private final List<Sentence> sentences;
    private final Map<Position, FormulaContext> contexts = new HashMap<>();

    /** If only one sentence has formulas, "note that" cannot make them a remark on others. */
    private final boolean hasSeveralFormulas;

    private boolean inExample;

    public ContextReader(PageProse prose) {
        this.sentences = prose.sentences();
        this.hasSeveralFormulas = sentences.stream()
                        .filter(s -> s.zone() == Zone.DESCRIPTION && s.words().has(ProseText.SLOTS))
                        .count()
                > 1;
        sentences.forEach(this::read);
    }

    /** The context of a formula or listing; empty for a single name in a sentence, which is read as a word. */
    public Optional<FormulaContext> of(FormulaSlot slot) {
        return Optional.ofNullable(contexts.get(slot.source().at()));
    }

    private void read(Sentence sentence) {
        ProseText words = sentence.words().withoutParentheses();
        boolean afterExample = inExample && words.has(CONTINUES_EXAMPLE);
        Matcher marker = ProseText.SLOTS.matcher(words.text());
        while (marker.find()) {
            FormulaSlot slot = words.slot(marker.group());
            String text = words.text();
            ProseText lead = words.with(text.substring(Math.max(0, marker.start() - REACH), marker.start()));
            ProseText rest = words.with(text.substring(marker.end(), Math.min(text.length(), marker.end() + REACH)));
            ProseText introduction = slot.isListing() && lead.text().isEmpty() ? previous(sentence) : lead;
            Role role = role(sentence.zone(), slot, introduction, rest, afterExample);
            Matcher let = LET.matcher(lead.text());
            contexts.put(
                    slot.source().at(),
                    new FormulaContext(
                            sentence,
                            role,
                            lead.has(PRESENTS),
                            let.find() ? Optional.of(Parser.name(let.group(1))) : Optional.empty(),
                            isImposed(lead, rest),
                            introduction.has(EQUIVALENT),
                            role.isAside() ? Optional.empty() : proviso(sentence, lead, rest)));
        }
        inExample = afterExample || words.has(CommonWords.EXAMPLE);
    }

    private ProseText previous(Sentence sentence) {
        return sentence.number() == 0
                ? sentence.words().with("")
                : sentences.get(sentence.number() - 1).words();
    }

    private Role role(Zone zone, FormulaSlot slot, ProseText lead, ProseText rest, boolean afterExample) {
        return switch (zone) {
            case ERRORS -> Role.ERROR_CONDITION;
            case PARAMETER -> Role.PARAMETER_TEXT;
            case EXAMPLES -> Role.EXAMPLE;
            case NOTES -> isExample(slot, lead, rest) ? Role.EXAMPLE : Role.REMARK;
            case DESCRIPTION -> {
                if (isExample(slot, lead, rest) || (afterExample && isConstant(slot))) {
                    yield Role.EXAMPLE;
                } else if (lead.has(DIGRESSION)
                        || (hasSeveralFormulas && lead.has(REMARK) && !lead.has(CommonWords.ANY_RESULT))) {
                    yield Role.REMARK;
                } else if (isCondition(slot, lead)) {
                    yield Role.CONDITION;
                } else if (afterExample || lead.has(DOUBT) || isUnintroducedValue(slot, lead)) {
                    yield Role.DOUBTFUL;
                }
                yield !slot.display() && !isRelation(slot) && lead.has(INSIDE_PHRASE) ? Role.OPERAND : Role.STATEMENT;
            }
        };
    }

    /** "In the figure, k = 3" has none of the words with which a page sets a constant. */
    private static boolean isUnintroducedValue(FormulaSlot slot, ProseText lead) {
        return !slot.display() && isRelation(slot) && isConstant(slot) && !isWordless(lead) && !lead.has(SETS_CONSTANT);
    }

    private static boolean isWordless(ProseText words) {
        return ProseText.SLOTS.matcher(words.text()).replaceAll("").matches("[\\s,;]*+(?:and )?");
    }

    private static boolean isExample(FormulaSlot slot, ProseText lead, ProseText rest) {
        if (slot.isListing()) {
            return lead.has(SAMPLE_LISTING) && !lead.has(EQUIVALENT);
        }
        return lead.has(CommonWords.EXAMPLE)
                || rest.has(TRAILING_EXAMPLE)
                || (isConstant(slot) && lead.has(SAMPLE_VALUE));
    }

    /** Whether it is a value, or an equation whose last side is one, that has no symbol in it. */
    private static boolean isConstant(FormulaSlot slot) {
        return slot.formula()
                .map(formula -> formula instanceof Expr.Relation chain
                        ? chain.operands().get(1)
                        : formula)
                .filter(value -> SyntaxTrees.names(value).isEmpty())
                .isPresent();
    }

    private static boolean isRelation(FormulaSlot slot) {
        return slot.formula()
                .filter(formula -> formula instanceof Expr.Relation || formula instanceof Expr.Sequence)
                .isPresent();
    }

    /** Whether the formula stands inside a clause that "if" or its like has opened, and is not what follows from it. */
    private static boolean isCondition(FormulaSlot slot, ProseText lead) {
        int opened = CONDITION
                .matcher(lead.text() + ProseText.slot(0))
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElse(-1);
        if (opened < 0 || slot.isListing()) {
            return false;
        }
        String clause = lead.text().substring(Math.min(opened, lead.text().length()));
        Matcher end = CLAUSE_END.matcher(clause);
        return end.find()
                && end.start() == clause.length()
                && AWAITS_CONDITION.matcher(clause).find();
    }

    private static boolean isImposed(ProseText lead, ProseText rest) {
        return !lead.has(CONDITION)
                && !lead.has(NOT_IMPOSED)
                && (lead.has(IMPOSING)
                        || rest.has(IMPOSING)
                        || ((isWordless(lead) || lead.has(DEFINING_CLAUSE)) && rest.has(ENDS_CLAUSE)));
    }

    private Optional<FormulaContext.Proviso> proviso(Sentence sentence, ProseText lead, ProseText rest) {
        // A condition after "where" belongs to the definitions there.
        ProseText own = rest.with(rest.text().split("\\bwhere\\b", -1)[0]);
        Optional<ProseText> clause = conditionIn(lead).or(() -> conditionIn(own));
        boolean isAlternative = lead.has(ALTERNATIVE) || own.has(ALTERNATIVE);
        if (clause.isEmpty() && isAlternative) {
            // "If x < 0 it is an error. Otherwise r = …" has one case that has a value.
            ProseText earlier = previous(sentence);
            return earlier.has(CommonWords.ANY_FAILURE)
                    ? Optional.empty()
                    : Optional.of(proviso(conditionIn(earlier).orElse(earlier.with("")), true, false));
        }
        boolean hasValue = !sentence.words().has(CommonWords.ANY_FAILURE);
        return clause.map(words -> proviso(
                words,
                hasValue && (isAlternative || neighbours(sentence).anyMatch(other -> other.has(ALTERNATIVE))),
                hasValue
                        && neighbours(sentence)
                                .anyMatch(other -> other.has(CONDITION) && other.has(CommonWords.ANY_RESULT))));
    }

    private static FormulaContext.Proviso proviso(ProseText clause, boolean hasAlternative, boolean hasOtherCase) {
        return new FormulaContext.Proviso(
                clause.symbols(), clause.has(CommonWords.INPUTS), clause.formulas(), hasAlternative, hasOtherCase);
    }

    /** The first clause that states a condition. "For n = 3" does, and "for (x, y)" does not. */
    private static Optional<ProseText> conditionIn(ProseText words) {
        Matcher opening = CONDITION.matcher(words.text());
        while (opening.find()) {
            Matcher end = CLAUSE_END.matcher(words.text());
            ProseText clause = words.with(
                    words.text().substring(opening.end(), end.find(opening.end()) ? end.start() : opening.end()));
            if (!opening.group().equalsIgnoreCase("for")
                    || isRelation(clause.formulas().get(0))) {
                return Optional.of(clause);
            }
        }
        return Optional.empty();
    }

    /** The sentence before and the two after, but for any that speaks of an error. */
    private Stream<ProseText> neighbours(Sentence sentence) {
        int number = sentence.number();
        return sentences.subList(Math.max(0, number - 1), Math.min(sentences.size(), number + 3)).stream()
                .filter(other -> other.number() != number && other.zone() == Zone.DESCRIPTION)
                .map(other -> other.words().withoutParentheses())
                .filter(words -> !words.has(CommonWords.ANY_FAILURE));
    }
}
