package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.PageAnalysis.Line;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says of each statement of a page whether it was used, and why. */
final class Ledger {
    private Ledger() {}

    static List<Line> lines(ParsedPage parsed, Instances instances) {
        Optional<Scope> scope = instances.scopeOf(parsed);
        Optional<Result> result = instances.all().stream()
                .filter(instance -> instance.scope().parsed.equals(parsed))
                .map(Instances.Instance::result)
                .findFirst();
        // Finding the shapes of unused statements checks them too, so what was used is noted first.
        Set<Statement> used = result.isEmpty()
                ? Set.of()
                : new LinkedHashSet<>(scope.orElseThrow().used());
        Map<String, String> users = new HashMap<>();
        used.forEach(user -> user.mentions().stream()
                .filter(name -> !user.defines(name) && !user.names.isEmpty())
                .forEach(name -> users.putIfAbsent(name, user.names.get(0))));
        List<Line> lines = new ArrayList<>();
        for (Statement statement : parsed.statements) {
            Optional<Expr> formula =
                    statement.fault().isPresent() ? Optional.empty() : Optional.of(statement.formula());
            if (used.contains(statement)
                    || formula.map(expr -> !expr.children().isEmpty()).orElse(true)) {
                Optional<Term> value = scope.flatMap(open -> value(open, statement));
                String why = used.contains(statement)
                        ? whyUsed(statement, value, users, result.orElseThrow())
                        : whyUnused(statement, scope, used, result.isPresent());
                lines.add(
                        new Line(statement.place.at(), formula, value.map(Term::shape), used.contains(statement), why));
            }
        }
        result.flatMap(Result::calls)
                .ifPresent(found -> found.calls()
                        .forEach(call -> lines.add(new Line(
                                call.formula().at(),
                                Optional.of(call.formula()),
                                result.map(r -> r.term().shape()),
                                true,
                                "the result is the product of "
                                        + result.orElseThrow().why()))));
        lines.sort(Comparator.comparing(line -> line.at().line()));
        return lines;
    }

    private static Optional<Term> value(Scope scope, Statement statement) {
        boolean constraint =
                statement.kind == Statement.Kind.UNIT_LENGTH && !scope.used().contains(statement);
        try {
            return statement.kind == Statement.Kind.RELATION || constraint || !statement.formals.isEmpty()
                    ? Optional.empty()
                    : Optional.of(scope.valueOf(statement));
        } catch (Refusal noValue) {
            return Optional.empty();
        }
    }

    private static String whyUsed(Statement statement, Optional<Term> value, Map<String, String> users, Result result) {
        if (statement.kind == Statement.Kind.UNIT_LENGTH) {
            return "it says to normalise these parameters first";
        }
        if (value.equals(Optional.of(result.term())) && result.calls().isEmpty()) {
            return "the result: " + result.why();
        }
        return statement.names.stream()
                        .filter(users::containsKey)
                        .map(users::get)
                        .findFirst()
                        .orElse("the result") + " needs it";
    }

    private static String whyUnused(Statement statement, Optional<Scope> scope, Set<Statement> used, boolean compiled) {
        if (statement.fault().isPresent()) {
            return statement.fault().get().text();
        }
        if (statement.kind != Statement.Kind.DEFINITION) {
            return "it defines nothing";
        }
        if (scope.isPresent() && statement.names.stream().allMatch(scope.get()::isArgument)) {
            return "it is about a parameter";
        }
        if (used.stream().anyMatch(other -> other.names.equals(statement.names))) {
            return "another definition is used in its place";
        }
        return statement.place.aside()
                ? "it is an aside"
                : compiled ? "the result does not need it" : "there is no result";
    }
}
