package io.refmath.generator.emit.javadoc;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Labels;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a kernel back into equations, so that a derived method can show its own matrix beside those of its pages.
 *
 * <pre>t = 1/w,  m₀ = a·t,  m₁ = t   →   [a/w, 1/w]</pre>
 */
public final class SimplifiedMatrix {
    /** A value of no more nodes than this is written out wherever it is used. */
    private static final int LARGEST_REPEATED = 3;

    /** Nobody reads more definitions than this. */
    private static final int MOST_DEFINITIONS = 40;

    /** A wider Jacobian would not fit on a page. */
    private static final int MOST_COLUMNS = 6;

    private static final int LARGEST_ENTRY = 12;
    private static final int LARGEST_DEFINITION = 40;
    private static final MathContext DIGITS = new MathContext(10);
    private static final Position NOWHERE = Position.of("");

    private final Kernel.Fast kernel;
    private final Map<Node, Integer> uses;
    private final Map<Node, Expr> written = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final List<Expr> equations = new ArrayList<>();

    private SimplifiedMatrix(OptimisedFunction result) {
        this.kernel = result.fast(false);
        this.uses = new HashMap<>(Node.uses(kernel.outputs()));
        // A divisor is written wherever its reciprocal is used.
        Map.copyOf(uses).forEach((node, count) -> {
            if (isReciprocal(node)) {
                uses.merge(node.right(), count - 1, Integer::sum);
            }
        });
        result.function().parameters().forEach(parameter -> names.add(parameter.name()));
    }

    /** Definitions and then the matrix. There are none if one page shows the matrix as it is, or it is too long to read. */
    public static List<Expr> of(OptimisedFunction result) {
        TypedFunction function = result.function();
        if (result.kind().hasJacobian()) {
            boolean shown = result.kind() == OptimisedFunction.Kind.JACOBIAN
                    && result.shape().columns() <= MOST_COLUMNS;
            return shown ? new SimplifiedMatrix(result).write(result.shape()) : List.of();
        }
        boolean derived = result.kind() == OptimisedFunction.Kind.INVERSE
                || function.sources().size() > 1
                || !function.fixed().isEmpty();
        return derived && result.shape().isMatrix() ? new SimplifiedMatrix(result).write(result.shape()) : List.of();
    }

    private List<Expr> write(Shape shape) {
        for (Node node : Node.reachable(kernel.outputs())) {
            Expr value = expression(node);
            written.put(node, needsName(node, size(value)) ? define(node, value) : value);
        }
        equations.add(new Expr.Matrix(
                IntStream.range(0, shape.rows())
                        .mapToObj(row -> IntStream.range(0, shape.columns())
                                .mapToObj(column -> of(kernel.outputs().get(shape.index(row, column))))
                                .toList())
                        .toList(),
                NOWHERE));
        return equations.size() > MOST_DEFINITIONS ? List.of() : equations;
    }

    private boolean needsName(Node node, int size) {
        if (node.operands().isEmpty() || node.op().isCondition() || isReciprocal(node) || node.is(Op.NEGATE)) {
            return false;
        }
        boolean worthNaming = size > LARGEST_REPEATED || nameOnPage(node).isPresent();
        if (node.is(Op.SELECT)) {
            return true;
        }
        boolean isEntry =
                kernel.outputs().stream().anyMatch(output -> output.unsigned().equals(node));
        return (worthNaming && uses.getOrDefault(node, 0) > 1) || size > (isEntry ? LARGEST_ENTRY : LARGEST_DEFINITION);
    }

    private Optional<String> nameOnPage(Node node) {
        return kernel.labels().of(node).filter(Labels.Label::wanted).map(Labels.Label::name);
    }

    private Expr define(Node node, Expr value) {
        String name = nameOnPage(node).orElse("k_1");
        for (int number = 1; !names.add(name); number++) {
            name = "k_" + number;
        }
        Expr symbol = name(name);
        equations.add(relation(symbol, Expr.Comparison.EQUAL, value));
        return symbol;
    }

    private Expr expression(Node node) {
        return switch (node.op()) {
            case CONSTANT -> constant(node.value());
            case INPUT -> input(node.input());
            case NEGATE -> new Expr.Unary(Operation.NEGATE, of(node.left()), NOWHERE);
            case ADD -> binary(Operator.ADD, node);
            case SUBTRACT -> binary(Operator.SUBTRACT, node);
            case MULTIPLY -> product(node.left(), node.right());
            case DIVIDE ->
                Fraction.of(of(node.left()))
                        .times(Fraction.of(of(node.right())).inverted())
                        .toExpr();
            case CALL -> call(node);
            case SELECT ->
                new Expr.Cases(
                        List.of(
                                new Expr.Case(of(node.right()), Optional.of(of(node.left()))),
                                new Expr.Case(of(node.operands().get(2)), Optional.empty())),
                        NOWHERE);
            case LESS -> relation(of(node.left()), Expr.Comparison.LESS, of(node.right()));
            case EQUAL -> relation(of(node.left()), Expr.Comparison.EQUAL, of(node.right()));
            case AND -> binary(Operator.AND, node);
            case OR -> binary(Operator.OR, node);
            default -> call(node.op().name(), node);
        };
    }

