package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a subscripted name as an entry of a vector or a matrix: {@code v_y}, {@code v_1}, {@code M_12}, {@code M_1_2}.
 * Numbers count from 0 if the page uses index 0, and from 1 if it uses the last index.
 */
final class ArrayEntries {
    private static final String AXES = "xyzw";

    private ArrayEntries() {}

    /**
     * The entry that {@code name} means, or empty if its subscript picks none of {@code array}.
     *
     * @param evidence groups of subscripted names that may show where indices start, the most telling group first
     */
    static Optional<Term> entry(Expr.Name name, Term array, List<Collection<String>> evidence) {
        Shape shape = array.shape();
        TermBuilder terms = new TermBuilder(name);
        String subscript = subscript(name.text());
        if (subscript.length() == 1 && AXES.contains(subscript)) {
            int axis = AXES.indexOf(subscript);
            return shape.isVector() && axis < shape.rows() ? Optional.of(terms.element(array, axis)) : Optional.empty();
        }
        List<Integer> indices = indices(name.text(), shape);
        if (indices.isEmpty()) {
            return Optional.empty();
        }
        String arrayName = SyntaxTrees.arrayOf(name.text());
        List<Integer> sizes = sizes(shape);
        int first = firstIndex(name, shape, evidence);
        for (int i = 0; i < indices.size(); i++) {
            if (indices.get(i) - first >= sizes.get(i)) {
                throw terms.refuse(
                        Code.INDEX_OUT_OF_RANGE,
                        "index " + indices.get(i) + " is outside the " + shape + " " + arrayName,
                        "indices run from " + first + " to " + (sizes.get(i) - 1 + first) + " on this page");
            }
        }
        int row = indices.get(0) - first;
        return Optional.of(terms.element(array, shape.isMatrix() ? shape.index(row, indices.get(1) - first) : row));
    }

    private static int firstIndex(Expr.Name name, Shape shape, List<Collection<String>> evidence) {
        List<Integer> sizes = sizes(shape);
        boolean zero = false;
        boolean last = false;
        for (int group = 0; group < evidence.size() && !zero && !last; group++) {
            for (String other : evidence.get(group)) {
                List<Integer> indices = indices(other, shape);
                zero |= indices.contains(0);
                last |= IntStream.range(0, indices.size()).anyMatch(i -> indices.get(i) >= sizes.get(i));
            }
        }
        if (zero == last) {
            String array = SyntaxTrees.arrayOf(name.text());
            throw new Refusal(
                    name.at(),
                    Code.AMBIGUOUS_NOTATION,
                    "cannot tell whether the indices of " + array + " start at 0 or at 1, since the page uses "
                            + (zero ? "both 0 and the last" : "neither 0 nor the last"),
                    "write " + array + (shape.isMatrix() ? "[row, column]" : "[i]") + ", counting from 0");
        }
        return zero ? 0 : 1;
    }

    private static List<Integer> sizes(Shape shape) {
        return shape.isMatrix() ? List.of(shape.rows(), shape.columns()) : List.of(shape.size());
    }

    /** The numbers in a subscript, or none if they do not suit the shape. */
    private static List<Integer> indices(String name, Shape shape) {
        String subscript = subscript(name);
        if (shape.isScalar() || !subscript.matches(shape.isMatrix() ? "\\d\\d|\\d{1,2}_\\d{1,2}" : "\\d{1,3}")) {
            return List.of();
        }
        String parted = shape.isMatrix() && subscript.length() == 2
                ? subscript.charAt(0) + "_" + subscript.charAt(1)
                : subscript;
        return Stream.of(parted.split("_", -1)).map(Integer::valueOf).toList();
    }

    private static String subscript(String name) {
        String array = SyntaxTrees.arrayOf(name).replace("'", "");
        String bare = name.replace("'", "");
        return bare.substring(Math.min(bare.length(), array.length() + 1));
    }
}
