package io.refmath.generator.ir.derive;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.LinearAlgebra;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.graph.Requirement;
import io.refmath.generator.ir.simplify.IdentityTester;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Inverts a product of matrices in closed form: each factor by cofactors, and then their product in reverse. An entry
 * that equals something already computed becomes that, which is how a rotation's inverse comes out as its transpose.
 *
 * <pre>[c, −s; s, c]   →   [c, s; −s, c]/(c² + s²)   →   [c, s; −s, c]</pre>
 */
public final class Inversion {
    private Inversion() {}

    /** The square matrices that {@code term} is the product of. */
    public static List<Term> factors(Term term) {
        if (term.kind() != Term.Kind.PRODUCT || !term.operand(0).shape().equals(term.shape())) {
            return List.of(term);
        }
        return term.operands().stream()
                .flatMap(operand -> factors(operand).stream())
                .toList();
    }

    /** Takes a program whose outputs are matrices of one shape, one after another. */
    public static Program apply(Program factors, Shape shape) {
        Graph graph = factors.graph();
        LinearAlgebra matrices = new LinearAlgebra(graph);
        List<Requirement> requirements = new ArrayList<>(factors.requirements());
        List<Node> product = List.of();
        for (int start = 0; start < factors.outputs().size(); start += shape.size()) {
            List<Node> factor = factors.outputs().subList(start, start + shape.size());
            LinearAlgebra.Minors minors = matrices.minors(factor);
            Node determinant = minors.determinant();
            List<Node> byCofactors = minors.inverse(determinant);
            graph.checkSize(byCofactors, 2);

            List<Node> known = new ArrayList<>(List.of(graph.constant(0), graph.constant(1)));
            known.addAll(Node.reachable(factor));
            List<Node> all = Stream.of(known, byCofactors, List.of(determinant))
                    .flatMap(List::stream)
                    .toList();
            UnaryOperator<Node> match = new IdentityTester(all).matching(graph, known);

            Node divisor = match.apply(determinant);
            List<Node> inverse = new ArrayList<>(minors.inverse(divisor));
            for (int i = 0; i < inverse.size(); i++) {
                Node same = match.apply(byCofactors.get(i));
                inverse.set(i, known.contains(same.unsigned()) || same.is(Op.CONSTANT) ? same : inverse.get(i));
            }
            requirements.add(
                    new Requirement(Requirement.Kind.NONZERO, divisor, graph.truth(true), "the matrix is singular"));
            product = product.isEmpty() ? inverse : matrices.product(inverse, product, shape.rows());
        }
        return new Program(graph, product, requirements);
    }
}
