package io.refmath.generator.ir;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import java.util.List;
import java.util.stream.Stream;

/** How much arithmetic some code does. Negations, absolute values and comparisons are not counted. */
public record Counts(int additions, int multiplications, int divisions, int roots, int calls) {
    private static final Counts NONE = new Counts(0, 0, 0, 0, 0);

    /** For nodes, each computed once. */
    public static Counts of(List<Node> roots) {
        return Node.reachable(roots).stream().map(Counts::of).reduce(NONE, Counts::plus);
    }

    /** For the equations as the page has them: each definition once, and every entry of every product in full. */
    public static Counts asWritten(OptimisedFunction optimised) {
        Counts last = optimised.kind() == OptimisedFunction.Kind.INVERSE ? elimination(optimised.shape(), 1) : NONE;
        return optimised.function().result().reachable().stream()
                .map(Counts::of)
                .reduce(last, Counts::plus);
    }

    /** All the operations, each counted as one. */
    public int total() {
        return additions + multiplications + divisions + roots + calls;
    }

    private static Counts of(Node node) {
        return switch (node.op()) {
            case ADD, SUBTRACT -> additionsAndProducts(1, 0);
            case MULTIPLY, RESCALE -> additionsAndProducts(0, 1);
            case DIVIDE -> new Counts(0, 0, 1, 0, 0);
            case NORM -> norm(node.operands().size());
            case CALL -> call(node.primitive());
            default -> NONE;
        };
    }

    private static Counts of(Term term) {
        int size = term.shape().size();
        Shape operand =
                term.operands().isEmpty() ? Shape.SCALAR : term.operand(0).shape();
        return switch (term.kind()) {
            case ADD, SUBTRACT -> additionsAndProducts(size, 0);
            case SCALE -> additionsAndProducts(0, size);
            case DIVIDE -> new Counts(0, 0, size, 0, 0);
            case PRODUCT -> additionsAndProducts(size * (operand.columns() - 1), size * operand.columns());
            case DOT -> additionsAndProducts(operand.size() - 1, operand.size());
            case CROSS -> additionsAndProducts(3, 6);
            case NORM -> norm(operand.size());
            case INVERSE -> elimination(operand, 1);
            case DETERMINANT -> elimination(operand, 3);
            case CALL -> call(term.primitive());
            default -> NONE;
        };
    }

    /** The leading term of the textbook count: n³ for an inverse, and a third of that for a determinant. */
    private static Counts elimination(Shape shape, int fraction) {
        int steps = shape.size() * shape.rows() / fraction;
        return new Counts(steps, steps, shape.rows(), 0, 0);
    }

    private static Counts additionsAndProducts(int additions, int multiplications) {
        return new Counts(additions, multiplications, 0, 0, 0);
    }

    private static Counts norm(int length) {
        return new Counts(length - 1, length, 0, 1, 0);
    }

    private static Counts call(Primitive function) {
        return function == Primitive.ABS
                ? NONE
                : function == Primitive.SQRT ? new Counts(0, 0, 0, 1, 0) : new Counts(0, 0, 0, 0, 1);
    }

    private Counts plus(Counts other) {
        return new Counts(
                additions + other.additions,
                multiplications + other.multiplications,
                divisions + other.divisions,
                roots + other.roots,
                calls + other.calls);
    }

    @Override
    public String toString() {
        String text = Stream.of(
                        phrase(additions, "addition"),
                        phrase(multiplications, "multiplication"),
                        phrase(divisions, "division"),
                        phrase(roots, "square root"),
                        phrase(calls, "function call"))
                .filter(phrase -> !phrase.isEmpty())
                .collect(joining(", "));
        return text.isEmpty() ? "no arithmetic" : text;
    }

    private static String phrase(int count, String noun) {
        return count == 0 ? "" : count + " " + noun + (count == 1 ? "" : "s");
    }
}
