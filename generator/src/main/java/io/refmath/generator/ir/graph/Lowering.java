package io.refmath.generator.ir.graph;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Precondition;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Failures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes out a function's vectors and matrices entry by entry, and notes what each division, inverse and root requires.
 *
 * <pre>n = v / ‖v‖   →   n_x = v_x / norm(v_x, v_y),  n_y = v_y / norm(v_x, v_y),  requiring norm(v_x, v_y) ≠ 0</pre>
 */
public final class Lowering {
    private static final String AXES = "xyzw";

    /** The side at which the determinants of Cramer's rule share enough minors to beat the inverse. */
    private static final int SOLVED_SIDE = 4;

    private final TypedFunction function;
    private final Graph graph;
    private final LinearAlgebra algebra;
    private final Goal goal;
    private final Map<Term, List<Node>> values = new LinkedHashMap<>();
    private final Map<Term, List<Requirement>> termRequirements = new HashMap<>();

    private Lowering(TypedFunction function, Graph graph, Goal goal) {
        this.function = function;
        this.graph = graph;
        this.algebra = new LinearAlgebra(graph);
        this.goal = goal;
    }

    /** A program whose outputs are the entries of {@code parts}, one part after another. */
    public static Program of(TypedFunction function, List<Term> parts, Goal goal) {
        return new Lowering(function, new Graph(function.at()), goal).program(parts);
    }

    /** The program of the function's result, in a graph that keeps every point that has no derivative. */
    public static Program toDifferentiate(TypedFunction function, Goal goal) {
        return new Lowering(function, new Graph(function.at(), true), goal).program(List.of(function.result()));
    }

    private Program program(List<Term> parts) {
        function.parameters().forEach(this::entries);
        List<Node> outputs =
                parts.stream().flatMap(part -> lower(part).stream()).toList();
        List<Requirement> requirements = new ArrayList<>();
        for (Precondition precondition : function.preconditions()) {
            Node violation = lower(precondition.violation()).get(0);
            // As a difference, a = b is recognised when the same difference is a divisor.
            requirements.add(
                    violation.is(Op.EQUAL)
                            ? unconditional(
                                    Requirement.Kind.NONZERO,
                                    graph.subtract(violation.left(), violation.right()),
                                    precondition.text())
                            : unconditional(Requirement.Kind.HOLDS, graph.not(violation), precondition.text()));
        }
        Map<Term, Node> active = pathConditions(parts);
        values.keySet()
                .forEach(term -> termRequirements
                        .getOrDefault(term, List.of())
                        .forEach(r -> requirements.add(new Requirement(
                                r.kind(), r.node(), active.getOrDefault(term, graph.truth(false)), r.failure()))));
        graph.checkSize(outputs, 4);
        return new Program(graph, outputs, requirements);
    }

    /** The condition under which each term is evaluated. A term inside a case imposes its requirements only then. */
    private Map<Term, Node> pathConditions(List<Term> parts) {
        Map<Term, Node> active = new HashMap<>();
        parts.forEach(part -> active.put(part, graph.truth(true)));
        List<Term> usersFirst = new ArrayList<>(values.keySet());
        Collections.reverse(usersFirst);
        for (Term term : usersFirst) {
            Node own = active.getOrDefault(term, graph.truth(false));
            for (int i = 0; i < term.operands().size(); i++) {
                Node gate = graph.truth(true);
                if (i > 0
                        && Set.of(Term.Kind.CHOICE, Term.Kind.AND, Term.Kind.OR).contains(term.kind())) {
                    Node first = scalar(term, 0);
                    gate = i == 2 || term.kind() == Term.Kind.OR ? graph.not(first) : first;
                }
                active.merge(term.operand(i), graph.and(own, gate), graph::or);
            }
        }
        return active;
    }

    private List<Node> lower(Term term) {
        List<Node> value = values.get(term);
        if (value == null) {
            term.operands().forEach(this::lower);
            value = compute(term);
            values.put(term, value);
        }
        return value;
    }

