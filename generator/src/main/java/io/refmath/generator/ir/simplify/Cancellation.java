package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Counts;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Goal;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Cancels terms and factors symbolically. At run time they would cost operations and accuracy. Each value is seen as a
 * {@link PowerProduct}, with sums put over a common denominator. Where nothing cancels, the page's own form stays.
 *
 * <pre>
 * ½ − ½·(b + a)/(b − a)     →   −a/(b − a)
 * (a/‖v‖·c)/‖v/‖v‖·c‖       →   a·c/‖v·c‖
 * </pre>
 *
 * <p>Numerators are factored by trial division with the sums that are already in the graph. That finds what inverses and
 * products of transforms need, without the start-up time of a computer algebra library.
 */
public final class Cancellation {
    private static final int MAX_TERMS = 16;
    private static final int MAX_TERMS_KEPT = 4;
    private static final int MAX_DEGREE = 8;

    /** What a division or a root costs, in multiplications. */
    private static final int DIVISION_COST = 4;

    private final Graph graph;
    private final Goal goal;

    /** Whether a sum stays over a common denominator even though nothing in it has cancelled yet. */
    private final boolean mergesFractions;

    private final Map<Node, PowerProduct> products = new HashMap<>();

    /** What the sums among the factors multiply out to, where that is short. */
    private final Map<Node, Polynomial> expansions = new HashMap<>();

    private Cancellation(Graph graph, Goal goal, boolean mergesFractions) {
        this.mergesFractions = mergesFractions;
        this.graph = graph;
        this.goal = goal;
    }

    public static Program apply(Program program, Goal goal) {
        Program merged = apply(program, new Cancellation(program.graph(), goal, true));
        if (goal == Goal.RANGE) {
            return merged;
        }
        // Common denominators let more cancel, but only add products where nothing does.
        Program apart = apply(program, new Cancellation(program.graph(), goal, false));
        return cost(apart) < cost(merged) ? apart : merged;
    }

    private static int cost(Program program) {
        Counts counts = Counts.of(program.outputs());
        return counts.additions()
                + counts.multiplications()
                + counts.divisions()
                + DIVISION_COST * (program.divisors().size() + counts.roots());
    }

    private static Program apply(Program program, Cancellation pass) {
        Program simpler = program.rewrite(pass::simplify);
        List<Requirement> requirements =
                simpler.requirements().stream().flatMap(pass::split).toList();
        return new Program(simpler.graph(), simpler.outputs(), requirements);
    }

    private Node simplify(Node old, List<Node> operands) {
        Node node = graph.rebuild(old, operands);
        graph.labels().inherit(old, node, "");
        PowerProduct product = product(node);
        if (!product.shortened()) {
            return node;
        }
        Node shorter = build(product);
        products.put(shorter, product.shortened(false));
        products.put(
                shorter.unsigned(),
                product.times(Rational.of(shorter.is(Op.NEGATE) ? -1 : 1)).shortened(false));
        return shorter;
    }

    /** Replaces "a·b ≠ 0" by "a ≠ 0" and "b ≠ 0". */
    private Stream<Requirement> split(Requirement requirement) {
        PowerProduct product = product(requirement.node());
        if (requirement.kind() != Requirement.Kind.NONZERO
                || product.coefficient().signum() == 0) {
            return Stream.of(requirement);
        }
        return product.powers().keySet().stream()
                .filter(f -> product.power(f) > 0)
                .map(requirement::on);
    }

    private PowerProduct product(Node node) {
        PowerProduct product = products.get(node);
        if (product == null) {
            product = switch (node.op()) {
                case CONSTANT -> PowerProduct.of(node.value());
                case NEGATE -> product(node.left()).times(Rational.of(-1));
                case MULTIPLY -> product(node.left()).times(product(node.right()));
                case DIVIDE ->
                    product(node.right()).coefficient().signum() == 0
                            ? PowerProduct.of(node)
                            : product(node.left()).over(product(node.right()));
                case ADD, SUBTRACT -> sum(node);
                case NORM -> norm(node);
                default -> PowerProduct.of(node);
            };
            product = product.isTooLarge() ? PowerProduct.of(node) : product;
            products.put(node, product);
        }
        return product;
    }

    private PowerProduct sum(Node node) {
        PowerProduct left = product(node.left());
        PowerProduct right = product(node.right()).times(Rational.of(node.is(Op.ADD) ? 1 : -1));
        Rational size = left.coefficient().abs();
        PowerProduct common = PowerProduct.common(List.of(left, right))
                .times(size.signum() != 0 && size.equals(right.coefficient().abs()) ? size : Rational.ONE);
        Optional<Polynomial> a = expand(left.over(common));
        Optional<Polynomial> b = expand(right.over(common));
        Optional<Polynomial> total = a.flatMap(first -> b.map(first::plus));
        if (total.isPresent()
                && a.orElseThrow().cancelsWith(b.orElseThrow())
                && total.get().size()
                        <= Math.min(
                                MAX_TERMS_KEPT, Math.max(a.get().size(), b.get().size()))) {
            return total.get().size() == 0
                    ? PowerProduct.of(Rational.ZERO).shortened(true)
                    : common.times(factor(total.get(), List.of(left, right))).shortened(true);
        }
        PowerProduct kept = mergesFractions ? common : common.keeping(f -> left.power(f) != 0 && right.power(f) != 0);
        return factoredSum(node, left, right, kept, kept.powers().equals(common.powers()) ? total : Optional.empty());
    }

