package io.refmath.generator.emit.syntax;

import com.palantir.javapoet.CodeBlock;
import io.refmath.generator.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A Java expression that knows where it needs brackets and casts.
 *
 * <pre>a.binary("+", SUM, b).binary("*", PRODUCT, c)   →   (a + b) * c</pre>
 */
public final class JavaExpr {
    /** Java's levels of precedence, loosest first. */
    public enum Level {
        CONDITIONAL,
        OR,
        AND,
        COMPARISON,
        SUM,
        PRODUCT,
        PREFIX,
        ATOM
    }

    /** How the expression's Java type relates to the type that the method computes in. */
    public enum Typing {
        /** It has that type. */
        EXACT,
        /** It is an argument of a narrower type, and needs a cast unless the other operand has the wider one. */
        NARROWER,
        /** It is a literal, which may be an {@code int} and converts exactly. */
        LITERAL
    }

    /** JavaPoet's mark for a space at which a long line may be broken. */
    private static final String WRAP = "$W";

    /** A JavaPoet format with a {@code $T} for each of the {@link #types}. */
    private final String format;

    private final List<Class<?>> types;
    private final Level level;
    private final Typing typing;

    private JavaExpr(String format, List<Class<?>> types, Level level, Typing typing) {
        this.format = format;
        this.types = types;
        this.level = level;
        this.typing = typing;
    }

    /** A variable, an array element or the like. The text must not mention a class. */
    public static JavaExpr atom(String text) {
        return new JavaExpr(text, List.of(), Level.ATOM, Typing.EXACT);
    }

    public static JavaExpr literal(double value, ScalarType type) {
        String text = type.literal(value);
        return new JavaExpr(text, List.of(), text.startsWith("-") ? Level.PREFIX : Level.ATOM, Typing.LITERAL);
    }

    /** A static member, such as {@code Math.abs} or {@code Float.NaN}. */
    public static JavaExpr member(Class<?> owner, String name) {
        return new JavaExpr("$T." + name, List.of(owner), Level.ATOM, Typing.EXACT);
    }

    /** A call of a method of the generated class. */
    public static JavaExpr call(String method, List<JavaExpr> arguments) {
        return atom(method).call(arguments);
    }

    /** A call of the method that this expression names. */
    public JavaExpr call(List<JavaExpr> arguments) {
        return concat(Level.ATOM, this, atom("("), join("," + WRAP, arguments), atom(")"));
    }

    /**
     * A call whose last arguments are the entries of a vector or matrix, given column by column. A matrix is laid out a
     * row to a line, so that it reads like the page's.
     */
    public static JavaExpr call(String method, List<JavaExpr> first, Shape shape, List<JavaExpr> entries) {
        List<JavaExpr> rows = IntStream.range(0, shape.rows())
                .mapToObj(row -> join(
                        "," + WRAP,
                        IntStream.range(0, shape.columns())
                                .mapToObj(column -> entries.get(shape.index(row, column)))
                                .toList()))
                .toList();
        String separator = shape.isMatrix() ? ",\n" : "," + WRAP;
        return concat(
                Level.ATOM, atom(method + "("), join(", ", first), atom(separator), join(separator, rows), atom(")"));
    }

    public static List<JavaExpr> atoms(List<String> texts) {
        return texts.stream().map(JavaExpr::atom).toList();
    }

    /** Expressions that are to stay on one line of an argument list. */
    public static JavaExpr together(List<JavaExpr> arguments) {
        return join(", ", arguments);
    }

    /** The conjunction of the conditions, or empty if there are none. */
    public static Optional<JavaExpr> all(List<JavaExpr> conditions) {
        return conditions.stream().reduce(JavaExpr::and);
    }

    public JavaExpr and(JavaExpr right) {
        return binary("&&", Level.AND, right);
    }

    /** A conjunction is bracketed within a disjunction, for the reader's sake. */
    public JavaExpr or(JavaExpr right) {
        return (level == Level.AND ? bracketed() : this)
                .binary("||", Level.OR, right.level == Level.AND ? right.bracketed() : right);
    }

