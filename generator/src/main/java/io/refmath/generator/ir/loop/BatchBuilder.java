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
import io.refmath.generator.ir.guard.RoundingAnalysis;
import io.refmath.generator.ir.guard.SlowPathBuilder;
import io.refmath.generator.ir.simplify.Reciprocals;
import io.refmath.generator.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits a program into what is done once and what is done for each element. A branch would stop the loop from
 * vectorising, so an element with no answer is marked by adding a poison to its outputs: 0 normally, and otherwise NaN.
 *
 * <pre>r = 1/w   →   p = r + w,   r + (p − p)</pre>
 */
public final class BatchBuilder {
    private final Program program;
    private final Graph graph;
    private final List<Parameter> varying;
    private final boolean checks;

    /** The requirements on the shared arguments alone. */
    private final List<Requirement> once = new ArrayList<>();

    /** The conditions under which an element has no answer, and that its outputs would not show. */
    private final List<Node> violations = new ArrayList<>();

    private BatchBuilder(Program program, List<Parameter> varying, boolean checks) {
        this.program = program;
        this.graph = program.graph();
        this.varying = varying;
        this.checks = checks;
        Set<Node> perElement = Node.downstream(program.roots(), this::varies);
        List<Node> divisors = hasCases() ? List.of() : program.divisors();
        for (Requirement r : checks ? program.requirements() : List.<Requirement>of()) {
            if (!perElement.contains(r.node()) && !perElement.contains(r.active())) {
                once.add(r);
            } else if (r.kind() != Requirement.Kind.NONZERO
                    || !GuardBuilder.isImplied(graph, r.node().unsigned(), divisors)) {
                violations.add(r.violation(graph));
            }
        }
    }

    /** The batch for methods of a precision. It may compute in {@code double} where they compute in {@code float}. */
    public static Kernel.Batch of(Program program, List<Parameter> varying, Precision precision, boolean checks) {
        BatchBuilder builder = new BatchBuilder(program, varying, checks);
        return Hoisting.find(program, builder::varies)
                .filter(map ->
                        map.hasPlainCoefficients() || builder.cost(map.outputs()) < builder.cost(program.outputs()))
                .map(map -> builder.projective(map, precision))
                .orElseGet(() -> builder.loop(program.outputs(), precision, Optional.empty()));
    }

    /** Chooses the fastest loop that is as accurate as a single call. */
    private Kernel.Batch projective(ProjectiveMap map, Precision precision) {
        ProjectiveMap scaled = map.scaled();
        if (precision != Precision.FLOAT || (map.hasPlainCoefficients() && !map.isSquare())) {
            return loop(scaled.outputs(), precision, Optional.empty());
        }
        Kernel.Batch wide = loop(scaled.outputs(), Precision.WIDENED, Optional.empty());
        if (map.hasPlainCoefficients()) {
            return loop(scaled.outputs(), precision, Optional.of(new Kernel.Fallback(map.hasStableDivisor(), wide)));
        }
        if (!map.isSquare() || dividesByCancellingSum()) {
            return wide;
        }
        ProjectiveMap centred = map.centred();
        return loop(
                centred.scaled().outputs(), precision, Optional.of(new Kernel.Fallback(centred.hasSmallTerms(), wide)));
    }

    /** Whether the coefficients come from an inverse or the like. Their forms then cancel wherever the origin is. */
    private boolean dividesByCancellingSum() {
        RoundingAnalysis rounding = new RoundingAnalysis(program);
        Set<Node> perElement = Node.downstream(program.roots(), this::varies);
        return program.requirements().stream()
                .filter(r -> r.kind() == Requirement.Kind.NONZERO && !perElement.contains(r.node()))
                .anyMatch(r -> rounding.mayCancel(r.node().unsigned()));
    }

