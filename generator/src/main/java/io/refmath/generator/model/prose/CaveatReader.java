package io.refmath.generator.model.prose;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.math.Expr;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.Caveat.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the sentences that may change a value. Whether they concern the result is for the binding to decide. */
public final class CaveatReader {
    /** How many characters beside a verb are searched for what it applies to. */
    private static final int REACH = 60;

    /** The stems of the verbs for each kind of change. */
    private static final Map<Kind, String> STEMS = new EnumMap<>(
            Map.of(
                    Kind.CLAMP, "clamp|clipp?|limit|capp?|saturat|constrain|restrict|bound",
                    Kind.ROUND, "round|truncat|quanti[sz]",
                    Kind.WRAP, "wrapp?|reduc",
                    Kind.NORMALISE, "(?:re-?)?normali[sz]",
                    Kind.ARITHMETIC,
                            "negat|invert|transpos|doubl|halv|squar|(?:re)?scal|multipl[yi]|divid|add|subtract|increas|decreas"
                                    + "|increment|decrement|shift|offset|bias|swapp?|exchang|revers|flipp?|rais|convert|replac|treat|adjust|tak(?:en)?"));

    /** Has one group for each entry of {@link #STEMS}. */
    private static final String VERB = STEMS.values().stream().collect(joining(")|(", "(?:(", "))"));

    private static final String ADVERBS = "(?:(?:\\w+ly|then|first|also|always|now|further|afterwards) )*";
    private static final Pattern PASSIVE = CommonWords.anyCase(
            "(?:\\b(?:is|are|be|been|being|gets?|and|then|but) |^|, |(?<=\\bwith [\\p{L}_\\d']{1,12}) |"
                    + ProseText.SLOT_END + " )" + ADVERBS + VERB + "(?:ed|(?<=taken))\\b(?! device)");
    private static final Pattern ACTIVE = CommonWords.anyCase(
            "(?:^|[,;:] |\\b(?:then|first|finally|we|it|must|should|also|and|function|implementation) )" + ADVERBS
                    + VERB + "(?:e|es|s|(?<!^\\w{1,12})ing)? (?!of\\b|is\\b|are\\b|\\w+ (?:is|are)\\b)");
    private static final Pattern TRAILING_OPERATION =
            Pattern.compile(ProseText.SLOT_END + ",? (?:plus|minus|times|over|modulo)\\b");
    private static final Pattern OPERATION_ON = CommonWords.anyCase(
            "\\b(?:(?:absolute value|magnitude|root|square|reciprocal|negative|logarithm|half|part|floor|ceiling|sign) of|twice|half) (the result|"
                    + ProseText.SYMBOL + ")");

    /** Phrases with no verb of change that still tell of one, where they come after the formulas. */
    private static final Pattern ADJUSTMENT =
            CommonWords.anyCase("\\b(?:(?:fractional|integer|whole) part|the sign (?:of|is)|its sign|percent(?:age)?"
                    + "|(?:smaller|larger|lesser|greater) of|saturates?|wraps|(?:reported|expressed|stored|returned) as (?:an? )?(?:\\d|integer|whole|fraction)"
                    + "|(?:anything|values?|results?) (?:larger|greater|smaller|less|above|below|over|under|beyond)|(?:beyond|above|below|past) (?:that|this)(?=,)"
                    + "|on top|in addition to this|first (?:guess|estimate)|is refined)");

    private static final Pattern LATER_STEP = CommonWords.anyCase(
            "\\b(?:finally|then|afterwards?|lastly|subsequently|after (?:it|this|that)|at the end|before (?:\\w+ ){0,2}return\\w*)\\b");
    private static final Pattern EARLIER_STEP =
            CommonWords.anyCase("\\b(?:first|beforehand|before|on entry|internally)\\b");
    private static final Pattern REQUIREMENT =
            CommonWords.anyCase("\\b(?:must|should|shall|assumed|expected|required|needs?|already)\\b");
    private static final Pattern DENIAL = CommonWords.anyCase("\\b(?:not|never|no|nothing|neither|without)\\b");
    private static final Pattern CLAUSE_START = Pattern.compile(".*(?:[;:] |, (?!and |or ))");
    private static final Pattern RESULT = CommonWords.anyCase(
            CommonWords.RESULT + "|\\b(?:each|every|all|the) (?:entry|entries|components?)\\b|^(?:it|this) is");

