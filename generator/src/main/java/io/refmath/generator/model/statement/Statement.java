package io.refmath.generator.model.statement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.FormulaContext;
import io.refmath.generator.model.prose.FormulaSlot;
import io.refmath.generator.model.prose.Role;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that a page, an erratum or a binding says. Statements are compared by identity. */
public final class Statement {
    public enum Kind {
        /** {@code a = …}, {@code (a, b) = …} or {@code g(t) = …}. */
        DEFINITION,
        /** {@code ‖(x, y, z)‖ = 1}, or {@code x² + y² + z² = 1}. */
        UNIT_LENGTH,
        /** A formula with no equals sign. */
        EXPRESSION,
        /** The value that a listing returns. */
        RETURN,
        /** A call that is a statement of a listing, or an argument of a call in prose. */
        CALL,
        /** Any other comparison. */
        RELATION,
        /** A formula that did not parse. It has names if it was seen to be a definition. */
        UNREADABLE
    }

    /**
     * Where a statement stands, and what the words round it make of it.
     *
     * @param display whether it stands on a line of its own, or its sentence presents it as the result
     * @param slot the formula or listing that it is part of; empty if it is from a binding or an errata file
     */
    public record Place(
            Position at, Role role, boolean display, Optional<FormulaSlot> slot, Optional<FormulaContext> context) {
        /** For what does not stand in a page. */
        public static Place outside(Position at) {
            return new Place(at, Role.STATEMENT, true, Optional.empty(), Optional.empty());
        }

        /** Whether it is outside the specification proper, as a note or an example is. */
        public boolean aside() {
            return role.isAside();
        }

        /** The paragraph that it stands in, counted through the page. */
        public int paragraph() {
            return slot.map(FormulaSlot::paragraph).orElse(Integer.MAX_VALUE);
        }

        public boolean inListing() {
            return slot.filter(FormulaSlot::isListing).isPresent();
        }

        Place at(Position other) {
            return new Place(other, role, display, slot, context);
        }

        Place as(Role other) {
            return new Place(at, other, display, slot, context);
        }
    }

    public final Kind kind;
    public final Place place;

    /** The symbols that it defines, or that it gives length 1. */
    public final List<String> names;

    /** The arguments of a function that it defines. */
    public final List<String> formals;

    private final @Nullable Expr formula;
    private final @Nullable Diagnostic fault;

    private Statement(
            Kind kind,
            Place place,
            List<String> names,
            List<String> formals,
            @Nullable Expr formula,
            @Nullable Diagnostic fault) {
        this.kind = kind;
        this.place = place;
        this.names = names;
        this.formals = formals;
        this.formula = formula;
        this.fault = fault;
    }

    static Statement unreadable(Diagnostic fault, List<String> names, Place place) {
        return new Statement(
                Kind.UNREADABLE, place, place.role().canDefine() ? names : List.of(), List.of(), null, fault);
    }

    /** A statement that defines nothing, whatever its form. */
    static Statement of(Kind kind, Expr formula, Place place) {
        return new Statement(kind, place, List.of(), List.of(), formula, null);
    }

    public static Statement of(Expr formula, Place place) {
        Kind kind = formula instanceof Expr.Relation ? Kind.RELATION : Kind.EXPRESSION;
        List<String> names = List.of();
        List<String> formals = List.of();
        if (formula instanceof Expr.Relation chain
                && place.role().canDefine()
                && chain.comparisons().stream().allMatch(Expr.Comparison.EQUAL::equals)) {
            Expr left = chain.operands().get(0);
            if (SyntaxTrees.isNumber(chain.operands().get(1), 1)
                    && !namesInLength(left).isEmpty()) {
                names = namesInLength(left);
                kind = Kind.UNIT_LENGTH;
            } else {
                if (left instanceof Expr.Juxtaposition call
                        && call.factors().size() == 2
                        && call.factors().get(1) instanceof Expr.Brackets brackets
                        && !brackets.square()) {
                    formals = namesIn(brackets);
                    left = formals.isEmpty() ? left : call.factors().get(0);
                }
                names = namesIn(left);
                kind = names.isEmpty() ? kind : Kind.DEFINITION;
            }
        }
        return new Statement(kind, place, names, formals, formula, null);
    }

