package io.refmath.generator.model.binding;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.ParagraphText;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.model.typing.TermBuilder;
import io.refmath.generator.page.Page;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a page computes.
 *
 * @param names a name for each entry, where the page gives them
 * @param why the rule that picked it, for {@code explain}
 * @param calls the calls that it is the product of, if that was the rule
 */
record Result(Term term, List<String> names, String why, Optional<ParsedPage.Equivalence> calls) {
    private static final Pattern ANNOUNCEMENT = Pattern.compile(
            "\\b(?:returns|result is|current matrix (?:is multiplied )?(?:by|with))(?: the(?: \\p{Ll}+){1,2}?)? ("
                    + ParagraphText.SYMBOL + ")(?=[.,:;]| where| given| defined| =|$)");
    private static final Pattern NUMBERED = Pattern.compile("(.+)#(\\d{1,6})");

    /** The symbols that a binding or a fact names. */
    static Result named(Scope scope, List<Setting> symbols, String why) {
        Page page = scope.parsed.page;
        List<Term> parts = Refusal.collecting(symbols, symbol -> symbol(scope, symbol));
        if (parts.size() == 1) {
            return new Result(parts.get(0), List.of(), why, Optional.empty());
        }
        Term column = new TermBuilder(new Expr.Name(page.name(), page.at())).column(parts);
        List<String> names = column.shape().size() == parts.size()
                ? symbols.stream().map(symbol -> Parser.name(symbol.text())).toList()
                : List.of();
        return new Result(column, names, why, Optional.empty());
    }

    /** What the page shows to be its result, by the first rule that applies. */
    static Result shown(Scope scope, Function<ParsedPage.Call, Term> call) {
        ParsedPage parsed = scope.parsed;
        List<String> outputs = scope.declaration.outputs();
        if (!scope.facts.results().isEmpty()
                && scope.facts.results().stream()
                        .allMatch(symbol -> scope.names().contains(symbol.text()))) {
            return named(scope, scope.facts.results(), "a fact in the errata");
        }
        if (!parsed.doubts.isEmpty()) {
            throw new Refusal(parsed.doubts);
        }
        if (outputs.size() > 1
                || outputs.stream().anyMatch(name -> !parsed.definitionsOf(name).isEmpty())) {
            List<Setting> symbols = outputs.stream()
                    .map(name -> new Setting(name, parsed.page.at()))
                    .toList();
            return named(scope, symbols, "the prototype's outputs");
        }
        List<Statement> proper =
                parsed.statements.stream().filter(s -> !s.place.aside()).toList();
        List<Statement> matrices =
                bare(proper).filter(s -> s.place.display() && holdsMatrix(s)).toList();
        if (!parsed.equivalences.isEmpty()) {
            return equivalent(scope, call, matrices);
        }
        List<Setting> announced = announced(scope);
        if (announced.size() == 1 && matrices.isEmpty()) {
            return named(scope, announced, "the symbol that the description names");
        }
        if (!matrices.isEmpty()) {
            return single(scope, matrices, "the matrix that stands alone");
        }
        List<Statement> unused = unused(scope, proper);
        List<Statement> titled = unused.stream()
                .filter(s -> parsed.page.refnames().stream().anyMatch(s::defines))
                .toList();
        if (!titled.isEmpty()) {
            return single(scope, titled, "the definition of the page's function");
        }
        // A formula that stands alone is a rival to the definitions where it is set off, or a value is returned.
        List<Statement> candidates = Stream.concat(
                        unused.stream().filter(s -> !isExample(s)),
                        bare(proper)
                                .filter(s ->
                                        (s.place.display() || scope.declaration.returnsValue()) && computes(s, scope)))
                .toList();
        return single(scope, candidates, "the one formula that no other uses");
    }

    private static Term symbol(Scope scope, Setting setting) {
        Matcher numbered = NUMBERED.matcher(setting.text().strip());
        String name = Parser.name(
                numbered.matches() ? numbered.group(1) : setting.text().strip());
        List<Statement> definitions = scope.parsed.allDefinitionsOf(name);
        if (numbered.matches() && !definitions.isEmpty()) {
            int number = Integer.parseInt(numbered.group(2));
            if (number < 1 || number > definitions.size()) {
                throw new Refusal(
                        setting.at(),
                        Code.BAD_BINDING,
                        "there is no " + setting.text(),
                        "the definitions of " + name + " are numbered from 1 to " + definitions.size());
            }
            scope.choose(name, definitions.get(number - 1));
        }
        return scope.checker().value(new Expr.Name(name, setting.at()));
    }

    /** The defined symbols in "returns the area A" or "the current matrix is multiplied by M". */
    private static List<Setting> announced(Scope scope) {
        Map<String, Setting> found = new LinkedHashMap<>();
        for (ParagraphText prose : scope.parsed.description.values()) {
            ANNOUNCEMENT
                    .matcher(prose.plain())
                    .results()
                    .map(match -> match.group(1))
                    .filter(name -> !scope.isArgument(name)
                            && scope.parsed.definitionsOf(name).size() == 1)
                    .forEach(name -> found.putIfAbsent(name, new Setting(name, prose.at())));
        }
        return List.copyOf(found.values());
    }

