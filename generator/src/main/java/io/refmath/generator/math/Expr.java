package io.refmath.generator.math;

import io.refmath.generator.diagnostic.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A formula as it is written. What depends on shapes is left open: {@code s(0)} is a {@link Juxtaposition} until the
 * model finds out whether {@code s} is a function, a vector or a number.
 */
public sealed interface Expr {
    /** Where the expression starts, or for a {@link Binary} where its operator stands. */
    Position at();

    /** The direct subexpressions, in the order in which they are written. */
    default List<Expr> children() {
        return Subexpressions.of(this);
    }

    /** A number that is not negative. */
    record Literal(BigDecimal value, Position at) implements Expr {}

    /**
     * A symbol with its subscript, primes and accent: {@code t_x}, {@code q''}, {@code log_2}, {@code u_hat}. A Greek
     * letter is spelt out ({@code theta}, {@code Delta}, {@code pi}), and so is {@code infinity}.
     */
    record Name(String text, Position at) implements Expr {}

    /** A sign, a pair of fences that means something, a superscript T or a degree sign. */
    record Unary(Operation operator, Expr operand, Position at) implements Expr {}

    /** Two operands. A root is {@code ROOT(radicand, degree)}, with degree 2 for a square root. */
    record Binary(Operator operator, Expr left, Expr right, Position at) implements Expr {}

    /** Two or more factors with nothing visible between them: a call, an index or a product. */
    record Juxtaposition(List<Expr> factors, Position at) implements Expr {}

    /**
     * Items in round or square brackets: a tuple, arguments or an index. Brackets round one item are kept only where
     * they could be arguments or an index: as a factor after the first, or as the base of such a factor's power,
     * transpose or subscript.
     */
    record Brackets(boolean square, List<Expr> items, Position at) implements Expr {}

    /** A table of values. Its rows have one length. */
    record Matrix(List<List<Expr>> rows, Position at) implements Expr {}

    /** The value of the first case whose condition holds. */
    record Cases(List<Case> cases, Position at) implements Expr {}

    /** A chain such as {@code a = b} or {@code 0 <= i < n}, with one more operand than comparisons. */
    record Relation(List<Expr> operands, List<Comparison> comparisons, Position at) implements Expr {}

    /** Several statements in one formula: the rows of a table of equations, or a list with commas. */
    record Sequence(List<Expr> items, Position at) implements Expr {}

    /** A sum, or a product, of {@code body} for {@code index} from one bound to the other. */
    record Series(boolean product, Name index, Expr from, Expr to, Expr body, Position at) implements Expr {}

    /** An interval with an open end, such as {@code [0, 1)}. A closed one reads as {@link Brackets}. */
    record Interval(boolean closedBelow, Expr from, Expr to, boolean closedAbove, Position at) implements Expr {}

    /** Three dots that stand for items left out. */
    record Ellipsis(Position at) implements Expr {}

    /** One row of {@link Cases}. No condition means "otherwise". */
    record Case(Expr value, Optional<Expr> condition) {}

    /** What a {@link Unary} does. */
    enum Operation {
        NEGATE,
        ABSOLUTE,
        NORM,
        FLOOR,
        CEILING,
        TRANSPOSE,
        COMPLEMENT,
        /** A degree sign after its operand. */
        DEGREES
    }

    /** What a {@link Binary} does. */
    enum Operator {
        ADD,
        SUBTRACT,
        /** An asterisk. */
        TIMES,
        /** A multiplication sign: the cross product of two 3-vectors, and otherwise a product. */
        CROSS,
        /** A centred dot: the dot product of two vectors, and otherwise a product. */
        DOT,
        DIVIDE,
        /** A slash before a bare {@link Juxtaposition}. That is clear in {@code a/v(0)} and not in {@code a/b c}. */
        SLASH,
        POWER,
        ROOT,
        /** A subscript that is not part of a name, as in {@code R_(i+1)}. */
        SUBSCRIPT,
        REMAINDER,
        BIT_AND,
        BIT_OR,
        AND,
        OR
    }

    /** One link of a {@link Relation}. */
    enum Comparison {
        EQUAL,
        UNEQUAL,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL
    }
}
