package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds a matrix from a table whose cells may be vectors and matrices. A zero or an I takes its size from its neighbours.
 *
 * <pre>[R, t; 0, 1]   with a 3×3 R and a 3-vector t is 4×4</pre>
 */
final class BlockMatrix {
    private final List<List<Expr>> cells;
    private final TermBuilder terms;

    /** The value of each cell, row by row. A zero or an I has none. */
    private final List<Optional<Term>> values;

    /** The rows in each row of blocks, and the columns in each column of blocks; 0 while that is unknown. */
    private final int[] heights;

    private final int[] widths;

    private BlockMatrix(Expr.Matrix table, TypeChecker checker) {
        this.cells = table.rows();
        this.terms = new TermBuilder(table);
        this.values = Refusal.collecting(
                table.children(),
                cell -> isZero(cell) || checker.isUnsizedIdentity(cell)
                        ? Optional.empty()
                        : Optional.of(checker.value(cell)));
        this.heights = new int[cells.size()];
        this.widths = new int[cells.get(0).size()];
    }

    static Term of(Expr.Matrix table, TypeChecker checker) {
        BlockMatrix matrix = new BlockMatrix(table, checker);
        matrix.measure();
        return matrix.assemble();
    }

    /** A 0, perhaps transposed or with its size as a subscript. */
    private static boolean isZero(Expr cell) {
        Expr base = cell instanceof Expr.Unary unary && unary.operator() == Expr.Operation.TRANSPOSE
                ? unary.operand()
                : cell;
        boolean sized = base instanceof Expr.Binary binary && binary.operator() == Expr.Operator.SUBSCRIPT;
        return SyntaxTrees.isNumber(sized ? base.children().get(0) : base, 0);
    }

    private void measure() {
        for (int row = 0; row < heights.length; row++) {
            for (int column = 0; column < widths.length; column++) {
                Optional<Term> value = value(row, column);
                if (value.isPresent()) {
                    fit(
                            heights,
                            row,
                            value.get().shape().rows(),
                            value.get(),
                            cells.get(row).get(column));
                    fit(
                            widths,
                            column,
                            value.get().shape().columns(),
                            value.get(),
                            cells.get(row).get(column));
                }
            }
        }
        for (int pass = 0; pass < heights.length; pass++) {
            IntStream.range(0, values.size())
                    .forEach(cell -> squareIdentity(cell / widths.length, cell % widths.length));
        }
        for (int row = 0; row < heights.length; row++) {
            for (int column = 0; column < widths.length; column++) {
                Expr cell = cells.get(row).get(column);
                if ((heights[row] == 0 && !isPlainOrRow(cell))
                        || (widths[column] == 0 && !(cell instanceof Expr.Literal))) {
                    throw new TermBuilder(cell)
                            .mismatch(
                                    "cannot tell the size of this block",
                                    "write its entries out, or give an identity its size, as in I_3");
                }
            }
        }
        Arrays.setAll(heights, row -> Math.max(1, heights[row]));
        Arrays.setAll(widths, column -> Math.max(1, widths[column]));
    }

    /** An identity is square, so it passes the height of its row to its column, or the other way. */
    private void squareIdentity(int row, int column) {
        int side = Math.max(heights[row], widths[column]);
        if (isIdentity(row, column) && side > 0) {
            Expr cell = cells.get(row).get(column);
            Term identity = new TermBuilder(cell).identity(new Shape(side, side));
            fit(heights, row, side, identity, cell);
            fit(widths, column, side, identity, cell);
        }
    }

    private boolean isIdentity(int row, int column) {
        return value(row, column).isEmpty() && !isZero(cells.get(row).get(column));
    }

    private static boolean isPlainOrRow(Expr zero) {
        return zero instanceof Expr.Literal || zero instanceof Expr.Unary;
    }

    private static void fit(int[] sizes, int index, int size, Term value, Expr cell) {
        if (sizes[index] != 0 && sizes[index] != size) {
            throw new TermBuilder(cell)
                    .mismatch(
                            TermBuilder.describe(value)
                                    + " does not fit beside the other entries of its row and column",
                            "give the blocks of a row one height and those of a column one width, or pick an entry, as in v[0]");
        }
        sizes[index] = size;
    }

    private Term assemble() {
        Shape shape =
                new Shape(IntStream.of(heights).sum(), IntStream.of(widths).sum());
        int longest = shape.isVector() ? Limits.MATRIX_SIDE * Limits.MATRIX_SIDE : Limits.MATRIX_SIDE;
        if (Math.max(shape.rows(), shape.columns()) > longest) {
            throw terms.refuse(Code.LIMIT_EXCEEDED, "the blocks make a " + shape + ", which is too large", "split it");
        }
        List<Term> entries = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            for (int inner = 0; inner < widths[column]; inner++) {
                for (int row = 0; row < heights.length; row++) {
                    addColumn(row, column, inner, entries);
                }
            }
        }
        return terms.matrix(shape, entries);
    }

    private void addColumn(int row, int column, int inner, List<Term> entries) {
        Optional<Term> block = value(row, column);
        for (int i = 0; i < heights[row]; i++) {
            entries.add(
                    block.isPresent()
                            ? terms.element(block.get(), block.get().shape().index(i, inner))
                            : new TermBuilder(cells.get(row).get(column))
                                    .constant(isIdentity(row, column) && i == inner ? 1 : 0));
        }
    }

    private Optional<Term> value(int row, int column) {
        return values.get(row * widths.length + column);
    }
}
