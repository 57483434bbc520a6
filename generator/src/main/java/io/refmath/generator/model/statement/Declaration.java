package io.refmath.generator.model.statement;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.InfinityPermission;
import io.refmath.generator.page.Prototype;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The prototype that a page's function is called by.
 *
 * @param inputs its parameters but for the outputs
 * @param outputs the pointers through which it returns its result
 * @param returnsValue whether its return type is not {@code void}
 * @param unsized the inputs that are arrays of a size that the page does not give, or in row-major order; each stands as a scalar
 */
public record Declaration(List<Parameter> inputs, List<String> outputs, boolean returnsValue, Set<String> unsized) {
    private static final Pattern REAL = Pattern.compile("(?i)double|clampd|float|clampf|real|gen[FD]?Type|vec|mat");
    private static final Pattern INTEGRAL =
            Pattern.compile("(?i)(?<!po)int|sizei|size_t|short|long|byte|char|enum|bool|bitfield|unsigned|ivec|uvec");
    private static final Pattern OUTPUT = Pattern.compile("(?i)^(returns?|receives?)\\b");
    private static final Pattern ROWS_BY_COLUMNS = Pattern.compile("\\b(\\d{1,4}) ?(?:[×x]|-?by-?) ?(\\d{1,4})\\b");
    private static final Pattern LENGTH = Pattern.compile("(?i)\\b(\\d{1,4}|two|three|four)(?:-vector|"
            + "[ -](?:consecutive )?(?:values|elements?|components?|numbers|entries|floats|integers|coordinates))\\b");
    private static final Pattern DECLARED_LENGTH = Pattern.compile("\\[ ?(\\d{1,4}) ?]|vec(\\d)");
    private static final Pattern DECLARED_MATRIX = Pattern.compile("mat(\\d)(?:x(\\d))?");
    private static final Pattern ROW_MAJOR = Pattern.compile("(?i)(?<!not )(?<!not in )(?:row[- ]major|row by row)");
    private static final List<String> NUMBER_WORDS = List.of("", "", "two", "three", "four");

    /** Reads the prototype with the widest numbers: {@code double} before {@code float} before fixed point. */
    public static Declaration of(ParsedPage parsed, Map<String, Shape> knownShapes) {
        Optional<Prototype> widest = parsed.page.prototypes().stream().min(Comparator.comparing(Declaration::rank));
        List<Parameter> inputs = new ArrayList<>();
        List<String> outputs = new ArrayList<>();
        Set<String> unsized = new LinkedHashSet<>();
        Set<String> seen = new HashSet<>();
        for (Prototype.Parameter declared : widest.map(Prototype::parameters).orElse(List.of())) {
            String name = Parser.name(declared.name());
            if (!seen.add(name)) {
                throw new Refusal(
                        declared.at(), Code.DOUBLE_DEFINITION, "two parameters are named " + name, "rename one");
            }
            String type = declared.type();
            String words = parsed.descriptionOf(declared.name());
            boolean pointer = type.contains("*") || type.contains("[");
            boolean writable = (pointer && !type.contains("const")) || type.matches(".*\\bout\\b.*");
            if (writable
                    && (!parsed.definitionsOf(name).isEmpty()
                            || OUTPUT.matcher(words).find())) {
                outputs.add(name);
                continue;
            }
            Optional<Shape> shape = Optional.ofNullable(knownShapes.get(name))
                    .or(() -> pointer ? described(ROWS_BY_COLUMNS, words) : Optional.empty())
                    .or(() -> declared(type, words))
                    .or(() -> pointer ? length(words).or(() -> indexed(name, parsed)) : Optional.of(Shape.SCALAR));
            if (shape.isEmpty()
                    || (shape.get().isMatrix() && ROW_MAJOR.matcher(words).find())) {
                unsized.add(name);
            }
            Parameter parameter = new Parameter(
                    name,
                    bounded(unsized.contains(name) ? Shape.SCALAR : shape.orElseThrow(), declared.at()),
                    INTEGRAL.matcher(type).find(),
                    Angles.isInDegrees(declared.name(), words, parsed),
                    words);
            inputs.add(InfinityPermission.isGiven(words) ? parameter.orInfinite() : parameter);
        }
        boolean returnsValue =
                widest.filter(p -> !p.returnType().matches("(.* )?(GL)?void")).isPresent();
        return new Declaration(inputs, outputs, returnsValue, unsized);
    }

