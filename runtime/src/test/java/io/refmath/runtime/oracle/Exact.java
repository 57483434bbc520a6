package io.refmath.runtime.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A column-major 4×4 matrix or a vector, to far more digits than a {@code double} has. */
public record Exact(List<BigDecimal> entries) {
    static final MathContext DIGITS = new MathContext(40);

    public static Exact of(double... entries) {
        return of(entries.length, i -> new BigDecimal(entries[i]));
    }

    /** A matrix as it is written on paper. */
    public static Exact rows(Number... entries) {
        return of(
                16,
                i -> entries[i % 4 * 4 + i / 4] instanceof BigDecimal exact
                        ? exact
                        : new BigDecimal(entries[i % 4 * 4 + i / 4].doubleValue()));
    }

    static Exact of(int size, IntFunction<BigDecimal> entry) {
        return new Exact(IntStream.range(0, size).mapToObj(entry).toList());
    }

    public int size() {
        return entries.size();
    }

    public BigDecimal get(int index) {
        return entries.get(index);
    }

    public double[] doubles() {
        return entries.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    /** This matrix times a matrix or a 4-vector. */
    public Exact times(Exact right) {
        return of(right.size(), i -> of(4, k -> get(4 * k + i % 4)).dot(right.part(i - i % 4, 4)));
    }

    /** The inverse of this matrix, by Cramer's rule. The last digits are dropped, so that a true 1 is exactly 1. */
    public Exact inverse() {
        Exact adjugate = of(16, i -> cofactor(i / 4, i % 4));
        Exact inverse = adjugate.over(determinant());
        return of(16, i -> inverse.get(i).round(MathContext.DECIMAL128));
    }

    /** The image of a point under this matrix, after the division by w. */
    public Exact map(Exact point) {
        Exact image = times(of(4, i -> i < 3 ? point.get(i) : BigDecimal.ONE));
        return image.part(0, 3).over(image.get(3));
    }

    Exact part(int from, int count) {
        return new Exact(entries.subList(from, from + count));
    }

    BigDecimal determinant() {
        return part(0, 4).dot(of(4, row -> cofactor(row, 0)));
    }

    Exact plus(Exact other) {
        return of(size(), i -> get(i).add(other.get(i)));
    }

    Exact scaled(BigDecimal factor) {
        return of(size(), i -> get(i).multiply(factor, DIGITS));
    }

    Exact minus(Exact other) {
        return of(size(), i -> get(i).subtract(other.get(i)));
    }

    Exact over(BigDecimal divisor) {
        return of(size(), i -> get(i).divide(divisor, DIGITS));
    }

    BigDecimal dot(Exact other) {
        return IntStream.range(0, size())
                .mapToObj(i -> get(i).multiply(other.get(i)))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .round(DIGITS);
    }

    Exact cross(Exact other) {
        return of(
                3,
                i -> get((i + 1) % 3)
                        .multiply(other.get((i + 2) % 3))
                        .subtract(get((i + 2) % 3).multiply(other.get((i + 1) % 3))));
    }

    Exact unit() {
        return over(dot(this).sqrt(DIGITS));
    }

    private BigDecimal cofactor(int row, int column) {
        Exact[] minor = IntStream.range(0, 4)
                .filter(c -> c != column)
                .mapToObj(c -> of(3, r -> get(4 * c + (r < row ? r : r + 1))))
                .toArray(Exact[]::new);
        BigDecimal determinant = minor[0].dot(minor[1].cross(minor[2]));
        return (row + column) % 2 == 0 ? determinant : determinant.negate();
    }

    @Override
    public String toString() {
        return Arrays.toString(doubles());
    }
}