    private List<Node> compute(Term term) {
        return switch (term.kind()) {
            case CONSTANT -> List.of(graph.constant(Rational.of(term.constant())));
            case PI -> List.of(graph.constant(Rational.approximating(BigDecimalMath.pi(Rational.DIGITS))));
            case INFINITY -> List.of(graph.node(Op.INFINITY));
            case INPUT -> entries(function.parameter(term.name()));
            case NAMED -> label(of(term, 0), term.name(), term.shape());
            case MATRIX -> scalars(term);
            case ELEMENT -> List.of(of(term, 0).get(term.index()));
            case NEGATE -> each(term, i -> graph.negate(of(term, 0).get(i)));
            case ADD ->
                each(term, i -> graph.add(of(term, 0).get(i), of(term, 1).get(i)));
            case SUBTRACT ->
                each(term, i -> graph.subtract(of(term, 0).get(i), of(term, 1).get(i)));
            case SCALE ->
                each(term, i -> graph.multiply(scalar(term, 0), of(term, 1).get(i)));
            case DIVIDE -> quotient(term);
            case PRODUCT -> product(term);
            case DOT -> List.of(algebra.dot(of(term, 0), of(term, 1)));
            case CROSS -> suggest(algebra.cross(of(term, 0), of(term, 1)), "cross", term.shape());
            case NORM -> suggest(List.of(graph.norm(of(term, 0))), "norm" + suffix(term.operand(0)), term.shape());
            case TRANSPOSE ->
                each(
                        term,
                        i -> of(term, 0)
                                .get(term.operand(0)
                                        .shape()
                                        .index(
                                                i / term.shape().rows(),
                                                i % term.shape().rows())));
            case INVERSE -> inverse(term);
            case DETERMINANT -> List.of(algebra.minors(of(term, 0)).determinant());
            case CALL -> List.of(call(term));
            case CHOICE -> choice(term);
            case LESS -> List.of(graph.less(scalar(term, 0), scalar(term, 1)));
            case EQUAL -> List.of(graph.equal(scalar(term, 0), scalar(term, 1)));
            case NOT -> List.of(graph.not(scalar(term, 0)));
            case AND -> List.of(graph.and(scalar(term, 0), scalar(term, 1)));
            case OR -> List.of(graph.or(scalar(term, 0), scalar(term, 1)));
        };
    }

    private List<Node> quotient(Term term) {
        boolean rescaled = goal == Goal.RANGE && isFirstNormalisation(of(term, 0), scalar(term, 1));
        List<Node> dividend =
                rescaled ? rescaled(of(term, 0), "scaled" + suffix(term.operand(0)), term.shape()) : of(term, 0);
        Node divisor = rescaled ? graph.norm(dividend) : scalar(term, 1);
        graph.labels().inherit(scalar(term, 1), divisor, "");
        require(term, Requirement.Kind.NONZERO, divisor, Failures.zeroDivisor(term));
        return each(term, i -> graph.divide(dividend.get(i), divisor));
    }

    /** Whether this is v/‖v‖ for a v made of inputs and sums alone. Scaling v first then prevents overflow. */
    private boolean isFirstNormalisation(List<Node> vector, Node divisor) {
        return divisor.is(Op.NORM)
                && divisor.operands().equals(vector.stream().map(Node::unsigned).toList())
                && Node.reachable(vector).stream()
                        .allMatch(node -> node.is(Op.INPUT)
                                || node.is(Op.NEGATE)
                                || node.op().isSum());
    }

    private List<Node> rescaled(List<Node> entries, String name, Shape shape) {
        Node scale = graph.unitScale(entries);
        graph.labels().suggest(scale, "scale");
        return suggest(
                entries.stream().map(entry -> graph.rescale(entry, scale)).toList(), name, shape);
    }

