package io.refmath.generator.emit.signature;

import io.refmath.generator.emit.signature.Overload.Addressing;
import io.refmath.generator.emit.signature.Overload.Layout;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** All that one binding generates: its function, those derived from it, and the public methods of each. */
public final class Family {
    private final List<OptimisedFunction> members;
    private final List<Overload> overloads = new ArrayList<>();

    /** Takes the bound function first, and then those derived from it. */
    public Family(List<OptimisedFunction> members) {
        this.members = members;
        members.stream().filter(member -> member.kind() != Kind.INVERSE).forEach(this::addSingles);
        members.stream().filter(OptimisedFunction::hasBatch).forEach(this::addBatches);
        members.stream().filter(member -> member.kind() == Kind.INVERSE).forEach(this::addSingles);
    }

    /** The bound function. */
    public TypedFunction function() {
        return value().function();
    }

    /** The kernels of the bound function itself. */
    public OptimisedFunction value() {
        return members.get(0);
    }

    /** The members that have a result of their own. A product has none: it multiplies by the {@link #value}. */
    public List<OptimisedFunction> results() {
        return members.stream().filter(member -> member.kind() != Kind.PRODUCT).toList();
    }

    /** Every public method, in the order of the generated class. */
    public List<Overload> overloads() {
        return Collections.unmodifiableList(overloads);
    }

    /** The public methods that store, or multiply by, one of the {@link #results}. */
    public List<Overload> overloads(OptimisedFunction result) {
        return overloads.stream()
                .filter(overload -> overload.result().kind() == result.kind())
                .toList();
    }

    /** The method that stores or returns one of the {@link #results} with the fewest parameters. */
    public Overload simplest(OptimisedFunction result, ScalarType type) {
        return overloads(result).stream()
                .filter(overload -> overload.type() == type)
                .findFirst()
                .orElseThrow();
    }

    private void addSingles(OptimisedFunction member) {
        List<Addressing> addressings = member.shape().isScalar()
                ? List.of(Addressing.PLAIN)
                : List.of(Addressing.PLAIN, Addressing.OFFSET, Addressing.BUFFER);
        for (ScalarType type : types(member)) {
            addressings.forEach(
                    addressing -> overloads.add(new Overload(this, member, Layout.SINGLE, addressing, type)));
        }
    }

    private void addBatches(OptimisedFunction member) {
        for (ScalarType type : types(member)) {
            if (!member.shape().isMatrix()) {
                overloads.add(new Overload(this, member, Layout.SEPARATE, Addressing.PLAIN, type));
            }
            overloads.add(new Overload(this, member, Layout.INTERLEAVED, Addressing.OFFSET, type));
        }
    }

    /** Java cannot overload on the return type, so a scalar function of integers alone has only the one method. */
    private List<ScalarType> types(OptimisedFunction member) {
        boolean overloadable = !member.shape().isScalar()
                || function().parameters().stream().anyMatch(parameter -> !parameter.integral());
        return overloadable ? List.of(ScalarType.FLOAT, ScalarType.DOUBLE) : List.of(ScalarType.DOUBLE);
    }
}
