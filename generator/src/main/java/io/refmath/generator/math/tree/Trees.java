package io.refmath.generator.math.tree;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Case;
import io.refmath.generator.math.Expr.Cases;
import io.refmath.generator.math.Expr.Ellipsis;
import io.refmath.generator.math.Expr.Interval;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.Expr.Unary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Traverses and rebuilds expression trees, and limits their height. */
public final class Trees {
    /** The greatest height of a tree. */
    public static final int HEIGHT = 1_000;

    private Trees() {}

    /** The same kind of node with other children, given in the order of {@link Expr#children}, and another position. */
    public static Expr rebuild(Expr expr, List<Expr> children, Position at) {
        if (expr instanceof Literal literal) {
            return new Literal(literal.value(), at);
        } else if (expr instanceof Name name) {
            return new Name(name.text(), at);
        } else if (expr instanceof Unary unary) {
            return new Unary(unary.operator(), children.get(0), at);
        } else if (expr instanceof Binary binary) {
            return new Binary(binary.operator(), children.get(0), children.get(1), at);
        } else if (expr instanceof Juxtaposition) {
            return new Juxtaposition(List.copyOf(children), at);
        } else if (expr instanceof Brackets brackets) {
            return new Brackets(brackets.square(), List.copyOf(children), at);
        } else if (expr instanceof Matrix matrix) {
            int width = matrix.rows().get(0).size();
            return new Matrix(
                    IntStream.range(0, matrix.rows().size())
                            .mapToObj(row -> List.copyOf(children.subList(row * width, (row + 1) * width)))
                            .toList(),
                    at);
        } else if (expr instanceof Cases cases) {
            Deque<Expr> rest = new ArrayDeque<>(children);
            List<Case> rows = new ArrayList<>();
            for (Case row : cases.cases()) {
                rows.add(new Case(rest.remove(), row.condition().map(unused -> rest.remove())));
            }
            return new Cases(List.copyOf(rows), at);
        } else if (expr instanceof Relation relation) {
            return new Relation(List.copyOf(children), relation.comparisons(), at);
        } else if (expr instanceof Sequence) {
            return new Sequence(List.copyOf(children), at);
        } else if (expr instanceof Series series) {
            return new Series(
                    series.product(), (Name) children.get(0), children.get(1), children.get(2), children.get(3), at);
        } else if (expr instanceof Interval interval) {
            return new Interval(interval.closedBelow(), children.get(0), children.get(1), interval.closedAbove(), at);
        }
        return new Ellipsis(at);
    }

    /** A call of a function, which is what notations such as {@code n!} stand for. */
    public static Expr call(String function, List<Expr> arguments, Position at) {
        return new Juxtaposition(List.of(new Name(function, at), new Brackets(false, arguments, at)), at);
    }

    /** The same tree with every node at one position. */
    public static Expr moved(Expr expr, Position at) {
        List<Expr> children = new ArrayList<>();
        for (Expr child : expr.children()) {
            children.add(moved(child, at));
        }
        return rebuild(expr, children, at);
    }

    /** Returns {@code expr}, or refuses it if it is higher than {@link #HEIGHT}. */
    public static Expr bounded(Expr expr) {
        return levels(expr).get(0).get(0);
    }

    /** The nodes at each depth, the root first. It does not recurse, and refuses a tree that is too high. */
    public static List<List<Expr>> levels(Expr expr) {
        List<List<Expr>> levels = new ArrayList<>();
        List<Expr> level = List.of(expr);
        while (!level.isEmpty()) {
            if (levels.size() > HEIGHT) {
                throw tooLong(expr.at());
            }
            levels.add(level);
            level = level.stream().flatMap(node -> node.children().stream()).toList();
        }
        return levels;
    }

    public static Refusal tooLong(Position at) {
        return new Refusal(
                at,
                Code.LIMIT_EXCEEDED,
                "the formula chains more than " + HEIGHT + " operations",
                "split it into several definitions");
    }

    public static Refusal tooDeep(Position at) {
        return new Refusal(
                at,
                Code.LIMIT_EXCEEDED,
                "the formula nests more than " + Limits.NESTING + " deep",
                "split it into several definitions");
    }
}
