package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.notation.PageFormulas;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a sentence that gives a function's value case by case, so that it presents one formula.
 *
 * <pre>
 * It returns y if y is less than x, otherwise it returns x.   →   It returns ({y if y &lt; x; x otherwise}).
 * </pre>
 *
 * <p>It does so only if every word is read, and the page has no formula and no further case outside that sentence.
 * Beside other formulas, such a sentence may be a special case of theirs, which is for {@link CaveatReader}.
 */
final class ConditionalResult {
    private static final String SUBJECT = "(?:[Tt]h(?:e|is) function|\\w+) returns ";
    private static final String OTHERWISE = "[,;](?: and)? otherwise,? (?:" + SUBJECT + ")?";
    private static final Pattern SENTENCE = Pattern.compile("(?:^|(?<=\\. ))(?=\\S)(.{1,400}?)\\.(?= |$)");
    private static final Pattern CONDITION_FIRST =
            Pattern.compile("If (.+?),? (?:then )?" + SUBJECT + "(.+?)" + OTHERWISE + "(.+)");
    private static final Pattern VALUE_FIRST =
            Pattern.compile(SUBJECT + "(.+? if .+?)(?:" + OTHERWISE + "(.+)|,? and ((?:(?! if | and ).)+) otherwise)?");

    /** A comma or "and" before the next "value if", where the value is one word or signed number. */
    private static final Pattern NEXT_CASE = Pattern.compile("(?:,? and |[,;] )(?=\\S+ if )");

    private final Page page;
    private final PageFormulas parser;
    private final Set<String> parameters;
    private final long formulasOnPage;
    private @Nullable Boolean hasSeveralCaseSentences;

    ConditionalResult(Page page, PageFormulas parser, Set<String> parameters) {
        this.parser = parser;
        this.parameters = parameters;
        this.formulasOnPage = page.sections().stream()
                .flatMap(section -> section.paragraphs().stream())
                .flatMap(paragraph -> paragraph.content().stream())
                .filter(piece -> piece instanceof Inline.Formula || piece instanceof Inline.Listing)
                .count();
        this.page = page;
    }

    /** A paragraph's content, with such a sentence replaced if it has one. */
    List<Inline> rewrite(List<Inline> content) {
        if (content.stream().filter(Inline.Formula.class::isInstance).count() < formulasOnPage) {
            return content;
        }
        StringBuilder text = new StringBuilder();
        List<Integer> starts = new ArrayList<>();
        for (Inline piece : content) {
            starts.add(text.length());
            text.append(written(piece));
        }
        starts.add(text.length());
        Matcher sentence = SENTENCE.matcher(text);
        while (text.indexOf("returns ") >= 0 && sentence.find()) {
            Optional<Expr> cases = read(sentence.group(1), content.get(0).at());
            if (cases.isPresent() && !hasSeveralCaseSentences()) {
                return replaced(content, starts, sentence.start(1), sentence.end(1), cases.get());
            }
        }
        return content;
    }

    /** Whether more than one sentence of the page gives a result under a condition. */
    private boolean hasSeveralCaseSentences() {
        if (hasSeveralCaseSentences == null) {
            hasSeveralCaseSentences = page.sections().stream()
                            .flatMap(section -> section.paragraphs().stream())
                            .map(paragraph -> paragraph.content().stream()
                                    .map(this::written)
                                    .collect(Collectors.joining()))
                            .flatMap(text -> Stream.of(text.split("\\. ", -1)))
                            .filter(CommonWords.ANY_CONDITION
                                    .asPredicate()
                                    .and(CommonWords.ANY_RESULT.asPredicate())
                                    .and(CommonWords.ANY_FAILURE.asPredicate().negate()))
                            .count()
                    > 1;
        }
        return hasSeveralCaseSentences;
    }

