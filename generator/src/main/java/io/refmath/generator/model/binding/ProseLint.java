package io.refmath.generator.model.binding;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.Caveat;
import io.refmath.generator.model.prose.CaveatReader;
import io.refmath.generator.model.prose.FormulaContext;
import io.refmath.generator.model.prose.FormulaSlot;
import io.refmath.generator.model.prose.ResultClaim;
import io.refmath.generator.model.prose.Role;
import io.refmath.generator.model.prose.Sentence;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Compares the prose with the formulas that the result uses, since the code follows the formulas alone. A sentence that
 * certainly changes the value refuses the page, and one that might gives a warning. A binding answers either with an
 * {@code amend} of the symbol concerned, or by listing the sentence in {@code remarks}.
 */
final class ProseLint {
    private static final Map<Caveat.Kind, Set<String>> FUNCTIONS = Map.of(
            Caveat.Kind.CLAMP, Set.of("clamp", "min", "max", "saturate"),
            Caveat.Kind.ROUND, Set.of("floor", "ceil", "round", "trunc"),
            Caveat.Kind.WRAP, Set.of("mod", "fract", "floor"),
            Caveat.Kind.NORMALISE, Set.of("normalize", "normalise", "norm", "length", "sqrt"));

    private final Scope scope;
    private final Result result;
    private final Remarks remarks;
    private final Consumer<Diagnostic> warnings;

    /** The parameters that the result needs, and the definitions that it uses. */
    private final Set<String> parameters = new LinkedHashSet<>();

    private final Map<String, Statement> definitions = new HashMap<>();
    private final Set<FormulaSlot> usedSlots = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> amended = new HashSet<>();
    private final Set<Sentence> reported = new HashSet<>();

    ProseLint(PageInstances.Instance instance, Remarks remarks, Consumer<Diagnostic> warnings) {
        this.scope = instance.scope();
        this.result = instance.result();
        this.remarks = remarks;
        this.warnings = warnings;
        for (Statement statement : scope.used()) {
            statement.mentions().stream()
                    .map(name -> scope.isArgument(name) ? name : SyntaxTrees.arrayOf(name))
                    .filter(scope::isArgument)
                    .forEach(parameters::add);
            statement.names.stream()
                    .filter(statement::defines)
                    .forEach(name -> definitions.putIfAbsent(name, statement));
            statement.place.slot().ifPresent(usedSlots::add);
        }
        result.calls().ifPresent(calls -> parameters.addAll(scope.declaration.names()));
        scope.corrections.all().stream().filter(c -> !c.erratum()).forEach(c -> amended.addAll(c.statement().names));
    }

    void run() {
        scope.parsed.statements.forEach(this::checkStatement);
        checkClaims();
        CaveatReader.read(scope.parsed.prose).forEach(this::checkCaveat);
        new UnitLint(scope, result, remarks, warnings).run();
    }

    private void checkStatement(Statement statement) {
        FormulaContext context = statement.place.context().orElse(null);
        if (context == null) {
            return;
        }
        boolean inUse = scope.used().contains(statement)
                || (statement.kind == Statement.Kind.CALL && result.calls().isPresent());
        if (statement.place.role() == Role.MENTION && parameters.containsAll(statement.names)) {
            report(context.sentence(), statement.names, false, "is taken for a remark, so nothing is normalised");
        } else if (inUse && context.proviso().isPresent()) {
            FormulaContext.Proviso proviso = context.proviso().get();
            boolean onValues = proviso.aboutInputs()
                    || proviso.symbols().stream().anyMatch(scope.names()::contains)
                    || proviso.formulas().stream().anyMatch(slot -> slot.fault().isPresent());
            // "If k = x², then y = k + 1" only defines k. A binding with result = "f#2" has chosen its case.
            boolean defining = !proviso.formulas().isEmpty() && usedSlots.containsAll(proviso.formulas());
            boolean picked = !result.isInferred() && result.formulas().contains(statement);
            if (!defining && !picked && (onValues || proviso.hasAlternative())) {
                report(
                        context.sentence(),
                        statement.names,
                        (proviso.hasAlternative() && result.isInferred())
                                || (onValues && (proviso.hasAlternative() || proviso.hasOtherCase())),
                        "gives a formula for one case only, and the condition is not compiled");
            }
        }
    }

    /** "Returns the reciprocal of d" rules d out as the result. */
    private void checkClaims() {
        boolean stated = result.formulas().stream()
                .anyMatch(
                        s -> s.place.context().filter(FormulaContext::presented).isPresent());
        if (result.rule() != Result.Rule.UNUSED || stated) {
            return;
        }
        for (ResultClaim claim : scope.parsed.claims) {
            if (claim.kind() != ResultClaim.Kind.DIRECT && result.symbols().contains(claim.symbol())) {
                report(
                        claim.sentence(),
                        List.of(claim.symbol()),
                        claim.kind() == ResultClaim.Kind.OPERAND,
                        "seems to say that the result is worked out from " + claim.symbol()
                                + ", but no formula says how");
            }
        }
    }

