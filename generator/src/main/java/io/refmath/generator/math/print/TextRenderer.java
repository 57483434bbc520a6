package io.refmath.generator.math.print;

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
import java.util.ArrayList;
import java.util.List;

/** Lays out an expression as typed text, either on one line for parsing or in aligned columns for reading. */
public final class TextRenderer {
    private final boolean forReading;
    private final BottomUpRenderer<TextBox> boxes = new BottomUpRenderer<>(this::draw);

    private TextRenderer(boolean forReading) {
        this.forReading = forReading;
    }

    /** The canonical form, on one line. */
    public static String line(Expr expr) {
        return new TextRenderer(false).boxes.render(expr).text();
    }

    /** The form for reading: matrices and cases in aligned columns, and each statement on lines of its own. */
    public static List<String> block(Expr expr) {
        List<Expr> statements = expr instanceof Sequence ? expr.children() : List.of(expr);
        return statements.stream()
                .flatMap(statement -> new TextRenderer(true).boxes.render(statement).lines().stream())
                .map(String::stripTrailing)
                .toList();
    }

    private TextBox box(Expr expr, boolean laterFactor) {
        return boxes.of(expr, laterFactor);
    }

    private TextBox draw(Expr expr, boolean laterFactor) {
        if (expr instanceof Literal literal) {
            return TextBox.of(Numbers.write(literal.value()));
        } else if (expr instanceof Name name) {
            return TextBox.of(name.text());
        } else if (expr instanceof Unary unary) {
            return unary(unary, laterFactor);
        } else if (expr instanceof Binary binary) {
            return binary(binary, laterFactor);
        } else if (expr instanceof Juxtaposition juxtaposition) {
            return factors(juxtaposition.factors());
        } else if (expr instanceof Brackets brackets) {
            return brackets.square() ? list(brackets.items()).between("[", "]") : call("", brackets.items());
        } else if (expr instanceof Matrix matrix) {
            return matrix(matrix.rows());
        } else if (expr instanceof Cases cases) {
            return cases(cases.cases());
        } else if (expr instanceof Relation relation) {
            return relation(relation);
        } else if (expr instanceof Series series) {
            Expr start = new Relation(List.of(series.index(), series.from()), List.of(Comparison.EQUAL), series.at());
            return call(series.product() ? "product" : "sum", List.of(start, series.to(), series.body()));
        } else if (expr instanceof Interval interval) {
            return list(expr.children())
                    .between(interval.closedBelow() ? "[" : "(", interval.closedAbove() ? "]" : ")");
        }
        return expr instanceof Sequence ? list(expr.children()) : TextBox.of("...");
    }

    private TextBox unary(Unary unary, boolean laterFactor) {
        Expr operand = unary.operand();
        return switch (unary.operator()) {
            case NEGATE -> negated(operand).between("-", "");
            case COMPLEMENT -> operand(operand, Precedence.JUXTAPOSITION, false).between("~", "");
            case ABSOLUTE -> barred(operand).between("|", "|");
            case NORM -> barred(operand).between("||", "||");
            case FLOOR -> call("floor", List.of(operand));
            case CEILING -> call("ceil", List.of(operand));
            case TRANSPOSE -> base(operand, laterFactor).between("", "^T");
            case DEGREES -> base(operand, laterFactor).between("", "°");
        };
    }

    /** For reading, -(a/b) is shown as -a/b, which has the same value. */
    private TextBox negated(Expr operand) {
        boolean fraction = operand instanceof Binary binary
                && binary.operator() == Operator.DIVIDE
                && Precedence.of(binary.left()) != Precedence.PRODUCT
                && Precedence.of(binary.left()) != Precedence.SIGN;
        return operand(operand, forReading && fraction ? Precedence.PRODUCT : Precedence.JUXTAPOSITION, false);
    }

