package io.refmath.generator.model.binding;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.errata.Corrections;
import io.refmath.generator.model.errata.Errata;
import io.refmath.generator.model.notation.ParameterMatcher;
import io.refmath.generator.model.statement.Declaration;
import io.refmath.generator.model.statement.EquivalentCalls;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Budget;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.page.Page;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The pages that one binding reaches, each opened with its arguments: those that it lists, and those that they call. */
final class PageInstances {
    /** A page, its symbols and its result. */
    record Instance(Scope scope, Result result, boolean called) {}

    private final PageRepository repository;
    private final boolean errata;
    private final Budget budget = new Budget();
    private final List<Instance> all = new ArrayList<>();
    private final Map<ParsedPage, Scope> opened = new HashMap<>();
    private final Deque<String> calling = new ArrayDeque<>();

    PageInstances(PageRepository repository, boolean errata) {
        this.repository = repository;
        this.errata = errata;
    }

    /** Those listed, then those called. */
    List<Instance> all() {
        return all.stream().sorted(Comparator.comparing(Instance::called)).toList();
    }

    Scope open(
            ParsedPage parsed,
            Declaration declaration,
            Scope.Arguments arguments,
            List<Corrections.Correction> amendments) {
        parsed.faults().stream()
                .flatMap(Optional::stream)
                .filter(fault -> fault.code() == Code.LOST_OPERATOR)
                .findFirst()
                .ifPresent(fault -> {
                    // Where one operator is seen to be lost, an empty one elsewhere may have been a minus sign.
                    throw new Refusal(fault);
                });
        Errata known = repository.errata();
        Corrections corrections = new Corrections(parsed, errata ? known.errataOf(parsed.page) : List.of(), amendments);
        Scope scope = new Scope(parsed, declaration, known.factsOf(parsed.page), corrections, arguments, budget);
        opened.putIfAbsent(parsed, scope);
        return scope;
    }

    /** The first scope opened on a page, even if no result was found in it. */
    Optional<Scope> scopeOf(ParsedPage parsed) {
        return Optional.ofNullable(opened.get(parsed));
    }

    /** Finds a page's result: the symbols named, or if there are none, what the page shows. */
    Result result(Scope scope, List<Setting> symbols) {
        Page page = scope.parsed.page;
        boolean called = !calling.isEmpty();
        boolean ownName = symbols.size() == 1
                && page.refnames().contains(symbols.get(0).text())
                && scope.parsed.allDefinitionsOf(symbols.get(0).text()).isEmpty();
        calling.addLast(page.name());
        try {
            Result result = symbols.isEmpty() || ownName
                    ? new ResultFinder(scope)
                            .find(call -> budget.spend(call.function().at(), () -> call(scope, call)))
                    : NamedResults.of(scope, symbols, Result.Rule.BINDING);
            checkParameters(scope);
            all.add(new Instance(scope, result, called));
            return result;
        } finally {
            calling.removeLast();
        }
    }

    /** {@code a = 2} in a sentence is an example. A formula for a parameter would be a second definition. */
    private static void checkParameters(Scope scope) {
        for (String name : scope.declaration.names()) {
            for (Statement statement : scope.parsed.definitionsOf(name)) {
                boolean claim =
                        statement.names.size() > 1 || !statement.mentions().isEmpty();
                boolean needed =
                        scope.used().stream().anyMatch(s -> s.mentions().contains(name));
                if (claim
                        && needed
                        && !statement.place.aside()
                        && scope.corrections.of(name, List.of(), null).isEmpty()) {
                    throw new Refusal(
                            statement.place.at(),
                            Code.DOUBLE_DEFINITION,
                            name + " is a parameter, and is defined here too",
                            "give the new value a name of its own, or say which is meant with amend");
                }
            }
        }
    }

    private Term call(Scope caller, EquivalentCalls.Call call) {
        Expr.Name function = call.function();
        Page page = repository
                .library()
                .findFunction(function.text())
                .orElseThrow(() -> new Refusal(
                        function.at(),
                        Code.MISSING_PAGE,
                        "no page describes " + function.text() + ", which is called here",
                        "add its page to a spec directory, or name the result with result"));
        if (calling.contains(page.name())) {
            throw new Refusal(
                    function.at(),
                    Code.CIRCULAR_DEFINITION,
                    String.join(" calls ", calling) + " calls " + page.name(),
                    "give one of them equations of its own");
        }
        ParsedPage parsed = repository.parse(page, Set.of());
        Declaration declaration = repository.declaration(parsed);
        Map<String, Term> given =
                call.named().isEmpty() ? positional(caller, call, declaration) : byName(caller, call, declaration);
        Map<String, Term> values = new LinkedHashMap<>();
        for (Parameter parameter : declaration.inputs()) {
            if (!declaration.unsized().contains(parameter.name())) {
                values.put(parameter.name(), Scope.passed(parameter, requireNonNull(given.get(parameter.name()))));
            }
        }
        Scope callee = open(parsed, declaration, new Scope.Arguments(values, Map.of(), Map.of()), List.of());
        return result(callee, List.of()).term();
    }

    private static Map<String, Term> positional(Scope caller, EquivalentCalls.Call call, Declaration callee) {
        List<String> names = callee.names();
        if (call.positional().size() != names.size()) {
            throw new Refusal(
                    call.function().at(),
                    Code.WRONG_ARGUMENTS,
                    call.function().text() + " is called with "
                            + call.positional().size() + " arguments",
                    "it takes (" + String.join(", ", names) + ")");
        }
        List<Term> arguments = caller.checker().values(call.positional());
        Map<String, Term> given = new HashMap<>();
        IntStream.range(0, names.size()).forEach(i -> given.put(names.get(i), arguments.get(i)));
        return given;
    }

    /** Arguments that the sentence leaves out are the caller's own parameters of the same name. */
    private static Map<String, Term> byName(Scope caller, EquivalentCalls.Call call, Declaration callee) {
        Map<String, Term> given = new HashMap<>();
        for (Statement argument : call.named()) {
            Setting written = new Setting(argument.names.get(0), argument.place.at());
            String name = ParameterMatcher.parameter(new Expr.Name(written.text(), written.at()), callee.names())
                    .orElseThrow(() -> new Refusal(
                            written.at(),
                            Code.WRONG_ARGUMENTS,
                            written.text() + " is not a parameter of "
                                    + call.function().text(),
                            "it takes (" + String.join(", ", callee.names()) + ")"));
            given.put(name, caller.checker().value(argument.value()));
        }
        for (String name : callee.names()) {
            given.computeIfAbsent(
                    name,
                    key -> caller.checker()
                            .value(new Expr.Name(name, call.function().at())));
        }
        return given;
    }
}
