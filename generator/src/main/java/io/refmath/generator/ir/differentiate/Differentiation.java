package io.refmath.generator.ir.differentiate;

import io.refmath.generator.ir.Counts;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.differentiate.Partials.Partial;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds its Jacobian to a program. The derivatives are nodes of the same graph, so they share the work of the value.
 *
 * <pre>r = ‖(x, y)‖   →   r, x/r, y/r,  requiring r ≠ 0</pre>
 *
 * <p>It tries forward or reverse mode, as the shape favours, and a mixture of the two, and keeps the shorter code.
 */
public final class Differentiation {
    private final Graph graph;
    private final List<Node> outputs;
    private final List<Node> variables;

    /** The operations that depend on a variable, operands first, each with its partials by the operands that do. */
    private final Map<Node, List<Partial>> partials = new LinkedHashMap<>();

    private Differentiation(Program program, List<Parameter> parameters) {
        this.graph = program.graph();
        this.outputs = program.outputs();
        this.variables = parameters.stream()
                .flatMap(p -> IntStream.range(0, p.shape().size()).mapToObj(i -> graph.input(p, i)))
                .toList();
        Partials rules = new Partials(graph);
        Set<Node> varying = new HashSet<>(variables);
        for (Node node : Node.reachable(outputs)) {
            if (node.operands().stream().anyMatch(varying::contains)) {
                varying.add(node);
                partials.put(
                        node,
                        rules.of(node).stream()
                                .filter(partial -> varying.contains(partial.operand()))
                                .toList());
            }
        }
    }

    /** A program whose outputs are those of this one, and then their derivatives by each entry of each parameter. */
    public static Program apply(Program program, List<Parameter> parameters) {
        int variables = parameters.stream().mapToInt(p -> p.shape().size()).sum();
        EliminationOrder favoured =
                variables <= program.outputs().size() ? EliminationOrder.FORWARD : EliminationOrder.REVERSE;
        return apply(program, parameters, List.of(favoured, EliminationOrder.CHEAPEST_FIRST));
    }

    /** The same, by whichever of these orders gives the fewest operations. */
    public static Program apply(Program program, List<Parameter> parameters, List<EliminationOrder> orders) {
        Program smooth = withoutSquaredRoots(program);
        Differentiation pass = new Differentiation(smooth, parameters);
        List<Node> outputs = orders.stream()
                .map(pass::valueAndJacobian)
                .min(Comparator.comparingInt(nodes -> Counts.of(nodes).total()))
                .orElseThrow();
        List<Requirement> requirements = new ArrayList<>(smooth.requirements());
        requirements.addAll(pass.requirements());
        return new Program(program.graph(), outputs, requirements);
    }

    /** ‖v‖² has a derivative at 0, where ‖v‖ has none. */
    private static Program withoutSquaredRoots(Program program) {
        Graph graph = program.graph();
        return program.rewrite((old, operands) -> {
            Node node = graph.rebuild(old, operands);
            if (!node.is(Op.MULTIPLY) || !node.left().equals(node.right())) {
                return node;
            }
            Node root = node.left();
            return root.is(Op.NORM)
                    ? graph.sumOfSquares(root.operands())
                    : root.calls(Primitive.SQRT) ? root.left() : node;
        });
    }

    private List<Node> valueAndJacobian(EliminationOrder order) {
        return Stream.concat(
                        outputs.stream(), Elimination.jacobian(graph, partials, variables, outputs, order).stream())
                .toList();
    }

    /** A partial derivative must exist only when the branches taken lead through it, from a variable to an output. */
    private List<Requirement> requirements() {
        Map<Node, Node> varies = dependenceOnVariables();
        Map<Node, Node> matters = influenceOnOutputs();
        List<Requirement> requirements = new ArrayList<>();
        partials.forEach((node, byOperand) -> {
            Map<Requirement, Node> active = new LinkedHashMap<>();
            for (Partial partial : byOperand) {
                partial.needs().ifPresent(needs -> active.merge(needs, when(varies, partial.operand()), graph::or));
            }
            active.forEach((needs, condition) -> requirements.add(new Requirement(
                    needs.kind(), needs.node(), graph.and(when(matters, node), condition), needs.failure())));
        });
        return requirements;
    }

    /** For each node, the condition under which it depends on a variable. */
    private Map<Node, Node> dependenceOnVariables() {
        Map<Node, Node> conditions = new HashMap<>();
        variables.forEach(variable -> conditions.put(variable, graph.truth(true)));
        partials.forEach((node, byOperand) -> byOperand.forEach(partial ->
                conditions.merge(node, through(partial, when(conditions, partial.operand())), graph::or)));
        return conditions;
    }

    /** For each node, the condition under which an output depends on it. */
    private Map<Node, Node> influenceOnOutputs() {
        Map<Node, Node> conditions = new HashMap<>();
        outputs.forEach(output -> conditions.put(output, graph.truth(true)));
        List<Node> usersFirst = new ArrayList<>(partials.keySet());
        Collections.reverse(usersFirst);
        for (Node node : usersFirst) {
            for (Partial partial : partials.getOrDefault(node, List.of())) {
                conditions.merge(partial.operand(), through(partial, when(conditions, node)), graph::or);
            }
        }
        return conditions;
    }

    private Node through(Partial partial, Node condition) {
        return graph.and(condition, partial.derivative().taken());
    }

    private Node when(Map<Node, Node> conditions, Node node) {
        return conditions.getOrDefault(node, graph.truth(false));
    }
}