    private void checkCaveat(Caveat caveat) {
        List<String> inputs = parameters.stream()
                .filter(name -> caveat.aboutInputs() || caveat.subjects().contains(name))
                .toList();
        List<String> defined =
                caveat.subjects().stream().filter(definitions::containsKey).toList();
        boolean namesResult = defined.stream().anyMatch(result.symbols()::contains);
        if (caveat.kind() == Caveat.Kind.PLAIN_EQUATION) {
            if (namesResult && result.rule() == Result.Rule.UNUSED) {
                report(
                        caveat.sentence(),
                        result.symbols(),
                        true,
                        "has an equation in plain text, which could give the result");
            }
        } else if (!FUNCTIONS.containsKey(caveat.kind())
                && caveat.formulasAfter().stream().anyMatch(usedSlots::contains)) {
            // The sentence leads into a formula that says the same.
            return;
        } else if (caveat.kind() == Caveat.Kind.SPECIAL_CASE) {
            boolean onValues = !inputs.isEmpty() || !defined.isEmpty();
            boolean setsResult = caveat.aboutResult() || (namesResult && !inputs.isEmpty());
            if (onValues
                    && setsResult
                    && !isTested(
                            Stream.concat(inputs.stream(), defined.stream()).toList())) {
                report(caveat.sentence(), result.symbols(), false, "may be a special case, and is not compiled");
            }
        } else {
            checkChange(caveat, inputs, defined);
        }
    }

    private void checkChange(Caveat caveat, List<String> inputs, List<String> defined) {
        boolean arithmetic = caveat.kind() == Caveat.Kind.ARITHMETIC;
        int sentence = caveat.sentence().number();
        List<String> changed = new ArrayList<>();
        if (!caveat.requirement() && (!arithmetic || caveat.preparatory())) {
            inputs.stream().filter(name -> !isDone(caveat.kind(), name)).forEach(changed::add);
        }
        // Before its formula, "x is divided by w" describes that formula.
        defined.stream()
                .filter(name -> arithmetic
                        ? follows(sentence, requireNonNull(definitions.get(name))) && !isUsedAfter(sentence)
                        : !isDone(caveat.kind(), name))
                .forEach(changed::add);
        boolean onResult = changed.isEmpty()
                && caveat.aboutResult()
                && (arithmetic
                        ? !isUsedAfter(sentence)
                        : scope.used().stream()
                                .noneMatch(s -> performs(caveat.kind(), s)
                                        && (result.symbols().isEmpty()
                                                || s.names.stream().anyMatch(result.symbols()::contains))));
        if (!changed.isEmpty() || onResult) {
            report(
                    caveat.sentence(),
                    onResult ? result.symbols() : changed,
                    false,
                    "may change a value, and is not compiled");
        }
    }

    private static boolean follows(int sentence, Statement statement) {
        return statement
                .place
                .context()
                .filter(context -> context.sentence().number() <= sentence)
                .isPresent();
    }

    /** Whether a formula in use comes after a sentence. */
    private boolean isUsedAfter(int sentence) {
        return scope.used().stream()
                .anyMatch(s -> s.place
                        .context()
                        .filter(context -> context.sentence().number() > sentence)
                        .isPresent());
    }

    /** Whether a formula in use does to a symbol what the prose says. */
    private boolean isDone(Caveat.Kind kind, String name) {
        return scope.used().stream()
                .anyMatch(s -> (s.names.contains(name)
                                || (s.mentions().contains(name)
                                        && !result.symbols().contains(name)))
                        && performs(kind, s));
    }

    private static boolean performs(Caveat.Kind kind, Statement statement) {
        return statement.mentions().stream().anyMatch(FUNCTIONS.getOrDefault(kind, Set.of())::contains)
                || (kind == Caveat.Kind.NORMALISE && statement.kind == Statement.Kind.UNIT_LENGTH)
                || SyntaxTrees.walk(statement.formula()).stream().anyMatch(expr -> performs(kind, expr));
    }

    private static boolean performs(Caveat.Kind kind, Expr expr) {
        return switch (kind) {
            case CLAMP -> expr instanceof Expr.Cases;
            case ROUND, WRAP ->
                expr instanceof Expr.Unary unary
                        && (unary.operator() == Expr.Operation.FLOOR || unary.operator() == Expr.Operation.CEILING);
            case NORMALISE ->
                (expr instanceof Expr.Unary unary && Statement.isLength(unary))
                        || (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.ROOT);
            default -> false;
        };
    }

    /** Whether a formula in use has cases that depend on one of these symbols, and so may cover what the prose says. */
    private boolean isTested(List<String> symbols) {
        return scope.used().stream()
                .flatMap(statement -> SyntaxTrees.walk(statement.formula()).stream())
                .flatMap(expr -> expr instanceof Expr.Cases cases ? cases.cases().stream() : Stream.empty())
                .flatMap(row -> row.condition().stream())
                .flatMap(condition -> SyntaxTrees.names(condition).stream())
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        Stream.ofNullable(definitions.get(name)).flatMap(s -> s.mentions().stream())))
                .anyMatch(symbols::contains);
    }

    /** Refuses or warns at a sentence, unless the binding has answered for it or for one of {@code symbols}. */
    private void report(Sentence sentence, List<String> symbols, boolean refuse, String what) {
        if (remarks.cover(sentence) || symbols.stream().anyMatch(amended::contains) || !reported.add(sentence)) {
            return;
        }
        String amend = symbols.isEmpty()
                ? ""
                : ", or add it with amend = @Amend(value = \"" + symbols.get(0) + " = …\", because = \"…\")";
        String remedy = "put it into a formula" + amend + "; " + Remarks.advice(sentence);
        String message = sentence.quoted() + " " + what;
        if (refuse) {
            throw new Refusal(sentence.at(), Code.UNREAD_CONDITION, message, remedy);
        }
        warnings.accept(Diagnostic.warning(sentence.at(), Code.UNREAD_CONDITION, message, remedy));
    }
}
