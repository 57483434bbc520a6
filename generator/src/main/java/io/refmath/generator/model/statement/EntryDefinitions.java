package io.refmath.generator.model.statement;

import io.refmath.generator.math.Expr;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.FormulaContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Joins {@code v[0] = a} and {@code v[1] = b} into the one definition {@code v = [a; b]}. */
public final class EntryDefinitions {
    private static final int MOST_ENTRIES = 16;

    private EntryDefinitions() {}

    /** The array of which an equation such as {@code v[0] = a} or {@code M(1, 2) = b} sets an entry. */
    public static Optional<String> arrayOf(Statement statement) {
        return indexing(statement).map(left -> ((Expr.Name) left.factors().get(0)).text());
    }

    /** Replaces each complete set of entries with one statement, where the first of them stood. */
    static void gather(List<Statement> statements) {
        Map<String, List<Statement>> byArray = new LinkedHashMap<>();
        for (Statement statement : statements) {
            if (!statement.place.aside() && indexOf(statement) >= 0) {
                byArray.computeIfAbsent(arrayOf(statement).orElseThrow(), name -> new ArrayList<>())
                        .add(statement);
            }
        }
        byArray.forEach((name, entries) -> {
            List<Statement> ordered = entries.stream()
                    .sorted(Comparator.comparing(EntryDefinitions::indexOf))
                    .toList();
            int count = ordered.size();
            if (count > 1
                    && count <= MOST_ENTRIES
                    && IntStream.range(0, count).allMatch(i -> indexOf(ordered.get(i)) == i)) {
                // If any entry is stated under a condition, so is the whole.
                Statement.Place place = entries.stream()
                        .map(entry -> entry.place)
                        .filter(own ->
                                own.context().flatMap(FormulaContext::proviso).isPresent())
                        .findFirst()
                        .orElse(entries.get(0).place);
                Expr column = new Expr.Matrix(
                        ordered.stream().map(entry -> List.of(entry.value())).toList(), place.at());
                statements.set(
                        statements.indexOf(entries.get(0)),
                        Statement.of(SyntaxTrees.equation(new Expr.Name(name, place.at()), column), place));
                statements.removeAll(entries);
            }
        });
    }

    /** The 2 of {@code v[2] = a}, or -1. */
    private static int indexOf(Statement statement) {
        return indexing(statement)
                .map(left -> (Expr.Brackets) left.factors().get(1))
                .filter(brackets -> brackets.square() && brackets.items().size() == 1)
                .flatMap(brackets -> IntStream.rangeClosed(0, MOST_ENTRIES)
                        .boxed()
                        .filter(i -> SyntaxTrees.isNumber(brackets.items().get(0), i))
                        .findFirst())
                .orElse(-1);
    }

    private static Optional<Expr.Juxtaposition> indexing(Statement statement) {
        return statement.kind == Statement.Kind.RELATION
                        && statement.formula() instanceof Expr.Relation chain
                        && chain.comparisons().get(0) == Expr.Comparison.EQUAL
                        && chain.operands().get(0) instanceof Expr.Juxtaposition left
                        && left.factors().size() == 2
                        && left.factors().get(0) instanceof Expr.Name
                        && left.factors().get(1) instanceof Expr.Brackets
                ? Optional.of(left)
                : Optional.empty();
    }
}
