package io.refmath.generator.ir.derive;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.LinearAlgebra;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Derives what the product m × F does to each row of m. The constant entries of F are folded in, and the others become
 * inputs.
 *
 * <pre>(m₀, m₁) × [a, 0; b, 1]   →   (m₀·e₀₀ + m₁·e₁₀, m₁)</pre>
 */
public final class RowProducts {
    private RowProducts() {}

    /** For the matrix F that {@code kernel} computes. */
    public static Kernel.RowProduct of(Kernel.Fast kernel, Shape shape) {
        Graph graph = new Graph(Position.of(""));
        Function<String, Node> variable = name -> graph.input(new Parameter(name, Shape.SCALAR, false, false, ""), 0);
        List<Node> row = IntStream.range(0, shape.rows())
                .mapToObj(i -> variable.apply("m" + i))
                .toList();
        Map<Node, Node> entries = new LinkedHashMap<>();
        Node[] matrix = new Node[shape.size()];
        for (int r = 0; r < shape.rows(); r++) {
            for (int c = 0; c < shape.columns(); c++) {
                Node entry = kernel.outputs().get(shape.index(r, c));
                String name = "e" + shape.subscript(shape.index(r, c));
                matrix[shape.index(r, c)] = entry.is(Op.CONSTANT)
                        ? graph.constant(entry.value())
                        : entries.computeIfAbsent(entry, key -> variable.apply(name));
            }
        }
        return new Kernel.RowProduct(
                graph.labels(), new LinearAlgebra(graph).product(row, List.of(matrix), 1), row, entries);
    }
}
