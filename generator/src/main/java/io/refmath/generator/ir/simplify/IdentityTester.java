package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.model.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Tells which nodes are the same function of the inputs, however differently they are written, by evaluating them at
 * random points of a finite field. There is no rounding there, and two different functions of modest degree agree at
 * one point with a chance of about 1 in 10⁷; they must agree at all 32.
 *
 * <p>A root takes a random sign, so an identity that holds for one sign only passes with a chance of 2⁻³². The sine
 * and cosine of an angle are a random point of the unit circle. Any other function is a random function.
 */
public final class IdentityTester {
    /** One less than a multiple of 4, so that a square root is a power and 1 + t² is never 0. */
    private static final long PRIME = Integer.MAX_VALUE;

    private static final int POINTS = 32;

    /** Half of all numbers have no root, so each exact root doubles the points tried. Further ones are opaque. */
    private static final int MOST_ROOTS = 4;

    private static final int MOST_TRIES = 64 * POINTS;
    private static final long NONE = -1;

    private final Map<Node, List<Long>> prints = new HashMap<>();

    public IdentityTester(List<Node> roots) {
        List<Node> nodes = Node.reachable(roots);
        Random random = new Random(PRIME);
        int found = 0;
        for (int tries = 0; found < POINTS && tries < MOST_TRIES; tries++) {
            Optional<Map<Node, Long>> point = evaluate(nodes, random);
            point.ifPresent(values -> nodes.forEach(node ->
                    prints.computeIfAbsent(node, key -> new ArrayList<>()).add(values.get(node))));
            found += point.isPresent() ? 1 : 0;
        }
        if (found < POINTS) {
            prints.clear();
        }
    }

    public boolean isZero(Node node) {
        return Collections.nCopies(POINTS, 0L).equals(prints.get(node));
    }

    /** Gives for a node the first of {@code candidates} that equals it, or its negative; or else the node itself. */
    public UnaryOperator<Node> matching(Graph graph, List<Node> candidates) {
        Map<List<Long>, Node> first = new HashMap<>();
        for (Node candidate : candidates) {
            List<Long> print = prints.get(candidate);
            if (print != null && !candidate.op().isCondition()) {
                first.putIfAbsent(print, candidate);
                first.putIfAbsent(
                        print.stream().map(value -> (PRIME - value) % PRIME).toList(), graph.negate(candidate));
            }
        }
        return node -> first.getOrDefault(prints.get(node), node);
    }

    private static Optional<Map<Node, Long>> evaluate(List<Node> nodes, Random random) {
        Map<Node, Long> values = new HashMap<>();
        Map<List<Object>, Long> oracle = new HashMap<>();
        int roots = 0;
        for (Node node : nodes) {
            List<Long> of = node.operands().stream().map(values::get).toList();
            Function<Object, Long> opaque = function ->
                    oracle.computeIfAbsent(List.of(function, of), key -> (long) random.nextInt((int) PRIME));
            long value;
            if ((node.is(Op.NORM) || node.calls(Primitive.SQRT)) && roots++ < MOST_ROOTS) {
                long square = node.is(Op.NORM)
                        ? of.stream().mapToLong(x -> x * x % PRIME).sum() % PRIME
                        : of.get(0);
                long root = power(square, (PRIME + 1) / 4);
                value = root * root % PRIME != square
                        ? NONE
                        : opaque.apply(Op.NORM) % 2 == 0 ? root : (PRIME - root) % PRIME;
            } else {
                value = value(node, of, opaque);
            }
            if (value == NONE) {
                return Optional.empty();
            }
            values.put(node, value);
        }
        return Optional.of(values);
    }

    private static long value(Node node, List<Long> of, Function<Object, Long> opaque) {
        return switch (node.op()) {
            case CONSTANT ->
                quotient(residue(node.value().numerator()), residue(node.value().denominator()));
            case INPUT -> opaque.apply(node);
            case NEGATE -> (PRIME - of.get(0)) % PRIME;
            case ADD -> (of.get(0) + of.get(1)) % PRIME;
            case SUBTRACT -> (of.get(0) - of.get(1) + PRIME) % PRIME;
            case MULTIPLY, RESCALE -> of.get(0) * of.get(1) % PRIME;
            case DIVIDE -> quotient(of.get(0), of.get(1));
            case CALL ->
                switch (node.primitive()) {
                    case SIN, COS -> onCircle(opaque.apply(Primitive.SIN), node.calls(Primitive.SIN));
                    case SIN_DEGREES, COS_DEGREES ->
                        onCircle(opaque.apply(Primitive.SIN_DEGREES), node.calls(Primitive.SIN_DEGREES));
                    default -> opaque.apply(node.primitive());
                };
            default -> opaque.apply(node);
        };
    }

    private static long onCircle(long t, boolean sine) {
        long square = t * t % PRIME;
        return quotient(sine ? 2 * t % PRIME : (1 - square + PRIME) % PRIME, (1 + square) % PRIME);
    }

    private static long quotient(long a, long b) {
        return b == 0 ? NONE : b == 1 ? a : a * power(b, PRIME - 2) % PRIME;
    }

    private static long residue(BigInteger value) {
        return value.mod(BigInteger.valueOf(PRIME)).longValue();
    }

    private static long power(long base, long exponent) {
        long result = 1;
        for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
            result = result * result % PRIME;
            result = (exponent & bit) == 0 ? result : result * base % PRIME;
        }
        return result;
    }
}
