package io.refmath.generator.model.binding;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Precondition;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.notation.ParameterMatcher;
import io.refmath.generator.model.prose.ErrorClauses;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.model.typing.TermBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the clauses under a page's Errors heading into conditions on a method's parameters. */
final class PreconditionChecker {
    private static final Pattern SYMBOLS = Pattern.compile("\\p{L}[\\p{L}\\d_]*+'*+");

    private final Scope scope;
    private final Set<String> parameters;
    private final Remarks remarks;
    private final Consumer<Diagnostic> log;

    PreconditionChecker(Scope scope, Set<String> parameters, Remarks remarks, Consumer<Diagnostic> log) {
        this.remarks = remarks;
        this.scope = scope;
        this.parameters = parameters;
        this.log = log;
    }

    List<Precondition> read() {
        List<Precondition> preconditions = new ArrayList<>();
        for (ErrorClauses.Clause clause : ErrorClauses.read(scope.parsed.prose)) {
            List<Precondition> found = check(clause);
            if (found.isEmpty() && !remarks.cover(clause.text())) {
                warnIfRelevant(clause);
            }
            found.stream().filter(this::applies).forEach(preconditions::add);
        }
        return preconditions;
    }

    private List<Precondition> check(ErrorClauses.Clause clause) {
        try {
            return clause.violations().stream().map(this::violation).toList();
        } catch (Refusal notAboutValues) {
            return List.of();
        }
    }

    private Precondition violation(List<Expr> comparisons) {
        TermBuilder terms = new TermBuilder(comparisons.get(0));
        Term all = comparisons.stream()
                .map(scope.checkerOfArguments()::condition)
                .reduce((a, b) -> terms.logic(Term.Kind.AND, a, b))
                .orElseThrow();
        String text = comparisons.stream().map(TextPrinter::print).collect(joining(" and "));
        return new Precondition(
                all, SYMBOLS.matcher(text).replaceAll(name -> Matcher.quoteReplacement(shown(name.group()))));
    }

    /** A symbol as the method's user knows it. */
    private String shown(String symbol) {
        return argument(symbol)
                .filter(term -> term.kind() != Term.Kind.NAMED)
                .map(Term::origin)
                .filter(origin -> origin instanceof Expr.Name || origin instanceof Expr.Literal)
                .map(TextPrinter::print)
                .orElse(symbol);
    }

    private Optional<Term> argument(String word) {
        try {
            return ParameterMatcher.parameter(new Expr.Name(word, scope.parsed.page.at()), scope.declaration.names())
                    .filter(scope::isArgument)
                    .map(scope::argument);
        } catch (Refusal ambiguous) {
            return Optional.empty();
        }
    }

    /** A condition on constants is settled now, and one on a parameter that was left out is of no concern. */
    private boolean applies(Precondition precondition) {
        Term violation = precondition.violation();
        Optional<BigDecimal> settled = Interpreter.constant(violation);
        if (settled.isPresent() && settled.get().signum() != 0) {
            throw new Refusal(
                    violation.origin().at(),
                    Code.NO_ANSWER,
                    "no arguments have an answer, since " + precondition.text() + " is an error",
                    "change the values that let or the call gives");
        }
        return settled.isEmpty() && parameters.containsAll(violation.inputs());
    }

    private void warnIfRelevant(ErrorClauses.Clause clause) {
        boolean relevant = clause.aboutInputs()
                || clause.symbols().stream()
                        .anyMatch(word -> scope.used().stream().anyMatch(statement -> statement.defines(word))
                                || (scope.isArgument(word)
                                        && scope.argument(word).inputs().stream()
                                                .anyMatch(parameters::contains)));
        if (relevant) {
            log.accept(Diagnostic.warning(
                    clause.at(),
                    Code.UNREAD_CONDITION,
                    "the condition \"" + clause.text() + "\" cannot be read, and will not be checked",
                    "write it as a comparison, such as \"x is negative\" or \"x = y\""));
        }
    }
}