    public JavaExpr not() {
        return concat(Level.PREFIX, atom("!"), within(Level.PREFIX));
    }

    /** {@code this ? then : otherwise}. */
    public JavaExpr choose(JavaExpr then, JavaExpr otherwise) {
        return concat(
                Level.CONDITIONAL,
                within(Level.COMPARISON),
                atom(WRAP + "? "),
                then.within(Level.OR),
                atom(WRAP + ": "),
                otherwise);
    }

    /** A left-associative operation. Brackets on the right are kept, since floating point does not regroup. */
    public JavaExpr binary(String operator, Level result, JavaExpr right) {
        String space = result == Level.PRODUCT || result == Level.COMPARISON ? " " : WRAP;
        JavaExpr second = right.level == result ? right.bracketed() : right.within(result);
        return concat(result, within(result), atom(space + operator + " "), second);
    }

    /**
     * The negative.
     *
     * @param ofFirstFactor whether {@code -(a * b)} may be written {@code -a * b}
     */
    public JavaExpr negated(boolean ofFirstFactor) {
        if (format.startsWith("-")) {
            return concat(Level.PREFIX, atom("-"), bracketed());
        }
        return ofFirstFactor && level == Level.PRODUCT
                ? concat(Level.PRODUCT, atom("-"), this)
                : concat(Level.PREFIX, atom("-"), within(Level.PREFIX));
    }

    public JavaExpr cast(ScalarType type) {
        return concat(Level.PREFIX, atom("(" + type + ") "), within(Level.PREFIX));
    }

    /** The same value with exactly the type that the method computes in. */
    public JavaExpr widenedTo(ScalarType type) {
        if (isIntLiteral()) {
            return concat(level, this, atom(type.isFloat() ? "f" : ".0"));
        }
        return typing == Typing.NARROWER ? cast(type) : this;
    }

    /** Converts a value that was computed in one type so that it can be assigned to another. */
    public JavaExpr converted(ScalarType computed, ScalarType stored) {
        boolean narrows = stored.isFloat() && !computed.isFloat();
        return narrows && typing != Typing.NARROWER && !isIntLiteral() ? cast(stored) : this;
    }

    /** Marks this as having a narrower type than the method computes in. */
    public JavaExpr narrower() {
        return new JavaExpr(format, types, level, Typing.NARROWER);
    }

    public JavaExpr onOneLine() {
        return new JavaExpr(format.replace(WRAP, " "), types, level, typing);
    }

    public Typing typing() {
        return typing;
    }

    /** How many characters it takes on one line. */
    public int length() {
        int placeholders = (int) format.chars().filter(c -> c == '$').count();
        int typeNames = types.stream()
                .mapToInt(type -> type.getSimpleName().length() - 1)
                .sum();
        return format.length() - placeholders + typeNames;
    }

    public CodeBlock code() {
        return CodeBlock.of(format, types.toArray());
    }

    /** Opens an {@code if} block on this condition, whose lines may wrap. End it with {@code endControlFlow}. */
    public CodeBlock.Builder beginIf(CodeBlock.Builder code) {
        return code.add("$[if ($L) {\n$]", code()).indent();
    }

    private boolean isIntLiteral() {
        return typing == Typing.LITERAL && format.matches("-?\\d+");
    }

    /** Bracketed, unless it binds at least as tightly as is needed. */
    public JavaExpr within(Level needed) {
        return level.compareTo(needed) >= 0 ? this : bracketed();
    }

    private JavaExpr bracketed() {
        return concat(Level.ATOM, atom("("), this, atom(")"));
    }

    private static JavaExpr concat(Level level, JavaExpr... parts) {
        JavaExpr joined = join("", List.of(parts));
        return new JavaExpr(joined.format, joined.types, level, Typing.EXACT);
    }

    private static JavaExpr join(String separator, List<JavaExpr> parts) {
        StringJoiner format = new StringJoiner(separator);
        List<Class<?>> types = new ArrayList<>();
        for (JavaExpr part : parts) {
            format.add(part.format);
            types.addAll(part.types);
        }
        return new JavaExpr(format.toString(), types, Level.ATOM, Typing.EXACT);
    }
}