    private List<Inline> replaced(List<Inline> content, List<Integer> starts, int from, int to, Expr cases) {
        List<Inline> pieces = new ArrayList<>();
        for (int i = 0; i < content.size(); i++) {
            Inline piece = content.get(i);
            int start = starts.get(i);
            int end = starts.get(i + 1);
            if (end <= from || start >= to) {
                if (piece instanceof Inline.Formula) {
                    return content;
                }
                pieces.add(piece);
                continue;
            }
            if (start <= from) {
                pieces.add(new Inline.Text(written(piece).substring(0, from - start) + "It returns ", piece.at()));
                pieces.add(new Inline.Marked(Inline.Role.CODE, "(" + TextPrinter.print(cases) + ")", piece.at()));
            }
            if (end > to) {
                pieces.add(new Inline.Text(written(piece).substring(to - start), piece.at()));
            }
        }
        return pieces;
    }

    /** A piece as text. One that cannot be part of such a sentence is an ellipsis, which no value may hold. */
    private String written(Inline piece) {
        if (piece instanceof Inline.Text plain) {
            return plain.text();
        } else if (piece instanceof Inline.Marked marked) {
            return marked.text();
        }
        try {
            return piece instanceof Inline.Formula formula && !formula.display()
                    ? TextPrinter.print(parser.parse(formula))
                    : "…";
        } catch (Refusal unreadable) {
            return "…";
        }
    }

    private Optional<Expr> read(String sentence, Position at) {
        Matcher conditionFirst = CONDITION_FIRST.matcher(sentence);
        Matcher valueFirst = VALUE_FIRST.matcher(sentence);
        List<String> rows = new ArrayList<>();
        if (conditionFirst.matches()) {
            rows.add(conditionFirst.group(2) + " if " + conditionFirst.group(1));
            rows.add(conditionFirst.group(3));
        } else if (valueFirst.matches()) {
            rows.addAll(List.of(NEXT_CASE.split(valueFirst.group(1), -1)));
            Stream.of(valueFirst.group(2), valueFirst.group(3))
                    .filter(Objects::nonNull)
                    .forEach(rows::add);
        }
        List<Expr.Case> cases = new ArrayList<>();
        for (String row : rows) {
            String[] sides = row.split(" if ", 2);
            Optional<Expr> value = parse(sides[0], at).filter(expr -> !(expr instanceof Expr.Relation));
            Optional<Expr> condition = sides.length == 1 ? Optional.empty() : condition(sides[1], at);
            if (value.isEmpty() || (condition.isEmpty() && (sides.length > 1 || cases.size() < rows.size() - 1))) {
                return Optional.empty();
            }
            cases.add(new Expr.Case(value.get(), condition));
        }
        return cases.size() < 2 ? Optional.empty() : Optional.of(new Expr.Cases(cases, at));
    }

    private Optional<Expr> condition(String words, Position at) {
        return parse(words, at)
                .filter(Expr.Relation.class::isInstance)
                .or(() -> ComparisonReader.read(new ProseText(words, List.of()), at).stream()
                        .map(together -> together.stream()
                                .reduce((a, b) -> new Expr.Binary(Operator.AND, a, b, at))
                                .orElseThrow())
                        .reduce((a, b) -> new Expr.Binary(Operator.OR, a, b, at))
                        .filter(this::usesOnlyParameters));
    }

    private Optional<Expr> parse(String text, Position at) {
        try {
            return Optional.of(Parser.parse(text, at)).filter(this::usesOnlyParameters);
        } catch (Refusal words) {
            return Optional.empty();
        }
    }

    /** Words parse as a product of names, so each name must be a parameter or have arguments after it. */
    private boolean usesOnlyParameters(Expr expr) {
        List<Expr> parts = SyntaxTrees.walk(expr);
        Set<String> allowed = new HashSet<>(parameters);
        for (Expr part : parts) {
            List<Expr> factors = SyntaxTrees.factors(part);
            for (int i = 1; i < factors.size(); i++) {
                if (factors.get(i - 1) instanceof Expr.Name function && factors.get(i) instanceof Expr.Brackets) {
                    allowed.add(function.text());
                }
            }
        }
        return allowed.containsAll(SyntaxTrees.names(expr))
                && parts.stream().noneMatch(part -> part instanceof Expr.Ellipsis || part instanceof Expr.Sequence);
    }
}
