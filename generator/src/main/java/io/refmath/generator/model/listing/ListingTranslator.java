package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.model.listing.ListingStatement.Kind;
import io.refmath.generator.model.listing.Variable.Content;
import io.refmath.generator.page.Prototype;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Translates one listing. It defines the helper functions, executes the page's own, and then gives the versions their final names. */
final class ListingTranslator {
    private final ListingContext context;
    private final Variables variables;
    private final SsaFormulas formulas;

    ListingTranslator(ListingContext context, SsaFormulas formulas) {
        this.context = context;
        this.variables = context.variables();
        this.formulas = formulas;
    }

    /**
     * Returns the entries of a listing.
     *
     * @param own the page's function, if the listing has it with its head
     * @param taken names that a version may not have
     */
    List<ListingStatement> translate(
            List<CodeStatement> statements, Optional<CodeStatement.Function> own, Type returnType, Set<String> taken) {
        ControlFlow flow = new ControlFlow(context, formulas, returnType);
        for (CodeStatement statement : statements) {
            if (!(statement instanceof CodeStatement.Function function
                    && function.body().isPresent())) {
                flow.run(List.of(statement));
            } else if (!own.equals(Optional.of(function))) {
                defineFunction(function);
            }
        }
        own.ifPresent(function -> {
            formulas.addDeclaration(function.first().at());
            flow.run(function.body().orElseThrow());
        });
        flow.mergeExits();
        try {
            flow.result()
                    .ifPresent(
                            value -> formulas.add(Kind.RETURN, flow.returnsAt().orElseThrow(), value));
        } catch (Refusal refusal) {
            formulas.addUnreadable(refusal.diagnostic().at(), List.of(), refusal.diagnostic());
        }
        Map<String, Set<String>> users = formulas.users();
        Map<String, String> names = new HashMap<>();
        for (Variable variable : variables.outermost()) {
            lastVersion(variable, users, flow.returnsAt().isPresent())
                    .ifPresent(version -> names.put(version, finalName(variable, version, users, taken)));
        }
        return formulas.finish(names, taken);
    }

    /** {@code float sq(float x) { return x * x; }} becomes {@code sq(x) = x * x}. */
    private void defineFunction(CodeStatement.Function function) {
        CodeToken first = function.first();
        Prototype head = function.head();
        Expr.Name name = new Expr.Name(head.name(), first.at());
        Map<Variable, Content> before = variables.save();
        variables.setCapturing(true);
        try {
            variables.inBlock(() -> {
                List<Expr> formals = head.parameters().stream()
                        .map(parameter -> declareFormal(parameter, first))
                        .toList();
                ControlFlow flow = new ControlFlow(context, formulas, context.declaredType(head.returnType(), first));
                Expr value = body(function, flow);
                formulas.define(Trees.call(name.text(), formals, first.at()), List.of(name), value);
            });
        } catch (Refusal refusal) {
            formulas.addUnreadable(first.at(), List.of(name), refusal.diagnostic());
        } finally {
            variables.setCapturing(false);
            variables.restore(before);
        }
    }

    private Expr declareFormal(Prototype.Parameter parameter, CodeToken head) {
        if (Type.isWritable(parameter.type())) {
            throw head.unsupported(
                    "this function could change its argument " + parameter.name(),
                    "declare it const, and return the value");
        }
        Type type = context.declaredType(parameter.type(), head);
        Expr formal = new Expr.Name(parameter.name(), parameter.at());
        variables.set(variables.declare(parameter.name(), type), new Value(formal, type));
        return formal;
    }

    private Expr body(CodeStatement.Function function, ControlFlow flow) {
        int first = formulas.size();
        flow.run(function.body().orElseThrow());
        try {
            return formulas.inline(
                    first,
                    flow.result()
                            .filter(value -> !function.head().parameters().isEmpty())
                            .orElseThrow(() -> function.first()
                                    .unsupported(
                                            "a function with no parameters or no value is not read",
                                            "write its statements where it is called")));
        } finally {
            formulas.truncate(first);
        }
    }

    /** The provisional name of the value that a variable ends with, if the rest of the page may need that. */
    private Optional<String> lastVersion(Variable variable, Map<String, Set<String>> users, boolean returns) {
        Content content = variables.content(variable);
        boolean entriesUsed = content.entries().values().stream().allMatch(entry -> users.containsKey(text(entry)));
        boolean internal = !variable.isOutput() && !content.entries().isEmpty() && (returns || entriesUsed);
        if (content.equals(Content.NONE) || internal || (returns && variable.role == Variable.Role.INPUT)) {
            return Optional.empty();
        }
        Position at = Stream.concat(content.entries().values().stream(), content.whole().stream())
                .findFirst()
                .orElseThrow()
                .expr()
                .at();
        try {
            if (variable.readFromOutside && !variable.isParameter() && variable.assignments > 1) {
                throw new Refusal(
                        at,
                        Code.DOUBLE_DEFINITION,
                        variable.name + " is used before it has a value, and is assigned more than once",
                        "assign it before its first use");
            }
            return Optional.of(text(variables.read(variable, at)));
        } catch (Refusal refusal) {
            variables.invalidate(List.of(variable), at, refusal.diagnostic());
            return Optional.of(text(variables.read(variable, at)));
        }
    }

    /** An input keeps its name for its first value, and a function that the listing calls keeps its name too. */
    private String finalName(Variable variable, String version, Map<String, Set<String>> users, Set<String> taken) {
        boolean hidesFunction = context.isCode()
                && StandardLibrary.builtin(variable.name).isPresent()
                && !Set.of(version).containsAll(users.getOrDefault(variable.name, Set.of()));
        String name = variable.name;
        if (variable.isInput() || hidesFunction || context.functions().containsKey(name)) {
            do {
                name = changed(name);
            } while (taken.contains(name));
        }
        return name;
    }

    /** The name for the last value of a variable that cannot keep its own. */
    static String changed(String name) {
        return Names.withSubscript(name, "new");
    }

    private static String text(Value version) {
        return ((Expr.Name) version.expr()).text();
    }
}
