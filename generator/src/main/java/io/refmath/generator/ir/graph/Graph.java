package io.refmath.generator.ir.graph;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.ir.Labels;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes, each only once, so that common subexpressions are shared. It folds as it goes: constants are computed,
 * zeros and ones vanish, and signs move outward, where they meet and cancel.
 *
 * <pre>(0·a + 1·b)·(−c) + 2·3   →   6 − b·c</pre>
 *
 * <p>Sparse matrices need no further work: their zeros drop out of every product.
 */
public final class Graph {
    private static final int MAX_EXTRA_DIGITS = 700;

    /** What identifies a node that is neither a constant nor an input. Only a call has a function. */
    private record Key(Op op, List<Node> operands, @Nullable Primitive function) {}

    private final Map<Rational, Node> constants = new HashMap<>();
    private final Map<Node.Input, Node> inputs = new HashMap<>();
    private final Map<Key, Node> operations = new HashMap<>();
    private final Labels labels = new Labels();
    private final Position at;
    private final boolean keepsKinks;
    private int size;

    /** A graph for the binding at {@code at}, where any exceeded limit is reported. */
    public Graph(Position at) {
        this(at, false);
    }

    /**
     * With {@code keepsKinks}, it leaves out two folds that keep the value at 0 but change the derivative there: the
     * norm of one entry to abs, and abs(−x) to abs(x).
     */
    Graph(Position at, boolean keepsKinks) {
        this.at = at;
        this.keepsKinks = keepsKinks;
    }

    public Labels labels() {
        return labels;
    }

    public Position at() {
        return at;
    }

    public Node constant(Rational value) {
        return constants.computeIfAbsent(value, key -> Node.constant(nextId(), key));
    }

    public Node constant(long value) {
        return constant(Rational.of(value));
    }

    /** A condition that always holds, or never does. */
    public Node truth(boolean holds) {
        return constant(holds ? 1 : 0);
    }

    public Node input(Parameter parameter, int index) {
        return inputs.computeIfAbsent(new Node.Input(parameter, index), key -> Node.variable(nextId(), key));
    }

    public Node negate(Node a) {
        return a.is(Op.CONSTANT) ? constant(a.value().negate()) : a.is(Op.NEGATE) ? a.left() : node(Op.NEGATE, a);
    }

    public Node add(Node a, Node b) {
        if (a.is(Op.CONSTANT) && b.is(Op.CONSTANT)) {
            return constant(a.value().plus(b.value()));
        }
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        if (isNegative(a)) {
            return isNegative(b) ? negate(add(negate(a), negate(b))) : difference(b, negate(a));
        }
        if (isNegative(b)) {
            return difference(a, negate(b));
        }
        return a.equals(b) ? multiply(constant(2), a) : node(Op.ADD, a, b);
    }

    public Node subtract(Node a, Node b) {
        if (isNegative(a) || isNegative(b) || a.isZero() || b.isZero() || (a.is(Op.CONSTANT) && b.is(Op.CONSTANT))) {
            return add(a, negate(b));
        }
        return difference(a, b);
    }

    private Node difference(Node a, Node b) {
        if (a.equals(b)) {
            return constant(0);
        }
        Node reversed = operations.get(new Key(Op.SUBTRACT, List.of(b, a), null));
        return reversed == null ? node(Op.SUBTRACT, a, b) : negate(reversed);
    }

    public Node multiply(Node a, Node b) {
        if (isNegative(a) || isNegative(b)) {
            return negate(isNegative(a) ? multiply(negate(a), b) : multiply(a, negate(b)));
        }
        if (b.is(Op.CONSTANT)) {
            return a.is(Op.CONSTANT) ? constant(a.value().times(b.value())) : multiply(b, a);
        }
        if (a.isZero() || a.isOne()) {
            return a.isZero() ? a : b;
        }
        if (a.is(Op.CONSTANT) && !b.operands().isEmpty() && b.left().is(Op.CONSTANT)) {
            if (b.is(Op.MULTIPLY) || b.is(Op.DIVIDE)) {
                return rebuild(b, List.of(multiply(a, b.left()), b.right()));
            }
        }
        return node(Op.MULTIPLY, a, b);
    }

