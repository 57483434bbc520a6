package io.refmath.generator.model.binding;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.prose.FormulaSlot;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.model.typing.TermBuilder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Type-checks a result that has been picked: by symbols, as {@code "f#2"} or {@code "#2"}, or by a statement. */
final class NamedResults {
    private static final Pattern NUMBERED = Pattern.compile("(.*)#(\\d{1,6})");

    private final Scope scope;
    private final ParsedPage parsed;
    private final List<String> symbols = new ArrayList<>();

    /** The statements that were asked for, and not found through a symbol. */
    private final List<Statement> picked = new ArrayList<>();

    private NamedResults(Scope scope) {
        this.scope = scope;
        this.parsed = scope.parsed;
    }

    static Result of(Scope scope, List<Setting> settings, Result.Rule rule) {
        NamedResults result = new NamedResults(scope);
        return result.build(
                rule,
                () -> Refusal.collecting(settings, result::parts).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    static Result of(Scope scope, Statement statement, Result.Rule rule) {
        NamedResults result = new NamedResults(scope);
        return result.build(rule, () -> result.parts(statement));
    }

    /** What to write in {@code result} to ask for a statement, if anything can. */
    static Optional<String> label(ParsedPage parsed, Statement statement) {
        Optional<String> number = statement
                .place
                .slot()
                .map(parsed.displayed()::indexOf)
                .filter(index -> index >= 0)
                .map(index -> "#" + (index + 1));
        if (statement.kind != Statement.Kind.DEFINITION) {
            return number;
        }
        String names = statement.names.stream()
                .map(name -> label(parsed, name, statement))
                .collect(joining(", "));
        // A tuple with a constant entry, or whose names have other definitions, is clearer by its number.
        boolean awkward = statement.names.size() > 1 && names.matches(".*(#|, \\d).*");
        return Optional.of(awkward ? number.orElse(names) : names);
    }

    private static String label(ParsedPage parsed, String name, Statement definition) {
        List<Statement> all = parsed.allDefinitionsOf(name);
        return all.size() == 1 ? name : name + "#" + (all.indexOf(definition) + 1);
    }

    /** The member of {@code @Bind} that asks for a label. */
    static String member(String label) {
        return label.contains(", ")
                ? "result = {\"" + label.replace(", ", "\", \"") + "\"}"
                : "result = \"" + label + '"';
    }

    private Result build(Result.Rule rule, Supplier<List<Term>> check) {
        List<Term> parts;
        try {
            parts = check.get();
        } catch (Refusal refusal) {
            throw withInputs(refusal);
        }
        if (parts.size() == 1) {
            return new Result(parts.get(0), List.of(), symbols, picked, rule, Optional.empty());
        }
        Term column = new TermBuilder(new Expr.Name(parsed.page.name(), parsed.page.at())).column(parts);
        boolean eachNamed = column.shape().size() == symbols.size();
        return new Result(column, eachNamed ? symbols : List.of(), symbols, picked, rule, Optional.empty());
    }

    /** Adds to each undefined symbol's remedy the {@code inputs} that would settle them all. */
    private Refusal withInputs(Refusal refusal) {
        List<Statement> roots = new ArrayList<>(picked);
        if (picked.isEmpty()) {
            symbols.forEach(name -> roots.addAll(parsed.definitionsOf(name)));
        }
        Set<String> free = FreeSymbols.of(scope).neededBy(roots);
        if (free.isEmpty()) {
            return refusal;
        }
        Set<String> inputs = new LinkedHashSet<>(scope.arguments.values().keySet());
        scope.declaration.names().forEach(inputs::remove);
        List<String> declared = inputs.stream()
                .map(name -> shaped(name, scope.argument(name).shape()))
                .toList();
        String advice = " ("
                + FreeSymbols.inputs(
                        Stream.concat(declared.stream(), free.stream().limit(Limits.FAULTS))
                                .toList()) + " makes parameters of the free symbols)";
        return new Refusal(refusal.diagnostics().stream()
                .map(fault -> fault.code() == Code.UNDEFINED_SYMBOL
                        ? Diagnostic.error(fault.at(), fault.code(), fault.message(), fault.remedy() + advice)
                        : fault)
                .toList());
    }

    private static String shaped(String name, Shape shape) {
        return shape.isScalar()
                ? name
                : name + "[" + shape.rows() + "]" + (shape.isVector() ? "" : "[" + shape.columns() + "]");
    }

    private List<Term> parts(Setting setting) {
        Matcher numbered = NUMBERED.matcher(setting.text().strip());
        if (!numbered.matches()) {
            return List.of(symbol(Parser.name(setting.text().strip()), setting.at()));
        }
        int number = Integer.parseInt(numbered.group(2));
        if (numbered.group(1).isEmpty()) {
            FormulaSlot slot = numbered(parsed.displayed(), number, "the displayed formulas", setting);
            return principal(slot, setting).stream()
                    .flatMap(statement -> parts(statement).stream())
                    .toList();
        }
        String name = Parser.name(numbered.group(1));
        if (!parsed.allDefinitionsOf(name).isEmpty()) {
            Statement definition =
                    numbered(parsed.allDefinitionsOf(name), number, "the definitions of " + name, setting);
            picked.add(definition);
            scope.choose(name, definition);
        }
        return List.of(symbol(name, setting.at()));
    }

    private List<Term> parts(Statement statement) {
        picked.add(statement);
        if (statement.names.isEmpty()) {
            return List.of(scope.valueOf(statement));
        }
        if (statement.place.aside()
                || parsed.definitionsOf(statement.names.get(0)).size() > 1) {
            statement.names.forEach(name -> scope.choose(name, statement));
        }
        return Refusal.collecting(statement.names, name -> symbol(name, statement.place.at()));
    }

    private Term symbol(String name, Position at) {
        symbols.add(name);
        return scope.checker().value(new Expr.Name(name, at));
    }

    /** The statements of a displayed formula that its other statements do not use. */
    private List<Statement> principal(FormulaSlot slot, Setting setting) {
        List<Statement> all = parsed.statements.stream()
                .filter(s -> s.place.slot().equals(Optional.of(slot)))
                .toList();
        List<Statement> principal = all.stream()
                .filter(s -> s.kind == Statement.Kind.DEFINITION
                        || s.kind == Statement.Kind.EXPRESSION
                        || s.fault().isPresent())
                .filter(s -> all.stream()
                        .noneMatch(other -> other.kind == Statement.Kind.DEFINITION
                                && !other.equals(s)
                                && s.names.stream().anyMatch(other.mentions()::contains)))
                .toList();
        if (principal.isEmpty()
                || principal.stream().anyMatch(s -> s.names.stream().anyMatch(scope::isArgument))) {
            throw new Refusal(
                    slot.source().at(),
                    Code.NO_RESULT,
                    "formula " + setting.text() + " defines no symbol of its own, and is no expression",
                    "pick another, or put one new symbol on its left side");
        }
        return principal;
    }

    private static <T> T numbered(List<T> items, int number, String what, Setting setting) {
        if (number < 1 || number > items.size()) {
            throw new Refusal(
                    setting.at(),
                    Code.BAD_BINDING,
                    "there is no " + setting.text(),
                    items.isEmpty()
                            ? "the page has no displayed formula"
                            : what + " are numbered from 1 to " + items.size());
        }
        return items.get(number - 1);
    }
}
