package io.refmath.generator.model.binding;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.binding.Result.Rule;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.FormulaContext;
import io.refmath.generator.model.prose.ResultClaim;
import io.refmath.generator.model.statement.Declaration;
import io.refmath.generator.model.statement.EquivalentCalls;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.model.typing.TermBuilder;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Infers a page's result, by the first {@link Rule} that applies. */
final class ResultFinder {
    private final Scope scope;
    private final ParsedPage parsed;

    /** The statements of the specification proper. */
    private final List<Statement> proper;

    ResultFinder(Scope scope) {
        this.scope = scope;
        this.parsed = scope.parsed;
        this.proper = parsed.statements.stream().filter(s -> !s.place.aside()).toList();
    }

    /** Finds and checks the result. {@code call} gives the value of a call of another page. */
    Result find(Function<EquivalentCalls.Call, Term> call) {
        List<Setting> facts = scope.facts.results();
        if (!facts.isEmpty() && facts.stream().allMatch(symbol -> scope.names().contains(symbol.text()))) {
            return NamedResults.of(scope, facts, Rule.FACT);
        }
        List<Diagnostic> doubts = proper.stream()
                .filter(ParsedPage::mayStateAnything)
                .flatMap(s -> s.fault().stream())
                .toList();
        if (!doubts.isEmpty()) {
            throw new Refusal(doubts.stream()
                    .limit(Limits.FAULTS)
                    .map(this::withWorkaround)
                    .toList());
        }
        List<String> outputs = scope.declaration.outputs();
        if (outputs.size() > 1
                || outputs.stream().anyMatch(name -> !parsed.definitionsOf(name).isEmpty())) {
            return NamedResults.of(
                    scope,
                    outputs.stream()
                            .map(name -> new Setting(name, parsed.page.at()))
                            .toList(),
                    Rule.OUTPUTS);
        }
        List<Statement> matrices = ofKind(Statement.Kind.EXPRESSION)
                .filter(s -> s.place.display() && holdsMatrix(s))
                .toList();
        if (!parsed.equivalences.isEmpty()) {
            return product(call, matrices);
        }
        List<Statement> returns = ofKind(Statement.Kind.RETURN).toList();
        List<Statement> claimed = claimed();
        List<Statement> unused = unused();
        if (!matrices.isEmpty()) {
            // A constant matrix may be an illustration, where another formula does something with the parameters.
            Stream<Statement> rivals = matrices.stream()
                            .allMatch(s -> s.mentions().isEmpty())
                    ? unused.stream()
                            .filter(s -> s.place.display() && !s.mentions().isEmpty())
                    : Stream.empty();
            return single(
                    Stream.of(
                                    matrices.stream(),
                                    returns.stream(),
                                    claimed.stream().filter(unused::contains),
                                    rivals)
                            .flatMap(s -> s)
                            .distinct()
                            .toList(),
                    Rule.MATRIX);
        }
        if (!returns.isEmpty()) {
            return single(returns, Rule.RETURN);
        }
        List<Statement> presented = ofKind(Statement.Kind.EXPRESSION)
                .filter(s -> s.place.context().filter(FormulaContext::presented).isPresent() && computes(s))
                .toList();
        if (claimed.size() == 1 && presented.isEmpty()) {
            return NamedResults.of(scope, claimed.get(0), Rule.CLAIM);
        }
        List<Statement> titled = unused.stream()
                .filter(s -> Declaration.isOwnFunction(parsed.page, s.names.get(0)))
                .toList();
        if (!titled.isEmpty()) {
            return single(titled, Rule.TITLE);
        }
        // In a derivation, a final displayed definition outranks the inline ones that lead up to it.
        List<Statement> candidates = remainingCandidates(unused);
        List<Statement> displayed = candidates.stream()
                .filter(s -> s.place.display() || s.fault().isPresent())
                .toList();
        boolean outranks = displayed.size() == 1
                && displayed.get(0).kind == Statement.Kind.DEFINITION
                && candidates.stream()
                        .allMatch(s -> s.kind == Statement.Kind.DEFINITION
                                && proper.indexOf(s) <= proper.indexOf(displayed.get(0)));
        return single(outranks ? displayed : candidates, Rule.UNUSED);
    }

    /** The unused definitions, and the expressions that are displayed or that could be the return value. */
    private List<Statement> remainingCandidates(List<Statement> unused) {
        Stream<Statement> expressions = ofKind(Statement.Kind.EXPRESSION)
                .filter(s -> (s.place.display() || scope.declaration.returnsValue()) && computes(s));
        Set<String> seen = new HashSet<>();
        return Stream.concat(unused.stream().filter(s -> !isSampleValue(s)), expressions)
                .filter(s -> s.fault().isPresent() || seen.add(TextPrinter.print(s.formula())))
                .toList();
    }

