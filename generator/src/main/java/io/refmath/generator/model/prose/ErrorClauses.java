package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the sentences under a page's Errors heading. Of "… if a or b is not positive, or if a = b" it makes the
 * violations {@code a <= 0}, {@code b <= 0} and {@code a = b}. A clause is read whole or not at all.
 */
public final class ErrorClauses {
    private static final Pattern OPENING = Pattern.compile("(?i)\\b(?:if|when) (.*)");
    private static final Pattern NO_ERROR = Pattern.compile("(?i)\\b(?:no|not an) error\\b|\\bnot generated\\b");
    private static final Pattern DUTY = Pattern.compile("(.*?) must (not |never )?(?:both |all )?be (.*)");
    private static final Pattern OUTSIDE =
            Pattern.compile("(?:not in|outside)(?: of)? the (?:range|interval) \\[([^,\\]]+), ?([^,\\]]+)]");
    private static final Pattern PREDICATE = Pattern.compile("(.*?) (?:is|are) (?:both |all )?(not )?(.*)");
    private static final Pattern EQUALS = Pattern.compile("(.*?) equals? (.*)");
    private static final Pattern QUANTIFIER = Pattern.compile("^(?:either|both|any of|all of) ");
    private static final Map<String, String> PHRASES = new LinkedHashMap<>();

    static {
        PHRASES.put("less than_or_equal to ", "<= ");
        PHRASES.put("greater than_or_equal to ", ">= ");
        PHRASES.put("less than ", "< ");
        PHRASES.put("greater than ", "> ");
        PHRASES.put("equal to ", "= ");
        PHRASES.put("the same as ", "= ");
        PHRASES.put("negative", "< 0");
        PHRASES.put("positive", "> 0");
    }

    private static final Map<String, String> NEGATIONS = Map.of("<", ">=", "<=", ">", ">", "<=", ">=", "<", "=", "≠");

    /**
     * One clause.
     *
     * @param violations any of which is an error, each a list of comparisons that hold together; empty if unread
     */
    public record Clause(String text, Position at, List<List<Expr>> violations) {}

    private ErrorClauses() {}

    public static List<Clause> read(ParagraphText paragraph) {
        List<Clause> clauses = new ArrayList<>();
        for (String sentence : paragraph.text().split("\\.(?: |$)", -1)) {
            Matcher opening = OPENING.matcher(sentence);
            Matcher duty = DUTY.matcher(sentence);
            if (NO_ERROR.matcher(sentence).find()) {
                continue;
            }
            if (duty.matches()) {
                // To fail "a and b must be positive" it is enough that one of them is not.
                String breach = duty.group(1).replace(" and ", " or ")
                        + (duty.group(2) == null ? " is not " : " is ")
                        + duty.group(3);
                boolean simple = !duty.group(3).matches(".* (and|or(?! equal)|if|when|unless) .*");
                clauses.add(new Clause(
                        paragraph.filled(sentence),
                        paragraph.at(),
                        simple ? violations(breach, paragraph) : List.of()));
            } else if (opening.find()) {
                for (String clause : opening.group(1).split("[,;]? or (?:if|when) |[,;] if ", -1)) {
                    clauses.add(new Clause(paragraph.filled(clause), paragraph.at(), violations(clause, paragraph)));
                }
            }
        }
        return clauses;
    }

    private static List<List<Expr>> violations(String clause, ParagraphText paragraph) {
        String text = OUTSIDE.matcher(paragraph.withIntervals(clause))
                .replaceAll("less than $1 or greater than $2")
                .replace("than or equal", "than_or_equal");
        boolean together = text.contains(" and ");
        if (together && text.contains(" or ")) {
            return List.of();
        }
        List<Expr> comparisons = new ArrayList<>();
        List<String> subjects = new ArrayList<>();
        List<String> earlier = List.of();
        for (String piece : text.split(",? (?:or|and) |, ", -1)) {
            String part = QUANTIFIER.matcher(piece.strip()).replaceFirst("");
            if (part.matches(ParagraphText.SYMBOL)) {
                subjects.add(part);
                continue;
            }
            // In "a is less than 0 or greater than 1" the second piece has the first one's subjects.
            if (subjects.isEmpty()
                    && !earlier.isEmpty()
                    && PHRASES.keySet().stream().anyMatch(part::startsWith)) {
                subjects.addAll(earlier);
                part = subjects.remove(subjects.size() - 1) + " is " + part;
            }
            Matcher predicate = PREDICATE.matcher(EQUALS.matcher(part).replaceFirst("$1 is equal to $2"));
            List<String> typed = List.of(part);
            if (predicate.matches()) {
                subjects.add(predicate.group(1));
                String test = test(predicate.group(3), predicate.group(2) != null);
                typed = subjects.stream().map(subject -> subject + " " + test).toList();
                earlier = predicate.group(2) == null ? List.copyOf(subjects) : List.of();
                subjects.clear();
            }
            for (String comparison : typed) {
                Optional<Expr> parsed = parse(paragraph.filled(comparison), paragraph.at());
                if (parsed.isEmpty() || !subjects.isEmpty()) {
                    return List.of();
                }
                comparisons.add(parsed.get());
            }
        }
        if (!subjects.isEmpty()) {
            return List.of();
        }
        return together
                ? List.of(comparisons)
                : comparisons.stream().map(List::of).toList();
    }

    /** "not less than zero" is {@code >= 0}. */
    private static String test(String words, boolean negated) {
        String symbols = PHRASES.entrySet().stream()
                .filter(phrase -> words.startsWith(phrase.getKey()))
                .findFirst()
                .map(phrase ->
                        phrase.getValue() + words.substring(phrase.getKey().length()))
                .orElse("= " + words)
                .replaceFirst(" zero$", " 0")
                .replaceFirst(" one$", " 1");
        String operator = symbols.substring(0, symbols.indexOf(' '));
        return negated ? NEGATIONS.get(operator) + symbols.substring(operator.length()) : symbols;
    }

    private static Optional<Expr> parse(String text, Position at) {
        try {
            return Optional.of(Parser.parse(text, at)).filter(Expr.Relation.class::isInstance);
        } catch (Refusal notAComparison) {
            return Optional.empty();
        }
    }
}
