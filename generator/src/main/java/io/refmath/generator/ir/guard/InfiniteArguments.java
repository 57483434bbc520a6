package io.refmath.generator.ir.guard;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Goal;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.simplify.Cancellation;
import io.refmath.generator.ir.simplify.LimitAtInfinity;
import io.refmath.generator.model.Parameter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Extends a slow path to +∞ for the parameters that their page allows to be infinite. The result there is the limit.
 *
 * <pre>(t + a)/(a − t)   →   −1 if t is infinite, and otherwise (t + a)/(a − t)</pre>
 */
public final class InfiniteArguments {
    private InfiniteArguments() {}

    /** The slow path of a program. A parameter in which no limit can be taken must still be finite. */
    public static Kernel.Slow slowPath(Program program, List<Parameter> parameters) {
        Graph graph = program.graph();
        Kernel.Slow slow = SlowPathBuilder.of(program);
        for (Parameter parameter : parameters) {
            Optional<Program> limit = parameter.mayBeInfinite() ? limit(program, parameter) : Optional.empty();
            if (limit.isPresent()) {
                slow = merge(graph, parameter, SlowPathBuilder.of(limit.get()), slow);
            }
        }
        return slow;
    }

    private static Optional<Program> limit(Program program, Parameter parameter) {
        Graph graph = program.graph();
        Node input = graph.input(parameter, 0);
        Program growing = program.rewrite(
                (old, operands) -> old.equals(input) ? graph.node(Op.INFINITY) : graph.rebuild(old, operands));
        try {
            return Optional.of(Cancellation.apply(LimitAtInfinity.apply(growing), Goal.RANGE));
        } catch (Refusal noLimit) {
            return Optional.empty();
        }
    }

    private static Kernel.Slow merge(Graph graph, Parameter parameter, Kernel.Slow limit, Kernel.Slow finite) {
        Node infinite = isInfinite(graph, parameter);
        Set<Kernel.Check> checks = new LinkedHashSet<>();
        for (Parameter other : finite.infinite()) {
            checks.add(new Kernel.Check(
                    graph.and(infinite, isInfinite(graph, other)),
                    other.name() + " and " + parameter.name() + " are both infinite"));
        }
        finite.checks().forEach(check -> checks.add(only(graph, graph.not(infinite), check, limit)));
        limit.checks().forEach(check -> checks.add(only(graph, infinite, check, finite)));
        return new Kernel.Slow(
                graph.labels(),
                IntStream.range(0, finite.outputs().size())
                        .mapToObj(i -> graph.select(
                                graph.not(infinite),
                                finite.outputs().get(i),
                                limit.outputs().get(i)))
                        .toList(),
                List.copyOf(checks),
                limit.inRange().equals(finite.inRange())
                        ? finite.inRange()
                        : graph.or(
                                graph.and(infinite, limit.inRange()),
                                limit.inRange().isOne()
                                        ? finite.inRange()
                                        : graph.and(graph.not(infinite), finite.inRange())),
                Stream.concat(finite.infinite().stream(), Stream.of(parameter)).toList());
    }

    /** A check that applies only under a condition, unless the other path has it too. */
    private static Kernel.Check only(Graph graph, Node condition, Kernel.Check check, Kernel.Slow other) {
        return other.checks().contains(check)
                ? check
                : new Kernel.Check(graph.and(condition, check.violation()), check.failure());
    }

    private static Node isInfinite(Graph graph, Parameter parameter) {
        Node finite = graph.finite(graph.input(parameter, 0));
        graph.labels().define(finite, parameter.name() + "_is_finite");
        return graph.not(finite);
    }
}
