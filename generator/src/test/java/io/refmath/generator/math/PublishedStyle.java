package io.refmath.generator.math;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Case;
import io.refmath.generator.math.Expr.Cases;
import io.refmath.generator.math.Expr.Interval;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.Expr.Unary;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a tree the way published pages do, with brackets round every operand. It shares no code with the printers. */
enum PublishedStyle {
    /** {@code mfenced}, rows round everything, and invisible operators. */
    FENCED,
    /** Fences as operators, few rows, and nothing between factors. */
    FLAT;

    private static final List<String> COMPARISONS = List.of("=", "&ne;", "&lt;", "&lt;=", "&gt;", "&ge;");

    String markup(Expr expr) {
        if (expr instanceof Literal literal) {
            return "<mn>" + literal.value() + "</mn>";
        } else if (expr instanceof Name name) {
            return "<mi mathvariant='italic'>" + name.text() + "</mi>";
        } else if (expr instanceof Unary unary) {
            return unary(unary, operand(unary.operand()));
        } else if (expr instanceof Binary binary) {
            return binary(binary, operand(binary.left()));
        } else if (expr instanceof Juxtaposition) {
            return operand(expr.children().get(0))
                    + expr.children().stream()
                            .skip(1)
                            .map(factor -> (this == FENCED ? mo("&af;") : "") + laterFactor(factor))
                            .collect(joining());
        } else if (expr instanceof Brackets brackets) {
            return brackets.square() ? fenced("[", expr.children(), "]") : fenced("(", expr.children(), ")");
        } else if (expr instanceof Interval interval) {
            return interval.closedBelow() ? fenced("[", expr.children(), ")") : fenced("(", expr.children(), "]");
        } else if (expr instanceof Matrix matrix) {
            return mo("(")
                    + table(matrix.rows().stream()
                            .map(row -> row.stream().map(this::operand).toList()))
                    + mo(")");
        } else if (expr instanceof Cases cases) {
            return cases(cases.cases());
        } else if (expr instanceof Relation relation) {
            return operand(relation.operands().get(0))
                    + IntStream.range(0, relation.comparisons().size())
                            .mapToObj(i -> mo(COMPARISONS.get(
                                            relation.comparisons().get(i).ordinal()))
                                    + operand(relation.operands().get(i + 1)))
                            .collect(joining());
        } else if (expr instanceof Series series) {
            return "<munderover>" + mo(series.product() ? "&Pi;" : "&Sigma;")
                    + row(markup(series.index()) + mo("=") + operand(series.from())) + row(markup(series.to()))
                    + "</munderover>" + operand(series.body());
        }
        return expr.children().stream().map(this::operand).collect(joining(mo(",")));
    }

    private String unary(Unary unary, String operand) {
        List<Expr> inner = unary.children();
        return switch (unary.operator()) {
            case NEGATE -> mo("-") + operand;
            case COMPLEMENT -> mo("~") + operand;
            case ABSOLUTE -> fenced("&VerticalBar;", inner, "&VerticalBar;");
            case NORM ->
                this == FENCED
                        ? fenced("&DoubleVerticalBar;", inner, "&DoubleVerticalBar;")
                        : fenced("||", inner, "||");
            case FLOOR -> fenced("&LeftFloor;", inner, "&RightFloor;");
            case CEILING -> fenced("&lceil;", inner, "&rceil;");
            case TRANSPOSE -> "<msup>" + row(operand) + "<mi>T</mi></msup>";
            case DEGREES -> "<msup><mrow>" + operand + "</mrow><mo>&deg;</mo></msup>";
        };
    }

    private String binary(Binary binary, String left) {
        String right = operand(binary.right());
        return switch (binary.operator()) {
            case DIVIDE -> "<mfrac>" + row(left) + row(right) + "</mfrac>";
            case POWER -> "<msup>" + row(left) + row(right) + "</msup>";
            case SUBSCRIPT -> "<msub>" + row(left) + row(right) + "</msub>";
            case ROOT -> "<mroot>" + row(left) + row(right) + "</mroot>";
            case SLASH -> left + mo("/") + markup(binary.right());
            case ADD -> left + mo("+") + right;
            case SUBTRACT -> left + mo("&minus;") + right;
            case TIMES -> left + mo("*") + right;
            case CROSS -> left + mo(this == FENCED ? "&times;" : "x") + right;
            case DOT -> left + mo("&CenterDot;") + right;
            case REMAINDER -> left + mo("%") + right;
            case BIT_AND -> left + mo("&amp;") + right;
            case BIT_OR -> left + mo("|") + right;
            case AND -> left + mo("&and;") + right;
            case OR -> left + mo("or") + right;
        };
    }

    /** Drawn brackets would be kept there, so the fences are empty. */
    private String laterFactor(Expr factor) {
        String markup;
        if (factor instanceof Binary binary
                && Set.of(Operator.POWER, Operator.SUBSCRIPT).contains(binary.operator())) {
            markup = binary(binary, laterFactor(binary.left()));
        } else if (factor instanceof Unary unary
                && Set.of(Operation.TRANSPOSE, Operation.DEGREES).contains(unary.operator())) {
            markup = unary(unary, laterFactor(unary.operand()));
        } else {
            markup = factor instanceof Literal ? mo("{") + markup(factor) + mo("}") : markup(factor);
        }
        return "<mfenced open='' close=''>" + row(markup) + "</mfenced>";
    }

    private String cases(List<Case> cases) {
        Function<Case, String> condition =
                row -> row.condition().map(this::markup).orElse("<mi>otherwise</mi>");
        return this == FLAT
                ? mo("{") + table(cases.stream().map(row -> List.of(markup(row.value()), condition.apply(row))))
                : "<mfenced open='{' close=''>"
                        + row(table(cases.stream().map(row -> List.of(markup(row.value()))))
                                + mo("&it;")
                                + table(cases.stream().map(row -> List.of(condition.apply(row)))))
                        + "</mfenced>";
    }

    private String operand(Expr expr) {
        return this == FENCED ? "<mfenced>" + row(markup(expr)) + "</mfenced>" : mo("(") + markup(expr) + mo(")");
    }

    private String fenced(String open, List<Expr> items, String close) {
        boolean bracketed = open.equals("(") || open.equals("[");
        Stream<String> content = items.stream().map(item -> bracketed ? markup(item) : operand(item));
        return this == FLAT
                ? content.collect(joining(mo(","), mo(open), mo(close)))
                : content.map(PublishedStyle::row)
                        .collect(joining("", "<mfenced open='" + open + "' close='" + close + "'>", "</mfenced>"));
    }

    private static String table(Stream<List<String>> rows) {
        return rows.map(cells -> "<mtr><mtd>" + String.join("</mtd><mtd>", cells) + "</mtd></mtr>")
                .collect(joining("", "<mtable>", "</mtable>"));
    }

    private static String row(String content) {
        return "<mrow>" + content + "</mrow>";
    }

    private static String mo(String operator) {
        return "<mo>" + operator + "</mo>";
    }
}
