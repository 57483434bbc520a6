package io.refmath.generator.ir.loop;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Recognises a {@link ProjectiveMap}, by reassociating a computation so that all the work on loop-invariant values comes
 * first. The loop is left with one linear form for each output and one for their common divisor.
 *
 * <pre>a·((p·x + q)/(r·x + s) + b)   →   (k₁·x + k₀)/(r·x + s),   where k₁ = a·(p + b·r) and k₀ = a·(q + b·s)</pre>
 *
 * <p>Any other computation keeps the order of its page, since multiplying out k·(x − c) can cost all its digits.
 */
final class Hoisting {
    /** A ratio of linear forms, each a map from varying inputs, or from the constant 1, to shared coefficients. */
    private record Ratio(Map<Node, Node> numerator, Map<Node, Node> denominator) {}

    private final Graph graph;
    private final Node one;
    private final Map<Node, Node> unit;
    private final Set<Node> varying;
    private final Map<Node, Ratio> ratios = new HashMap<>();

    private Hoisting(Graph graph, Set<Node> varying) {
        this.graph = graph;
        this.one = graph.constant(1);
        this.unit = Map.of(one, one);
        this.varying = varying;
    }

    /** The program as a projective map of its varying inputs, if it is one. */
    static Optional<ProjectiveMap> find(Program program, Predicate<Node> varies) {
        List<Node> outputs = program.outputs();
        Hoisting pass = new Hoisting(program.graph(), Node.downstream(outputs, varies));
        List<Node> nodes = Node.reachable(outputs);
        for (Node node : nodes) {
            Optional<Ratio> ratio = pass.ratio(node);
            if (ratio.isEmpty()) {
                return Optional.empty();
            }
            pass.ratios.put(node, ratio.get());
        }
        Map<Node, Node> divisor = pass.of(outputs.get(0)).denominator();
        if (divisor.equals(pass.unit)
                || !outputs.stream().allMatch(o -> pass.of(o).denominator().equals(divisor))) {
            return Optional.empty();
        }
        List<Node> variables = nodes.stream().filter(varies).toList();
        List<List<Node>> rows = Stream.concat(
                        outputs.stream().map(o -> pass.of(o).numerator()), Stream.of(divisor))
                .map(form -> pass.coefficients(form, variables))
                .toList();
        return Optional.of(new ProjectiveMap(program.graph(), variables, rows));
    }

    private List<Node> coefficients(Map<Node, Node> form, List<Node> variables) {
        return Stream.concat(variables.stream(), Stream.of(one))
                .map(term -> form.getOrDefault(term, graph.constant(0)))
                .toList();
    }

    private Ratio of(Node node) {
        return requireNonNull(ratios.get(node));
    }

    private Optional<Ratio> ratio(Node node) {
        if (!varying.contains(node)) {
            return Optional.of(new Ratio(Map.of(one, node), unit));
        }
        return switch (node.op()) {
            case INPUT -> Optional.of(new Ratio(Map.of(node, one), unit));
            case NEGATE -> Optional.of(scaled(of(node.left()), graph::negate));
            case ADD -> sum(node.left(), of(node.left()), node.right(), of(node.right()));
            case SUBTRACT -> sum(node.left(), of(node.left()), node.right(), scaled(of(node.right()), graph::negate));
            case MULTIPLY -> product(node.left(), node.right()).or(() -> product(node.right(), node.left()));
            case DIVIDE -> quotient(node.left(), node.right());
            default -> Optional.empty();
        };
    }

    private Optional<Ratio> sum(Node a, Ratio first, Node b, Ratio second) {
        if (first.denominator().equals(second.denominator())) {
            return Optional.of(new Ratio(plus(first.numerator(), second.numerator()), first.denominator()));
        }
        if (varying.contains(a) && varying.contains(b)) {
            return Optional.empty();
        }
        Ratio fraction = varying.contains(a) ? first : second;
        Node shared = requireNonNull(
                (varying.contains(a) ? second : first).numerator().get(one));
        return Optional.of(new Ratio(
                plus(fraction.numerator(), map(fraction.denominator(), c -> graph.multiply(shared, c))),
                fraction.denominator()));
    }

    private Optional<Ratio> product(Node factor, Node other) {
        return varying.contains(factor)
                ? Optional.empty()
                : Optional.of(scaled(of(other), c -> graph.multiply(factor, c)));
    }

    private Optional<Ratio> quotient(Node dividend, Node divisor) {
        if (!varying.contains(divisor)) {
            return Optional.of(scaled(of(dividend), c -> graph.divide(c, divisor)));
        }
        boolean plain = of(dividend).denominator().equals(unit)
                && of(divisor).denominator().equals(unit);
        return plain
                ? Optional.of(new Ratio(of(dividend).numerator(), of(divisor).numerator()))
                : Optional.empty();
    }

    private static Ratio scaled(Ratio ratio, UnaryOperator<Node> scale) {
        return new Ratio(map(ratio.numerator(), scale), ratio.denominator());
    }

    private static Map<Node, Node> map(Map<Node, Node> form, UnaryOperator<Node> change) {
        Map<Node, Node> changed = new TreeMap<>(form);
        changed.replaceAll((term, coefficient) -> change.apply(coefficient));
        return changed;
    }

    private Map<Node, Node> plus(Map<Node, Node> a, Map<Node, Node> b) {
        Map<Node, Node> sum = new TreeMap<>(a);
        b.forEach((term, coefficient) -> sum.merge(term, coefficient, graph::add));
        return sum;
    }
}
