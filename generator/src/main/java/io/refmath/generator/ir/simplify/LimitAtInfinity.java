package io.refmath.generator.ir.simplify;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.model.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Takes the limit as one parameter grows without bound, by keeping only the leading term c·tᵈ of every value.
 *
 * <pre>(t + a)/(a − t)   →   −1          2·t·a/(a − t)   →   −2·a</pre>
 */
public final class LimitAtInfinity {
    private record LeadingTerm(Node coefficient, int degree) {}

    private static final int MAX_DEGREE = 1_000;

    private final Graph graph;
    private final Map<Node, LeadingTerm> leading = new HashMap<>();
    private final Set<Node> growing;
    private final List<Requirement> assumptions = new ArrayList<>();

    private LimitAtInfinity(Program program) {
        this.graph = program.graph();
        this.growing = Node.downstream(program.roots(), node -> node.is(Op.INFINITY));
    }

    public static Program apply(Program program) {
        LimitAtInfinity pass = new LimitAtInfinity(program);
        for (Node node : Node.reachable(program.roots())) {
            LeadingTerm term = pass.growing.contains(node) ? pass.lead(node) : new LeadingTerm(node, 0);
            if (Math.abs(term.degree()) > MAX_DEGREE) {
                throw pass.unknown("the powers are too high");
            }
            if (term.degree() == 0) {
                pass.graph.labels().inherit(node, term.coefficient(), "");
            }
            pass.leading.put(node, term);
        }
        // A requirement holds for every large t when it holds for the leading coefficient.
        List<Requirement> requirements =
                new ArrayList<>(program.map(node -> pass.of(node).coefficient()).requirements());
        requirements.addAll(pass.assumptions);
        return new Program(
                program.graph(), program.outputs().stream().map(pass::limit).toList(), requirements);
    }

    private LeadingTerm of(Node node) {
        return requireNonNull(leading.get(node));
    }

    private Node limit(Node node) {
        LeadingTerm term = of(node);
        if (term.degree() > 0) {
            throw new Refusal(
                    graph.at(),
                    Code.NO_LIMIT,
                    "a value grows without limit as the parameter does",
                    "give it a finite value");
        }
        return term.degree() == 0 ? term.coefficient() : graph.constant(0);
    }

    private LeadingTerm lead(Node node) {
        List<LeadingTerm> of = node.operands().stream().map(this::of).toList();
        List<Node> coefficients = of.stream().map(LeadingTerm::coefficient).toList();
        return switch (node.op()) {
            case INFINITY -> new LeadingTerm(graph.constant(1), 1);
            case NEGATE ->
                new LeadingTerm(graph.negate(coefficients.get(0)), of.get(0).degree());
            case ADD -> sum(of.get(0), of.get(1));
            case SUBTRACT -> difference(of.get(0), of.get(1));
            case MULTIPLY, RESCALE ->
                new LeadingTerm(
                        graph.rebuild(node, coefficients),
                        of.get(0).degree() + of.get(1).degree());
            case DIVIDE ->
                new LeadingTerm(
                        graph.rebuild(node, coefficients),
                        of.get(0).degree() - of.get(1).degree());
            case NORM -> norm(of);
            case UNIT_SCALE -> new LeadingTerm(graph.constant(1), 0);
            case CALL -> call(node, of.get(0));
            case LESS, EQUAL -> comparison(node, difference(of.get(0), of.get(1)));
            case SELECT ->
                coefficients.get(0).is(Op.CONSTANT) ? of.get(coefficients.get(0).isOne() ? 1 : 2) : continuous(node);
            default -> continuous(node);
        };
    }

    /** The leading term decides a comparison only where its coefficient is not zero. */
    private LeadingTerm comparison(Node node, LeadingTerm difference) {
        if (!isMonomial(node)) {
            assume(Requirement.Kind.NONZERO, difference.coefficient());
        }
        return new LeadingTerm(graph.rebuild(node, List.of(difference.coefficient(), graph.constant(0))), 0);
    }

    /** Whether the two sides of a comparison differ by exactly c·tᵈ, with no lower terms. */
    private boolean isMonomial(Node comparison) {
        return comparison.operands().stream().anyMatch(Node::isZero)
                && Node.reachable(comparison.operands()).stream()
                        .filter(growing::contains)
                        .map(Node::op)
                        .allMatch(Set.of(Op.INFINITY, Op.NEGATE, Op.MULTIPLY, Op.DIVIDE)::contains);
    }

    private void assume(Requirement.Kind kind, Node node) {
        assumptions.add(new Requirement(kind, node, graph.truth(true), "the limit is not known for these arguments"));
    }

    private LeadingTerm difference(LeadingTerm a, LeadingTerm b) {
        return sum(a, new LeadingTerm(graph.negate(b.coefficient()), b.degree()));
    }

    private LeadingTerm sum(LeadingTerm a, LeadingTerm b) {
        if (a.coefficient().isZero() || b.coefficient().isZero()) {
            return a.coefficient().isZero() ? b : a;
        }
        if (a.degree() != b.degree()) {
            return a.degree() > b.degree() ? a : b;
        }
        Node coefficient = graph.add(a.coefficient(), b.coefficient());
        if (new IdentityTester(List.of(coefficient)).isZero(coefficient)) {
            throw unknown("the leading terms of a sum cancel");
        }
        return new LeadingTerm(coefficient, a.degree());
    }

    private LeadingTerm norm(List<LeadingTerm> entries) {
        int degree = entries.stream().mapToInt(LeadingTerm::degree).max().orElseThrow();
        return new LeadingTerm(
                graph.norm(entries.stream()
                        .filter(e -> e.degree() == degree)
                        .map(LeadingTerm::coefficient)
                        .toList()),
                degree);
    }

    private LeadingTerm call(Node node, LeadingTerm argument) {
        if (node.calls(Primitive.ABS)) {
            return new LeadingTerm(graph.abs(argument.coefficient()), argument.degree());
        }
        if (node.calls(Primitive.SQRT) && argument.degree() % 2 == 0) {
            return new LeadingTerm(graph.call(Primitive.SQRT, argument.coefficient()), argument.degree() / 2);
        }
        if (node.primitive().isStepped()) {
            throw unknown("it passes through a step");
        }
        if (node.calls(Primitive.ATAN2) && growing.contains(node.left())) {
            // The angle jumps where the first argument reaches 0, unless the second is positive.
            Node right = graph.less(graph.constant(0), limit(node.right()));
            assume(
                    Requirement.Kind.HOLDS,
                    graph.or(right, graph.not(graph.equal(limit(node.left()), graph.constant(0)))));
        }
        return continuous(node);
    }

    /** A function of the limits of its arguments. If that is 0, nothing is known of how fast it gets there. */
    private LeadingTerm continuous(Node node) {
        if (node.operands().stream().anyMatch(operand -> of(operand).degree() > 0)) {
            throw unknown("it passes through a function that is not rational");
        }
        Node value =
                graph.rebuild(node, node.operands().stream().map(this::limit).toList());
        if (value.isZero() && !node.op().isCondition()) {
            throw unknown("a function of it tends to 0");
        }
        return new LeadingTerm(value, 0);
    }

    private Refusal unknown(String cause) {
        return new Refusal(
                graph.at(),
                Code.NO_LIMIT,
                "cannot take the limit: " + cause,
                "write the limit out with amend, or give the parameter a finite value");
    }
}
