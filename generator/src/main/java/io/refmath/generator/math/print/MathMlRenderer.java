package io.refmath.generator.math.print;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Case;
import io.refmath.generator.math.Expr.Cases;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Interval;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.math.token.Numbers;
import io.refmath.generator.math.tree.Precedence;
import java.util.List;

/** Builds the MathML Core for an expression, with only the brackets that its precedence needs. */
public final class MathMlRenderer {
    private static final String INVISIBLE_TIMES = "<mo>&#x2062;</mo>";
    private static final String FUNCTION_APPLICATION = "<mo>&#x2061;</mo>";
    private static final String THIN_SPACE = "<mspace width=\"0.17em\"></mspace>";

    private final BottomUpRenderer<String> parts = new BottomUpRenderer<>(this::draw);

    private MathMlRenderer() {}

    /** A {@code math} element for display on a line of its own. */
    public static String math(Expr expr) {
        return "<math display=\"block\">" + new MathMlRenderer().parts.render(expr) + "</math>";
    }

    private String markup(Expr expr, boolean laterFactor) {
        return parts.of(expr, laterFactor);
    }

    private String draw(Expr expr, boolean laterFactor) {
        if (expr instanceof Literal literal) {
            return element("mn", Numbers.write(literal.value()));
        } else if (expr instanceof Name name) {
            return NameRenderer.of(name.text());
        } else if (expr instanceof Unary unary) {
            return unary(unary, laterFactor);
        } else if (expr instanceof Binary binary) {
            return binary(binary, laterFactor);
        } else if (expr instanceof Juxtaposition juxtaposition) {
            return factors(juxtaposition.factors());
        } else if (expr instanceof Brackets brackets) {
            return fenced(brackets.square() ? "[" : "(", list(brackets.items()), brackets.square() ? "]" : ")");
        } else if (expr instanceof Matrix matrix) {
            return fenced("(", table(matrix.rows().stream().map(this::cells).toList()), ")");
        } else if (expr instanceof Cases cases) {
            return fenced("{", table(cases.cases().stream().map(this::cells).toList()), "");
        } else if (expr instanceof Relation relation) {
            return relation(relation);
        } else if (expr instanceof Series series) {
            return series(series);
        } else if (expr instanceof Interval interval) {
            return fenced(
                    interval.closedBelow() ? "[" : "(", list(expr.children()), interval.closedAbove() ? "]" : ")");
        }
        return expr instanceof Sequence ? statements(expr.children()) : element("mi", "…");
    }

    private String unary(Unary unary, boolean laterFactor) {
        Expr operand = unary.operand();
        return switch (unary.operator()) {
            case NEGATE -> row(operator("−") + operand(operand, Precedence.JUXTAPOSITION, false));
            case COMPLEMENT -> row(operator("~") + operand(operand, Precedence.JUXTAPOSITION, false));
            case ABSOLUTE -> fenced("|", markup(operand, false), "|");
            case NORM -> fenced("‖", markup(operand, false), "‖");
            case FLOOR -> fenced("⌊", markup(operand, false), "⌋");
            case CEILING -> fenced("⌈", markup(operand, false), "⌉");
            case DEGREES -> element("msup", base(operand, laterFactor) + operator("∘"));
            case TRANSPOSE -> element("msup", base(operand, laterFactor) + "<mi mathvariant=\"normal\">T</mi>");
        };
    }

    private String binary(Binary binary, boolean laterFactor) {
        Expr left = binary.left();
        Expr right = binary.right();
        return switch (binary.operator()) {
            case ROOT ->
                SpecialForms.isSquareRoot(binary)
                        ? element("msqrt", markup(left, false))
                        : element("mroot", argument(left) + argument(right));
            case DIVIDE -> element("mfrac", argument(left) + argument(right));
            case POWER -> element("msup", base(left, laterFactor) + script(right, SpecialForms.isNamedT(right)));
            case SUBSCRIPT ->
                element(
                        "msub",
                        base(left, laterFactor)
                                + script(
                                        right,
                                        right instanceof Name
                                                || right instanceof Literal
                                                || !Precedence.of(right).isLooserThan(Precedence.PRODUCT)));
            case SLASH -> infix(binary, operator("/"));
            case ADD -> infix(binary, operator("+"));
            case SUBTRACT -> infix(binary, operator("−"));
            case TIMES -> infix(binary, operator("∗"));
            case CROSS -> infix(binary, operator("×"));
            case DOT -> infix(binary, operator("⋅"));
            case REMAINDER -> infix(binary, operator("%"));
            case BIT_AND -> infix(binary, operator("&amp;"));
            case BIT_OR -> infix(binary, "<mo form=\"infix\">|</mo>");
            case AND -> infix(binary, operator("∧"));
            case OR -> infix(binary, operator("∨"));
        };
    }

    /** A chain stays in one row, so that a long sum does not nest. */
    private String infix(Binary binary, String operator) {
        Precedence level = Precedence.of(binary);
        return operand(binary.left(), level, false) + operator + operand(binary.right(), level.tighter(), false);
    }

