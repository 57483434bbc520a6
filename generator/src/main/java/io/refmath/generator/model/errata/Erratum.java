package io.refmath.generator.model.errata;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A correction to a page. It applies only while the page has every one of the {@code wrong} equations.
 *
 * @param right a definition, on whose right side the names that it defines mean the page's own
 */
public record Erratum(String page, List<Statement> wrong, Statement right, String reason) {
    /** The page's copies of the wrong equations, or empty if one is gone. */
    public Optional<List<Statement>> match(ParsedPage parsed) {
        List<Statement> found = wrong.stream()
                .flatMap(quoted -> parsed.allDefinitionsOf(quoted.names.get(0)).stream()
                        .filter(own -> own.fault().isEmpty() && isSame(own.formula(), quoted.formula()))
                        .limit(1))
                .toList();
        return found.size() == wrong.size() ? Optional.of(found) : Optional.empty();
    }

    /** A definition that differs from the first wrong equation only in the spelling of one symbol. */
    public Optional<Statement> nearMiss(ParsedPage parsed) {
        Expr quoted = wrong.get(0).formula();
        Set<String> theirs = SyntaxTrees.names(quoted);
        return parsed.statements.stream()
                .filter(own -> own.kind == Statement.Kind.DEFINITION)
                .filter(own -> {
                    Set<String> ours = SyntaxTrees.names(own.formula());
                    Set<String> common = theirs.stream().filter(ours::contains).collect(Collectors.toSet());
                    return ours.size() == theirs.size()
                            && common.size() == ours.size() - 1
                            && canonical(own.formula(), common::contains).equals(canonical(quoted, common::contains));
                })
                .findFirst();
    }

    private static boolean isSame(Expr a, Expr b) {
        return canonical(a, name -> true).equals(canonical(b, name -> true));
    }

    /** A form for comparing trees. It ignores what copies of one page differ in (the kind of bracket, the sign for times,
     * a tuple or a column), and the names that {@code kept} rejects. */
    private static List<Object> canonical(Expr expr, Predicate<String> kept) {
        if (expr instanceof Expr.Name name && !kept.test(name.text())) {
            return List.of();
        }
        List<Object> parts = new ArrayList<>(List.of(kind(expr)));
        for (Expr child : expr.children()) {
            List<Object> part = canonical(child, kept);
            if (isProduct(expr) && isProduct(child) && parts.size() == 1) {
                parts.addAll(part.subList(1, part.size()));
            } else {
                parts.add(part);
            }
        }
        return parts;
    }

    private static Object kind(Expr expr) {
        if (isProduct(expr)) {
            return Expr.Operator.TIMES;
        } else if (expr instanceof Expr.Binary binary) {
            return binary.operator() == Expr.Operator.SLASH ? Expr.Operator.DIVIDE : binary.operator();
        } else if (expr instanceof Expr.Unary unary) {
            return unary.operator();
        } else if (expr instanceof Expr.Relation relation) {
            return relation.comparisons();
        } else if (expr instanceof Expr.Matrix matrix) {
            return matrix.rows().size();
        } else if (expr instanceof Expr.Brackets brackets) {
            return brackets.items().size();
        }
        return TextPrinter.print(expr);
    }

    private static boolean isProduct(Expr expr) {
        return expr instanceof Expr.Juxtaposition
                || (expr instanceof Expr.Binary binary
                        && (binary.operator() == Expr.Operator.TIMES || binary.operator() == Expr.Operator.CROSS));
    }
}
