package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.notation.PageFormulas;
import io.refmath.generator.model.notation.ParameterMatcher;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.Statement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what the names in one statement mean. A name is the first of these that fits: an argument, a definition, a
 * constant such as π, an entry of an array, or a parameter that is spelt loosely.
 */
final class SymbolResolver {
    private final Scope scope;

    /** The statement in which the names stand, or null for a formula outside all statements. */
    private final @Nullable Statement referrer;

    SymbolResolver(Scope scope, @Nullable Statement referrer) {
        this.scope = scope;
        this.referrer = referrer;
    }

    /** Whether the page or the binding gives this very name a value. In {@code max = max(a, b)}, the second is the built-in. */
    boolean defines(String name) {
        return scope.defines(name) && !(Builtins.has(name) && referrer != null && referrer.defines(name));
    }

    /** Whether the name is I or the like, and stands for an identity matrix. */
    boolean meansIdentity(String name) {
        return scope.meansIdentity(name);
    }

    /** See {@link PageFormulas#doubtfulFace}. */
    Optional<Typeface> doubtfulFace(Expr.Name name) {
        return scope.parsed.prose.formulas().doubtfulFace(name);
    }

    /** The page's definition of a function, as in {@code g(t) = 1 - t}. */
    Optional<Statement> function(Expr.Name name) {
        if (scope.isArgument(name.text())
                || scope.parsed.definitionsOf(name.text()).stream().allMatch(s -> s.formals.isEmpty())) {
            return Optional.empty();
        }
        Optional<Statement> function = definition(name).filter(found -> !found.formals.isEmpty());
        function.ifPresent(scope.used()::add);
        return function;
    }

    /**
     * The value of a symbol, or a refusal that says why it has none.
     *
     * @param siblings the names that it has at the first and the last term of the series that it stands in
     */
    Term resolve(Expr.Name name, List<String> siblings) {
        String text = name.text();
        if (TupleDefinitions.isNumber(text)) {
            return new TermBuilder(name).constant(new BigDecimal(text));
        }
        boolean inLet = referrer != null && scope.arguments.lets().containsValue(referrer);
        if (inLet && scope.arguments.outer().containsKey(text)) {
            return scope.arguments.outer().get(text);
        }
        if (scope.isArgument(text)
                && scope.corrections.of(text, List.of(), referrer).isEmpty()) {
            Statement unitLength = inLet || Scope.CONDITION.equals(referrer) ? null : scope.unitLengthOf(text);
            return unitLength == null ? scope.argument(text) : part(text, unitLength);
        }
        if (scope.declaration.unsized().contains(text)) {
            throw new Refusal(
                    name.at(),
                    Code.UNKNOWN_SHAPE,
                    "the page does not give the size of the array " + text + ", or gives it in row-major order",
                    "say \"4×4 matrix\", which is column-major, or \"3 values\" in its description, or add shape: to an errata file");
        }
        Optional<Statement> definition = definition(name).or(() -> scope.given(text));
        if (definition.isPresent()) {
            return part(text, definition.get());
        }
        return constant(name, inLet)
                .or(() -> text.matches(".*\\d'*") ? Optional.empty() : entry(name, siblings))
                .or(() -> ParameterMatcher.parameter(name, scope.declaration.names())
                        .map(match -> resolve(new Expr.Name(match, name.at()), siblings)))
                .or(() -> entry(name, siblings))
                .orElseThrow(() -> undefined(name));
    }

    private Optional<Statement> definition(Expr.Name name) {
        Statement picked = scope.chosen(name.text());
        List<Statement> own = picked != null ? List.of(picked) : scope.parsed.definitionsOf(name.text());
        Optional<Statement> corrected = scope.corrections.of(name.text(), own, referrer);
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

    /** What a statement gives to one of its names. */
    private Term part(String name, Statement statement) {
        Term whole = scope.valueOf(statement);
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
    private Optional<Term> entry(Expr.Name name, List<String> siblings) {
        String array = SyntaxTrees.arrayOf(name.text());
        String joinedIndices = name.text().replaceFirst("(?<=_\\d)_(?=\\d'*$)", "");
        if (scope.defines(joinedIndices)) {
            return Optional.of(resolve(new Expr.Name(joinedIndices, name.at()), siblings));
        } else if (!(scope.defines(array) || scope.declaration.unsized().contains(array))
                || (!scope.isArgument(array) && scope.isBeingDefined(array))) {
            return Optional.empty();
        }
        Term value = resolve(new Expr.Name(array, name.at()), List.of());
        List<String> used = Stream.of(List.of(name.text()), siblings, scope.parsed.mentionedNames())
                .flatMap(Collection::stream)
                .filter(other -> !scope.defines(other))
                .toList();
        Predicate<String> alike = other -> scope.arguments.values().containsKey(other)
                && scope.argument(other).shape().equals(value.shape());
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
                : Spelling.suggest(text, scope.names(), "define it on the page, or name it in inputs or let");
        List<Diagnostic> faults = new ArrayList<>(scope.parsed.suspects);
        faults.add(Diagnostic.error(name.at(), Code.UNDEFINED_SYMBOL, text + " is not defined", remedy));
        return new Refusal(faults);
    }
}