    /** A sum as {@code common} times the rest, whose expansion is {@code total}. */
    private PowerProduct factoredSum(
            Node node, PowerProduct left, PowerProduct right, PowerProduct common, Optional<Polynomial> total) {
        boolean nothingCommon =
                common.powers().isEmpty() && common.coefficient().equals(Rational.ONE);
        Node core = nothingCommon ? node : graph.add(build(left.over(common)), build(right.over(common)));
        if (!nothingCommon) {
            graph.labels().inherit(node, core, "raw_");
        }
        return common.times(core.unsigned().op().isSum() ? asFactor(core, total) : product(core))
                .shortened(false);
    }

    /** Factors a norm out of another: ‖v/‖w‖‖ is ‖v‖/‖w‖. A factor of unknown sign has to stay inside. */
    private PowerProduct norm(Node node) {
        List<PowerProduct> entries = node.operands().stream().map(this::product).toList();
        PowerProduct first = entries.get(0);
        PowerProduct common = PowerProduct.common(entries)
                .keeping(f -> f.is(Op.NORM) && entries.stream().allMatch(entry -> entry.power(f) == first.power(f)));
        if (common.powers().isEmpty()) {
            return PowerProduct.of(node);
        }
        Node core = graph.norm(
                entries.stream().map(entry -> build(entry.over(common))).toList());
        graph.labels().inherit(node, core, "");
        return common.times(product(core));
    }

    private PowerProduct asFactor(Node sum, Optional<Polynomial> expansion) {
        Rational sign = Rational.of(sum.is(Op.NEGATE) ? -1 : 1);
        expansion.ifPresent(polynomial -> expansions.putIfAbsent(sum.unsigned(), polynomial.times(sign)));
        return PowerProduct.of(sum.unsigned()).times(sign);
    }

    private PowerProduct factor(Polynomial polynomial, List<PowerProduct> operands) {
        List<Node> candidates = new ArrayList<>(polynomial.leadingMonomial());
        operands.forEach(product -> product.powers().keySet().stream()
                .filter(expansions::containsKey)
                .forEach(candidates::add));
        PowerProduct found = PowerProduct.of(Rational.ONE);
        Polynomial rest = polynomial;
        for (Node candidate : candidates) {
            Polynomial divisor = expansion(candidate);
            Optional<Polynomial> quotient = divisor.size() == 0 ? Optional.empty() : rest.over(divisor);
            if (quotient.isPresent()) {
                rest = quotient.get();
                found = found.times(PowerProduct.of(candidate));
            }
        }
        if (rest.degree() == 0) {
            return found.times(rest.leadingCoefficient());
        }
        Rational content = rest.smallestCoefficient();
        Polynomial primitive = rest.times(content.reciprocal());
        Node built = primitive.build(graph);
        return found.times(content)
                .times(built.unsigned().op().isSum() ? asFactor(built, Optional.of(primitive)) : product(built));
    }

    /** A product with no divisor, multiplied out; or empty if that is long. */
    private Optional<Polynomial> expand(PowerProduct product) {
        Polynomial result = Polynomial.of(product.coefficient(), List.of());
        for (Map.Entry<Node, Integer> entry : product.powers().entrySet()) {
            Node factor = entry.getKey();
            for (int left = entry.getValue(); left != 0; ) {
                Optional<Polynomial> square = left >= 2 && expandsSquare(factor)
                        ? expand(product(graph.sumOfSquares(factor.operands())))
                        : Optional.empty();
                result = result.times(square.orElseGet(() -> expansion(factor)));
                left -= square.isPresent() ? 2 : 1;
                if (left < 0 || result.size() > MAX_TERMS || result.degree() > MAX_DEGREE) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(result);
    }

    private Polynomial expansion(Node factor) {
        Polynomial known = expansions.get(factor);
        return known != null ? known : Polynomial.of(Rational.ONE, List.of(factor));
    }

    /** Whether to write the square of a norm as a sum of squares. That saves a root, but overflows sooner. */
    private boolean expandsSquare(Node factor) {
        return goal == Goal.SPEED && factor.is(Op.NORM);
    }

    private Node build(PowerProduct product) {
        Node numerator = graph.constant(product.coefficient());
        Node denominator = graph.constant(1);
        for (Map.Entry<Node, Integer> entry : product.powers().entrySet()) {
            Node power = power(entry.getKey(), Math.abs(entry.getValue()));
            numerator = entry.getValue() > 0 ? graph.multiply(numerator, power) : numerator;
            denominator = entry.getValue() < 0 ? graph.multiply(denominator, power) : denominator;
        }
        return graph.divide(numerator, denominator);
    }

    private Node power(Node factor, int exponent) {
        if (exponent < 2) {
            return exponent == 0 ? graph.constant(1) : factor;
        }
        Node square = expandsSquare(factor) ? graph.sumOfSquares(factor.operands()) : graph.multiply(factor, factor);
        return graph.multiply(square, power(factor, exponent - 2));
    }
}
