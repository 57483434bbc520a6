package io.refmath.generator.emit.signature;

import io.refmath.annotation.Form;
import io.refmath.annotation.NumberType;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.signature.Overload.Addressing;
import io.refmath.generator.emit.signature.Overload.Layout;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import io.refmath.generator.model.MethodOptions;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that one binding generates: its function, those derived from it, and the public methods of each. */
public final class Family {
    /** In nodes. A 4×4 inverse with its guard has about 250. */
    private static final int LARGE_KERNEL = 350;

    private final List<OptimisedFunction> members;
    private final List<Overload> overloads = new ArrayList<>();

    /**
     * Takes the bound function first, and then those derived from it.
     *
     * @throws Refusal if the binding's forms leave it with no method, or with none for its batch
     */
    public Family(List<OptimisedFunction> members) {
        this.members = members;
        members.stream().filter(member -> !isDerived(member)).forEach(this::addSingles);
        members.stream().filter(OptimisedFunction::hasBatch).forEach(this::addBatches);
        members.stream().filter(Family::isDerived).forEach(this::addSingles);
        if (overloads.stream().allMatch(Overload::isBatch)) {
            throw badForms("a " + value().shape(), "PLAIN");
        }
        if (value().hasBatch() && overloads.stream().noneMatch(Overload::isBatch)) {
            throw badForms("this batch", "INTERLEAVED");
        }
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

    /** The {@link #simplest} method of the widest type that is generated. */
    public Overload widest(OptimisedFunction result) {
        List<ScalarType> types = types(result);
        return simplest(result, types.get(types.size() - 1));
    }

    /**
     * The method that a {@code PLAIN} one calls with offsets of 0, if it has no body of its own. Offsets on the inputs
     * cost bounds checks, which only a large kernel can afford.
     */
    public Optional<Overload> withOffset(Overload plain) {
        boolean large =
                Node.reachable(plain.member().fast(plain.type().isFloat()).roots())
                                .size()
                        > LARGE_KERNEL;
        return overloads.stream()
                .filter(other -> other.member().kind() == plain.member().kind() && other.type() == plain.type())
                .filter(other -> !other.isBatch())
                .filter(other -> other.addressing() == Addressing.OFFSET
                        || (large && other.addressing() == Addressing.ALL_OFFSETS))
                .findFirst();
    }

    private static boolean isDerived(OptimisedFunction member) {
        return member.kind() != Kind.VALUE && member.kind() != Kind.PRODUCT;
    }

    private void addSingles(OptimisedFunction member) {
        if (member.kind() == Kind.PRODUCT && !options().includes(Form.MUL)) {
            return;
        }
        List<Addressing> addressings = Stream.of(Addressing.values())
                .filter(addressing -> options().includes(addressing.form()))
                .filter(addressing ->
                        !member.isNumber() || addressing == Addressing.PLAIN || addressing == Addressing.ALL_OFFSETS)
                .toList();
        types(member).forEach(type -> add(member, Layout.SINGLE, addressings, type));
    }

    private void addBatches(OptimisedFunction member) {
        boolean separable = !member.shape().isMatrix()
                && function().varying().stream()
                        .allMatch(name -> function().parameter(name).shape().isScalar());
        for (ScalarType type : types(member)) {
            if (separable && options().includes(Form.SEPARATE)) {
                add(member, Layout.SEPARATE, orAllOffsets(Addressing.PLAIN), type);
            }
            if (options().includes(Form.INTERLEAVED)) {
                add(member, Layout.INTERLEAVED, orAllOffsets(Addressing.OFFSET), type);
            }
        }
    }

    private List<Addressing> orAllOffsets(Addressing usual) {
        return options().includes(Form.ALL_OFFSETS) ? List.of(usual, Addressing.ALL_OFFSETS) : List.of(usual);
    }

    /** Where no argument is an array, the form with all offsets repeats an earlier one, and is left out. */
    private void add(OptimisedFunction member, Layout layout, List<Addressing> addressings, ScalarType type) {
        Set<String> erasures = new HashSet<>();
        for (Addressing addressing : addressings) {
            Overload overload = new Overload(this, member, layout, addressing, type);
            if (erasures.add(overload.erasure())) {
                overloads.add(overload);
            }
        }
    }

    /** Java cannot overload on the return type, so a scalar function of integers alone gets only the wider type. */
    private List<ScalarType> types(OptimisedFunction member) {
        List<ScalarType> chosen = Stream.of(NumberType.values())
                .filter(options()::includes)
                .map(type -> type == NumberType.FLOAT ? ScalarType.FLOAT : ScalarType.DOUBLE)
                .toList();
        boolean overloadable =
                !member.isNumber() || function().parameters().stream().anyMatch(parameter -> !parameter.integral());
        return overloadable ? chosen : List.of(chosen.get(chosen.size() - 1));
    }

    private MethodOptions options() {
        return function().options();
    }

    private Refusal badForms(String what, String form) {
        return new Refusal(
                function().at(),
                Code.BAD_BINDING,
                "none of the forms " + options().forms() + " suits " + what,
                "add Form." + form + " to forms");
    }
}
