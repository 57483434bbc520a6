package io.refmath.generator.ir.loop;

import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.ir.guard.FinitenessCheck;
import io.refmath.generator.ir.guard.GuardBuilder;
import io.refmath.generator.ir.guard.SlowPathBuilder;
import io.refmath.generator.ir.simplify.Reciprocals;
import io.refmath.generator.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits a program into what is done once and what is done for each element. A branch would stop the loop from
 * vectorising, so an element with no answer is marked by adding a poison to its outputs: 0 normally, and otherwise NaN.
 *
 * <pre>r = 1/w   →   p = r + w,   r + (p − p)</pre>
 */
public final class BatchBuilder {
    private BatchBuilder() {}

    public static Kernel.Batch of(Program program, List<Parameter> varying, Precision precision, boolean checks) {
        Graph graph = program.graph();
        Predicate<Node> varies =
                node -> node.is(Op.INPUT) && varying.contains(node.input().parameter());
        Set<Node> perElement = Node.downstream(program.roots(), varies);
        List<Requirement> once = new ArrayList<>();
        List<Node> violations = new ArrayList<>();
        boolean hasCases = !program.branchInputs().isEmpty();
        List<Node> divisors = hasCases ? List.of() : program.divisors();
        for (Requirement r : checks ? program.requirements() : List.<Requirement>of()) {
            if (!perElement.contains(r.node()) && !perElement.contains(r.active())) {
                once.add(r);
            } else if (r.kind() != Requirement.Kind.NONZERO
                    || !GuardBuilder.isImplied(graph, r.node().unsigned(), divisors)) {
                violations.add(r.violation(graph));
            }
        }
        List<Node> outputs = Reciprocals.apply(new Program(graph, Hoisting.apply(program, varies), List.of()))
                .outputs();
        Optional<Node> carrier = carrier(outputs, varies);
        if (checks) {
            List<Node> watched = new ArrayList<>(carrier.map(List::of).orElse(outputs));
            varying.forEach(parameter -> IntStream.range(0, parameter.shape().size())
                    .filter(parameter::isRead)
                    .forEach(i -> watched.add(graph.input(parameter, i))));
            Node poison = poison(graph, watched, hasCases, violations, varies);
            Optional<Node> poisoned = carrier.map(node -> graph.node(Op.ADD, node, poison));
            outputs = outputs.stream()
                    .map(output -> withPoison(graph, output, carrier, poisoned, poison))
                    .toList();
            return batch(graph, outputs, once, poisoned, varies, precision);
        }
        return batch(graph, outputs, once, carrier, varies, precision);
    }

    /** The one factor that all the outputs have, if they have nothing else in common. */
    private static Optional<Node> carrier(List<Node> outputs, Predicate<Node> varies) {
        Set<Node> perElement = Node.downstream(outputs, varies);
        List<Node> shared = Node.uses(outputs).entrySet().stream()
                .filter(use -> use.getValue() > 1
                        && perElement.contains(use.getKey())
                        && !use.getKey().is(Op.INPUT))
                .map(Map.Entry::getKey)
                .toList();
        boolean factor = shared.size() == 1
                && outputs.stream()
                        .map(Node::unsigned)
                        .allMatch(o -> o.is(Op.MULTIPLY) && o.operands().contains(shared.get(0)));
        return factor && outputs.size() > 1 ? Optional.of(shared.get(0)) : Optional.empty();
    }

    /** 0 if the watched nodes are finite and nothing is violated; else NaN. Values inside cases are not checked. */
    private static Node poison(
            Graph graph, List<Node> watched, boolean hasCases, List<Node> violations, Predicate<Node> varies) {
        Set<Node> perElement = Node.downstream(watched, varies);
        Node probe =
                FinitenessCheck.sum(graph, hasCases ? watched : FinitenessCheck.sinks(watched, perElement::contains));
        graph.labels().suggest(probe, "probe");
        Node violated = violations.stream().reduce(graph.truth(false), graph::or);
        Node poison = graph.select(violated, graph.node(Op.NAN), graph.node(Op.SUBTRACT, probe, probe));
        graph.labels().define(poison, "zero_or_NaN");
        return poison;
    }

    private static Node withPoison(
            Graph graph, Node output, Optional<Node> carrier, Optional<Node> poisoned, Node poison) {
        if (carrier.isEmpty()) {
            return graph.add(output, poison);
        }
        Node product = output.unsigned();
        Node other = product.left().equals(carrier.get()) ? product.right() : product.left();
        Node result = graph.multiply(other, poisoned.orElseThrow());
        return output.is(Op.NEGATE) ? graph.negate(result) : result;
    }

    private static Kernel.Batch batch(
            Graph graph,
            List<Node> outputs,
            List<Requirement> once,
            Optional<Node> carrier,
            Predicate<Node> varies,
            Precision precision) {
        carrier.ifPresent(node -> graph.labels().define(node, "factor"));
        Set<Node> perElement = Node.downstream(outputs, varies);
        List<Node> frontier = Stream.concat(
                        Node.reachable(outputs).stream()
                                .filter(perElement::contains)
                                .flatMap(node -> node.operands().stream()),
                        outputs.stream())
                .filter(node -> !perElement.contains(node) && !node.is(Op.CONSTANT) && !node.is(Op.NAN))
                .distinct()
                .toList();
        return new Kernel.Batch(
                graph.labels(),
                outputs,
                frontier,
                SlowPathBuilder.of(new Program(graph, frontier, once)),
                carrier,
                precision);
    }
}
