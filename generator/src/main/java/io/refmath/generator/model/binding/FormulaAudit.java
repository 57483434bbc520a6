package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.FormulaContext;
import io.refmath.generator.model.prose.Role;
import io.refmath.generator.model.prose.Sentence;
import io.refmath.generator.model.prose.Zone;
import io.refmath.generator.model.statement.EntryDefinitions;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Checks the formulas that the result did not use. One that was not understood, and could be the result or change it,
 * refuses the page: in "k = a², c² = k + 1" the helper k must not pass for the result.
 */
final class FormulaAudit {
    private final Scope scope;
    private final Result result;
    private final FreeSymbols free;
    private final Consumer<Diagnostic> warnings;
    private final Set<String> usedNames = new HashSet<>();

    /** The last of the page's statements that the result uses. */
    private final int lastUsed;

    FormulaAudit(PageInstances.Instance instance, Consumer<Diagnostic> warnings) {
        this.scope = instance.scope();
        this.result = instance.result();
        this.free = FreeSymbols.of(scope);
        this.warnings = warnings;
        scope.used().forEach(statement -> {
            usedNames.addAll(statement.names);
            usedNames.addAll(statement.mentions());
        });
        List<Statement> statements = scope.parsed.statements;
        this.lastUsed = IntStream.range(0, statements.size())
                .filter(i -> scope.used().contains(statements.get(i)))
                .max()
                .orElse(-1);
    }

    /** Whether a relation says something that the compiler cannot turn into a value or dismiss as a remark. */
    static boolean isUnsolved(Statement statement, FreeSymbols free) {
        boolean relation = statement.kind == Statement.Kind.RELATION || statement.kind == Statement.Kind.UNIT_LENGTH;
        return relation
                && (!free.in(statement).isEmpty()
                        || (isEquation(statement)
                                && leftSide(statement) instanceof Expr.Juxtaposition row
                                && statement.place.display()
                                && (EntryDefinitions.arrayOf(statement).isPresent()
                                        || row.factors().stream().allMatch(Expr.Name.class::isInstance))));
    }

