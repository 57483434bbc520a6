package io.refmath.generator.model.listing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The type of a value in a listing, as far as it decides what an operator means.
 *
 * @param rows the length of a vector or an array, or 0 if that is not known
 */
record Type(Element element, Form form, int rows, int columns) {
    static final Type REAL = scalar(Element.REAL);
    static final Type INTEGER = scalar(Element.INTEGER);
    static final Type BOOLEAN = scalar(Element.BOOLEAN);

    /** The type of a symbol that the listing does not declare. Its shape is left to the type checker. */
    static final Type UNKNOWN = new Type(Element.REAL, Form.UNKNOWN, 0, 1);

    private static final Set<String> QUALIFIERS = Set.of(("const static final public private protected inline constexpr"
                    + " extern register volatile strictfp highp mediump lowp precise uniform in out inout")
            .split(" "));
    private static final Pattern REALS = Pattern.compile("(?:long )?double|float|GL(?:float|double|clamp[fd])");
    private static final Pattern INTEGERS =
            Pattern.compile("(?:signed |long )*(?:int|long)|GLint|GLsizei|int(?:32|64)_t");
    private static final Pattern BOOLEANS = Pattern.compile("bool|boolean|GLboolean");
    private static final Pattern VECTORS = Pattern.compile("d?vec([2-4])");
    private static final Pattern MATRICES = Pattern.compile("d?mat([2-4])(?:x([2-4]))?");
    private static final Pattern GENERIC = Pattern.compile("gen[FD]?Type");

    /** Integers whose arithmetic wraps round at values that a formula may well reach. */
    private static final Pattern NARROW =
            Pattern.compile(".*\\b(?:unsigned|short|char|byte|uint|size_t|u?int\\d+_t|GLu?(?:byte|short|int))\\b.*");

    private static final Pattern OTHER_WORDS = Pattern.compile("void|var|auto|signed|[iub]vec[2-4]?|gen[IUB]Type");
    private static final Pattern DIMENSION = Pattern.compile("\\[([^\\]]*+)]|\\*");

    enum Element {
        REAL,
        INTEGER,
        BOOLEAN
    }

    enum Form {
        SCALAR,
        /** GLSL's vectors, on which arithmetic is entry by entry. */
        VECTOR,
        /** GLSL's matrices, whose first index is the column. */
        MATRIX,
        /** A pointer or an array. With two indices, the first is the row. */
        ARRAY,
        UNKNOWN
    }

    static Type scalar(Element element) {
        return new Type(element, Form.SCALAR, 1, 1);
    }

    static Type vector(int length) {
        return length == 1 ? REAL : new Type(Element.REAL, Form.VECTOR, length, 1);
    }

    static Type matrix(int rows, int columns) {
        return new Type(Element.REAL, Form.MATRIX, rows, columns);
    }

    /** Whether a declaration can start with this word. */
    static boolean isTypeWord(String word) {
        return QUALIFIERS.contains(word)
                || OTHER_WORDS.matcher(word).matches()
                || NARROW.matcher(word).matches()
                || named(word, Map.of()).isPresent();
    }

    /**
     * Reads a declaration without its name, such as {@code const float [3]}.
     *
     * @param aliases what generic types stand for; one that is not there is a scalar
     */
    static Optional<Type> parse(String declaration, Map<String, String> aliases) {
        String base = Stream.of(DIMENSION.matcher(declaration).replaceAll(" ").split("\\s+"))
                .filter(word -> !word.isEmpty() && !QUALIFIERS.contains(word))
                .collect(Collectors.joining(" "));
        List<Integer> lengths = DIMENSION
                .matcher(declaration)
                .results()
                .map(found -> found.group().replaceAll("[\\[\\] ]", ""))
                .map(length -> length.matches("[1-9][0-9]?") ? Integer.parseInt(length) : 0)
                .toList();
        Optional<Type> type = named(base, aliases);
        if (lengths.isEmpty()) {
            return type;
        }
        return type.filter(entry -> entry.isScalar() && lengths.size() <= 2)
                .map(entry ->
                        new Type(entry.element, Form.ARRAY, lengths.get(0), lengths.size() == 1 ? 1 : lengths.get(1)));
    }

    /** A parameter may have any type. The shape of an array of arrays is for the page to settle. */
    static Type ofParameter(String declaration, Map<String, String> aliases) {
        String widened =
                NARROW.matcher(declaration).matches() ? declaration.replaceFirst("[^*\\[]*", "int ") : declaration;
        return parse(widened, aliases)
                .filter(type -> type.form != Form.ARRAY || type.columns == 1)
                .orElse(UNKNOWN);
    }

    /** Whether the caller sees what a function assigns to a parameter that is declared so. */
    static boolean isWritable(String declaration) {
        return (DIMENSION.matcher(declaration).find() && !declaration.contains("const"))
                || declaration.matches(".*\\b(?:in)?out\\b.*");
    }

    private static Optional<Type> named(String name, Map<String, String> aliases) {
        Matcher vector = VECTORS.matcher(name);
        Matcher matrix = MATRICES.matcher(name);
        if (aliases.containsKey(name)) {
            return named(aliases.get(name), Map.of());
        } else if (REALS.matcher(name).matches() || GENERIC.matcher(name).matches()) {
            return Optional.of(REAL);
        } else if (INTEGERS.matcher(name).matches()) {
            return Optional.of(INTEGER);
        } else if (BOOLEANS.matcher(name).matches()) {
            return Optional.of(BOOLEAN);
        } else if (vector.matches()) {
            return Optional.of(vector(Integer.parseInt(vector.group(1))));
        } else if (matrix.matches()) {
            int columns = Integer.parseInt(matrix.group(1));
            return Optional.of(matrix(matrix.group(2) == null ? columns : Integer.parseInt(matrix.group(2)), columns));
        }
        return name.equals("var") || name.equals("auto") ? Optional.of(UNKNOWN) : Optional.empty();
    }

    boolean isScalar() {
        return form == Form.SCALAR;
    }

    boolean isUnknown() {
        return form == Form.UNKNOWN;
    }

    /** Whether it is a scalar that C divides as an integer. */
    boolean isIntegral() {
        return isScalar() && element != Element.REAL;
    }

    boolean isVectorOrMatrix() {
        return form == Form.VECTOR || form == Form.MATRIX;
    }

    /** The number of entries, or 0 if that is not known. */
    int size() {
        return rows * columns;
    }

    @Override
    public String toString() {
        return switch (form) {
            case SCALAR -> "scalar";
            case VECTOR -> "vec" + rows;
            case MATRIX -> "mat" + columns + (rows == columns ? "" : "x" + rows);
            case ARRAY -> "array";
            case UNKNOWN -> "value of unknown type";
        };
    }
}