    /** For speed, (A·B)·v is A·(B·v), and A⁻¹·v is solved for, where that takes fewer operations. */
    private List<Node> product(Term term) {
        List<Node> entries =
                algebra.product(of(term, 0), of(term, 1), term.shape().rows());
        if (goal == Goal.SPEED && term.shape().isVector()) {
            List<Node> fromRight = applied(term.operand(0), of(term, 1));
            if (Node.reachable(fromRight).size() < Node.reachable(entries).size()) {
                entries = fromRight;
                requireSolvable(term.operand(0));
            }
        }
        return suggest(entries, "product", term.shape());
    }

    private List<Node> applied(Term matrix, List<Node> vector) {
        if (isSolved(matrix)) {
            return algebra.solve(of(matrix, 0), vector);
        }
        if (matrix.kind() != Term.Kind.PRODUCT) {
            return algebra.product(lower(matrix), vector, matrix.shape().rows());
        }
        List<Node> inner = applied(matrix.operand(1), vector);
        return applied(matrix.operand(0), suggest(inner, "inner", Shape.vector(inner.size())));
    }

    private static boolean isSolved(Term matrix) {
        return matrix.kind() == Term.Kind.INVERSE && matrix.shape().rows() == SOLVED_SIDE;
    }

    /** Makes each inverse that is solved for test the divisor of Cramer's rule, so that no second determinant is needed. */
    private void requireSolvable(Term matrix) {
        if (isSolved(matrix)) {
            termRequirements.remove(matrix);
            Node determinant = algebra.cramerDivisor(of(matrix, 0));
            require(matrix, Requirement.Kind.NONZERO, determinant, Failures.singular(matrix.operand(0)));
        } else if (matrix.kind() == Term.Kind.PRODUCT) {
            matrix.operands().forEach(this::requireSolvable);
        }
    }

    /** For range, inverts A·D in place of A, where the diagonal D scales each column to about 1. */
    private List<Node> inverse(Term term) {
        int side = term.shape().rows();
        List<Node> matrix = of(term, 0);
        // Only a dense matrix is scaled, or the dense part of an affine one. Scaling would hide a sparse one's algebra.
        int dense = LinearAlgebra.isAffine(matrix) ? side - 1 : side;
        boolean rescaled = goal == Goal.RANGE
                && IntStream.range(0, dense * side)
                        .noneMatch(i -> i % side < dense && matrix.get(i).is(Op.CONSTANT));
        List<Node> scales = IntStream.range(0, side)
                .mapToObj(c -> rescaled && c < dense
                        ? graph.unitScale(matrix.subList(c * side, c * side + dense))
                        : graph.constant(1))
                .toList();
        suggest(scales, "scale", new Shape(1, side));
        List<Node> scaled = each(term, i -> graph.rescale(matrix.get(i), scales.get(i / side)));
        LinearAlgebra.Minors minors = algebra.minors(rescaled ? suggest(scaled, "scaled", term.shape()) : scaled);
        Node determinant = minors.determinant();
        require(term, Requirement.Kind.NONZERO, determinant, Failures.singular(term.operand(0)));
        List<Node> inverse = goal == Goal.SPEED
                ? algebra.withTranslationLast(matrix, minors.inverse(determinant))
                : minors.inverse(determinant);
        return each(term, i -> graph.multiply(inverse.get(i), scales.get(i % side)));
    }

    private Node call(Term term) {
        List<Node> arguments = scalars(term);
        List<Node> roots = term.primitive() == Primitive.SQRT ? basesOfSquares(arguments.get(0)) : List.of();
        if (!roots.isEmpty()) {
            return graph.norm(roots);
        }
        boolean inverseTrig = term.primitive() == Primitive.ASIN || term.primitive() == Primitive.ACOS;
        if (goal == Goal.RANGE && inverseTrig && !arguments.get(0).operands().isEmpty()) {
            arguments = List.of(clampedToOne(arguments.get(0)));
        }
        Node value = term.primitive() == Primitive.ABS
                ? graph.abs(arguments.get(0))
                : graph.call(term.primitive(), arguments.toArray(Node[]::new));
        if (term.primitive().isPartial()) {
            require(term, Requirement.Kind.FINITE, value, Failures.undefined(term));
        }
        return value;
    }

