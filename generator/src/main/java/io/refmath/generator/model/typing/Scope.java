package io.refmath.generator.model.typing;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.errata.Corrections;
import io.refmath.generator.model.errata.Errata;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.Declaration;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call of a page, and the values of its definitions. A definition is checked when it is first
 * needed, so the order on the page does not matter, and one that the result does not need is never looked at.
 * {@link SymbolResolver} finds the definition that a name means.
 */
public final class Scope {
    /** Sentinel for the referring statement: resolve names to the raw arguments, before any normalisation. */
    static final Statement CONDITION =
            Statement.of(new Expr.Ellipsis(Position.of("")), Statement.Place.outside(Position.of("")));

    /**
     * What the caller supplies.
     *
     * @param values by the page's own names: its parameters, and the symbols made into inputs
     * @param lets definitions that fix parameters or free symbols
     * @param outer further names that a let may use
     */
    public record Arguments(Map<String, Term> values, Map<String, Statement> lets, Map<String, Term> outer) {}

    public final ParsedPage parsed;
    public final Declaration declaration;
    public final Errata.Facts facts;
    public final Corrections corrections;
    public final Arguments arguments;

    private final Budget budget;
    private final Map<String, Statement> chosen = new HashMap<>();
    private final Map<Statement, Term> values = new HashMap<>();
    private final Set<Statement> used = new LinkedHashSet<>();
    private final Map<Statement, Refusal> refused = new HashMap<>();
    private final Set<Statement> inProgress = new LinkedHashSet<>();
    private final Map<String, Statement> unitLengths = new HashMap<>();

    public Scope(
            ParsedPage parsed,
            Declaration declaration,
            Errata.Facts facts,
            Corrections corrections,
            Arguments arguments,
            Budget budget) {
        this.parsed = parsed;
        this.declaration = declaration;
        this.facts = facts;
        this.corrections = corrections;
        this.arguments = arguments;
        this.budget = budget;
        for (Statement statement : parsed.statements) {
            if (statement.kind == Statement.Kind.UNIT_LENGTH
                    && !statement.place.aside()
                    && statement.names.stream().allMatch(this::isArgument)) {
                statement.names.forEach(name -> unitLengths.putIfAbsent(name, statement));
            }
        }
    }

    /** A checker for formulas that stand in no definition. */
    public TypeChecker checker() {
        return checker(null);
    }

    /** A checker for conditions, which speak of the parameters as they were passed. */
    public TypeChecker checkerOfArguments() {
        return checker(CONDITION);
    }

    /** The statements that have been needed so far. */
    public Set<Statement> used() {
        return used;
    }

    /** Selects which of several definitions a name resolves to. */
    public void choose(String name, Statement definition) {
        chosen.put(name, definition);
    }

    public boolean isArgument(String name) {
        return arguments.values().containsKey(name) || arguments.lets().containsKey(name);
    }

    /** Every name that has a value, for suggestions. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(parsed.definedNames());
        names.addAll(declaration.names());
        names.addAll(arguments.values().keySet());
        return names;
    }

    /** A parameter as it was passed, before the page normalises it. */
    public Term argument(String name) {
        Statement let = arguments.lets().get(name);
        if (let == null) {
            return requireNonNull(arguments.values().get(name));
        }
        Term value = valueOf(let);
        Optional<Parameter> parameter =
                declaration.inputs().stream().filter(p -> p.name().equals(name)).findFirst();
        return parameter
                .map(p -> passed(p, value))
                .orElseGet(() -> TermBuilder.named(name, value, value.unit(), let.place.at()));
    }

    /** A value as the argument for a parameter, whose shape it must have and whose unit it takes. */
    public static Term passed(Parameter parameter, Term value) {
        if (!value.shape().equals(parameter.shape())) {
            throw new TermBuilder(value.origin())
                    .mismatch(
                            parameter.name() + " is a " + parameter.shape() + ", and is given "
                                    + TermBuilder.describe(value),
                            "give it a " + parameter.shape());
        }
        return parameter.degrees() && value.unit() != Unit.DEGREES
                ? TermBuilder.named(
                        parameter.name(), value, Unit.DEGREES, value.origin().at())
                : value;
    }

    /** The value of a statement's right side, checked once. */
    public Term valueOf(Statement statement) {
        Term value = values.get(statement);
        if (value != null) {
            return value;
        }
        Refusal earlier = refused.get(statement);
        if (earlier != null) {
            throw earlier;
        }
        if (!inProgress.add(statement)) {
            throw statement.circular(inProgress);
        }
        try {
            value = check(statement);
            values.put(statement, value);
            used.add(statement);
            return value;
        } catch (Refusal refusal) {
            refused.put(statement, refusal);
            throw refusal;
        } finally {
            inProgress.remove(statement);
        }
    }

    private TypeChecker checker(@Nullable Statement referrer) {
        return new TypeChecker(new SymbolResolver(this, referrer), budget);
    }

    private Term check(Statement statement) {
        TermBuilder terms = new TermBuilder(statement.formula());
        if (statement.kind == Statement.Kind.UNIT_LENGTH) {
            List<Expr> entries = statement.names.stream()
                    .<Expr>map(name -> new Expr.Name(name, statement.place.at()))
                    .toList();
            Expr tuple = entries.size() == 1 ? entries.get(0) : new Expr.Brackets(false, entries, statement.place.at());
            return terms.normalize(new TermBuilder(tuple)
                    .column(statement.names.stream().map(this::argument).toList()));
        }
        TypeChecker checker = checker(statement);
        Term value = IdentityMatrix.needsFitting(statement.value()) && meansIdentity(IdentityMatrix.BARE)
                ? IdentityMatrix.fit(
                        statement.place.at(),
                        identity -> checker.with(IdentityMatrix.BARE, identity).rightSide(statement),
                        refused::containsValue)
                : rightSide(statement);
        if (statement.names.size() > 1) {
            return TupleDefinitions.checked(statement.names, value, terms);
        }
        boolean named = statement.names.size() == 1 && !arguments.lets().containsValue(statement);
        return named ? TermBuilder.named(statement.names.get(0), value, value.unit(), statement.place.at()) : value;
    }

    private Term rightSide(Statement statement) {
        return parsed.genericResult
                .filter(shape -> !statement.place.inListing() && statement.names.size() <= 1)
                .map(shape -> EntrywiseFormulas.value(checker(statement), statement.value(), shape))
                .orElseGet(() -> checker(statement).rightSide(statement));
    }

    /** Whether a name is I or I_3, has no definition, and stands on a page that speaks of the identity. */
    boolean meansIdentity(String name) {
        return SyntaxTrees.isIdentity(name) && !defines(name) && parsed.mentionsIdentity();
    }

    /** Whether the page, its errata or the binding gives this very name a value. */
    boolean defines(String name) {
        return isArgument(name)
                || !parsed.allDefinitionsOf(name).isEmpty()
                || corrections.of(name, List.of(), null).isPresent()
                || given(name).isPresent();
    }

    /** The definition that an errata file gives for a symbol that the page leaves open. */
    Optional<Statement> given(String name) {
        return facts.givens().stream().filter(given -> given.defines(name)).findFirst();
    }

    /** The definition that {@link #choose} selected, if any. */
    @Nullable
    Statement chosen(String name) {
        return chosen.get(name);
    }

    /** The statement by which an argument is normalised, if any. */
    @Nullable
    Statement unitLengthOf(String name) {
        return unitLengths.get(name);
    }

    /** Whether a definition of this name is being checked, so that using the name would be circular. */
    boolean isBeingDefined(String name) {
        return inProgress.stream().anyMatch(statement -> statement.defines(name));
    }
}