    /** Bars directly inside bars could be paired in more than one way. */
    private TextBox barred(Expr operand) {
        TextBox box = box(operand, false);
        String text = box.text();
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            depth += "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
            if (character == '|' && depth == 0) {
                return box.between("(", ")");
            }
        }
        return box;
    }

    private TextBox binary(Binary binary, boolean laterFactor) {
        Expr left = binary.left();
        Expr right = binary.right();
        return switch (binary.operator()) {
            case ROOT ->
                SpecialForms.isSquareRoot(binary) ? call("sqrt", List.of(left)) : call("nthroot", binary.children());
            case POWER -> TextBox.beside(base(left, laterFactor), TextBox.of("^"), exponent(right));
            case SUBSCRIPT ->
                TextBox.beside(
                        base(left, laterFactor),
                        call("_", SpecialForms.isTuple(right) ? right.children() : List.of(right)));
            case DIVIDE ->
                infix(
                        binary,
                        "/",
                        SpecialForms.unsigned(right) instanceof Juxtaposition ? Precedence.ATOM : Precedence.SIGN);
            case SLASH -> infix(binary, "/", Precedence.JUXTAPOSITION);
            case ADD -> infix(binary, " + ");
            case SUBTRACT -> infix(binary, " - ");
            case TIMES -> infix(binary, " * ");
            case CROSS -> infix(binary, " × ");
            case DOT -> infix(binary, " · ");
            case REMAINDER -> infix(binary, " % ");
            case BIT_AND -> infix(binary, " & ");
            case BIT_OR -> infix(binary, " | ");
            case AND -> infix(binary, " and ");
            case OR -> infix(binary, " or ");
        };
    }

    private TextBox infix(Binary binary, String symbol) {
        return infix(binary, symbol, Precedence.of(binary).tighter());
    }

    private TextBox infix(Binary binary, String symbol, Precedence right) {
        // With its tight slash, a × b/c would look like a × (b/c).
        boolean bracketed = forReading
                && symbol.equals("/")
                && binary.left() instanceof Binary product
                && (product.operator() == Operator.CROSS || product.operator() == Operator.DOT);
        return TextBox.beside(
                operand(binary.left(), bracketed ? Precedence.SIGN : Precedence.of(binary), false),
                TextBox.of(symbol),
                operand(binary.right(), right, false));
    }

    private TextBox base(Expr base, boolean laterFactor) {
        boolean subscripted = base instanceof Binary binary && binary.operator() == Operator.SUBSCRIPT;
        return operand(base, subscripted ? Precedence.SCRIPT : Precedence.ATOM, laterFactor);
    }

    private TextBox exponent(Expr exponent) {
        if (SpecialForms.isNamedT(exponent)) {
            return call("", List.of(exponent));
        }
        boolean signedScript = Precedence.of(exponent) == Precedence.SIGN
                && !Precedence.of(exponent.children().get(0)).isLooserThan(Precedence.SCRIPT);
        return operand(exponent, signedScript ? Precedence.SIGN : Precedence.SCRIPT, false);
    }

    private TextBox factors(List<Expr> factors) {
        List<TextBox> parts = new ArrayList<>(List.of(operand(factors.get(0), Precedence.SCRIPT, false)));
        for (Expr factor : factors.subList(1, factors.size())) {
            boolean bare = forReading && SpecialForms.isBareArgument(factors.get(parts.size() - 1), factor);
            TextBox box = bare ? box(factor, false) : operand(factor, Precedence.SCRIPT, true);
            if (!bare && Character.isDigit(box.text().charAt(0))) {
                box = grouped(box, true);
            }
            parts.add(SpecialForms.scriptBase(factor) instanceof Brackets ? box : box.between(" ", ""));
        }
        return TextBox.beside(parts);
    }

    private TextBox relation(Relation relation) {
        List<TextBox> parts = new ArrayList<>();
        for (int i = 0; i < relation.operands().size(); i++) {
            if (i > 0) {
                parts.add(TextBox.of(
                        " " + Precedence.spelling(relation.comparisons().get(i - 1)) + " "));
            }
            parts.add(operand(relation.operands().get(i), Precedence.RELATION.tighter(), false));
        }
        return TextBox.beside(parts);
    }

    private TextBox matrix(List<List<Expr>> rows) {
        if (forReading) {
            return TextBox.grid(rows.stream().map(this::boxes).toList(), "[ ", " ]");
        }
        // Without a semicolon, one row would read as a list in square brackets.
        return TextBox.joined(rows.stream().map(this::list).toList(), "; ").between("[", rows.size() == 1 ? ";]" : "]");
    }

    private TextBox cases(List<Case> cases) {
        List<List<TextBox>> rows = new ArrayList<>();
        for (Case row : cases) {
            TextBox condition = row.condition()
                    .map(test -> box(test, false).between("if ", ""))
                    .orElse(TextBox.of("otherwise"));
            rows.add(List.of(box(row.value(), false), condition));
        }
        return forReading
                ? TextBox.grid(rows, "{ ", " }")
                : TextBox.joined(
                                rows.stream()
                                        .map(row -> TextBox.joined(row, " "))
                                        .toList(),
                                "; ")
                        .between("{", "}");
    }

    private TextBox call(String name, List<Expr> arguments) {
        return list(arguments).between(name + "(", ")");
    }

    private TextBox list(List<Expr> items) {
        return TextBox.joined(boxes(items), ", ");
    }

    private List<TextBox> boxes(List<Expr> items) {
        return items.stream().map(item -> box(item, false)).toList();
    }

    private TextBox operand(Expr expr, Precedence loosest, boolean laterFactor) {
        TextBox box = box(expr, laterFactor && Precedence.of(expr) == Precedence.SCRIPT);
        return Precedence.of(expr).isLooserThan(loosest) ? grouped(box, laterFactor) : box;
    }

    private TextBox grouped(TextBox box, boolean laterFactor) {
        return laterFactor && !forReading ? box.between("{", "}") : box.between("(", ")");
    }
}