    private static final Pattern CALLER_STATE = CommonWords.anyCase(Phrases.anyOf("caller-state"));
    private static final Pattern CONDITION = CommonWords.anyCase(
            CommonWords.CONDITION + "|" + CommonWords.ALTERNATIVE + "|\\bexception\\b|\\b(?:for|at) (?="
                    + ProseText.SLOT_START
                    + ")|\\b(?:negative|positive|zero) (?:values?|inputs?|arguments?|\\p{L}\\b)|\\b(?:values?|inputs?) (?:above|below|over|under|outside)\\b");
    private static final Pattern OUTCOME = CommonWords.anyCase(
            CommonWords.RESULT
                    + "|\\b(?:gives?|yields?|instead|becomes?|set to|is used|(?:treated|taken|counts?|read) as|ignored|it is [-−\\d])");
    private static final Pattern CONDITION_ON_RESULT = CommonWords.anyCase("\\b(?:if|when) the result of\\b");
    private static final Pattern PLAIN_EQUATION =
            Pattern.compile(ProseText.SYMBOL + " ?[-+*/:]?= ?((?:[^,;=](?!where))++)");

    private static final Pattern PLAIN_EXPRESSION =
            Pattern.compile("(?<![\\w.])[\\w.]{1,40}+(?: [-+*/−×] | ?[+*^] ?)[\\w.]++");

    private final PageProse prose;
    private final List<Caveat> caveats = new ArrayList<>();

    private CaveatReader(PageProse prose) {
        this.prose = prose;
    }

    public static List<Caveat> read(PageProse prose) {
        CaveatReader reader = new CaveatReader(prose);
        for (Sentence sentence : prose.sentences()) {
            ProseText words = sentence.words();
            if (sentence.zone().isNormative() && !words.has(CommonWords.EXAMPLE) && !words.has(CALLER_STATE)) {
                // A sentence is reported once, so the kind that can refuse the page comes first.
                reader.plainEquations(sentence);
                reader.changes(sentence);
                reader.specialCase(sentence);
            }
        }
        return reader.caveats;
    }

    private void changes(Sentence sentence) {
        ProseText words = sentence.words();
        PASSIVE.matcher(words.text()).results().forEach(verb -> change(sentence, verb, subjectBefore(words, verb)));
        ACTIVE.matcher(words.text())
                .results()
                .forEach(verb -> change(
                        sentence,
                        verb,
                        words.with(words.text()
                                .substring(verb.end(), Math.min(words.text().length(), verb.end() + REACH))
                                .split("[,;:]", -1)[0])));
        OPERATION_ON
                .matcher(words.text())
                .results()
                .filter(phrase -> sentence.zone() == Zone.DESCRIPTION)
                .forEach(phrase -> caveats.add(new Caveat(
                        sentence,
                        Kind.ARITHMETIC,
                        words.with(phrase.group(1)).words(),
                        phrase.group(1).matches("it|this|that|the result"),
                        /* aboutInputs= */ false,
                        /* preparatory= */ false,
                        /* requirement= */ false,
                        words.formulas())));
        if (sentence.zone() != Zone.PARAMETER && words.has(ADJUSTMENT)) {
            caveats.add(Caveat.onResult(sentence, words.formulas()));
        }
        TRAILING_OPERATION
                .matcher(words.text())
                .results()
                .forEach(word -> caveats.add(Caveat.onResult(sentence, formulasAfter(words, word.end()))));
    }

