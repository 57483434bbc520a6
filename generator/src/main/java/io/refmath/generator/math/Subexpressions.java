package io.refmath.generator.math;

import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Cases;
import io.refmath.generator.math.Expr.Interval;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.Expr.Unary;
import java.util.List;
import java.util.stream.Stream;

/** Implements {@link Expr#children}. */
final class Subexpressions {
    private Subexpressions() {}

    static List<Expr> of(Expr expr) {
        if (expr instanceof Unary unary) {
            return List.of(unary.operand());
        } else if (expr instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expr instanceof Juxtaposition juxtaposition) {
            return juxtaposition.factors();
        } else if (expr instanceof Brackets brackets) {
            return brackets.items();
        } else if (expr instanceof Matrix matrix) {
            return matrix.rows().stream().flatMap(List::stream).toList();
        } else if (expr instanceof Cases cases) {
            return cases.cases().stream()
                    .flatMap(row -> Stream.concat(Stream.of(row.value()), row.condition().stream()))
                    .toList();
        } else if (expr instanceof Relation relation) {
            return relation.operands();
        } else if (expr instanceof Sequence sequence) {
            return sequence.items();
        } else if (expr instanceof Series series) {
            return List.of(series.index(), series.from(), series.to(), series.body());
        } else if (expr instanceof Interval interval) {
            return List.of(interval.from(), interval.to());
        }
        return List.of();
    }
}
