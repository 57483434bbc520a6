package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.model.listing.ListingStatement.Kind;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The formulas that a listing has given so far, in static single-assignment form. Each value of a variable is a version,
 * whose name is provisional, such as {@code y#3}, until the listing ends and shows which version is the last.
 */
final class SsaFormulas {
    private static final char MARK = '#';
    private static final Pattern PROVISIONAL = Pattern.compile("(.*" + MARK + "\\d+)(.*)");

    private final List<ListingStatement> entries = new ArrayList<>();
    private int versions;

    /** A provisional name for a new version. */
    Expr.Name version(String variable, Position at) {
        return new Expr.Name(variable + MARK + ++versions, at);
    }

    /** Gives a value a name, and returns the name with the value's type. */
    Value define(String variable, Value value, Position at) {
        Expr.Name version = version(variable, at);
        define(version, List.of(version), value.number());
        return new Value(version, value.type(), value.constant());
    }

    /** Adds {@code left = value}, where the left side holds these versions. */
    void define(Expr left, List<Expr.Name> defined, Expr value) {
        Expr equation = Substitution.checkSize(SyntaxTrees.equation(left, value));
        entries.add(new ListingStatement(
                Kind.DEFINITION, left.at(), Optional.of(equation), texts(defined), Optional.empty()));
    }

    void add(Kind kind, Position at, Expr formula) {
        entries.add(new ListingStatement(
                kind, at, Optional.of(Substitution.checkSize(formula)), List.of(), Optional.empty()));
    }

    void addDeclaration(Position at) {
        entries.add(declaration(at));
    }

    void addUnreadable(Position at, List<Expr.Name> invalid, Diagnostic fault) {
        entries.add(new ListingStatement(Kind.UNREADABLE, at, Optional.empty(), texts(invalid), Optional.of(fault)));
    }

    int size() {
        return entries.size();
    }

    /** Removes the entries from number {@code first} on. */
    void truncate(int first) {
        entries.subList(first, entries.size()).clear();
    }

    /**
     * Returns {@code result} with the values that are defined from entry {@code first} on in place of their names. If
     * any of those entries is unreadable, its fault is thrown.
     */
    Expr inline(int first, Expr result) {
        Map<String, Expr> values = new HashMap<>();
        UnaryOperator<Expr> substitute = expr ->
                Substitution.checkSize(Substitution.replace(expr, name -> values.getOrDefault(name.text(), name)));
        for (ListingStatement entry : entries.subList(first, entries.size())) {
            if (entry.fault().isPresent()) {
                throw new Refusal(entry.fault().get());
            } else if (entry.kind() == Kind.DEFINITION) {
                values.put(
                        entry.assigned().get(0),
                        substitute.apply(
                                entry.formula().orElseThrow().children().get(1)));
            }
        }
        return substitute.apply(result);
    }

    /** For each name, the versions whose definitions use it. A use in any other formula is under the empty name. */
    Map<String, Set<String>> users() {
        Map<String, Set<String>> users = new HashMap<>();
        for (ListingStatement entry : entries) {
            for (String name : mentions(entry)) {
                users.computeIfAbsent(name, key -> new HashSet<>())
                        .addAll(entry.assigned().isEmpty() ? List.of("") : entry.assigned());
            }
        }
        return users;
    }

    /**
     * The entries under their final names. A definition that nothing needs becomes a declaration.
     *
     * @param last the names of the versions that are there when the listing ends
     * @param taken names that no other version may have
     */
    List<ListingStatement> finish(Map<String, String> last, Set<String> taken) {
        Set<String> live = new HashSet<>(last.keySet());
        for (int i = entries.size() - 1; i >= 0; i--) {
            ListingStatement entry = entries.get(i);
            boolean provisional = entry.assigned().stream().allMatch(SsaFormulas::isProvisional);
            if (entry.kind() == Kind.DEFINITION && provisional && Collections.disjoint(live, entry.assigned())) {
                entries.set(i, declaration(entry.at()));
            } else {
                live.addAll(mentions(entry));
            }
        }
        Map<String, String> names = new HashMap<>(last);
        Map<String, Integer> counts = new HashMap<>();
        for (ListingStatement entry : entries) {
            entry.assigned().stream()
                    .filter(SsaFormulas::isProvisional)
                    .forEach(version -> names.computeIfAbsent(version, key -> fresh(key, counts, taken)));
        }
        return entries.stream().distinct().map(entry -> renamed(entry, names)).toList();
    }

    private static boolean isProvisional(String name) {
        return name.indexOf(MARK) >= 0;
    }

    private static String fresh(String version, Map<String, Integer> counts, Set<String> taken) {
        String variable = version.substring(0, version.indexOf(MARK));
        String name;
        do {
            name = Names.withSubscript(variable, "v" + counts.merge(variable, 1, Integer::sum));
        } while (taken.contains(name));
        return name;
    }

    private static ListingStatement renamed(ListingStatement entry, Map<String, String> names) {
        UnaryOperator<String> rename = text -> {
            // An entry of a version, such as v#3_x, keeps its subscript.
            Matcher version = PROVISIONAL.matcher(text);
            return version.matches() ? names.get(version.group(1)) + version.group(2) : text;
        };
        return new ListingStatement(
                entry.kind(),
                entry.at(),
                entry.formula()
                        .map(formula -> Substitution.replace(
                                formula, name -> new Expr.Name(rename.apply(name.text()), name.at()))),
                entry.assigned().stream().map(rename).toList(),
                entry.fault());
    }

    private static Set<String> mentions(ListingStatement entry) {
        Set<String> names = new HashSet<>();
        for (String name : entry.formula().map(SyntaxTrees::names).orElse(Set.of())) {
            Matcher version = PROVISIONAL.matcher(name);
            names.add(version.matches() ? version.group(1) : name);
        }
        entry.assigned().forEach(names::remove);
        return names;
    }

    private static ListingStatement declaration(Position at) {
        return new ListingStatement(Kind.DECLARATION, at, Optional.empty(), List.of(), Optional.empty());
    }

    private static List<String> texts(List<Expr.Name> names) {
        return names.stream().map(Expr.Name::text).toList();
    }
}