    private static Result equivalent(Scope scope, Function<ParsedPage.Call, Term> call, List<Statement> matrices) {
        ParsedPage.Equivalence equivalence = scope.parsed.equivalences.get(0);
        Optional<Statement.Place> rival = Stream.concat(
                        scope.parsed.equivalences.stream().skip(1).map(ParsedPage.Equivalence::place),
                        matrices.stream().map(s -> s.place))
                .findFirst();
        if (rival.isPresent()) {
            throw new Refusal(
                    rival.get().at(),
                    Code.NO_RESULT,
                    "this and the calls on line " + equivalence.place().at().line()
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
        return new Result(product, List.of(), "the calls that the page is equivalent to", Optional.of(equivalence));
    }

    private static Result single(Scope scope, List<Statement> candidates, String why) {
        Page page = scope.parsed.page;
        if (candidates.size() == 1) {
            Statement only = candidates.get(0);
            return only.names.isEmpty()
                    ? new Result(scope.valueOf(only), List.of(), why, Optional.empty())
                    : named(
                            scope,
                            only.names.stream()
                                    .map(name -> new Setting(name, only.place.at()))
                                    .toList(),
                            why);
        }
        // A fault explains more than its consequences do: what a broken formula uses looks unused.
        List<Diagnostic> faults = Stream.concat(
                        candidates.stream().flatMap(s -> s.fault().stream()), scope.parsed.suspects.stream())
                .toList();
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        List<Statement> definitions = scope.parsed.statements.stream()
                .filter(s -> s.kind == Statement.Kind.DEFINITION && !s.place.aside() && !isExample(s))
                .toList();
        if (candidates.isEmpty() && definitions.isEmpty()) {
            throw new Refusal(
                    page.at(),
                    Code.NO_EQUATIONS,
                    page.name() + " has no equations that define a result",
                    "write them into the page as MathML, or take this file off the spec path to use a bundled page");
        }
        checkSymbols(scope, candidates.isEmpty() ? definitions : candidates);
        String choices = candidates.stream()
                .limit(Limits.FAULTS)
                .map(s -> s.names.isEmpty()
                        ? "the formula on line " + s.place.at().line()
                        : label(scope, s))
                .collect(joining(", "));
        throw new Refusal(
                page.at(),
                Code.NO_RESULT,
                "cannot tell what the result of " + page.name() + " is"
                        + (choices.isEmpty() ? "" : ", among " + choices),
                "name it with result");
    }

    /** A circle of definitions, or a misspelt use of one, leaves no clear result. That is then the fault to report. */
    private static void checkSymbols(Scope scope, List<Statement> statements) {
        for (Statement statement : statements) {
            try {
                scope.valueOf(statement);
            } catch (Refusal refusal) {
                Diagnostic fault = refusal.diagnostic();
                boolean misspelt = fault.code() == Code.UNDEFINED_SYMBOL
                        && statements.stream()
                                .flatMap(s -> s.names.stream())
                                .anyMatch(name -> fault.remedy().contains("mean " + name));
                if (misspelt || fault.code() == Code.CIRCULAR_DEFINITION || fault.code() == Code.LIMIT_EXCEEDED) {
                    throw refusal;
                }
            }
        }
    }

    /** The name by which {@code result} can ask for a definition. */
    static String label(Scope scope, Statement definition) {
        String name = definition.names.get(0);
        List<Statement> all = scope.parsed.allDefinitionsOf(name);
        return all.size() == 1 ? String.join(", ", definition.names) : name + "#" + (all.indexOf(definition) + 1);
    }

    private static Stream<Statement> bare(List<Statement> statements) {
        return statements.stream().filter(s -> s.kind == Statement.Kind.EXPRESSION);
    }

    /** {@code n = 1} in a sentence. */
    private static boolean isExample(Statement definition) {
        return !definition.place.display()
                && definition.fault().isEmpty()
                && definition.mentions().isEmpty()
                && !holdsMatrix(definition);
    }

    private static boolean holdsMatrix(Statement statement) {
        return SyntaxTrees.walk(statement.value()).stream().anyMatch(Expr.Matrix.class::isInstance);
    }

    /** Whether a bare formula works on the parameters, and does more than mention them. */
    private static boolean computes(Statement statement, Scope scope) {
        Expr formula = statement.value();
        boolean mention = formula instanceof Expr.Name
                || formula instanceof Expr.Interval
                || (!statement.place.display() && formula instanceof Expr.Brackets);
        return !mention && statement.mentions().stream().anyMatch(scope.names()::contains);
    }

    private static List<Statement> unused(Scope scope, List<Statement> statements) {
        Set<String> mentioned = new HashSet<>();
        for (Statement statement : statements) {
            boolean uses = statement.kind == Statement.Kind.DEFINITION
                    || (statement.kind == Statement.Kind.EXPRESSION && statement.place.display());
            for (String name : uses ? statement.mentions() : Set.<String>of()) {
                mentioned.add(name);
                if (scope.parsed.allDefinitionsOf(name).isEmpty()) {
                    mentioned.add(name.replaceFirst("_[xyzw]$", ""));
                }
            }
        }
        return statements.stream()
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
