package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.model.listing.Variable.Content;
import io.refmath.generator.model.listing.Variable.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The variables in scope and what they hold. Each assignment defines a new version, and so does each merge of two
 * branches.
 *
 * <pre>
 * y = x * x;             y#1 = x * x
 * if (y &gt; 1) y = 1;      y#2 = 1,  y#3 = {y#2 if y#1 &gt; 1; y#1 otherwise}
 * </pre>
 */
final class Variables {
    private static final String AXES = "xyzw";

    private final SsaFormulas formulas;
    private final Map<String, Variable> outermost = new LinkedHashMap<>();
    private final Deque<Map<String, Variable>> blocks = new ArrayDeque<>();
    private Map<Variable, Content> contents = new LinkedHashMap<>();
    private boolean capturing;

    Variables(SsaFormulas formulas) {
        this.formulas = formulas;
    }

    Collection<Variable> outermost() {
        return List.copyOf(outermost.values());
    }

    /** Adds a parameter, which the listing calls {@code written} and the page calls {@code name}. */
    void addParameter(String written, String name, Type type, boolean writable) {
        outermost.put(written, new Variable(name, writable ? Role.WRITABLE : Role.INPUT, type));
    }

    Variable declare(String name, Type type) {
        if (blocks.isEmpty()) {
            Variable variable = named(name);
            variable.type = type;
            return variable;
        }
        Variable variable = new Variable(name, Role.LOCAL, type);
        blocks.element().put(name, variable);
        return variable;
    }

    Optional<Variable> find(String name) {
        return Stream.concat(blocks.stream(), Stream.of(outermost))
                .flatMap(scope -> Stream.ofNullable(scope.get(name)))
                .findFirst();
    }

    /** The variable of this name. One that was never declared belongs to the outermost scope. */
    Variable named(String name) {
        return find(name)
                .orElseGet(() -> outermost.computeIfAbsent(name, key -> new Variable(key, Role.SHARED, Type.UNKNOWN)));
    }

    /** Whether a name is known to stand for a value here. */
    boolean hasValue(String name) {
        return find(name)
                .filter(variable -> variable.isParameter() || contents.containsKey(variable))
                .isPresent();
    }

    void inBlock(Runnable body) {
        blocks.push(new HashMap<>());
        try {
            body.run();
        } finally {
            blocks.pop().values().forEach(contents::remove);
        }
    }

    /** While this is on, the variables of the outermost scope are captured when read, and cannot be assigned. */
    void setCapturing(boolean on) {
        capturing = on;
    }

    Type typeOf(Variable variable) {
        return variable.type.isUnknown()
                ? content(variable).whole().map(Value::type).orElse(Type.UNKNOWN)
                : variable.type;
    }

    Content content(Variable variable) {
        return contents.getOrDefault(variable, Content.NONE);
    }

