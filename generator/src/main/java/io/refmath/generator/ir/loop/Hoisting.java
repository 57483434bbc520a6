package io.refmath.generator.ir.loop;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Reassociates a computation so that the work on loop-invariant values can be hoisted. The loop is left with one linear
 * form for each output and one for their common divisor.
 *
 * <pre>a·((p·x + q)/(r·x + s) + b)   →   (k₁·x + k₀)/(r·x + s),   where k₁ = a·(p + b·r) and k₀ = a·(q + b·s)</pre>
 */
public final class Hoisting {
    private static final int MAX_TERMS = 16;

    /** A ratio of linear forms, each a map from varying nodes, or from the constant 1, to shared coefficients. */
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

    /** The regrouped outputs, or the old ones if that saves nothing or could change a comparison. */
    public static List<Node> apply(Program program, Predicate<Node> varies) {
        List<Node> outputs = program.outputs();
        if (!program.branchInputs().isEmpty()) {
            return outputs;
        }
        Hoisting pass = new Hoisting(program.graph(), Node.downstream(outputs, varies));
        Node.reachable(outputs).forEach(node -> pass.ratios.put(node, pass.ratio(node)));
        List<Node> regrouped = outputs.stream().map(pass::build).toList();
        return cost(regrouped, varies) <= cost(outputs, varies) ? regrouped : outputs;
    }

    private static int cost(List<Node> outputs, Predicate<Node> varies) {
        return Node.downstream(outputs, varies).size();
    }

    private Ratio of(Node node) {
        return requireNonNull(ratios.get(node));
    }

    private Ratio ratio(Node node) {
        if (!varying.contains(node)) {
            return new Ratio(Map.of(one, node), unit);
        }
        Optional<Ratio> linear = switch (node.op()) {
            case NEGATE -> Optional.of(scaled(of(node.left()), graph::negate));
            case ADD -> sum(node.left(), of(node.left()), node.right(), of(node.right()));
            case SUBTRACT -> sum(node.left(), of(node.left()), node.right(), scaled(of(node.right()), graph::negate));
            case MULTIPLY -> product(node.left(), node.right()).or(() -> product(node.right(), node.left()));
            case DIVIDE -> quotient(node.left(), node.right());
            default -> Optional.empty();
        };
        return linear.filter(ratio -> ratio.numerator().size() <= MAX_TERMS).orElseGet(() -> {
            Node opaque = graph.rebuild(
                    node, node.operands().stream().map(this::build).toList());
            return new Ratio(Map.of(opaque, one), unit);
        });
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

    /** Both sides of a ratio are scaled alike by a power of two, so that their coefficients fit in a float. */
    private Node build(Node node) {
        Ratio ratio = of(node);
        if (ratio.denominator().equals(unit)) {
            return linear(ratio.numerator(), one);
        }
        Node scale = graph.unitScale(List.copyOf(ratio.denominator().values()));
        graph.labels().suggest(scale, "scale");
        Node divisor = linear(ratio.denominator(), scale);
        graph.labels().suggest(divisor, "divisor");
        return graph.divide(linear(ratio.numerator(), scale), divisor);
    }

    /** The constant term goes last. */
    private Node linear(Map<Node, Node> form, Node scale) {
        return graph.sum(form.keySet().stream()
                .sorted(Comparator.comparing(one::equals))
                .map(term -> graph.multiply(graph.rescale(requireNonNull(form.get(term)), scale), term))
                .toList());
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
