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
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.Expr.Unary;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a tree as LaTeX, in two authors' styles. It shares no code with the parser or the printers. */
enum LatexStyle {
    /** {@code \frac}, {@code \left} and {@code \right}, {@code \operatorname} and {@code bmatrix}. */
    MODERN,
    /** {@code \over}, bare brackets, {@code \rm} and {@code array}, with spaces and comments. */
    PLAIN;

    private static final List<String> COMPARISONS = List.of("=", "\\ne", "<", "\\le", ">", "\\geq");
    private static final Map<String, String> NAMES = Map.of(
            "t_x", "t_x",
            "q''", "q''",
            "theta", "\\theta ",
            "Sigma", "\\Sigma ",
            "n_hat_1'", "\\hat{n}'_1",
            "log_2", "\\log_{2}",
            "infinity", "\\infty ");

    String latex(Expr expr) {
        if (expr instanceof Literal literal) {
            return literal.value().toPlainString();
        } else if (expr instanceof Name name) {
            return name(name.text());
        } else if (expr instanceof Unary unary) {
            return unary(unary);
        } else if (expr instanceof Binary binary) {
            return binary(binary);
        } else if (expr instanceof Juxtaposition row) {
            return factors(row.factors());
        } else if (expr instanceof Brackets brackets) {
            return fenced(brackets.square() ? "[" : "(", list(brackets.items()), brackets.square() ? "]" : ")");
        } else if (expr instanceof Matrix matrix) {
            String rows = matrix.rows().stream()
                    .map(row -> row.stream().map(this::operand).collect(joining(" & ")))
                    .collect(joining(" \\\\ "));
            return this == MODERN
                    ? environment("bmatrix", rows)
                    : fenced("(", environment("array", "{cc}" + rows + "\\\\"), ")");
        } else if (expr instanceof Cases cases) {
            return environment("cases", cases.cases().stream().map(this::row).collect(joining(" \\\\[2pt] ")));
        } else if (expr instanceof Relation relation) {
            return IntStream.range(0, relation.operands().size())
                    .mapToObj(i -> (i == 0
                                    ? ""
                                    : " "
                                            + COMPARISONS.get(relation.comparisons()
                                                    .get(i - 1)
                                                    .ordinal()) + " ")
                            + operand(relation.operands().get(i)))
                    .collect(joining());
        } else if (expr instanceof Series series) {
            return (series.product() ? "\\prod" : "\\sum") + (this == PLAIN ? "\\limits" : "") + "_{"
                    + latex(series.index()) + " = " + operand(series.from()) + "}^{" + operand(series.to()) + "}"
                    + operand(series.body());
        } else if (expr instanceof Interval interval) {
            return fenced(
                    interval.closedBelow() ? "[" : "(", list(expr.children()), interval.closedAbove() ? "]" : ")");
        }
        return list(expr.children());
    }

    private String name(String text) {
        String word = text.replace("_", "\\_");
        return NAMES.getOrDefault(
                text,
                text.length() == 1 ? text : this == MODERN ? "\\operatorname{" + word + "}" : "{\\rm " + word + "}");
    }

    private String unary(Unary unary) {
        String operand = operand(unary.operand());
        return switch (unary.operator()) {
            case NEGATE -> "-" + operand;
            case COMPLEMENT -> "\\text{\\textasciitilde}" + operand;
            case ABSOLUTE -> fenced("|", operand, "|");
            case NORM -> this == MODERN ? fenced("\\|", operand, "\\|") : "\\lVert " + operand + "\\rVert ";
            case FLOOR -> fenced("\\lfloor ", operand, "\\rfloor ");
            case CEILING -> fenced("\\lceil ", operand, "\\rceil ");
            case TRANSPOSE -> operand + (this == MODERN ? "^\\top " : "^{\\rm T}");
            case DEGREES -> operand + "^\\circ ";
        };
    }

    private String binary(Binary binary) {
        String left = operand(binary.left());
        String right = operand(binary.right());
        return switch (binary.operator()) {
            case ADD -> left + " + " + right;
            case SUBTRACT -> left + (this == MODERN ? " - " : " - % a comment\n") + right;
            case TIMES -> left + " \\ast " + right;
            case CROSS -> left + " \\times " + right;
            case DOT -> left + " \\cdot " + right;
            case DIVIDE ->
                this == MODERN ? "\\frac{" + left + "}{" + right + "}" : "{" + left + " \\over " + right + "}";
            case SLASH -> left + " / " + latex(binary.right());
            case POWER -> left + exponent(binary.right());
            case ROOT -> "\\sqrt[{" + right + "}]{" + left + "}";
            case SUBSCRIPT -> left + "_{" + fenced("(", right, ")") + "}";
            case REMAINDER -> left + " \\% " + right;
            case BIT_AND -> left + " \\& " + right;
            case BIT_OR -> left + " \\mid " + right;
            case AND -> left + (this == MODERN ? " \\land " : " \\text{ and } ") + right;
            case OR -> left + (this == MODERN ? " \\lor " : " \\text{ or } ") + right;
        };
    }

    private String factors(List<Expr> factors) {
        StringBuilder text = new StringBuilder(operand(factors.get(0)));
        for (Expr factor : factors.subList(1, factors.size())) {
            boolean power =
                    factor instanceof Binary binary && binary.operator() == Operator.POWER && isSingle(binary.left());
            if (power) {
                text.append(latex(factor.children().get(0))
                        + exponent(factor.children().get(1)));
            } else {
                text.append(isSingle(factor) ? latex(factor) : operand(factor));
            }
        }
        return text.toString();
    }

    /** Without round brackets, a T would be a transpose. */
    private String exponent(Expr exponent) {
        return "^{" + (latex(exponent).equals("T") ? "(T)" : operand(exponent)) + "}";
    }

    private static boolean isSingle(Expr expr) {
        return expr instanceof Brackets brackets && brackets.items().size() == 1;
    }

    private String row(Case row) {
        return operand(row.value())
                + (this == MODERN ? ", & " : " & ")
                + row.condition()
                        .map(test -> this == MODERN ? "\\text{if } " + latex(test) : latex(test))
                        .orElse("\\text{otherwise}");
    }

    private String list(List<Expr> items) {
        return items.stream().map(this::operand).collect(joining(", "));
    }

    /** Drawn braces only group, whereas round brackets after a factor could be a call. */
    private String operand(Expr expr) {
        return fenced("\\{", latex(expr), "\\}");
    }

    private String fenced(String open, String content, String close) {
        return this == MODERN
                ? "\\left" + open + content + "\\right" + close
                : "\\bigl" + open + content + "\\bigr" + close;
    }

    private static String environment(String name, String content) {
        return "\\begin{" + name + "}" + content + "\\end{" + name + "}";
    }
}