    private String base(Expr base, boolean laterFactor) {
        String markup = markup(base, laterFactor && Precedence.of(base) == Precedence.SCRIPT);
        return Precedence.of(base) == Precedence.ATOM && !(base instanceof Series)
                ? markup
                : grouped(markup, laterFactor);
    }

    /** Brackets keep a script from joining a name or reading as a transpose. */
    private String script(Expr script, boolean bracketed) {
        return bracketed ? grouped(markup(script, false), false) : argument(script);
    }

    private String factors(List<Expr> factors) {
        StringBuilder markup = new StringBuilder(operand(factors.get(0), Precedence.SCRIPT, false));
        for (int i = 1; i < factors.size(); i++) {
            Expr factor = factors.get(i);
            Expr start = SpecialForms.scriptBase(factor);
            boolean readsAsDigits = start instanceof Literal
                    || (factors.get(i - 1) instanceof Literal
                            && isFraction(factor)
                            && factor.children().get(0) instanceof Literal);
            // A space would end the argument of a function, so only words get one.
            boolean spaced = SpecialForms.isWord(factors.get(i - 1)) || SpecialForms.isWord(factor);
            markup.append(
                    start instanceof Brackets ? FUNCTION_APPLICATION : INVISIBLE_TIMES + (spaced ? THIN_SPACE : ""));
            if (SpecialForms.isBareArgument(factors.get(i - 1), factor)) {
                markup.append(row(markup(factor, false)));
                continue;
            }
            markup.append(
                    readsAsDigits ? grouped(markup(factor, true), true) : operand(factor, Precedence.SCRIPT, true));
        }
        return markup.toString();
    }

    private String relation(Relation relation) {
        StringBuilder markup = new StringBuilder();
        for (int i = 0; i < relation.operands().size(); i++) {
            if (i > 0) {
                markup.append(operator(
                        switch (relation.comparisons().get(i - 1)) {
                            case EQUAL -> "=";
                            case UNEQUAL -> "≠";
                            case LESS -> "&lt;";
                            case LESS_OR_EQUAL -> "≤";
                            case GREATER -> "&gt;";
                            case GREATER_OR_EQUAL -> "≥";
                        }));
            }
            markup.append(operand(relation.operands().get(i), Precedence.RELATION.tighter(), false));
        }
        return markup.toString();
    }

    private String series(Series series) {
        Expr start = new Relation(List.of(series.index(), series.from()), List.of(Comparison.EQUAL), series.at());
        return element("munderover", operator(series.product() ? "∏" : "∑") + argument(start) + argument(series.to()))
                + operand(series.body(), Precedence.PRODUCT, false);
    }

    private String statements(List<Expr> items) {
        boolean equations = items.stream()
                .allMatch(item -> item instanceof Relation relation
                        && relation.comparisons().contains(Comparison.EQUAL));
        return equations
                ? table(items.stream()
                        .map(item -> leftCell(markup(item, false)))
                        .toList())
                : list(items);
    }

    private String cells(List<Expr> row) {
        return row.stream().map(entry -> element("mtd", markup(entry, false))).collect(joining());
    }

    private String cells(Case row) {
        return leftCell(markup(row.value(), false))
                + leftCell(row.condition()
                        .map(test -> element("mtext", "if&#xA0;") + markup(test, false))
                        .orElse(element("mtext", "otherwise")));
    }

    private static String leftCell(String content) {
        return "<mtd style=\"text-align: left\">" + content + "</mtd>";
    }

    private static String table(List<String> rows) {
        return element("mtable", rows.stream().map(row -> element("mtr", row)).collect(joining()));
    }

    private String list(List<Expr> items) {
        return items.stream().map(item -> markup(item, false)).collect(joining(operator(",")));
    }

    private String operand(Expr expr, Precedence loosest, boolean laterFactor) {
        Precedence level =
                isFraction(expr) ? Precedence.ATOM : expr instanceof Series ? Precedence.SUM : Precedence.of(expr);
        String markup = markup(expr, laterFactor && level == Precedence.SCRIPT);
        return level.isLooserThan(loosest) ? grouped(markup, laterFactor) : markup;
    }

    private static boolean isFraction(Expr expr) {
        return expr instanceof Binary binary && binary.operator() == Operator.DIVIDE;
    }

    /** Round brackets after a factor would read as a call or an index. */
    private static String grouped(String content, boolean laterFactor) {
        return laterFactor ? fenced("{", content, "}") : fenced("(", content, ")");
    }

    private static String fenced(String open, String content, String close) {
        return row(operator(open) + row(content) + operator(close));
    }

    private String argument(Expr expr) {
        return expr.children().isEmpty() ? markup(expr, false) : row(markup(expr, false));
    }

    private static String row(String content) {
        return element("mrow", content);
    }

    private static String operator(String symbol) {
        return element("mo", symbol);
    }

    static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