    private Kernel.Batch loop(List<Node> values, Precision precision, Optional<Kernel.Fallback> fallback) {
        List<Node> outputs =
                Reciprocals.apply(new Program(graph, values, List.of())).outputs();
        Optional<Node> carrier = carrier(outputs);
        if (!checks) {
            return batch(outputs, carrier, precision, fallback);
        }
        List<Node> watched = new ArrayList<>(carrier.map(List::of).orElse(outputs));
        varying.forEach(parameter -> IntStream.range(0, parameter.shape().size())
                .filter(parameter::isRead)
                .forEach(i -> watched.add(graph.input(parameter, i))));
        Node poison = poison(watched);
        Optional<Node> poisoned = carrier.map(node -> graph.node(Op.ADD, node, poison));
        return batch(
                outputs.stream()
                        .map(output -> withPoison(output, carrier, poisoned, poison))
                        .toList(),
                poisoned,
                precision,
                fallback);
    }

    private boolean varies(Node node) {
        return node.is(Op.INPUT) && varying.contains(node.input().parameter());
    }

    private boolean hasCases() {
        return !program.branchInputs().isEmpty();
    }

    private int cost(List<Node> outputs) {
        return Node.downstream(outputs, this::varies).size();
    }

    /** Whether it is a varying input, or one less a shared value. That is cheap enough for each loop to repeat. */
    private boolean isShiftedInput(Node node, Set<Node> perElement) {
        return node.is(Op.INPUT)
                || (node.is(Op.SUBTRACT) && node.left().is(Op.INPUT) && !perElement.contains(node.right()));
    }

    /** The values that are computed for each element, and used more than once. */
    private List<Node> reused(List<Node> outputs) {
        Set<Node> perElement = Node.downstream(outputs, this::varies);
        return Node.uses(outputs).entrySet().stream()
                .filter(use -> use.getValue() > 1
                        && perElement.contains(use.getKey())
                        && !isShiftedInput(use.getKey(), perElement))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The one factor that all the outputs have, if they have nothing else in common. */
    private Optional<Node> carrier(List<Node> outputs) {
        List<Node> shared = reused(outputs);
        boolean factor = shared.size() == 1
                && outputs.stream()
                        .map(Node::unsigned)
                        .allMatch(o -> o.is(Op.MULTIPLY) && o.operands().contains(shared.get(0)));
        return factor && outputs.size() > 1 ? Optional.of(shared.get(0)) : Optional.empty();
    }

    /** 0 if the watched nodes are finite and nothing is violated; else NaN. Values inside cases are not checked. */
    private Node poison(List<Node> watched) {
        Set<Node> perElement = Node.downstream(watched, this::varies);
        Node probe =
                FinitenessCheck.sum(graph, hasCases() ? watched : FinitenessCheck.sinks(watched, perElement::contains));
        graph.labels().suggest(probe, "probe");
        Node violated = violations.stream().reduce(graph.truth(false), graph::or);
        Node poison = graph.select(violated, graph.node(Op.NAN), graph.node(Op.SUBTRACT, probe, probe));
        graph.labels().define(poison, "zero_or_NaN");
        return poison;
    }

    private Node withPoison(Node output, Optional<Node> carrier, Optional<Node> poisoned, Node poison) {
        if (carrier.isEmpty()) {
            return graph.add(output, poison);
        }
        Node product = output.unsigned();
        Node other = product.left().equals(carrier.get()) ? product.right() : product.left();
        Node result = graph.multiply(other, poisoned.orElseThrow());
        return output.is(Op.NEGATE) ? graph.negate(result) : result;
    }

    private Kernel.Batch batch(
            List<Node> outputs, Optional<Node> carrier, Precision precision, Optional<Kernel.Fallback> fallback) {
        carrier.ifPresent(node -> graph.labels().define(node, "factor"));
        Set<Node> perElement = Node.downstream(outputs, this::varies);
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
                loops(outputs, carrier, perElement),
                precision,
                fallback);
    }

    private Kernel.Loops loops(List<Node> outputs, Optional<Node> factor, Set<Node> perElement) {
        int inputs = varying.stream().mapToInt(each -> each.shape().size()).sum();
        int parts = inputs == outputs.size() ? Rerolling.parts(outputs, varying, perElement) : 1;
        List<Node> carriers = outputs.size() == 1
                ? LoopFission.carriers(outputs.get(0), perElement)
                : factor.stream().toList();
        boolean independent =
                outputs.size() > 1 && reused(outputs).isEmpty() && LoopFission.vectorises(outputs, perElement);
        return new Kernel.Loops(parts, inputs / parts, independent || !carriers.isEmpty(), carriers);
    }
}