    Value read(Variable variable, Position at) {
        Content content = content(variable);
        if (content.entries().isEmpty()) {
            return whole(variable, content, at);
        }
        Type type = typeOf(variable);
        if (type.size() == 0 && (content.whole().isPresent() || variable.isInput())) {
            throw new Refusal(
                    at,
                    Code.UNKNOWN_SHAPE,
                    "an entry of " + variable.name + " is changed, and its length is not declared",
                    "declare it with its length, as in float v[3]");
        }
        int size = type.size() > 0
                ? type.size()
                : Collections.max(content.entries().keySet()) + 1;
        List<Value> entries = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            if (!content.entries().containsKey(i) && content.whole().isEmpty() && !variable.isInput()) {
                throw unassigned("entry " + i + " of " + variable.name, at);
            }
            entries.add(entry(variable, content, i, at));
        }
        Value value = formulas.define(variable.name, Value.of(type, entries, at), at);
        contents.put(variable, Content.of(value));
        return value;
    }

    Value readEntry(Variable variable, int index, Position at) {
        return entry(variable, content(variable), index, at);
    }

    /** {@code v.x} for a {@code v} of unknown type is {@code v_x}, which has a value only if v is a vector. */
    Value readAxis(Variable variable, int axis, Position at) {
        Content content = content(variable);
        if (content.entries().containsKey(axis)) {
            return entry(variable, content, axis, at);
        }
        Expr.Name whole = (Expr.Name) whole(variable, content, at).expr();
        return new Value(new Expr.Name(whole.text() + "_" + AXES.charAt(axis), at), Type.REAL);
    }

    void write(Variable variable, Value value, CodeToken token) {
        checkAssignable(variable, token);
        Value converted = Operators.convert(token, value, variable.type);
        set(variable, formulas.define(variable.name, converted, token.at()));
    }

    void writeEntry(Variable variable, int index, Value value, CodeToken token) {
        checkAssignable(variable, token);
        Value converted = Operators.convert(token, value, Type.scalar(variable.type.element()));
        Content content = content(variable);
        Map<Integer, Value> entries = new TreeMap<>(content.entries());
        entries.put(index, formulas.define(variable.name + index, converted, token.at()));
        contents.put(variable, new Content(content.whole(), entries));
    }

    /** Gives a variable a value that has a name already. */
    void set(Variable variable, Value name) {
        variable.assignments++;
        contents.put(variable, Content.of(name));
    }

    /** Gives each variable a new version that has no value, so that whatever uses it fails with {@code fault}. */
    void invalidate(Collection<Variable> invalid, Position at, Diagnostic fault) {
        List<Expr.Name> versions = new ArrayList<>();
        for (Variable variable : invalid) {
            versions.add(formulas.version(variable.name, at));
            set(variable, new Value(versions.get(versions.size() - 1), variable.type));
        }
        formulas.addUnreadable(at, versions, fault);
    }

    Map<Variable, Content> save() {
        return new LinkedHashMap<>(contents);
    }

    void restore(Map<Variable, Content> saved) {
        contents = new LinkedHashMap<>(saved);
    }

    /** Merges {@code then}, which applies where a condition holds, into the present contents. */
    void merge(Expr condition, Map<Variable, Content> then, Position at) {
        Set<Variable> changed = new LinkedHashSet<>(then.keySet());
        changed.addAll(contents.keySet());
        changed.forEach(variable -> merge(condition, variable, then.getOrDefault(variable, Content.NONE), at));
    }

    void merge(Expr condition, Variable variable, Content then, Position at) {
        Content otherwise = content(variable);
        if (then.equals(otherwise)) {
            return;
        }
        Optional<Value> first = then.whole().or(() -> input(variable, at));
        Optional<Value> second = otherwise.whole().or(() -> input(variable, at));
        Set<Integer> indices = new LinkedHashSet<>(then.entries().keySet());
        indices.addAll(otherwise.entries().keySet());
        try {
            Map<Integer, Value> entries = new TreeMap<>();
            for (int i : indices) {
                Optional<Value> a = Optional.ofNullable(then.entries().get(i)).or(() -> first.map(v -> v.entry(i, at)));
                Optional<Value> b =
                        Optional.ofNullable(otherwise.entries().get(i)).or(() -> second.map(v -> v.entry(i, at)));
                entries.put(i, choose(variable.name + i, condition, a, b, at));
            }
            Optional<Value> whole = then.whole().equals(otherwise.whole())
                    ? then.whole()
                    : Optional.of(choose(variable.name, condition, first, second, at));
            contents.put(variable, new Content(whole, entries));
        } catch (Refusal tooLarge) {
            invalidate(List.of(variable), at, tooLarge.diagnostic());
        }
    }

    /** On a branch that gives it no value, the merged version has none. */
    private Value choose(String name, Expr condition, Optional<Value> then, Optional<Value> otherwise, Position at) {
        if (then.isEmpty()) {
            return choose(name, Value.not(condition), otherwise, then, at);
        }
        Value first = then.get();
        if (then.equals(otherwise)) {
            return first;
        }
        Type type = Operators.either(first.type(), otherwise.orElse(first).type());
        Expr choice = Value.choice(condition, first.expr(), otherwise.map(Value::expr), at);
        return formulas.define(name, new Value(choice, type), at);
    }

    private Value entry(Variable variable, Content content, int index, Position at) {
        Value entry = content.entries().get(index);
        return entry == null ? whole(variable, content, at).entry(index, at) : moved(entry, at);
    }

    private Value whole(Variable variable, Content content, Position at) {
        variable.captured |= capturing && variable.role != Role.LOCAL;
        if (content.whole().isPresent()) {
            return moved(content.whole().get(), at);
        } else if (variable.role == Role.LOCAL) {
            throw unassigned(variable.name, at);
        }
        variable.readFromOutside = true;
        return new Value(new Expr.Name(variable.name, at), variable.type);
    }

    private static Optional<Value> input(Variable variable, Position at) {
        return Optional.of(new Value(new Expr.Name(variable.name, at), variable.type))
                .filter(value -> variable.isInput());
    }

    private void checkAssignable(Variable variable, CodeToken token) {
        if (variable.captured || (capturing && variable.role != Role.LOCAL)) {
            throw token.unsupported(
                    variable.name + " is shared between functions, and changes", "pass it as an argument");
        }
    }

    private static Value moved(Value name, Position at) {
        return new Value(Trees.moved(name.expr(), at), name.type(), name.constant());
    }

    private static Refusal unassigned(String what, Position at) {
        return new Refusal(at, Code.UNDEFINED_SYMBOL, what + " has no value here", "assign it first");
    }
}
