package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.PageAnalysis.Line;
import io.refmath.generator.model.PageAnalysis.Status;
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

/** Accounts for each statement of a page: it was used, it is not needed, or it was not understood. */
final class StatementClassifier {
    private final ParsedPage parsed;
    private final Optional<Scope> scope;
    private final Optional<Result> result;
    private final FreeSymbols free;
    private final Set<Statement> used;

    /** For each name in use, a definition that uses it. */
    private final Map<String, String> users = new HashMap<>();

    /** An account of a page after a binding was checked over it. Without a function, nothing counts as used. */
    StatementClassifier(ParsedPage parsed, PageInstances instances, boolean compiled) {
        this.parsed = parsed;
        this.scope = instances.scopeOf(parsed);
        this.result = instances.all().stream()
                .filter(instance -> compiled && instance.scope().parsed.equals(parsed))
                .map(PageInstances.Instance::result)
                .findFirst();
        this.free = scope.map(FreeSymbols::of).orElseGet(() -> new FreeSymbols(parsed, Set.of()));
        // Finding the shapes of unused statements checks them too, so what was used is noted first.
        this.used = result.isEmpty()
                ? Set.of()
                : new LinkedHashSet<>(scope.orElseThrow().used());
        used.forEach(user -> user.mentions().stream()
                .filter(name -> !user.defines(name) && !user.names.isEmpty())
                .forEach(name -> users.putIfAbsent(name, user.names.get(0))));
    }

    /** A line for each statement, but for a lone name or number in a sentence. */
    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        Set<Expr> calls = new LinkedHashSet<>();
        result.flatMap(Result::calls).ifPresent(found -> found.calls().forEach(call -> calls.add(call.formula())));
        for (Expr call : calls) {
            lines.add(new Line(
                    call.at(),
                    Optional.of(call),
                    result.map(r -> r.term().shape()),
                    Status.USED,
                    "the result is the product of " + Result.Rule.CALLS.description));
        }
        for (Statement statement : parsed.statements) {
            if (statement.fault().isPresent()) {
                lines.add(new Line(
                        statement.place.at(),
                        Optional.empty(),
                        Optional.empty(),
                        Status.NOT_UNDERSTOOD,
                        statement.fault().get().text()));
            } else if (!(statement.kind == Statement.Kind.CALL && calls.contains(statement.formula()))
                    && (used.contains(statement)
                            || statement.place.display()
                            || !statement.formula().children().isEmpty())) {
                lines.add(line(statement));
            }
        }
        parsed.declarations.forEach(at ->
                lines.add(new Line(at, Optional.empty(), Optional.empty(), Status.NOT_NEEDED, "it only declares")));
        lines.sort(Comparator.comparing((Line line) -> line.at().line())
                .thenComparing(line -> line.at().column()));
        return lines;
    }

    private Line line(Statement statement) {
        Optional<Term> value = scope.flatMap(open -> value(open, statement));
        Status status = used.contains(statement)
                ? Status.USED
                : isUnderstood(statement) ? Status.NOT_NEEDED : Status.NOT_UNDERSTOOD;
        String why = status == Status.USED ? whyUsed(statement, value) : whyUnused(statement);
        return new Line(statement.place.at(), Optional.of(statement.formula()), value.map(Term::shape), status, why);
    }

    private boolean isUnderstood(Statement statement) {
        return statement.place.aside()
                || !(FormulaAudit.isUnsolved(statement, free)
                        || (statement.kind == Statement.Kind.CALL
                                && statement.place.inListing()
                                && parsed.equivalences.isEmpty()));
    }

    private Optional<Term> value(Scope open, Statement statement) {
        boolean hasValue = switch (statement.kind) {
            case DEFINITION -> statement.formals.isEmpty();
            case EXPRESSION, RETURN -> true;
            case UNIT_LENGTH -> used.contains(statement);
            case CALL, RELATION, UNREADABLE -> false;
        };
        try {
            return hasValue ? Optional.of(open.valueOf(statement)) : Optional.empty();
        } catch (Refusal noValue) {
            return Optional.empty();
        }
    }

    private String whyUsed(Statement statement, Optional<Term> value) {
        if (statement.kind == Statement.Kind.UNIT_LENGTH) {
            return "it says to normalise these parameters first";
        }
        Result found = result.orElseThrow();
        if (found.calls().isEmpty()
                && (value.equals(Optional.of(found.term())) || found.formulas().contains(statement))) {
            return "the result: " + found.rule().description;
        }
        return statement.names.stream()
                        .filter(users::containsKey)
                        .map(users::get)
                        .findFirst()
                        .orElse("the result") + " needs it";
    }

    private String whyUnused(Statement statement) {
        if (statement.kind != Statement.Kind.DEFINITION || statement.place.aside()) {
            return whyNoDefinition(statement, free);
        }
        if (scope.isPresent() && statement.names.stream().allMatch(scope.get()::isArgument)) {
            return "it is about a parameter";
        }
        if (used.stream().anyMatch(other -> other.names.equals(statement.names))) {
            return "another definition is used in its place";
        }
        return result.isPresent() ? "the result does not need it" : "there is no result";
    }

    /** Why a statement gives no result, as a clause. */
    static String whyNoDefinition(Statement statement, FreeSymbols free) {
        if (statement.fault().isPresent()) {
            return statement.fault().get().message();
        }
        return switch (statement.place.role()) {
            case REMARK, MENTION, VARIANT -> "it is a remark";
            case EXAMPLE -> "it is an example";
            case CONDITION -> "it is the condition of its sentence";
            case ERROR_CONDITION -> "it stands under Errors";
            case PARAMETER_TEXT -> "it stands in the description of a parameter";
            case USAGE -> "its listing shows a use, and is no definition";
            case RESTATEMENT -> "its listing restates the formulas";
            case STATEMENT, OPERAND, DOUBTFUL -> byForm(statement, free);
        };
    }

    private static String byForm(Statement statement, FreeSymbols free) {
        return switch (statement.kind) {
            case RELATION, UNIT_LENGTH -> {
                Expr.Relation chain = (Expr.Relation) statement.formula();
                if (chain.comparisons().get(0) != Expr.Comparison.EQUAL) {
                    yield "it is a comparison, and defines nothing";
                }
                yield FormulaAudit.isUnsolved(statement, free)
                        ? "its left side, " + TextPrinter.print(chain.operands().get(0))
                                + ", is not a symbol, and equations are not solved"
                        : "it relates symbols that have their values already";
            }
            case CALL ->
                statement.place.inListing() ? "it is a call whose value is not used" : "it is an argument of a call";
            case DEFINITION ->
                statement.mentions().isEmpty()
                        ? "it is a value in a sentence"
                        : "it gives a parameter, and equations are not solved";
            case EXPRESSION, RETURN, UNREADABLE -> "it defines nothing";
        };
    }
}
