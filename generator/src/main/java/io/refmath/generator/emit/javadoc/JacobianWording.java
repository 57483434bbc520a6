package io.refmath.generator.emit.javadoc;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.ir.Counts;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What the Javadoc, the report and {@code explain} say of a Jacobian, as plain text. */
public final class JacobianWording {
    private JacobianWording() {}

    /** The first sentence. */
    public static String purpose(OptimisedFunction result) {
        return purpose(result, result.function().name(), UnaryOperator.identity());
    }

    /** The same in markup, where {@code original} stands for the method that is differentiated. */
    static String purpose(OptimisedFunction result, String original, UnaryOperator<String> escape) {
        String what = result.kind() == OptimisedFunction.Kind.JACOBIAN
                ? "The Jacobian of " + original
                : "The value of " + original + " and its Jacobian";
        return result.function().variables().stream()
                .map(Parameter::name)
                .map(escape)
                .collect(joining(", ", what + " by ", "."));
    }

    /** Paragraphs on the rows and columns, the units and the kinks. */
    public static List<String> description(TypedFunction function) {
        Shape shape = function.jacobianShape();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("The Jacobian is " + shape.rows() + "×" + shape.columns()
                + ". It has a row for each entry of the result"
                + (function.result().shape().isMatrix() ? ", in column-major order," : ",")
                + " and a column for each of "
                + function.variables().stream().map(JacobianWording::columns).collect(joining(", ")) + ".");
        List<String> angles = function.variables().stream()
                .filter(Parameter::degrees)
                .map(Parameter::name)
                .toList();
        if (!angles.isEmpty()) {
            paragraphs.add("The derivatives by " + String.join(", ", angles) + " are per degree.");
        }
        if (function.result().reachable().stream().anyMatch(JacobianWording::branches)) {
            paragraphs.add("At a kink or a step, it is the derivative of the branch taken. At a tie, abs takes the"
                    + " positive branch, min and max their first argument, and clamp the value that it clamps.");
        }
        return paragraphs;
    }

    /** Lines for {@code explain}: the wording, which entries are always zero, the cost and the refusals. */
    public static List<String> explanation(OptimisedFunction withJacobian) {
        TypedFunction function = withJacobian.function();
        List<Node> outputs = withJacobian.fast(false).outputs();
        int rows = withJacobian.shape().rows();
        List<String> lines = new ArrayList<>(List.of(purpose(withJacobian)));
        lines.addAll(description(function));
        lines.add("An entry shown as 0 is always zero, and costs nothing:");
        for (int row = 0; row < rows; row++) {
            int first = rows + row;
            lines.add(IntStream.range(0, function.jacobianShape().columns())
                    .mapToObj(column -> outputs.get(first + column * rows).isZero() ? "0" : "*")
                    .collect(joining(" ", "  ", "")));
        }
        lines.add("Together they take " + Counts.of(outputs) + ".");
        Wording.failures(withJacobian).forEach(failure -> lines.add("No answer if " + failure + "."));
        return lines;
    }

    private static String columns(Parameter variable) {
        return variable.shape().isScalar()
                ? variable.name()
                : variable.name() + "[0] to " + variable.name() + "["
                        + (variable.shape().size() - 1) + "]";
    }

    private static boolean branches(Term term) {
        return term.kind() == Term.Kind.CHOICE
                || (term.kind() == Term.Kind.CALL
                        && (term.primitive().isStepped()
                                || List.of(Primitive.ABS, Primitive.MIN, Primitive.MAX, Primitive.ATAN2)
                                        .contains(term.primitive())));
    }
}