    public boolean returnsStatus() {
        return returnsValue && !outputs.isEmpty();
    }

    public List<String> names() {
        return inputs.stream().map(Parameter::name).toList();
    }

    public static Shape bounded(Shape shape, Position at) {
        int longest = shape.columns() == 1 ? Limits.MATRIX_SIDE * Limits.MATRIX_SIDE : Limits.MATRIX_SIDE;
        if (shape.size() == 0 || shape.rows() > longest || shape.columns() > longest) {
            throw new Refusal(
                    at,
                    Code.LIMIT_EXCEEDED,
                    "a shape of " + shape.rows() + "×" + shape.columns() + " is not supported",
                    "a matrix has 1 to " + Limits.MATRIX_SIDE + " rows and columns");
        }
        return shape;
    }

    private static int rank(Prototype prototype) {
        String types =
                prototype.parameters().stream().map(Prototype.Parameter::type).collect(joining(" "));
        return types.contains("double") ? 0 : REAL.matcher(types).find() ? 1 : 2;
    }

    private static Optional<Shape> described(Pattern size, String words) {
        return size.matcher(words)
                .results()
                .findFirst()
                .map(found -> new Shape(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))));
    }

    /** GLSL's {@code mat3x2} has three columns. A C array of arrays is row-major, so it gives no shape. */
    private static Optional<Shape> declared(String type, String words) {
        Matcher matrix = DECLARED_MATRIX.matcher(type);
        if (matrix.find()) {
            int columns = Integer.parseInt(matrix.group(1));
            return Optional.of(
                    new Shape(matrix.group(2) == null ? columns : Integer.parseInt(matrix.group(2)), columns));
        }
        List<String> lengths = DECLARED_LENGTH
                .matcher(type)
                .results()
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .toList();
        return lengths.size() == 1 ? Optional.of(flat(Integer.parseInt(lengths.get(0)), words)) : Optional.empty();
    }

    private static Optional<Shape> length(String words) {
        return LENGTH.matcher(words).results().findFirst().map(found -> {
            int spelt = NUMBER_WORDS.indexOf(found.group(1).toLowerCase(Locale.ROOT));
            return flat(spelt > 0 ? spelt : Integer.parseInt(found.group(1)), words);
        });
    }

    /** Nine values that are called a matrix are a 3×3 one. */
    private static Shape flat(int length, String words) {
        int side = (int) Math.sqrt(length);
        boolean square = side * side == length && words.matches("(?i).*\\bmatrix\\b.*") && !words.contains("vector");
        return square && length > 4 ? new Shape(side, side) : Shape.vector(length);
    }

    /** An array that the page only ever indexes with numbers is as long as the largest of them needs. */
    private static Optional<Shape> indexed(String name, ParsedPage parsed) {
        int uses = 0;
        List<Integer> indices = new ArrayList<>();
        for (Statement statement : parsed.statements) {
            if (!statement.mentions().contains(name) || statement.formula() instanceof Expr.Name) {
                continue;
            }
            for (Expr expr : SyntaxTrees.walk(statement.value())) {
                uses += expr instanceof Expr.Name symbol && symbol.text().equals(name) ? 1 : 0;
                List<Expr> factors = expr instanceof Expr.Juxtaposition row ? row.factors() : List.of();
                for (int i = 1; i < factors.size(); i++) {
                    if (factors.get(i - 1) instanceof Expr.Name symbol
                            && symbol.text().equals(name)
                            && SyntaxTrees.base(factors.get(i)) instanceof Expr.Brackets brackets
                            && brackets.items().size() == 1
                            && brackets.items().get(0) instanceof Expr.Literal index) {
                        indices.add(index.value()
                                .min(BigDecimal.valueOf(Short.MAX_VALUE))
                                .intValue());
                    }
                }
            }
        }
        return uses == 0 || uses != indices.size()
                ? Optional.empty()
                : Optional.of(Shape.vector(Math.max(2, Collections.max(indices) + 1)));
    }
}
