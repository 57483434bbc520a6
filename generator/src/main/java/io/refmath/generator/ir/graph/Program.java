package io.refmath.generator.ir.graph;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What the passes work on: the entries of a result, column by column, and what they require. */
public record Program(Graph graph, List<Node> outputs, List<Requirement> requirements) {
    /** Gives the replacement for a node whose operands have been replaced already. */
    public interface Rule {
        Node apply(Node old, List<Node> operands);
    }

    /** Drops requirements that are always met, or that an earlier one repeats. */
    public Program {
        Set<List<Object>> seen = new HashSet<>();
        requirements = requirements.stream()
                .filter(r -> !r.violation(graph).isZero())
                .filter(r -> seen.add(List.of(r.kind(), r.node().unsigned(), r.active())))
                .toList();
    }

    public List<Node> roots() {
        List<Node> roots = new ArrayList<>(outputs);
        requirements.forEach(requirement -> roots.addAll(List.of(requirement.node(), requirement.active())));
        return roots;
    }

    public Program rewrite(Rule rule) {
        return map(rewrite(graph, roots(), rule));
    }

    public Program map(UnaryOperator<Node> replacement) {
        return new Program(
                graph,
                outputs.stream().map(replacement).toList(),
                requirements.stream()
                        .map(r -> new Requirement(
                                r.kind(), replacement.apply(r.node()), replacement.apply(r.active()), r.failure()))
                        .toList());
    }

    /** Applies a rule bottom-up, and returns the map from old nodes to new. Replacements inherit labels. */
    public static UnaryOperator<Node> rewrite(Graph graph, List<Node> roots, Rule rule) {
        Map<Node, Node> replaced = new HashMap<>();
        UnaryOperator<Node> lookUp = node -> requireNonNull(replaced.get(node));
        for (Node old : Node.reachable(roots)) {
            Node replacement =
                    rule.apply(old, old.operands().stream().map(lookUp).toList());
            graph.labels().inherit(old, replacement, "");
            replaced.put(old, replacement);
        }
        return lookUp;
    }

    /** Every divisor of the outputs. */
    public List<Node> divisors() {
        return Node.reachable(outputs).stream()
                .filter(node -> node.is(Op.DIVIDE) && !node.right().is(Op.CONSTANT))
                .map(Node::right)
                .distinct()
                .toList();
    }

    /** The nodes that feed a comparison or a step function, where one more rounding error could make an output jump. */
    public Set<Node> branchInputs() {
        return new HashSet<>(Node.reachable(Node.reachable(outputs).stream()
                .filter(node -> node.op().isCondition()
                        || (node.is(Op.CALL) && node.primitive().isStepped()))
                .toList()));
    }
}
