package io.refmath.generator.ir;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.NoAnswer;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.ir.OptimisedFunction.Kernels;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import io.refmath.generator.ir.derive.Inversion;
import io.refmath.generator.ir.derive.RowProducts;
import io.refmath.generator.ir.differentiate.Differentiation;
import io.refmath.generator.ir.graph.Goal;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Lowering;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.ir.guard.GuardBuilder;
import io.refmath.generator.ir.guard.InfiniteArguments;
import io.refmath.generator.ir.guard.PrecisionChoice;
import io.refmath.generator.ir.guard.SpecialCases;
import io.refmath.generator.ir.loop.BatchBuilder;
import io.refmath.generator.ir.simplify.Cancellation;
import io.refmath.generator.ir.simplify.ExactFractions;
import io.refmath.generator.ir.simplify.Factoring;
import io.refmath.generator.ir.simplify.LimitAtInfinity;
import io.refmath.generator.ir.simplify.NormExpansion;
import io.refmath.generator.ir.simplify.Reciprocals;
import io.refmath.generator.ir.vector.Vectoriser;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The entry point of this stage. It simplifies a function twice: for speed, which gives the fast path and its guard, and
 * for range, which gives the slow path and the loops.
 */
public final class Optimiser {
    private final TypedFunction function;
    private final Kind kind;
    private final boolean checks;
    private final Program forSpeed;
    private final Program forRange;

    /**
     * The kernels of a function, followed by those of the functions derived from it.
     *
     * @throws Refusal if no arguments have an answer, a limit does not exist, or the code would be too large
     */
    public static List<OptimisedFunction> optimise(TypedFunction function, BindingClass options) {
        boolean checks = options.checks() && function.options().noAnswer() != NoAnswer.UNCHECKED;
        OptimisedFunction value = new Optimiser(function, Kind.VALUE, checks).finish(options.arithmetic());
        List<OptimisedFunction> all = new ArrayList<>(List.of(value));
        if (value.shape().isSquare()) {
            all.add(product(value));
        }
        if (function.inverse()) {
            all.add(new Optimiser(function, Kind.INVERSE, checks).finish(options.arithmetic()));
        }
        if (!function.variables().isEmpty()) {
            all.add(new Optimiser(function, Kind.JACOBIAN, checks).finish(options.arithmetic()));
            all.add(new Optimiser(function, Kind.WITH_JACOBIAN, checks).finish(options.arithmetic()));
        }
        return List.copyOf(all);
    }

    Optimiser(TypedFunction function, Kind kind, boolean checks) {
        this.function = function;
        this.kind = kind;
        this.checks = checks;
        this.forSpeed = checked(Factoring.apply(simplify(Goal.SPEED)));
        this.forRange = checked(simplify(Goal.RANGE));
    }

    private OptimisedFunction finish(Arithmetic arithmetic) {
        Kernel.Fast floats =
                fast(arithmetic == Arithmetic.FAST ? PrecisionChoice.ofFloat(forSpeed, checks) : Precision.WIDENED);
        Kernel.Fast doubles = fast(Precision.DOUBLE);
        boolean guarded = !floats.guard().isEmpty() || !doubles.guard().isEmpty();
        Optional<Kernel.Slow> slow = guarded ? Optional.of(slow()) : Optional.empty();
        return new OptimisedFunction(function, kind, shape(), checks, withBatch(floats), withBatch(doubles), slow);
    }

    private Shape shape() {
        Shape jacobian = function.jacobianShape();
        return switch (kind) {
            case VALUE, PRODUCT, INVERSE -> function.result().shape();
            case JACOBIAN -> jacobian;
            case WITH_JACOBIAN -> new Shape(jacobian.rows(), 1 + jacobian.columns());
        };
    }

    private Kernels withBatch(Kernel.Fast fast) {
        boolean wanted = kind == Kind.VALUE && !function.varying().isEmpty();
        Optional<Kernel.Batch> batch = wanted ? Optional.of(batch(fast.precision())) : Optional.empty();
        boolean packed = function.options().vector() && (kind == Kind.VALUE || kind == Kind.INVERSE);
        return new Kernels(
                fast, batch, Optional.empty(), packed ? Vectoriser.of(fast, batch) : VectorKernel.Choices.NONE);
    }

    private static OptimisedFunction product(OptimisedFunction value) {
        Function<Kernel.Fast, Kernels> kernels = fast -> new Kernels(
                fast, Optional.empty(), Optional.of(RowProducts.of(fast, value.shape())), VectorKernel.Choices.NONE);
        return new OptimisedFunction(
                value.function(),
                Kind.PRODUCT,
                value.shape(),
                value.checks(),
                kernels.apply(value.fast(true)),
                kernels.apply(value.fast(false)),
                value.slow());
    }

