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
import io.refmath.generator.model.prose.ArrayDescription;
import io.refmath.generator.model.prose.InfinityPermission;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Prototype;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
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
    private static final Pattern FLOATING = Pattern.compile("(?i)double|float");
    private static final Pattern DECLARED_LENGTH = Pattern.compile("\\[ ?(\\d{1,4}) ?]|vec(\\d)");
    private static final Pattern DECLARED_MATRIX = Pattern.compile("mat(\\d)(?:x(\\d))?");

    /** Reads a page's prototype. A Parameters list with no prototype stands as one that has no return type. */
    public static Declaration of(ParsedPage parsed, Map<String, Shape> knownShapes) {
        Optional<Prototype> widest = prototypeOf(parsed.page);
        if (parsed.page.prototypes().size() > 1) {
            checkOneFunction(parsed.page);
        }
        boolean listed = widest.filter(p -> p.returnType().isEmpty()).isPresent();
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
            String words = parsed.prose.descriptionOf(name);
            ArrayDescription described = ArrayDescription.of(words);
            boolean sized = described.matrix().isPresent() || described.length().isPresent();
            boolean pointer = type.contains("*") || type.contains("[") || (type.isEmpty() && sized);
            boolean writable = (pointer && !type.contains("const")) || type.matches(".*\\bout\\b.*");
            if (writable && !listed && (!parsed.definitionsOf(name).isEmpty() || described.output())) {
                outputs.add(name);
                continue;
            }
            Optional<Shape> shape = Optional.ofNullable(knownShapes.get(name))
                    .or(() -> pointer ? described.matrix().filter(size -> fits(size, type)) : Optional.empty())
                    .or(() -> shapeFromType(type, described))
                    .or(() -> pointer
                            ? shapeFromLength(described).or(() -> shapeFromIndices(name, parsed))
                            : Optional.of(Shape.SCALAR));
            if (shape.isEmpty() || (shape.get().isMatrix() && described.rowMajor())) {
                unsized.add(name);
            }
            Parameter parameter = new Parameter(
                    name,
                    bounded(unsized.contains(name) ? Shape.SCALAR : shape.orElseThrow(), declared.at()),
                    INTEGRAL.matcher(type).find() && !FLOATING.matcher(type).find(),
                    Angles.isInDegrees(name, parsed),
                    words);
            inputs.add(InfinityPermission.isGiven(words) ? parameter.orInfinite() : parameter);
        }
        boolean returnsValue = !listed
                && widest.filter(p -> !p.returnType().matches("(.* )?(GL)?void"))
                        .isPresent();
        return new Declaration(inputs, outputs, returnsValue, unsized);
    }

    public boolean returnsStatus() {
        return returnsValue && !outputs.isEmpty();
    }

    public List<String> names() {
        return inputs.stream().map(Parameter::name).toList();
    }

    /** Whether a page describes the function of this name. */
    public static boolean isOwnFunction(Page page, String name) {
        return page.refnames().contains(name)
                || page.prototypes().stream().anyMatch(p -> p.name().equals(name));
    }

    /** Returns the shape, or refuses it if it is empty or too large. */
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

    private static int precisionRank(Prototype prototype) {
        String types =
                prototype.parameters().stream().map(Prototype.Parameter::type).collect(joining(" "));
        return types.contains("double") ? 0 : REAL.matcher(types).find() ? 1 : 2;
    }

    /** The prototype with the widest numbers: {@code double} before {@code float} before fixed point. */
    static Optional<Prototype> prototypeOf(Page page) {
        return ownPrototypes(page).stream().min(Comparator.comparing(Declaration::precisionRank));
    }

    /** Those that are named like the page, or else all. */
    static List<Prototype> ownPrototypes(Page page) {
        List<Prototype> own = page.prototypes().stream()
                .filter(p -> page.refnames().stream().anyMatch(p.name()::startsWith))
                .toList();
        return own.isEmpty() ? page.prototypes() : own;
    }

    private static void checkOneFunction(Page page) {
        List<Prototype> own = ownPrototypes(page);
        boolean named = page.refnames().stream().anyMatch(own.get(0).name()::startsWith);
        List<String> functions = own.stream()
                .map(Prototype::name)
                .distinct()
                .limit(Limits.FAULTS)
                .toList();
        long signatures = own.stream()
                .map(p -> p.parameters().stream().map(Prototype.Parameter::name).toList())
                .distinct()
                .count();
        if (!named && functions.size() > 1 && signatures > 1) {
            throw new Refusal(
                    page.at(),
                    Code.NO_RESULT,
                    page.name() + " declares several functions: " + String.join(", ", functions),
                    "bind the section of one with section");
        }
    }

    /** Whether a described size agrees with any length in the declaration. */
    private static boolean fits(Shape size, String type) {
        List<Integer> lengths = declaredLengths(type);
        return lengths.size() != 1 || lengths.get(0) == size.size();
    }

    private static List<Integer> declaredLengths(String type) {
        return DECLARED_LENGTH
                .matcher(type)
                .results()
                .map(found -> Integer.valueOf(found.group(1) == null ? found.group(2) : found.group(1)))
                .toList();
    }

    /** GLSL's {@code mat3x2} has three columns. A C array of arrays is row-major, so it gives no shape. */
    private static Optional<Shape> shapeFromType(String type, ArrayDescription described) {
        Matcher matrix = DECLARED_MATRIX.matcher(type);
        if (matrix.find()) {
            int columns = Integer.parseInt(matrix.group(1));
            return Optional.of(
                    new Shape(matrix.group(2) == null ? columns : Integer.parseInt(matrix.group(2)), columns));
        }
        List<Integer> lengths = declaredLengths(type);
        return lengths.size() == 1 ? Optional.of(vectorOrSquare(lengths.get(0), described)) : Optional.empty();
    }

    private static Optional<Shape> shapeFromLength(ArrayDescription described) {
        return described.length().stream()
                .mapToObj(length -> vectorOrSquare(length, described))
                .findFirst();
    }

    /** Nine values that are called a matrix are a 3×3 one. */
    private static Shape vectorOrSquare(int length, ArrayDescription described) {
        int side = (int) Math.sqrt(length);
        return side * side == length && length > 4 && described.calledMatrix()
                ? new Shape(side, side)
                : Shape.vector(length);
    }

    /** An array that the page only ever indexes with numbers is as long as the largest of them needs. */
    private static Optional<Shape> shapeFromIndices(String name, ParsedPage parsed) {
        int uses = 0;
        List<Integer> indices = new ArrayList<>();
        for (Statement statement : parsed.statements) {
            if (!statement.place.role().canDefine()
                    || !statement.mentions().contains(name)
                    || statement.formula() instanceof Expr.Name) {
                continue;
            }
            uses += SyntaxTrees.occurrences(name, statement.value());
            for (Expr.Brackets brackets : SyntaxTrees.bracketsAfter(name, statement.value())) {
                if (brackets.items().size() == 1 && brackets.items().get(0) instanceof Expr.Literal index) {
                    indices.add(index.value()
                            .min(BigDecimal.valueOf(Short.MAX_VALUE))
                            .intValue());
                }
            }
        }
        return uses == 0 || uses != indices.size()
                ? Optional.empty()
                : Optional.of(Shape.vector(Math.max(2, Collections.max(indices) + 1)));
    }
}
