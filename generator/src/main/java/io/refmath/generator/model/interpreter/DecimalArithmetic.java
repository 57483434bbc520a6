package io.refmath.generator.model.interpreter;

import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Arithmetic to a fixed number of digits, in which a sum that cancels down to rounding noise is exactly zero. */
record DecimalArithmetic(MathContext digits) {
    private static final int LARGEST_MAGNITUDE = 100_000;

    /** What Gauss-Jordan elimination finds. A singular matrix has no inverse. */
    record Elimination(BigDecimal determinant, Optional<List<BigDecimal>> inverse) {}

    BigDecimal add(BigDecimal a, BigDecimal b) {
        BigDecimal sum = a.add(b, digits);
        int lost = Math.max(Digits.magnitude(a), Digits.magnitude(b)) - Digits.magnitude(sum);
        return lost > digits.getPrecision() - Digits.NOISY_DIGITS ? BigDecimal.ZERO : sum;
    }

    BigDecimal subtract(BigDecimal a, BigDecimal b) {
        return add(a, b.negate());
    }

    BigDecimal multiply(BigDecimal a, BigDecimal b) {
        BigDecimal product = a.multiply(b, digits);
        if (Digits.magnitude(product) > LARGEST_MAGNITUDE) {
            throw new ArithmeticException("the product is too large");
        }
        return Digits.magnitude(product) < -LARGEST_MAGNITUDE ? BigDecimal.ZERO : product;
    }

    BigDecimal dot(List<BigDecimal> a, List<BigDecimal> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> multiply(a.get(i), b.get(i)))
                .reduce(BigDecimal.ZERO, this::add);
    }

    List<BigDecimal> product(List<BigDecimal> left, List<BigDecimal> right, Shape leftShape) {
        List<BigDecimal> entries = new ArrayList<>();
        for (int start = 0; start < right.size(); start += leftShape.columns()) {
            for (int row = 0; row < leftShape.rows(); row++) {
                entries.add(dot(row(left, leftShape, row), right.subList(start, start + leftShape.columns())));
            }
        }
        return entries;
    }

    Elimination eliminate(List<BigDecimal> matrix, Shape shape) {
        int n = shape.rows();
        List<List<BigDecimal>> rows = new ArrayList<>();
        for (int r = 0; r < n; r++) {
            List<BigDecimal> row = new ArrayList<>(row(matrix, shape, r));
            row.addAll(Collections.nCopies(n, BigDecimal.ZERO));
            row.set(n + r, BigDecimal.ONE);
            rows.add(row);
        }
        BigDecimal determinant = BigDecimal.ONE;
        for (int c = 0; c < n; c++) {
            int column = c;
            int best = IntStream.range(c, n)
                    .boxed()
                    .max(Comparator.comparing(r -> rows.get(r).get(column).abs()))
                    .orElseThrow();
            Collections.swap(rows, c, best);
            List<BigDecimal> pivotRow = rows.get(c);
            BigDecimal pivot = pivotRow.get(c);
            if (pivot.signum() == 0) {
                return new Elimination(BigDecimal.ZERO, Optional.empty());
            }
            determinant = multiply(determinant, best == c ? pivot : pivot.negate());
            pivotRow.replaceAll(entry -> entry.divide(pivot, digits));
            for (int r = 0; r < n; r++) {
                List<BigDecimal> row = rows.get(r);
                BigDecimal factor = r == c ? BigDecimal.ZERO : row.get(c);
                for (int k = 0; k < 2 * n; k++) {
                    row.set(k, subtract(row.get(k), multiply(factor, pivotRow.get(k))));
                }
            }
        }
        List<BigDecimal> inverse = IntStream.range(0, n * n)
                .mapToObj(i -> rows.get(i % n).get(n + i / n))
                .toList();
        return new Elimination(determinant, Optional.of(inverse));
    }

    static List<BigDecimal> row(List<BigDecimal> matrix, Shape shape, int row) {
        return IntStream.range(0, shape.columns())
                .mapToObj(column -> matrix.get(shape.index(row, column)))
                .toList();
    }
}