    /** Parses a definition that the user typed. */
    public static Statement typed(String text, Position at, Code ifNoDefinition) {
        Statement statement = of(Parser.parse(text, at), Place.outside(at));
        if (statement.kind != Kind.DEFINITION) {
            throw new Refusal(at, ifNoDefinition, '"' + text + "\" defines nothing", "write it as name = expression");
        }
        return statement;
    }

    public boolean defines(String name) {
        return kind != Kind.UNIT_LENGTH && names.contains(name);
    }

    public Optional<Diagnostic> fault() {
        return Optional.ofNullable(fault);
    }

    /** The whole formula. If it did not parse, this throws its syntax error. */
    public Expr formula() {
        if (formula == null) {
            throw new Refusal(requireNonNull(fault));
        }
        return formula;
    }

    /** The right side of a definition, or a bare expression. */
    public Expr value() {
        return kind != Kind.RETURN && formula() instanceof Expr.Relation chain
                ? chain.operands().get(1)
                : formula();
    }

    /** Every name in {@link #value}; none if it is unreadable. */
    public Set<String> mentions() {
        if (kind == Kind.UNIT_LENGTH) {
            return new LinkedHashSet<>(names);
        }
        return formula == null ? Set.of() : SyntaxTrees.names(value());
    }

    /** The error for meeting this definition again among those that are {@code open}, outermost first. */
    public Refusal circular(Collection<Statement> open) {
        String cycle = open.stream()
                .dropWhile(other -> !other.equals(this))
                .limit(Limits.FAULTS)
                .map(other -> String.join(", ", other.names))
                .collect(joining(" needs "));
        String own = String.join(", ", names);
        return new Refusal(
                place.at(),
                Code.CIRCULAR_DEFINITION,
                own + " is defined by itself: " + cycle + " needs " + own,
                "give the new value a name of its own");
    }

    /** The names of which an expression is the length, or the sum of squares; none if it is neither. */
    private static List<String> namesInLength(Expr expr) {
        if (expr instanceof Expr.Unary norm && isLength(norm)) {
            // Typesetters drop the commas, as in ‖x y z‖.
            return norm.operator() == Expr.Operation.NORM && norm.operand() instanceof Expr.Juxtaposition row
                    ? namesIn(new Expr.Brackets(false, row.factors(), row.at()))
                    : namesIn(norm.operand());
        }
        Deque<String> names = new ArrayDeque<>();
        for (Expr rest = expr; ; rest = rest.children().get(0)) {
            boolean more = rest instanceof Expr.Binary sum && sum.operator() == Expr.Operator.ADD;
            if (!((more ? rest.children().get(1) : rest) instanceof Expr.Binary square
                    && square.operator() == Expr.Operator.POWER
                    && square.left() instanceof Expr.Name name
                    && SyntaxTrees.isNumber(square.right(), 2))) {
                return List.of();
            }
            names.addFirst(name.text());
            if (!more) {
                return names.size() > 1 ? List.copyOf(names) : List.of();
            }
        }
    }

    public static boolean isLength(Expr.Unary unary) {
        return unary.operator() == Expr.Operation.NORM || unary.operator() == Expr.Operation.ABSOLUTE;
    }

    /** The names of a symbol, a tuple of symbols or a column of symbols; none for anything else. */
    private static List<String> namesIn(Expr expr) {
        boolean tuple = expr instanceof Expr.Brackets
                || (expr instanceof Expr.Matrix matrix && matrix.rows().get(0).size() == 1);
        List<Expr> items = tuple ? expr.children() : List.of(expr);
        return items.stream().allMatch(Expr.Name.class::isInstance)
                ? items.stream().map(item -> ((Expr.Name) item).text()).toList()
                : List.of();
    }
}