    /** Assumes that the divisor is not zero. The caller records that as a {@link Requirement}. */
    public Node divide(Node a, Node b) {
        if (isNegative(a) || isNegative(b)) {
            return negate(isNegative(a) ? divide(negate(a), b) : divide(a, negate(b)));
        }
        if (b.isZero()) {
            return node(Op.NAN);
        }
        if (a.isZero() || a.equals(b)) {
            return constant(a.isZero() ? 0 : 1);
        }
        // A constant such as π is rounded anyway, so folding a divisor into it costs no accuracy.
        boolean scaled = a.is(Op.CONSTANT)
                || (a.is(Op.MULTIPLY)
                        && a.left().is(Op.CONSTANT)
                        && b.is(Op.CONSTANT)
                        && !a.left().value().exact());
        if (b.is(Op.CONSTANT) && (scaled || b.value().isPowerOfTwo())) {
            return multiply(constant(b.value().reciprocal()), a);
        }
        return node(Op.DIVIDE, a, b);
    }

    public Node sum(List<Node> terms) {
        return terms.stream().reduce(constant(0), this::add);
    }

    public Node sumOfSquares(List<Node> entries) {
        return sum(entries.stream().map(entry -> multiply(entry, entry)).toList());
    }

    public Node norm(List<Node> entries) {
        List<Node> rest =
                entries.stream().filter(e -> !e.isZero()).map(Node::unsigned).toList();
        if (rest.stream().allMatch(entry -> entry.is(Op.CONSTANT))) {
            return call(Primitive.SQRT, sumOfSquares(rest));
        }
        return rest.size() == 1 && !keepsKinks ? abs(rest.get(0)) : intern(Op.NORM, rest, null);
    }

    public Node abs(Node a) {
        Node size = keepsKinks ? a : a.unsigned();
        boolean positive = size.is(Op.NORM) || size.calls(Primitive.ABS) || size.calls(Primitive.SQRT);
        return positive ? size : call(Primitive.ABS, size);
    }

    public Node call(Primitive function, Node... arguments) {
        if (!Stream.of(arguments).allMatch(argument -> argument.is(Op.CONSTANT))) {
            return intern(Op.CALL, List.of(arguments), function);
        }
        Optional<Rational> power =
                function == Primitive.POW ? arguments[0].value().power(arguments[1].value()) : Optional.empty();
        if (power.isPresent()) {
            return constant(power.get());
        }
        try {
            // Every digit of a long argument can matter, as in sin(2^200) and log(1 + 1e-60).
            int extra =
                    Stream.of(arguments).mapToInt(a -> a.value().exactDigits()).sum();
            MathContext digits = new MathContext(Rational.DIGITS.getPrecision() + Math.min(extra, MAX_EXTRA_DIGITS));
            List<BigDecimal> values =
                    Stream.of(arguments).map(a -> a.value().decimal(digits)).toList();
            return constant(Rational.approximating(function.apply(values, digits)));
        } catch (ArithmeticException undefined) {
            return node(Op.NAN);
        }
    }

    public Node select(Node condition, Node value, Node otherwise) {
        if (condition.is(Op.CONSTANT) || value.equals(otherwise)) {
            return condition.isZero() ? otherwise : value;
        }
        return node(Op.SELECT, condition, value, otherwise);
    }

    public Node less(Node a, Node b) {
        return a.is(Op.CONSTANT) && b.is(Op.CONSTANT)
                ? truth(subtract(a, b).value().signum() < 0)
                : a.equals(b) ? truth(false) : node(Op.LESS, a, b);
    }

    public Node equal(Node a, Node b) {
        return a.equals(b) || (a.is(Op.CONSTANT) && b.is(Op.CONSTANT))
                ? truth(subtract(a, b).isZero())
                : node(Op.EQUAL, a, b);
    }

    public Node finite(Node a) {
        return a.is(Op.CONSTANT) || a.is(Op.NAN) ? truth(a.is(Op.CONSTANT)) : node(Op.FINITE, a.unsigned());
    }