    void run() {
        List<Statement> statements = scope.parsed.statements;
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            if (scope.used().contains(statement)) {
                checkUsed(statement);
            } else if (!statement.place.aside() || statement.place.role() == Role.PARAMETER_TEXT) {
                checkUnused(statement, i > lastUsed);
            } else if (isIgnoredVariant(statement)) {
                warn(
                        statement,
                        "this differs from the displayed formula for " + statement.names.get(0)
                                + ", and is taken for a remark");
            } else if (isDisplayedRemarkOnResult(statement)) {
                warn(statement, "this formula is taken for a remark, and not for the result");
            }
        }
        statements.stream()
                .filter(s -> s.place.role() == Role.RESTATEMENT && result.isInferred())
                .findFirst()
                .ifPresent(s -> warn(s, "this listing is taken to restate the formulas, and is not compiled"));
    }

    private boolean isIgnoredVariant(Statement statement) {
        return result.isInferred()
                && statement.place.role() == Role.VARIANT
                && statement.names.stream().anyMatch(usedNames::contains)
                && scope.used().stream()
                        .noneMatch(used ->
                                TextPrinter.print(used.formula()).equals(TextPrinter.print(statement.formula())));
    }

    private boolean isDisplayedRemarkOnResult(Statement statement) {
        return result.rule() == Result.Rule.UNUSED
                && statement.place.role() == Role.REMARK
                && statement.place.display()
                && sentenceOf(statement)
                        .filter(sentence -> sentence.zone() == Zone.DESCRIPTION)
                        .isPresent()
                && statement.mentions().stream().anyMatch(result.symbols()::contains);
    }

    private void checkUsed(Statement statement) {
        if (statement.kind == Statement.Kind.UNIT_LENGTH
                && leftSide(statement) instanceof Expr.Unary norm
                && norm.operand() instanceof Expr.Juxtaposition
                && statement.names.stream()
                        .anyMatch(name -> !scope.argument(name).shape().isScalar())) {
            throw new Refusal(
                    statement.place.at(),
                    Code.AMBIGUOUS_NOTATION,
                    "this could be the length of a product or of a tuple",
                    "write commas, or define the product");
        }
        if (result.rule() != Result.Rule.UNUSED || !result.formulas().contains(statement)) {
            return;
        }
        if (statement.place.role() == Role.OPERAND) {
            throw new Refusal(
                    statement.place.at(),
                    Code.NO_RESULT,
                    "this formula is only part of a phrase, so it need not be the result",
                    "state the result as an equation of its own");
        }
        boolean inlineAfterDisplayed = !statement.place.display()
                && scope.used().stream()
                        .anyMatch(other -> other.place.display()
                                && !sentenceOf(other).equals(sentenceOf(statement))
                                && statement.mentions().containsAll(other.names));
        if (statement.place.role() == Role.DOUBTFUL || inlineAfterDisplayed) {
            warn(statement, "this formula is taken for the result, though it may be a remark or part of an example");
        }
    }

    private void checkUnused(Statement statement, boolean afterResult) {
        boolean byElimination = result.rule() == Result.Rule.UNUSED;
        boolean display = statement.place.display();
        if (statement.fault().isPresent()) {
            // An unreadable new value for a parameter. Any other definition is refused when it is needed.
            if (result.isInferred()
                    && display
                    && statement.names.stream().anyMatch(name -> scope.isArgument(name) && usedNames.contains(name))) {
                throw new Refusal(statement.fault().get());
            }
            return;
        }
        boolean aboutResult = SyntaxTrees.names(statement.formula()).stream().anyMatch(result.symbols()::contains);
        if (EntryDefinitions.arrayOf(statement)
                .filter(array -> usedNames.contains(array) && setsEntryOf(array, display))
                .isPresent()) {
            refuseOrWarn(
                    statement,
                    result.isInferred() && display,
                    "this sets one entry of a symbol that has a value already");
        } else if (byElimination
                && isUnsolved(statement, free)
                && (display || (aboutResult && isEquation(statement)))) {
            refuseOrWarn(
                    statement,
                    aboutResult || (afterResult && isEquation(statement)),
                    "this formula could give the result, but " + StatementClassifier.whyNoDefinition(statement, free));
        } else if (byElimination
                && aboutResult
                && isEquation(statement)
                && display
                && statement.kind != Statement.Kind.DEFINITION) {
            warn(statement, "this equation is taken for a remark on the result, and is not compiled");
        } else if (byElimination
                && aboutResult
                && statement.kind == Statement.Kind.EXPRESSION
                && afterResult
                && !statement.formula().children().isEmpty()) {
            warn(
                    statement,
                    "this expression computes with " + String.join(", ", result.symbols())
                            + ", which is taken for the result");
        } else if (byElimination && !display && isUnusedInlineDefinition(statement)) {
            warn(statement, "this formula is taken for a remark, and not for the result");
        } else if (result.isInferred()
                && statement.kind == Statement.Kind.CALL
                && statement.place.inListing()
                && result.calls().isEmpty()) {
            refuseOrWarn(
                    statement,
                    statement.mentions().stream().anyMatch(usedNames::contains),
                    "this call may change a value, and is not compiled");
        }
    }

    /** Whether a formula in a sentence works something out from the parameters, which nothing then uses. */
    private boolean isUnusedInlineDefinition(Statement statement) {
        return statement.kind == Statement.Kind.DEFINITION
                && statement.names.stream().noneMatch(name -> scope.isArgument(name) || usedNames.contains(name))
                && statement.mentions().stream().anyMatch(scope::isArgument);
    }

    /** In a sentence, "v[2] = 0" is about a parameter, and "f(0) = 1" about a function: both are remarks. */
    private boolean setsEntryOf(String array, boolean display) {
        List<Statement> definitions = scope.parsed.definitionsOf(array);
        return definitions.isEmpty()
                ? display && scope.isArgument(array)
                : definitions.stream()
                        .allMatch(s -> s.formals.isEmpty()
                                && scope.used().contains(s)
                                && !scope.valueOf(s).shape().isScalar());
    }

    private void refuseOrWarn(Statement statement, boolean refuse, String message) {
        if (refuse) {
            throw new Refusal(
                    statement.place.at(),
                    Code.UNREAD_FORMULA,
                    message,
                    "rewrite it with one new symbol on its left side, or give the value with amend; " + howToConfirm());
        }
        warn(statement, message);
    }

    private void warn(Statement statement, String message) {
        warnings.accept(Diagnostic.warning(
                statement.place.at(),
                Code.UNREAD_FORMULA,
                message,
                result.isInferred() ? howToConfirm() : "give the whole value with amend"));
    }

    private String howToConfirm() {
        String label = result.symbols().isEmpty()
                ? result.formulas().stream()
                        .flatMap(s -> NamedResults.label(scope.parsed, s).stream())
                        .findFirst()
                        .orElse("")
                : String.join(", ", result.symbols());
        return label.isEmpty()
                ? "if it is a remark, move it to a Notes section"
                : "to confirm the result as it is, write " + NamedResults.member(label);
    }

    private static Optional<Sentence> sentenceOf(Statement statement) {
        return statement.place.context().map(FormulaContext::sentence);
    }

    private static boolean isEquation(Statement statement) {
        return statement.formula() instanceof Expr.Relation chain
                && chain.comparisons().stream().allMatch(Expr.Comparison.EQUAL::equals);
    }

    private static Expr leftSide(Statement statement) {
        return statement.formula().children().get(0);
    }
}
