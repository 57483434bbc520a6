package io.refmath.generator.model.typing;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.errata.Corrections;
import io.refmath.generator.model.errata.Errata;
import io.refmath.generator.model.notation.ParameterMatcher;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.Declaration;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The symbol table of one page in one call. A definition is checked when it is first needed, so the order on the page does
 * not matter, and one that the result does not need is never looked at.
 */
public final class Scope {
    /** Sentinel for the referring statement: resolve names to the raw arguments, before any normalisation. */
    private static final Statement CONDITION =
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
    private final Set<Statement> open = new LinkedHashSet<>();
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
        if (!open.add(statement)) {
            throw statement.circular(open);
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
            open.remove(statement);
        }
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
    private boolean meansIdentity(String name) {
        return SyntaxTrees.isIdentity(name) && !defines(name) && parsed.mentionsIdentity();
    }

    private TypeChecker checker(@Nullable Statement referrer) {
        return new TypeChecker(
                new TypeChecker.Names() {
                    @Override
                    public Term value(Expr.Name name, List<String> siblings) {
                        return resolve(name, siblings, referrer);
                    }

                    @Override
                    public Optional<Typeface> doubtfulFace(Expr.Name name) {
                        return parsed.prose.formulas().doubtfulFace(name);
                    }

                    @Override
                    public boolean defines(String name) {
                        return Scope.this.defines(name)
                                && !(Builtins.has(name) && referrer != null && referrer.defines(name));
                    }

                    @Override
                    public boolean meansIdentity(String name) {
                        return Scope.this.meansIdentity(name);
                    }

                    @Override
                    public Optional<Statement> function(Expr.Name name) {
                        return Scope.this.function(name, referrer);
                    }
                },
                budget);
    }

    private boolean defines(String name) {
        return isArgument(name)
                || !parsed.allDefinitionsOf(name).isEmpty()
                || corrections.of(name, List.of(), null).isPresent()
                || given(name).isPresent();
    }

    private Optional<Statement> function(Expr.Name name, @Nullable Statement referrer) {
        if (isArgument(name.text())
                || parsed.definitionsOf(name.text()).stream().allMatch(s -> s.formals.isEmpty())) {
            return Optional.empty();
        }
        Optional<Statement> function = definition(name, referrer).filter(found -> !found.formals.isEmpty());
        function.ifPresent(used::add);
        return function;
    }

    private Term resolve(Expr.Name name, List<String> siblings, @Nullable Statement referrer) {
        String text = name.text();
        if (TupleDefinitions.isNumber(text)) {
            return new TermBuilder(name).constant(new BigDecimal(text));
        }
        boolean inLet = referrer != null && arguments.lets().containsValue(referrer);
        if (inLet && arguments.outer().containsKey(text)) {
            return arguments.outer().get(text);
        }
        if (isArgument(text) && corrections.of(text, List.of(), referrer).isEmpty()) {
            Statement unitLength = inLet || CONDITION.equals(referrer) ? null : unitLengths.get(text);
            return unitLength == null ? argument(text) : part(text, unitLength);
        }
        if (declaration.unsized().contains(text)) {
            throw new Refusal(
                    name.at(),
                    Code.UNKNOWN_SHAPE,
                    "the page does not give the size of the array " + text + ", or gives it in row-major order",
                    "say \"4×4 matrix\", which is column-major, or \"3 values\" in its description, or add shape: to an errata file");
        }
        Optional<Statement> definition = definition(name, referrer).or(() -> given(text));
        if (definition.isPresent()) {
            return part(text, definition.get());
        }
        return constant(name, inLet)
                .or(() -> text.matches(".*\\d'*") ? Optional.empty() : entry(name, siblings, referrer))
                .or(() -> ParameterMatcher.parameter(name, declaration.names())
                        .map(match -> resolve(new Expr.Name(match, name.at()), siblings, referrer)))
                .or(() -> entry(name, siblings, referrer))
                .orElseThrow(() -> undefined(name));
    }