    public Node not(Node a) {
        return a.is(Op.CONSTANT) ? truth(a.isZero()) : a.is(Op.NOT) ? a.left() : node(Op.NOT, a);
    }

    public Node and(Node a, Node b) {
        return a.isZero() || b.isOne() || a.equals(b) ? a : b.isZero() || a.isOne() ? b : node(Op.AND, a, b);
    }

    public Node or(Node a, Node b) {
        if (a.is(Op.NOT) ? a.left().equals(b) : b.is(Op.NOT) && b.left().equals(a)) {
            return truth(true);
        }
        return a.isOne() || b.isZero() || a.equals(b) ? a : b.isOne() || a.isZero() ? b : node(Op.OR, a, b);
    }

    /** The power of two that brings the largest of the entries near to 1. */
    public Node unitScale(List<Node> entries) {
        Node largest = entries.stream()
                .map(this::abs)
                .reduce((a, b) -> call(Primitive.MAX, a, b))
                .orElseThrow();
        return largest.is(Op.CONSTANT) ? constant(1) : node(Op.UNIT_SCALE, largest);
    }

    /** A value times a {@link #unitScale}. */
    public Node rescale(Node a, Node scale) {
        if (a.is(Op.NEGATE)) {
            return negate(rescale(a.left(), scale));
        }
        return a.is(Op.CONSTANT) || scale.is(Op.CONSTANT) ? multiply(a, scale) : node(Op.RESCALE, a, scale);
    }

    /** The same operation on other operands. */
    public Node rebuild(Node old, List<Node> with) {
        if (with.equals(old.operands())) {
            return old;
        }
        Node a = with.get(0);
        Node b = with.get(with.size() - 1);
        return switch (old.op()) {
            case NEGATE -> negate(a);
            case ADD -> add(a, b);
            case SUBTRACT -> subtract(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case NORM -> norm(with);
            case CALL -> old.calls(Primitive.ABS) ? abs(a) : call(old.primitive(), with.toArray(Node[]::new));
            case SELECT -> select(a, with.get(1), b);
            case RESCALE -> rescale(a, b);
            case LESS -> less(a, b);
            case EQUAL -> equal(a, b);
            case FINITE -> finite(a);
            case NOT -> not(a);
            case AND -> and(a, b);
            case OR -> or(a, b);
            default -> intern(old.op(), with, null);
        };
    }

    /** Refuses code that is more than {@code slack} times what a method can hold. The slack allows for later passes. */
    public void checkSize(List<Node> roots, int slack) {
        long count = Node.reachable(roots).stream()
                .filter(node -> !node.operands().isEmpty())
                .count();
        if (count > (long) slack * Limits.METHOD_OPERATIONS) {
            throw new Refusal(
                    at,
                    Code.LIMIT_EXCEEDED,
                    "the equations need " + count + " operations, and a method can hold " + Limits.METHOD_OPERATIONS,
                    "split the page, or use smaller matrices");
        }
    }

    /** An operation as it stands, with no folding. */
    public Node node(Op op, Node... operands) {
        return intern(op, List.of(operands), null);
    }

    private static boolean isNegative(Node a) {
        return a.is(Op.NEGATE) || (a.is(Op.CONSTANT) && a.value().signum() < 0);
    }

    /** The one node for an operation. b + a is the same node as a + b, in the order that was written first. */
    private Node intern(Op op, List<Node> operands, @Nullable Primitive function) {
        boolean swap = op.commutes() && operands.get(0).compareTo(operands.get(1)) > 0;
        return operations.computeIfAbsent(
                new Key(op, swap ? List.of(operands.get(1), operands.get(0)) : operands, function),
                key -> function == null
                        ? Node.operation(nextId(), op, operands)
                        : Node.call(nextId(), function, operands));
    }

    private int nextId() {
        if (size == Limits.GRAPH_NODES) {
            throw new Refusal(
                    at,
                    Code.LIMIT_EXCEEDED,
                    "the equations expand to more than " + Limits.GRAPH_NODES + " scalar operations",
                    "split the page, or use smaller matrices");
        }
        return size++;
    }
}