    private Diagnostic withWorkaround(Diagnostic fault) {
        String example = remainingCandidates(unused()).stream()
                .filter(s -> !s.place.inListing())
                .flatMap(s -> NamedResults.label(parsed, s).stream())
                .findFirst()
                .orElse("");
        return example.isEmpty()
                ? fault
                : Diagnostic.error(
                        fault.at(),
                        fault.code(),
                        fault.message(),
                        fault.remedy() + " (if the result does not need it, write " + NamedResults.member(example)
                                + ")");
    }

    /** The definitions of the symbols in "returns the area A". */
    private List<Statement> claimed() {
        return parsed.claims.stream()
                .filter(claim -> claim.kind() == ResultClaim.Kind.DIRECT && !scope.isArgument(claim.symbol()))
                .map(claim -> parsed.definitionsOf(claim.symbol()))
                .filter(definitions ->
                        definitions.size() == 1 && definitions.get(0).names.size() == 1)
                .map(definitions -> definitions.get(0))
                .distinct()
                .toList();
    }

    private Result product(Function<EquivalentCalls.Call, Term> call, List<Statement> matrices) {
        EquivalentCalls equivalence = parsed.equivalences.get(0);
        Optional<Position> rival = Stream.concat(
                        parsed.equivalences.stream().skip(1).map(EquivalentCalls::at),
                        matrices.stream().map(s -> s.place.at()))
                .findFirst();
        if (rival.isPresent()) {
            throw new Refusal(
                    rival.get(),
                    Code.NO_RESULT,
                    "this and the calls on line " + equivalence.at().line()
                            + " could each be the result, or a part of it",
                    "move one to an Examples section, or name the result with result");
        }
        if (equivalence.fault().isPresent()) {
            throw new Refusal(equivalence.fault().get());
        }
        List<Term> factors = Refusal.collecting(equivalence.calls(), call);
        Term product = factors.get(0);
        for (int i = 1; i < factors.size(); i++) {
            TermBuilder terms = new TermBuilder(equivalence.calls().get(i).formula());
            if (Interpreter.isIdentity(factors.get(i))
                    && equivalence.calls().get(i).positional().isEmpty()) {
                throw terms.refuse(
                        Code.NO_RESULT,
                        "this call gives the identity, so it may be meant to discard those before it",
                        "remove it, or them");
            }
            product = terms.multiply(product, factors.get(i));
        }
        return new Result(product, List.of(), List.of(), List.of(), Rule.CALLS, Optional.of(equivalence));
    }

    private Result single(List<Statement> candidates, Rule rule) {
        if (candidates.size() == 1) {
            Statement only = candidates.get(0);
            // Asked for by name, a symbol that has another definition is refused.
            boolean hasRival = !only.names.isEmpty()
                    && parsed.definitionsOf(only.names.get(0)).size() > 1;
            return hasRival
                    ? NamedResults.of(
                            scope,
                            only.names.stream()
                                    .map(name -> new Setting(name, only.place.at()))
                                    .toList(),
                            rule)
                    : NamedResults.of(scope, only, rule);
        }
        // Report unreadable formulas first, since the definitions that they use only seem to be unused.
        List<Diagnostic> faults = Stream.concat(
                        candidates.stream().flatMap(s -> s.fault().stream()), parsed.suspects.stream())
                .limit(Limits.FAULTS)
                .toList();
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        List<Statement> definitions = ofKind(Statement.Kind.DEFINITION)
                .filter(s -> !isSampleValue(s) && !s.names.stream().allMatch(scope::isArgument))
                .toList();
        if (candidates.isEmpty() && definitions.isEmpty()) {
            throw noEquations();
        }
        checkSymbols(candidates.isEmpty() ? definitions : candidates);
        List<Statement> shown = candidates.stream().limit(Limits.FAULTS).toList();
        String choices = shown.stream()
                .map(s -> NamedResults.label(parsed, s)
                        .orElse("the formula on line " + s.place.at().line()))
                .collect(joining(", "));
        String example = shown.stream()
                .flatMap(s -> NamedResults.label(parsed, s).stream())
                .findFirst()
                .map(label -> ", as in " + NamedResults.member(label))
                .orElse("");
        throw new Refusal(
                parsed.page.at(),
                Code.NO_RESULT,
                "cannot tell what the result of " + parsed.page.name() + " is"
                        + (choices.isEmpty() ? "" : ", among " + choices),
                "name it with result" + example);
    }

