package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.TextPrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a condition in words, such as "a or b is not positive". The outcome is a list of alternatives, each a list of
 * comparisons that hold together. It is empty if any word could not be read.
 */
final class ComparisonReader {
    private static final Pattern OUTSIDE = Pattern.compile(
            "(?:not in|not within|outside)(?: of)?(?: the (?:range|interval))? \\[([^,\\]]+), ?([^,\\]]+)]");
    private static final Pattern INSIDE =
            Pattern.compile("(?<!not )\\b(?:in|within)(?: the (?:range|interval))? \\[([^,\\]]+), ?([^,\\]]+)]");
    private static final Pattern PREDICATE = Pattern.compile("(.*?) (?:is|are) (?:both |all )?(not )?(.*)");
    private static final Pattern EQUALS = Pattern.compile("(.*?)(?<! is| are| not) equals? (.*)");
    private static final Pattern ANY_OF =
            CommonWords.anyCase("^(?:any(?: one)?|at least one|one or more|either) of (.*?) (?=is |are )");
    private static final Pattern QUANTIFIER = CommonWords.anyCase("^(?:either|both|all of) ");
    private static final Map<String, String> PHRASES = new LinkedHashMap<>();

    static {
        PHRASES.put("less than_or_equal to ", "<= ");
        PHRASES.put("greater than_or_equal to ", ">= ");
        PHRASES.put("at most ", "<= ");
        PHRASES.put("at least ", ">= ");
        PHRASES.put("less than ", "< ");
        PHRASES.put("greater than ", "> ");
        PHRASES.put("equal to ", "= ");
        PHRASES.put("the same as ", "= ");
        PHRASES.put("negative", "< 0");
        PHRASES.put("positive", "> 0");
        PHRASES.put("nonnegative", ">= 0");
        PHRASES.put("nonpositive", "<= 0");
        PHRASES.put("nonzero", "!= 0");
    }

    private ComparisonReader() {}

    static List<List<Expr>> read(ProseText condition, Position at) {
        String text = inPlainForm(condition);
        boolean together = text.contains(" and ");
        if (together && text.contains(" or ")) {
            return List.of();
        }
        List<Expr> comparisons = new ArrayList<>();
        List<String> subjects = new ArrayList<>();
        List<String> earlier = List.of();
        for (String piece : text.split(",? (?:or|and) |, ", -1)) {
            String part = QUANTIFIER.matcher(piece.strip()).replaceFirst("");
            // In "a is less than 0 or greater than 1" the second piece has the first one's subjects.
            if (subjects.isEmpty()
                    && !earlier.isEmpty()
                    && (part.equals("zero") || PHRASES.keySet().stream().anyMatch(part::startsWith))) {
                subjects.addAll(earlier);
                part = subjects.remove(subjects.size() - 1) + " is " + part;
            } else if (part.matches(ProseText.SYMBOL)) {
                subjects.add(part);
                continue;
            }
            Matcher predicate = PREDICATE.matcher(EQUALS.matcher(part).replaceFirst("$1 is equal to $2"));
            List<String> typed = List.of(part);
            boolean negated = false;
            if (predicate.matches()) {
                subjects.add(predicate.group(1));
                typed = subjects.stream()
                        .map(subject -> subject + " " + inSymbols(predicate.group(3)))
                        .toList();
                negated = predicate.group(2) != null;
                earlier = negated ? List.of() : List.copyOf(subjects);
                subjects.clear();
            }
            for (String comparison : typed) {
                Optional<Expr.Relation> parsed =
                        parse(condition.with(comparison).plain(), at);
                if (parsed.isEmpty()
                        || !subjects.isEmpty()
                        || (negated && parsed.get().comparisons().size() > 1)) {
                    return List.of();
                }
                comparisons.add(negated ? opposite(parsed.get(), 0) : parsed.get());
            }
        }
        if (!subjects.isEmpty()) {
            return List.of();
        }
        return together
                ? List.of(comparisons)
                : comparisons.stream().map(List::of).toList();
    }

    /** The condition that holds where this one does not; empty if this one was not read, or is too involved. */
    static List<List<Expr>> negate(List<List<Expr>> alternatives) {
        List<List<Expr>> opposites = alternatives.stream()
                .map(together -> together.stream()
                        .map(Expr.Relation.class::cast)
                        .flatMap(chain ->
                                IntStream.range(0, chain.comparisons().size()).mapToObj(link -> opposite(chain, link)))
                        .toList())
                .toList();
        if (opposites.size() == 1) {
            return opposites.get(0).stream().map(List::of).toList();
        }
        return opposites.isEmpty() || opposites.stream().anyMatch(links -> links.size() > 1)
                ? List.of()
                : List.of(opposites.stream().map(links -> links.get(0)).toList());
    }

    /** Spells out ranges and "any of", and protects the "or" of "less than or equal to" from being split at. */
    private static String inPlainForm(ProseText condition) {
        String text = ProseText.SLOTS
                .matcher(condition.text())
                .replaceAll(marker -> Matcher.quoteReplacement(
                        condition.slot(marker.group()).formula().orElse(null) instanceof Expr.Brackets range
                                        && range.square()
                                ? TextPrinter.print(range)
                                : marker.group()));
        text = ANY_OF.matcher(text)
                .replaceFirst(list -> Matcher.quoteReplacement(list.group(1).replace(" and ", " or ") + " "));
        text = OUTSIDE.matcher(text).replaceAll("less than $1 or greater than $2");
        text = INSIDE.matcher(text).replaceAll("at least $1 and at most $2");
        return text.replace("than or equal", "than_or_equal")
                .replace("non-", "non")
                .replace("strictly ", "");
    }

    /** "less than zero" is {@code < 0}. */
    private static String inSymbols(String words) {
        return PHRASES.entrySet().stream()
                .filter(phrase -> words.startsWith(phrase.getKey()))
                .findFirst()
                .map(phrase ->
                        phrase.getValue() + words.substring(phrase.getKey().length()))
                .orElse("= " + words)
                .replaceFirst(" zero$", " 0")
                .replaceFirst(" one$", " 1");
    }

    private static Expr opposite(Expr.Relation chain, int link) {
        Expr.Comparison comparison = switch (chain.comparisons().get(link)) {
            case EQUAL -> Expr.Comparison.UNEQUAL;
            case UNEQUAL -> Expr.Comparison.EQUAL;
            case LESS -> Expr.Comparison.GREATER_OR_EQUAL;
            case LESS_OR_EQUAL -> Expr.Comparison.GREATER;
            case GREATER -> Expr.Comparison.LESS_OR_EQUAL;
            case GREATER_OR_EQUAL -> Expr.Comparison.LESS;
        };
        return new Expr.Relation(chain.operands().subList(link, link + 2), List.of(comparison), chain.at());
    }

    private static Optional<Expr.Relation> parse(String text, Position at) {
        try {
            return Parser.parse(text, at) instanceof Expr.Relation chain ? Optional.of(chain) : Optional.empty();
        } catch (Refusal notAComparison) {
            return Optional.empty();
        }
    }
}
