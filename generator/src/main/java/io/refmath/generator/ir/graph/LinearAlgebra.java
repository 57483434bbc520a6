package io.refmath.generator.ir.graph;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.ir.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Linear algebra on lists of nodes, which hold their entries column by column. */
public final class LinearAlgebra {
    private final Graph graph;

    public LinearAlgebra(Graph graph) {
        this.graph = graph;
    }

    public List<Node> product(List<Node> left, List<Node> right, int rows) {
        int inner = left.size() / rows;
        List<Node> entries = new ArrayList<>();
        for (int start = 0; start < right.size(); start += inner) {
            for (int row = 0; row < rows; row++) {
                int first = row;
                List<Node> across = IntStream.range(0, inner)
                        .mapToObj(k -> left.get(first + k * rows))
                        .toList();
                entries.add(dot(across, right.subList(start, start + inner)));
            }
        }
        return entries;
    }

    public Node dot(List<Node> a, List<Node> b) {
        return graph.sum(IntStream.range(0, a.size())
                .mapToObj(i -> graph.multiply(a.get(i), b.get(i)))
                .toList());
    }

    public List<Node> cross(List<Node> a, List<Node> b) {
        return IntStream.range(0, 3)
                .mapToObj(i -> graph.subtract(
                        graph.multiply(a.get((i + 1) % 3), b.get((i + 2) % 3)),
                        graph.multiply(a.get((i + 2) % 3), b.get((i + 1) % 3))))
                .toList();
    }

    /** Whether the last row of a square matrix is the constant (0 … 0 1). */
    static boolean isAffine(List<Node> matrix) {
        int side = (int) Math.sqrt(matrix.size());
        return matrix.get(matrix.size() - 1).isOne()
                && IntStream.range(1, side)
                        .allMatch(column -> matrix.get(column * side - 1).isZero());
    }

    /**
     * Replaces the last column of the inverse of an affine matrix [A, t; 0, 1] by −A⁻¹·t, which is shorter than its
     * cofactors. The inverse of any other matrix is returned as it is.
     */
    public List<Node> withTranslationLast(List<Node> matrix, List<Node> inverse) {
        int side = (int) Math.sqrt(matrix.size());
        int last = matrix.size() - side;
        if (!isAffine(matrix)) {
            return inverse;
        }
        List<Node> moved = product(inverse.subList(0, last), matrix.subList(last, last + side - 1), side);
        List<Node> entries = new ArrayList<>(inverse);
        IntStream.range(0, side - 1).forEach(row -> entries.set(last + row, graph.negate(moved.get(row))));
        return entries;
    }

    /** A⁻¹·v by Cramer's rule, for a matrix of two rows or more. */
    public List<Node> solve(List<Node> square, List<Node> vector) {
        Node determinant = cramerDivisor(square);
        List<Node> solution = new ArrayList<>();
        for (int start = 0; start < square.size(); start += vector.size()) {
            List<Node> replaced = new ArrayList<>(square);
            Collections.copy(replaced.subList(start, start + vector.size()), vector);
            Node numerator = new Minors(replaced, solution.size()).byRowPairs();
            graph.labels().suggest(numerator.unsigned(), "cramer" + solution.size());
            solution.add(graph.divide(numerator, determinant));
        }
        return solution;
    }

    /** The determinant that {@link #solve} divides by, made of the minors that its numerators need anyway. */
    Node cramerDivisor(List<Node> square) {
        Node determinant = minors(square).byRowPairs();
        graph.labels().define(determinant.unsigned(), "determinant");
        return determinant;
    }

    public Minors minors(List<Node> square) {
        return new Minors(square, -1);
    }

    /** Laplace expansion, with each minor computed once. Sets of rows and of columns are bit masks. */
    public final class Minors {
        private final List<Node> entries;
        private final int side;
        private final int all;

        /** The column that holds a right-hand side, and is called v in the names of minors; or −1. */
        private final int replacedColumn;

        private final Map<Integer, Node> known = new HashMap<>();

        private Minors(List<Node> entries, int replacedColumn) {
            this.replacedColumn = replacedColumn;
            this.entries = entries;
            this.side = (int) Math.sqrt(entries.size());
            this.all = (1 << side) - 1;
        }

        /** Expanded along the last row. If that is (0 … 0 1), the result is then exactly the last cofactor. */
        public Node determinant() {
            Node determinant = expansion(all, all, side - 1);
            graph.labels().define(determinant.unsigned(), "determinant");
            return determinant;
        }

        /** The determinant, from the minors of the first two rows and their complements. */
        private Node byRowPairs() {
            Node sum = graph.constant(0);
            for (int first = 0; first < side; first++) {
                for (int second = first + 1; second < side; second++) {
                    int pair = 1 << first | 1 << second;
                    Node term = graph.multiply(minor(0b11, pair), minor(all & ~0b11, all & ~pair));
                    sum = (first + second) % 2 == 1 ? graph.add(sum, term) : graph.subtract(sum, term);
                }
            }
            return sum;
        }

        /** The inverse, given the determinant in whatever form is best. */
        public List<Node> inverse(Node determinant) {
            return IntStream.range(0, entries.size())
                    .mapToObj(i -> {
                        int row = i % side;
                        int column = i / side;
                        Node minor = minor(all & ~(1 << column), all & ~(1 << row));
                        return graph.divide((row + column) % 2 == 0 ? minor : graph.negate(minor), determinant);
                    })
                    .toList();
        }

        private Node minor(int rows, int columns) {
            if (rows == 0) {
                return graph.constant(1);
            }
            Node sum = known.get(rows << side | columns);
            if (sum == null) {
                sum = expansion(rows, columns, expansionRow(rows));
                if (Integer.bitCount(rows) > 1) {
                    graph.labels()
                            .suggest(
                                    sum.unsigned(),
                                    "minor" + digits(rows) + "x"
                                            + digits(columns).replace(String.valueOf(replacedColumn), "v"));
                }
                known.put(rows << side | columns, sum);
            }
            return sum;
        }

        private Node expansion(int rows, int columns, int row) {
            Node sum = graph.constant(0);
            int sign = Integer.bitCount(rows & ((1 << row) - 1));
            for (int column = 0; column < side; column++) {
                if ((columns & 1 << column) != 0) {
                    Node entry = entries.get(column * side + row);
                    Node term = entry.isZero()
                            ? entry
                            : graph.multiply(entry, minor(rows & ~(1 << row), columns & ~(1 << column)));
                    sum = sign++ % 2 == 0 ? graph.add(sum, term) : graph.subtract(sum, term);
                }
            }
            return sum;
        }

        /** Prefers a row whose neighbour (0 with 1, 2 with 3) is already struck out, so that 2×2 minors are shared. */
        private int expansionRow(int rows) {
            return IntStream.range(0, side)
                    .filter(row -> (rows & 1 << row) != 0 && (rows & 1 << (row ^ 1)) == 0)
                    .findFirst()
                    .orElse(Integer.numberOfTrailingZeros(rows));
        }

        private String digits(int mask) {
            return IntStream.range(0, side)
                    .filter(i -> (mask & 1 << i) != 0)
                    .mapToObj(String::valueOf)
                    .collect(joining());
        }
    }
}