    /** Clamps the argument of asin or acos to ±1, if it is beyond that by no more than rounding error. */
    private Node clampedToOne(Node value) {
        Node clamped =
                graph.call(Primitive.MAX, graph.call(Primitive.MIN, value, graph.constant(1)), graph.constant(-1));
        return graph.select(
                graph.less(graph.abs(value), graph.constant(Rational.ONE.plus(Rational.twoTo(-48)))), clamped, value);
    }

    /** The argument of asin or acos as it was before {@link #clampedToOne}. */
    public static Node unclamped(Node argument) {
        boolean clamped = argument.is(Op.SELECT)
                && argument.right().calls(Primitive.MAX)
                && argument.right().left().calls(Primitive.MIN)
                && argument.right().left().left().equals(argument.operands().get(2));
        return clamped ? argument.operands().get(2) : argument;
    }

    /** The a, b, c of a² + b² + c², so that its square root can become a norm. Empty for any other sum. */
    private static List<Node> basesOfSquares(Node sum) {
        Deque<Node> roots = new ArrayDeque<>();
        for (Node rest = sum; ; rest = rest.left()) {
            Node last = rest.is(Op.ADD) ? rest.right() : rest;
            if (!last.is(Op.MULTIPLY) || !last.left().equals(last.right()) || roots.size() == Limits.MATRIX_SIDE) {
                return List.of();
            }
            roots.addFirst(last.left());
            if (!rest.is(Op.ADD)) {
                return List.copyOf(roots);
            }
        }
    }

    private List<Node> choice(Term term) {
        if (term.operands().size() == 2) {
            require(term, Requirement.Kind.HOLDS, scalar(term, 0), Failures.NO_CASE);
            return of(term, 1);
        }
        return each(
                term,
                i -> graph.select(
                        scalar(term, 0), of(term, 1).get(i), of(term, 2).get(i)));
    }

    private List<Node> label(List<Node> entries, String name, Shape shape) {
        if (shape.isMatrix()) {
            return suggest(entries, name, shape);
        }
        IntStream.range(0, entries.size()).forEach(i -> graph.labels().define(entries.get(i), entry(name, shape, i)));
        return entries;
    }

    private List<Node> suggest(List<Node> entries, String name, Shape shape) {
        IntStream.range(0, entries.size()).forEach(i -> graph.labels().suggest(entries.get(i), entry(name, shape, i)));
        return entries;
    }

    private static String entry(String name, Shape shape, int index) {
        boolean axes = shape.isVector() && shape.size() <= AXES.length();
        return shape.isScalar() ? name : axes ? name + "_" + AXES.charAt(index) : name + shape.subscript(index);
    }

    private static String suffix(Term term) {
        return switch (term.kind()) {
            case NAMED, INPUT -> "_" + term.name();
            case CROSS -> "_cross";
            default -> "";
        };
    }

    private void require(Term term, Requirement.Kind kind, Node node, String failure) {
        termRequirements.computeIfAbsent(term, key -> new ArrayList<>()).add(unconditional(kind, node, failure));
    }

    private Requirement unconditional(Requirement.Kind kind, Node node, String failure) {
        return new Requirement(kind, node, graph.truth(true), failure);
    }

    private List<Node> entries(Parameter parameter) {
        return IntStream.range(0, parameter.shape().size())
                .mapToObj(i -> graph.input(parameter, i))
                .toList();
    }

    private static List<Node> each(Term term, IntFunction<Node> entry) {
        return IntStream.range(0, term.shape().size()).mapToObj(entry).toList();
    }

    private List<Node> scalars(Term term) {
        return term.operands().stream().map(operand -> lower(operand).get(0)).toList();
    }

    private List<Node> of(Term term, int operand) {
        return lower(term.operand(operand));
    }

    private Node scalar(Term term, int operand) {
        return of(term, operand).get(0);
    }
}