    private Program simplify(Goal goal) {
        boolean inverse = kind == Kind.INVERSE;
        Term result = function.result();
        // A product can have a limit though its factors have none.
        List<Term> parts = inverse && !result.takesLimit() ? Inversion.factors(result) : List.of(result);
        Program lowered =
                kind.hasJacobian() ? Lowering.toDifferentiate(function, goal) : Lowering.of(function, parts, goal);
        Program program = checks && goal == Goal.SPEED ? SpecialCases.remove(lowered) : lowered;
        // Cancellation can put one factor in both numerator and denominator. Its two derivatives would then
        // cancel only up to rounding error.
        if (!kind.hasJacobian() || result.takesLimit()) {
            program = Cancellation.apply(program, goal);
        }
        if (Node.reachable(program.roots()).stream().anyMatch(node -> node.is(Op.INFINITY))) {
            program = Cancellation.apply(LimitAtInfinity.apply(program), goal);
        }
        if (inverse) {
            program = Cancellation.apply(Inversion.apply(program, result.shape()), goal);
        }
        return ExactFractions.apply(kind.hasJacobian() ? differentiate(program, goal) : program);
    }

    private Program differentiate(Program value, Goal goal) {
        Program both = Cancellation.apply(Differentiation.apply(value, function.variables()), goal);
        int first = kind == Kind.JACOBIAN ? value.outputs().size() : 0;
        return new Program(
                both.graph(), both.outputs().subList(first, both.outputs().size()), both.requirements());
    }

    Kernel.Fast fast(Precision precision) {
        Graph graph = forSpeed.graph();
        Optional<GuardBuilder> guard =
                checks ? Optional.of(new GuardBuilder(forSpeed, function.parameters(), precision)) : Optional.empty();
        List<Node> roots = Stream.concat(
                        forSpeed.outputs().stream(), guard.stream().flatMap(g -> g.roots().stream()))
                .toList();
        UnaryOperator<Node> expanded = NormExpansion.apply(graph, roots);
        Program program =
                new Program(graph, forSpeed.outputs().stream().map(expanded).toList(), List.of());
        UnaryOperator<Node> shared =
                Reciprocals.apply(program, roots.stream().map(expanded).toList());
        UnaryOperator<Node> finished = node -> shared.apply(expanded.apply(node));
        return withinSizeLimit(new Kernel.Fast(
                graph.labels(),
                forSpeed.outputs().stream().map(finished).toList(),
                guard.map(g -> g.conditions(finished)).orElse(List.of()),
                precision));
    }

    Kernel.Slow slow() {
        return withinSizeLimit(InfiniteArguments.slowPath(forRange, function.parameters()));
    }

    Kernel.Batch batch(Precision precision) {
        List<Parameter> varying =
                function.varying().stream().map(function::parameter).toList();
        return withinSizeLimit(BatchBuilder.of(forRange, varying, precision, checks));
    }

    /** Refuses a program that is too large, or that no arguments can satisfy. */
    private Program checked(Program program) {
        program.graph().checkSize(program.roots(), 1);
        for (Requirement requirement : program.requirements()) {
            if (requirement.violation(program.graph()).isOne()) {
                throw new Refusal(
                        function.at(),
                        Code.NO_ANSWER,
                        "no arguments of " + function.name() + " have an answer: " + requirement.failure(),
                        "correct the equations, or the values given with let");
            }
        }
        for (Node node : Node.reachable(program.roots())) {
            if (node.is(Op.CONSTANT) && Double.isInfinite(node.value().doubleValue())) {
                throw constantOutOfRange("large");
            }
            boolean scales = node.is(Op.MULTIPLY) || node.is(Op.DIVIDE);
            if (scales && node.operands().stream().anyMatch(Optimiser::underflows)) {
                throw constantOutOfRange("small");
            }
        }
        return program;
    }

    private static boolean underflows(Node node) {
        return node.is(Op.CONSTANT) && Math.abs(node.value().doubleValue()) < Double.MIN_NORMAL;
    }

    private Refusal constantOutOfRange(String size) {
        return new Refusal(
                function.at(),
                Code.LIMIT_EXCEEDED,
                "a constant is too " + size + " for a double",
                "scale the equations");
    }

    private <K extends Kernel> K withinSizeLimit(K kernel) {
        forSpeed.graph().checkSize(kernel.roots(), 1);
        return kernel;
    }
}
