package io.refmath.generator.model;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An expression whose names are resolved and whose shapes agree. Terms are compared by identity: a definition that is
 * used twice is one term with two users.
 */
public final class Term {
    /** What a term does with its operands. */
    public enum Kind {
        CONSTANT,
        PI,
        /** The value of the parameter whose limit is taken. */
        INFINITY,
        INPUT,
        /** Its operand, under the name that the page gives it. */
        NAMED,
        /** Scalar operands, column by column. */
        MATRIX,
        ELEMENT,
        NEGATE,
        ADD,
        SUBTRACT,
        /** A scalar times anything. */
        SCALE,
        /** Anything over a scalar. */
        DIVIDE,
        PRODUCT,
        DOT,
        CROSS,
        NORM,
        TRANSPOSE,
        INVERSE,
        DETERMINANT,
        CALL,
        /** A condition, the value if it holds, and the value if not. Without the third it has no value then. */
        CHOICE,
        LESS,
        EQUAL,
        NOT,
        AND,
        OR
    }

    /** What a term holds besides its operands. */
    private sealed interface Payload {
        record None() implements Payload {}

        record Constant(BigDecimal value) implements Payload {}

        record Name(String text) implements Payload {}

        record Index(int position) implements Payload {}

        record Callee(Primitive function) implements Payload {}
    }

    private final Kind kind;
    private final Shape shape;
    private final Unit unit;
    private final List<Term> operands;
    private final Payload payload;
    private final Expr origin;
    private final int depth;

    private Term(Kind kind, Shape shape, Unit unit, List<Term> operands, Payload payload, Expr origin) {
        this.kind = kind;
        this.shape = shape;
        this.unit = unit;
        this.operands = List.copyOf(operands);
        this.payload = payload;
        this.origin = origin;
        this.depth = 1 + operands.stream().mapToInt(term -> term.depth).max().orElse(0);
        Factory.checkDepth(depth, origin.at());
    }

    /** Makes terms for the type checker, which has checked their shapes. Internal: it may change in any release. */
    public static final class Factory {
        private Factory() {}

        /** A term of a kind that has nothing but operands. */
        public static Term operation(Kind kind, Shape shape, Unit unit, List<Term> operands, Expr origin) {
            return new Term(kind, shape, unit, operands, new Payload.None(), origin);
        }

        public static Term constant(BigDecimal value, Expr origin) {
            return new Term(
                    Kind.CONSTANT, Shape.SCALAR, Unit.of(value), List.of(), new Payload.Constant(value), origin);
        }

        public static Term input(Expr.Name name, Shape shape, Unit unit) {
            return new Term(Kind.INPUT, shape, unit, List.of(), new Payload.Name(name.text()), name);
        }

        public static Term named(Expr.Name name, Term value, Unit unit) {
            return new Term(Kind.NAMED, value.shape, unit, List.of(value), new Payload.Name(name.text()), name);
        }

        public static Term element(Term whole, int index, Unit unit, Expr origin) {
            return new Term(Kind.ELEMENT, Shape.SCALAR, unit, List.of(whole), new Payload.Index(index), origin);
        }

        /** A function of scalars, whose combined unit is {@code unit}. */
        public static Term call(Primitive function, List<Term> arguments, Unit unit, Expr origin) {
            return new Term(
                    Kind.CALL, Shape.SCALAR, function.unitOf(unit), arguments, new Payload.Callee(function), origin);
        }

        /** Refuses nesting so deep that the recursive passes would overflow the stack. */
        public static void checkDepth(int depth, Position at) {
            if (depth > Limits.DEFINITION_DEPTH) {
                throw new Refusal(
                        at,
                        Code.LIMIT_EXCEEDED,
                        "expressions nest more than " + Limits.DEFINITION_DEPTH + " deep through their definitions",
                        "split the page");
            }
        }
    }

    public Kind kind() {
        return kind;
    }

    public Shape shape() {
        return shape;
    }

    /** What this means as an angle. */
    public Unit unit() {
        return unit;
    }

    public List<Term> operands() {
        return operands;
    }

    public Term operand(int index) {
        return operands.get(index);
    }

    /** The formula that this was read from. */
    public Expr origin() {
        return origin;
    }

    /** The value of a {@code CONSTANT}. */
    public BigDecimal constant() {
        return ((Payload.Constant) payload).value();
    }

    /** The name of an {@code INPUT} or a {@code NAMED} term. */
    public String name() {
        return ((Payload.Name) payload).text();
    }

    /** Which entry an {@code ELEMENT} takes. */
    public int index() {
        return ((Payload.Index) payload).position();
    }

    /** The function of a {@code CALL}. */
    public Primitive primitive() {
        return ((Payload.Callee) payload).function();
    }

    /** This term and all below it, each once, operands before their users. */
    public List<Term> reachable() {
        Set<Term> found = new LinkedHashSet<>();
        collect(found);
        return List.copyOf(found);
    }

    private void collect(Set<Term> found) {
        if (!found.contains(this)) {
            operands.forEach(operand -> operand.collect(found));
            found.add(this);
        }
    }

    /** The names of the parameters that this depends on. */
    public Set<String> inputs() {
        return reachable().stream()
                .filter(term -> term.kind == Kind.INPUT)
                .map(Term::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public boolean takesLimit() {
        return reachable().stream().anyMatch(term -> term.kind == Kind.INFINITY);
    }

    /** Whether this depends on no parameter and takes no limit. */
    public boolean isConstant() {
        return inputs().isEmpty() && !takesLimit();
    }
}