    /** Points at the formula that came nearest to being a result, if there is any. */
    private Refusal noEquations() {
        String message = parsed.page.name() + " has no equations that define a result";
        FreeSymbols free = FreeSymbols.of(scope);
        return parsed.statements.stream()
                .filter(s -> s.fault().isPresent()
                        || s.place.display()
                        || !s.formula().children().isEmpty())
                .min(Comparator.comparing((Statement s) -> s.place.aside()).thenComparing(s -> !s.place.display()))
                .map(nearest -> new Refusal(
                        nearest.place.at(),
                        Code.NO_EQUATIONS,
                        message + ", and this formula is not one: "
                                + StatementClassifier.whyNoDefinition(nearest, free),
                        "state the result in the description, with one symbol on the left side"))
                .orElseGet(
                        () -> new Refusal(
                                parsed.page.at(),
                                Code.NO_EQUATIONS,
                                message,
                                "write a formula or a listing into the page, or take this file off the spec path to use a bundled page"));
    }

    /** A circle of definitions, or a misspelt use of one, leaves no clear result. That is then the fault to report. */
    private void checkSymbols(List<Statement> statements) {
        List<String> defined = statements.stream()
                .flatMap(s -> s.names.stream())
                .limit(Limits.FAULTS)
                .toList();
        FreeSymbols free = FreeSymbols.of(scope);
        for (Statement statement : statements) {
            try {
                scope.valueOf(statement);
            } catch (Refusal refusal) {
                Code code = refusal.diagnostic().code();
                Set<String> unknown = code == Code.UNDEFINED_SYMBOL ? free.in(statement) : Set.of();
                boolean misspelt = unknown.size() == 1
                        && !Spelling.suggest(unknown.iterator().next(), defined, "")
                                .isEmpty();
                if (misspelt || code == Code.CIRCULAR_DEFINITION || code == Code.LIMIT_EXCEEDED) {
                    throw refusal;
                }
            }
        }
    }

    private Stream<Statement> ofKind(Statement.Kind kind) {
        return proper.stream().filter(s -> s.kind == kind);
    }

    /** {@code n = 1} in a sentence. */
    private static boolean isSampleValue(Statement definition) {
        return !definition.place.display()
                && definition.fault().isEmpty()
                && definition.mentions().isEmpty()
                && !holdsMatrix(definition);
    }

    private static boolean holdsMatrix(Statement statement) {
        return SyntaxTrees.walk(statement.value()).stream().anyMatch(Expr.Matrix.class::isInstance);
    }

    /** Whether an expression works something out, and does more than mention symbols. */
    private boolean computes(Statement statement) {
        Expr formula = statement.value();
        if (statement.place.display()) {
            return !(formula instanceof Expr.Interval)
                    && !statement.mentions().isEmpty()
                    && !(formula instanceof Expr.Name name && scope.names().contains(name.text()));
        }
        boolean mention =
                formula instanceof Expr.Name || formula instanceof Expr.Interval || formula instanceof Expr.Brackets;
        return !mention && statement.mentions().stream().anyMatch(scope.names()::contains);
    }

    /** The definitions whose symbols no other formula uses. */
    private List<Statement> unused() {
        Set<String> mentioned = new HashSet<>();
        for (Statement statement : proper) {
            boolean uses = statement.kind == Statement.Kind.DEFINITION
                    || statement.kind == Statement.Kind.RETURN
                    || (statement.kind == Statement.Kind.EXPRESSION
                            && statement.place.display()
                            && computes(statement));
            if (uses) {
                statement.mentions().stream()
                        .filter(name -> !statement.formals.contains(name))
                        .forEach(name -> {
                            mentioned.add(name);
                            if (parsed.allDefinitionsOf(name).isEmpty()
                                    && !scope.isArgument(name)
                                    && !statement.defines(SyntaxTrees.arrayOf(name))) {
                                mentioned.add(SyntaxTrees.arrayOf(name));
                            }
                        });
            }
        }
        return proper.stream()
                .filter(s -> s.names.stream().anyMatch(name -> s.defines(name) && !scope.isArgument(name)))
                .filter(s ->
                        s.names.stream().noneMatch(name -> mentioned.contains(name) || isSeriesTerm(name, mentioned)))
                .toList();
    }

    /** {@code a_2} is in use where a series mentions {@code a_i}. */
    private static boolean isSeriesTerm(String name, Set<String> mentioned) {
        String stem = name.replaceFirst("_\\d+$", "_");
        return !stem.equals(name) && "ijkn".chars().anyMatch(index -> mentioned.contains(stem + (char) index));
    }
}