    private Optional<Statement> definition(Expr.Name name, @Nullable Statement referrer) {
        Statement picked = chosen.get(name.text());
        List<Statement> own = picked != null ? List.of(picked) : parsed.definitionsOf(name.text());
        Optional<Statement> corrected = corrections.of(name.text(), own, referrer);
        if (corrected.isPresent()) {
            return corrected;
        }
        List<Statement> distinct = own.size() < 2 ? own : distinct(own);
        if (distinct.size() > 1) {
            throw new Refusal(
                    distinct.get(1).place.at(),
                    Code.DOUBLE_DEFINITION,
                    name.text() + " is defined here and on line "
                            + distinct.get(0).place.at().line(),
                    "rename one, choose with result = \"" + name.text() + "#2\", or replace both with amend");
        }
        return distinct.stream().findFirst();
    }

    /** A page may repeat an equation. */
    private static List<Statement> distinct(List<Statement> definitions) {
        Set<String> seen = new HashSet<>();
        return definitions.stream()
                .filter(definition -> seen.add(TextPrinter.print(definition.formula())))
                .toList();
    }

    private Optional<Statement> given(String name) {
        return facts.givens().stream().filter(given -> given.defines(name)).findFirst();
    }

    /** What a statement gives to one of its names. */
    private Term part(String name, Statement statement) {
        Term whole = valueOf(statement);
        if (statement.names.size() == 1) {
            return whole;
        }
        Term entry = TupleDefinitions.part(
                statement.names, statement.names.indexOf(name), whole, new TermBuilder(statement.formula()));
        String label = statement.kind == Statement.Kind.UNIT_LENGTH ? "unit_" + name : name;
        return TermBuilder.named(label, entry, entry.unit(), statement.place.at());
    }

    private Optional<Term> constant(Expr.Name name, boolean inLet) {
        TermBuilder terms = new TermBuilder(name);
        if (name.text().contains("_") && meansIdentity(name.text())) {
            return Optional.of(IdentityMatrix.sized(name));
        }
        return switch (name.text()) {
            case "pi", "M_PI" -> Optional.of(terms.pi());
            case "e" -> Optional.of(terms.call(Primitive.EXP, terms.constant(1)));
            case "infinity" -> inLet ? Optional.of(terms.infinity()) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** {@code v_y} and {@code v_2} are entries of a vector v, unless they have definitions of their own. */
    private Optional<Term> entry(Expr.Name name, List<String> siblings, @Nullable Statement referrer) {
        String array = SyntaxTrees.arrayOf(name.text());
        String closedUp = name.text().replaceFirst("(?<=_\\d)_(?=\\d'*$)", "");
        if (defines(closedUp)) {
            return Optional.of(resolve(new Expr.Name(closedUp, name.at()), siblings, referrer));
        } else if (!(defines(array) || declaration.unsized().contains(array))
                || (!isArgument(array) && open.stream().anyMatch(inner -> inner.defines(array)))) {
            return Optional.empty();
        }
        Term value = resolve(new Expr.Name(array, name.at()), List.of(), referrer);
        List<String> used = Stream.of(List.of(name.text()), siblings, parsed.mentionedNames())
                .flatMap(Collection::stream)
                .filter(other -> !defines(other))
                .toList();
        Predicate<String> alike = other ->
                arguments.values().containsKey(other) && argument(other).shape().equals(value.shape());
        return ArrayEntries.entry(
                name,
                value,
                List.of(
                        used.stream()
                                .filter(other -> SyntaxTrees.arrayOf(other).equals(array))
                                .toList(),
                        used.stream()
                                .filter(other -> alike.test(SyntaxTrees.arrayOf(other)))
                                .toList()));
    }

    private Refusal undefined(Expr.Name name) {
        String text = name.text();
        String remedy = SyntaxTrees.isIdentity(text)
                ? "if it is the identity, say so in the description"
                : Spelling.suggest(text, names(), "define it on the page, or name it in inputs or let");
        List<Diagnostic> faults = new ArrayList<>(parsed.suspects);
        faults.add(Diagnostic.error(name.at(), Code.UNDEFINED_SYMBOL, text + " is not defined", remedy));
        return new Refusal(faults);
    }
}