    private Expr product(Node a, Node b) {
        return a.equals(b)
                ? new Expr.Binary(Operator.POWER, of(a), constant(Rational.of(2)), NOWHERE)
                : factor(a).times(factor(b)).toExpr();
    }

    /** The optimiser multiplies by 0.5 where a person would divide by 2. */
    private Fraction factor(Node node) {
        return node.is(Op.CONSTANT) && node.value().reciprocal().denominator().equals(BigInteger.ONE)
                ? Fraction.of(constant(node.value().reciprocal())).inverted()
                : Fraction.of(of(node));
    }

    private Expr call(Node node) {
        return switch (node.primitive()) {
            case SQRT -> new Expr.Binary(Operator.ROOT, of(node.left()), constant(Rational.of(2)), NOWHERE);
            case ABS -> new Expr.Unary(Operation.ABSOLUTE, of(node.left()), NOWHERE);
            default -> call(node.primitive().name().replace("_DEGREES", ""), node);
        };
    }

    private Expr call(String function, Node node) {
        Expr arguments =
                new Expr.Brackets(false, node.operands().stream().map(this::of).toList(), NOWHERE);
        return new Expr.Juxtaposition(List.of(name(function.toLowerCase(Locale.ROOT)), arguments), NOWHERE);
    }

    private Expr binary(Operator operator, Node node) {
        return new Expr.Binary(operator, of(node.left()), of(node.right()), NOWHERE);
    }

    private Expr of(Node node) {
        return requireNonNull(written.get(node));
    }

    private static Expr input(Node.Input input) {
        Expr name = name(input.parameter().name());
        Expr index = new Expr.Brackets(true, List.of(constant(Rational.of(input.index()))), NOWHERE);
        return input.parameter().shape().isScalar() ? name : new Expr.Juxtaposition(List.of(name, index), NOWHERE);
    }

    private static Expr constant(Rational value) {
        BigDecimal size = value.abs().decimal(DIGITS).stripTrailingZeros();
        Expr literal = new Expr.Literal(size.scale() < 0 && size.scale() > -6 ? size.setScale(0) : size, NOWHERE);
        return value.signum() < 0 ? new Expr.Unary(Operation.NEGATE, literal, NOWHERE) : literal;
    }

    private static Expr relation(Expr left, Expr.Comparison comparison, Expr right) {
        return new Expr.Relation(List.of(left, right), List.of(comparison), NOWHERE);
    }

    private static Expr name(String text) {
        return new Expr.Name(text, NOWHERE);
    }

    private static boolean isReciprocal(Node node) {
        return node.is(Op.DIVIDE) && node.left().isOne();
    }

    private static int size(Expr expr) {
        return 1 + expr.children().stream().mapToInt(SimplifiedMatrix::size).sum();
    }

    /** A product as it is usually written: one fraction, with numbers before names and names before brackets. */
    private record Fraction(List<Expr> numerator, List<Expr> denominator) {
        static Fraction of(Expr value) {
            if (value instanceof Expr.Binary quotient && quotient.operator() == Operator.DIVIDE) {
                return of(quotient.left()).times(of(quotient.right()).inverted());
            }
            boolean one =
                    value instanceof Expr.Literal literal && literal.value().compareTo(BigDecimal.ONE) == 0;
            boolean product = value instanceof Expr.Juxtaposition
                    && value.children().stream().noneMatch(Expr.Brackets.class::isInstance);
            return new Fraction(one ? List.of() : product ? value.children() : List.of(value), List.of());
        }

        Fraction times(Fraction other) {
            return new Fraction(
                    Stream.concat(numerator.stream(), other.numerator.stream()).toList(),
                    Stream.concat(denominator.stream(), other.denominator.stream())
                            .toList());
        }

        Fraction inverted() {
            return new Fraction(/* numerator= */ denominator, /* denominator= */ numerator);
        }

        Expr toExpr() {
            return denominator.isEmpty()
                    ? product(numerator)
                    : new Expr.Binary(Operator.DIVIDE, product(numerator), product(denominator), NOWHERE);
        }

        private static Expr product(List<Expr> factors) {
            List<Expr> sorted = factors.stream()
                    .sorted(Comparator.comparing(
                            factor -> factor instanceof Expr.Literal ? 0 : factor instanceof Expr.Name ? 1 : 2))
                    .toList();
            if (sorted.size() <= 1) {
                return sorted.isEmpty() ? constant(Rational.ONE) : sorted.get(0);
            }
            // Two numbers side by side would read as one.
            return sorted.get(1) instanceof Expr.Literal
                    ? new Expr.Binary(Operator.TIMES, sorted.get(0), product(sorted.subList(1, sorted.size())), NOWHERE)
                    : new Expr.Juxtaposition(sorted, NOWHERE);
        }
    }
}
