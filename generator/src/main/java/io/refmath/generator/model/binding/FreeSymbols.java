package io.refmath.generator.model.binding;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.notation.ParameterMatcher;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Builtins;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.model.typing.SeriesIndices;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the symbols that have no value: those that are no parameter, constant or function, and have no definition. */
final class FreeSymbols {
    private static final Pattern CONSTANT = Pattern.compile("pi|M_PI|e|infinity");

    private final ParsedPage parsed;
    private final Set<String> given;

    /** For a page on which the names {@code given} have values from outside. */
    FreeSymbols(ParsedPage parsed, Set<String> given) {
        this.parsed = parsed;
        this.given = given;
    }

    static FreeSymbols of(Scope scope) {
        Set<String> given = new HashSet<>(scope.declaration.names());
        given.addAll(scope.arguments.values().keySet());
        given.addAll(scope.arguments.lets().keySet());
        scope.facts.givens().forEach(fact -> given.addAll(fact.names));
        scope.corrections.all().forEach(correction -> given.addAll(correction.statement().names));
        return new FreeSymbols(scope.parsed, given);
    }

    /** Those in one formula, on either side. */
    Set<String> in(Statement statement) {
        return in(statement, statement.formals);
    }

    private Set<String> in(Statement statement, List<String> bound) {
        Set<String> free = new LinkedHashSet<>();
        if (statement.fault().isEmpty()) {
            collect(statement.formula(), new HashSet<>(bound), free);
        }
        return free;
    }

    /** Those that some statements need, directly or through definitions, in the order in which they are met. */
    Set<String> neededBy(List<Statement> roots) {
        Set<String> free = new LinkedHashSet<>();
        Set<Statement> seen = new HashSet<>(roots);
        for (Deque<Statement> pending = new ArrayDeque<>(roots); !pending.isEmpty(); ) {
            Statement statement = pending.remove();
            // Where the result is "g(t) = …", nothing calls g, so t needs a value too.
            free.addAll(in(statement, roots.contains(statement) ? List.of() : statement.formals));
            statement.mentions().stream()
                    .filter(name -> !given.contains(name))
                    .flatMap(name -> parsed.definitionsOf(name).stream())
                    .filter(seen::add)
                    .forEach(pending::add);
        }
        return free;
    }

    /** The member of {@code @Bind} that makes parameters of some symbols. */
    static String inputs(Collection<String> symbols) {
        return symbols.stream().collect(joining("\", \"", "inputs = {\"", "\"}"));
    }

    private void collect(Expr expr, Set<String> bound, Set<String> free) {
        if (expr instanceof Expr.Series series) {
            bound.add(series.index().text());
        } else if (expr instanceof Expr.Name name && isFree(name, bound)) {
            free.add(name.text());
        }
        expr.children().forEach(child -> collect(child, bound, free));
    }

    private boolean isFree(Expr.Name name, Set<String> bound) {
        String text = name.text();
        boolean entry = hasValue(SyntaxTrees.arrayOf(text))
                || bound.contains(SyntaxTrees.arrayOf(text))
                || !SeriesIndices.substitute(text, index -> Optional.of(1).filter(one -> bound.contains(index)))
                        .equals(text);
        return !(bound.contains(text)
                || hasValue(text)
                || entry
                || Builtins.has(text)
                || CONSTANT.matcher(text).matches()
                || (SyntaxTrees.isIdentity(text) && parsed.mentionsIdentity())
                || abbreviatesParameter(name));
    }

    private boolean hasValue(String name) {
        return given.contains(name) || !parsed.allDefinitionsOf(name).isEmpty();
    }

    private boolean abbreviatesParameter(Expr.Name name) {
        try {
            return ParameterMatcher.parameter(name, given).isPresent();
        } catch (Refusal several) {
            return true;
        }
    }
}
