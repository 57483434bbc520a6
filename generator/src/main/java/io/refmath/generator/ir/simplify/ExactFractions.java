package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.Program;
import java.math.BigInteger;
import java.util.Set;

/**
 * Multiplies by a fraction's numerator and divides by its denominator, where the product decides a comparison or a step.
 * The fraction itself would be rounded, and 0.29·100 is then less than 29.
 *
 * <pre>floor(0.29·x)   →   floor(29·x/100)</pre>
 */
public final class ExactFractions {
    /** Whole numbers of this many bits are exact in a float. */
    private static final int MAX_BITS = 24;

    private ExactFractions() {}

    public static Program apply(Program program) {
        Graph graph = program.graph();
        Set<Node> branchInputs = program.branchInputs();
        return program.rewrite((old, operands) -> {
            if (!branchInputs.contains(old) || !old.is(Op.MULTIPLY) || !isShortFraction(old.left())) {
                return graph.rebuild(old, operands);
            }
            Rational fraction = old.left().value();
            return graph.divide(
                    graph.multiply(whole(graph, fraction.numerator()), operands.get(1)),
                    whole(graph, fraction.denominator()));
        });
    }

    private static boolean isShortFraction(Node node) {
        return node.is(Op.CONSTANT)
                && node.value().denominator().bitCount() > 1
                && node.value().denominator().bitLength() <= MAX_BITS
                && node.value().numerator().bitLength() <= MAX_BITS;
    }

    private static Node whole(Graph graph, BigInteger value) {
        return graph.constant(value.longValue());
    }
}
