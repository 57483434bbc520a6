package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.model.listing.ListingStatement.Kind;
import io.refmath.generator.model.listing.Variable.Content;
import io.refmath.generator.page.Prototype;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Translates one listing: first its other functions, then the page's own, and last the names of the versions. */
final class Translation {
    private final Context context;
    private final Variables variables;
    private final Transcript transcript;

    Translation(Context context, Transcript transcript) {
        this.context = context;
        this.variables = context.variables();
        this.transcript = transcript;
    }

    /**
     * Returns the entries of a listing.
     *
     * @param own the page's function, if the listing has it with its head
     * @param taken names that a version may not have
     */
    List<ListingStatement> translate(
            List<Syntax> statements, Optional<Syntax.Routine> own, Type returnType, Set<String> taken) {
        ControlFlow flow = new ControlFlow(context, transcript, returnType);
        for (Syntax statement : statements) {
            if (!(statement instanceof Syntax.Routine routine && routine.body().isPresent())) {
                flow.run(List.of(statement));
            } else if (!own.equals(Optional.of(routine))) {
                defineFunction(routine);
            }
        }
        own.ifPresent(routine -> {
            transcript.addDeclaration(routine.first().at());
            flow.run(routine.body().orElseThrow());
        });
        flow.mergeExits();
        try {
            flow.result()
                    .ifPresent(value ->
                            transcript.add(Kind.RETURN, flow.returnsAt().orElseThrow(), value));
        } catch (Refusal refusal) {
            transcript.addUnreadable(refusal.diagnostic().at(), List.of(), refusal.diagnostic());
        }
        Map<String, Set<String>> users = transcript.users();
        Map<String, String> names = new HashMap<>();
        for (Variable variable : variables.outermost()) {
            lastVersion(variable, users, flow.returnsAt().isPresent())
                    .ifPresent(version -> names.put(version, finalName(variable, version, users, taken)));
        }
        return transcript.finish(names, taken);
    }

    /** {@code float sq(float x) { return x * x; }} becomes {@code sq(x) = x * x}. */
    private void defineFunction(Syntax.Routine routine) {
        CodeToken first = routine.first();
        Prototype head = routine.head();
        Expr.Name name = new Expr.Name(head.name(), first.at());
        Map<Variable, Content> before = variables.save();
        variables.setCapturing(true);
        try {
            variables.inBlock(() -> {
                List<Expr> formals = head.parameters().stream()
                        .map(parameter -> declareFormal(parameter, first))
                        .toList();
                ControlFlow flow = new ControlFlow(context, transcript, context.declaredType(head.returnType(), first));
                Expr value = body(routine, flow);
                transcript.define(Value.call(name.text(), formals, first.at()), List.of(name), value);
            });
        } catch (Refusal refusal) {
            transcript.addUnreadable(first.at(), List.of(name), refusal.diagnostic());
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

    private Expr body(Syntax.Routine routine, ControlFlow flow) {
        int first = transcript.size();
        flow.run(routine.body().orElseThrow());
        try {
            return transcript.inline(
                    first,
                    flow.result()
                            .filter(value -> !routine.head().parameters().isEmpty())
                            .orElseThrow(() -> routine.first()
                                    .unsupported(
                                            "a function with no parameters or no value is not read",
                                            "write its statements where it is called")));
        } finally {
            transcript.truncate(first);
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
            variables.spoil(List.of(variable), at, refusal.diagnostic());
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
