package io.refmath.generator.ir.guard;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.model.Primitive;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Decides whether the {@code float} methods of a function can compute in {@code float}. */
public final class PrecisionChoice {
    /** The functions that are worth computing in {@code float}. Java has the others in {@code double} only. */
    private static final Set<Primitive> IN_FLOAT = EnumSet.of(
            Primitive.ABS,
            Primitive.MIN,
            Primitive.MAX,
            Primitive.SQRT,
            Primitive.SIN_DEGREES,
            Primitive.COS_DEGREES,
            Primitive.COT_DEGREES);

    private PrecisionChoice() {}

    /** The fastest precision that suits a program, which has a guard if {@code checks}. */
    public static Precision ofFloat(Program program, boolean checks) {
        boolean narrow = Node.reachable(program.roots()).stream().allMatch(node -> suitsFloat(node, program.outputs()));
        return narrow && !(checks && dividesByDeterminant(program)) ? Precision.FLOAT : Precision.WIDENED;
    }

    /** A constant must leave room for arithmetic on it, unless it is only stored. */
    private static boolean suitsFloat(Node node, List<Node> outputs) {
        if (node.is(Op.CALL) && !IN_FLOAT.contains(node.primitive())) {
            return false;
        }
        boolean stored = node.is(Op.CONSTANT) || (node.is(Op.SELECT) && outputs.contains(node));
        int limit = stored ? Float.MAX_EXPONENT : Float.MAX_EXPONENT / 2;
        return Stream.concat(Stream.of(node), node.operands().stream())
                .filter(part -> part.is(Op.CONSTANT) && !part.isZero())
                .allMatch(constant -> Math.abs(Math.getExponent(constant.value().doubleValue())) < limit);
    }

    /**
     * Whether a program divides by a large determinant or the like. In {@code float} that cancels for everyday matrices,
     * so it is both faster and more accurate to compute in {@code double} from the start.
     */
    private static boolean dividesByDeterminant(Program program) {
        ColumnBounds columns = new ColumnBounds(program.graph(), new RoundingAnalysis(program), Precision.WIDENED);
        return program.requirements().stream()
                .anyMatch(r -> r.kind() == Requirement.Kind.NONZERO && columns.suits(r.node()));
    }
}
