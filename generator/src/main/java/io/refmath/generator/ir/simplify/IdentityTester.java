package io.refmath.generator.ir.simplify;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.model.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Tells which nodes are the same function of the inputs, however differently they are written, by evaluating them at
 * random points of finite fields. There is no rounding there, and two different functions of modest degree agree at
 * one point with a chance of about 1 in 10⁷; they must agree at all 32.
 *
 * <p>Each point has a prime of its own, since modulo any one prime p the constants p and 0 are equal. The primes are
 * drawn with a seed made from the constants, so no constant is a weak spot, and every build draws the same ones.
 *
 * <p>A root takes a random sign, so an identity that holds for one sign only passes with a chance of 2⁻³². The sine
 * and cosine of an angle are a random point of the unit circle. Any other function is a random function.
 */
public final class IdentityTester {
    private static final int POINTS = 32;

    /** Half of all numbers have no root, so each exact root doubles the points tried. Further ones are opaque. */
    private static final int MAX_ROOTS = 4;

    private static final int MAX_TRIES = 64 * POINTS;

    /** A constant may have no root in some field, so a field that gives no point in this many tries is replaced. */
    private static final int TRIES_PER_FIELD = 8;

    /** The points at which every node has a value. Empty if too few were found. */
    private final List<Point> points = new ArrayList<>();

    public IdentityTester(List<Node> roots) {
        List<Node> nodes = Node.reachable(roots);
        Random random = new Random(seed(nodes));
        for (int tries = 0; points.size() < POINTS && tries < MAX_TRIES; ) {
            PrimeField field = PrimeField.random(random);
            boolean found = false;
            for (int i = 0; i < TRIES_PER_FIELD && !found; i++, tries++) {
                Point point = new Point(field, random);
                found = point.evaluate(nodes) && points.add(point);
            }
        }
        if (points.size() < POINTS) {
            points.clear();
        }
    }

    public boolean isZero(Node node) {
        return Collections.nCopies(POINTS, 0L).equals(fingerprint(node, false));
    }

    /** Gives for a node the first of {@code candidates} that equals it, or its negative; or else the node itself. */
    public UnaryOperator<Node> matching(Graph graph, List<Node> candidates) {
        Map<List<Long>, Node> first = new HashMap<>();
        for (Node candidate : candidates) {
            if (!points.isEmpty() && !candidate.op().isCondition()) {
                first.putIfAbsent(fingerprint(candidate, false), candidate);
                first.putIfAbsent(fingerprint(candidate, true), graph.negate(candidate));
            }
        }
        return node -> first.getOrDefault(fingerprint(node, false), node);
    }

    private List<Long> fingerprint(Node node, boolean negated) {
        return points.stream()
                .map(point -> negated ? point.field.negate(point.of(node)) : point.of(node))
                .toList();
    }

    private static long seed(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> node.is(Op.CONSTANT))
                .map(Node::value)
                .flatMap(value -> Stream.of(value.numerator(), value.denominator()))
                .mapToLong(whole -> whole.toString().hashCode())
                .reduce(0, (seed, hash) -> 1_000_003 * seed + hash);
    }

    /** The values of all nodes for one random choice of the inputs and of the opaque functions. */
    private static final class Point {
        /** Each distinct application of an opaque function has a random value. */
        private record Application(Object function, List<Long> arguments) {}

        private final PrimeField field;
        private final Random random;
        private final Map<Node, Long> values = new HashMap<>();
        private final Map<Application, Long> applications = new HashMap<>();
        private int roots;

        Point(PrimeField field, Random random) {
            this.field = field;
            this.random = random;
        }

        /** Returns whether every node has a value here. */
        boolean evaluate(List<Node> nodes) {
            for (Node node : nodes) {
                long value = value(node, node.operands().stream().map(this::of).toList());
                if (value == PrimeField.NONE) {
                    return false;
                }
                values.put(node, value);
            }
            return true;
        }

        long of(Node node) {
            return requireNonNull(values.get(node));
        }

        private long value(Node node, List<Long> of) {
            return switch (node.op()) {
                case CONSTANT -> field.of(node.value());
                case NEGATE -> field.negate(of.get(0));
                case ADD -> field.add(of.get(0), of.get(1));
                case SUBTRACT -> field.add(of.get(0), field.negate(of.get(1)));
                case MULTIPLY, RESCALE -> field.multiply(of.get(0), of.get(1));
                case DIVIDE -> field.divide(of.get(0), of.get(1));
                case NORM ->
                    root(of.stream().mapToLong(x -> field.multiply(x, x)).reduce(0, field::add));
                case CALL ->
                    switch (node.primitive()) {
                        case SQRT -> root(of.get(0));
                        case SIN, COS -> onCircle(opaque(Primitive.SIN, of), node.calls(Primitive.SIN));
                        case SIN_DEGREES, COS_DEGREES ->
                            onCircle(opaque(Primitive.SIN_DEGREES, of), node.calls(Primitive.SIN_DEGREES));
                        default -> opaque(node.primitive(), of);
                    };
                default -> opaque(node, of);
            };
        }

        private long root(long square) {
            if (roots++ >= MAX_ROOTS) {
                return opaque(Primitive.SQRT, List.of(square));
            }
            long root = field.root(square);
            return root == PrimeField.NONE || opaque(Op.NORM, List.of(square)) % 2 == 0 ? root : field.negate(root);
        }

        /** The sine or cosine of the angle whose half has the tangent t. */
        private long onCircle(long t, boolean sine) {
            long square = field.multiply(t, t);
            return field.divide(sine ? field.add(t, t) : field.add(1, field.negate(square)), field.add(1, square));
        }

        private long opaque(Object function, List<Long> arguments) {
            return applications.computeIfAbsent(
                    new Application(function, arguments), key -> (long) random.nextInt((int) field.prime()));
        }
    }
}