    /** The clause up to a passive verb. Before ", clamped" that is the clause that the comma ends. */
    private static ProseText subjectBefore(ProseText words, MatchResult verb) {
        int end = verb.group().startsWith(ProseText.SLOT_END) ? verb.start() + 1 : verb.start();
        String before = words.text().substring(Math.max(0, end - REACH), end);
        // A list of names, as in "x, y and z are", is one subject.
        return words.with(
                before.matches(".*, \\S+ and \\S+ ")
                        ? before
                        : CLAUSE_START.matcher(before).replaceFirst(""));
    }

    private void change(Sentence sentence, MatchResult verb, ProseText subject) {
        if (subject.has(DENIAL)) {
            return;
        }
        ProseText words = sentence.words();
        int stem = IntStream.range(0, STEMS.size())
                .filter(i -> verb.group(i + 1) != null)
                .findFirst()
                .orElseThrow();
        Set<String> subjects = subject.words();
        subjects.addAll(prose.describedBy(sentence));
        // After "r = a b", the verb is about r. After a bare expression it is about the result.
        boolean bare = false;
        for (FormulaSlot slot : subject.formulas()) {
            if (slot.formula().orElse(null) instanceof Expr.Relation chain) {
                subjects.addAll(SyntaxTrees.names(chain.operands().get(0)));
            } else {
                slot.formula().map(SyntaxTrees::names).ifPresent(subjects::addAll);
                bare |= subject.text().endsWith(ProseText.SLOT_END);
            }
        }
        // A further step is about the result, unless it goes on to a formula of its own.
        boolean step =
                (words.has(LATER_STEP) || (verb.start() == 0 && !verb.group().matches(".*(?:ed|s )")))
                        && formulasAfter(words, verb.end()).stream().noneMatch(FormulaSlot::display);
        boolean aboutResult = sentence.zone() != Zone.PARAMETER && (bare || step || subject.has(RESULT));
        caveats.add(new Caveat(
                sentence,
                List.copyOf(STEMS.keySet()).get(stem),
                subjects,
                aboutResult,
                subject.has(CommonWords.INPUTS),
                words.has(EARLIER_STEP) || (sentence.zone() == Zone.PARAMETER && subject.has(CommonWords.INPUTS)),
                subject.with(subject.text() + " " + verb.group()).has(REQUIREMENT),
                formulasAfter(words, verb.end())));
    }

    private void specialCase(Sentence sentence) {
        ProseText words = sentence.words().withoutParentheses();
        if (words.has(CONDITION) && !words.has(CommonWords.ANY_FAILURE)) {
            Set<String> subjects = words.symbols();
            subjects.addAll(prose.describedBy(sentence));
            caveats.add(new Caveat(
                    sentence,
                    Kind.SPECIAL_CASE,
                    subjects,
                    words.with(CONDITION_ON_RESULT.matcher(words.text()).replaceAll(""))
                            .has(OUTCOME),
                    words.has(CommonWords.INPUTS),
                    /* preparatory= */ false,
                    /* requirement= */ false,
                    words.formulas()));
        }
    }

    private void plainEquations(Sentence sentence) {
        ProseText words = sentence.words();
        if (sentence.zone() == Zone.DESCRIPTION && words.text().contains("=")) {
            PLAIN_EQUATION
                    .matcher(words.text())
                    .results()
                    .forEach(equation -> caveats.add(Caveat.inPlainText(
                            sentence,
                            Kind.PLAIN_EQUATION,
                            words.with(equation.group(1)).words())));
        }
        if (sentence.zone() == Zone.DESCRIPTION) {
            PLAIN_EXPRESSION
                    .matcher(words.text())
                    .results()
                    .forEach(expression -> caveats.add(Caveat.inPlainText(
                            sentence,
                            Kind.ARITHMETIC,
                            words.with(expression.group()).words())));
        }
    }

    private static List<FormulaSlot> formulasAfter(ProseText words, int offset) {
        return words.with(words.text().substring(offset, Math.min(words.text().length(), offset + 4 * REACH)))
                .formulas();
    }
}
