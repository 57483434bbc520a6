package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.listing.Type.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The entries of a vector, matrix or array that indices and swizzles pick, as in {@code m[1].xy}.
 *
 * @param entries their numbers, counted column by column in the whole
 * @param type the type of what is picked
 */
record SelectedEntries(List<Integer> entries, Type type) {
    private static final List<String> AXES = List.of("xyzw", "rgba", "stpq");
    private static final int LONGEST = Limits.MATRIX_SIDE * Limits.MATRIX_SIDE;

    static SelectedEntries all(Type type) {
        int size = type.size() == 0 ? LONGEST : type.size();
        return new SelectedEntries(IntStream.range(0, size).boxed().toList(), type);
    }

    SelectedEntries index(CodeToken bracket, Value index) {
        if (type.isScalar()) {
            throw bracket.mismatch("a scalar has no entries", "remove the index, or give the variable a vector's type");
        }
        int place = index.constant()
                .orElseThrow(() -> bracket.unsupported("an index must be a constant whole number", "write it out"));
        int count = type.form() == Form.MATRIX ? type.columns() : entries.size() / Math.max(1, type.columns());
        checkRange(bracket, place, count);
        if (type.form() == Form.MATRIX) {
            return new SelectedEntries(
                    entries.subList(place * type.rows(), (place + 1) * type.rows()), Type.vector(type.rows()));
        } else if (type.columns() > 1) {
            List<Integer> row = IntStream.range(0, type.columns())
                    .mapToObj(column -> entries.get(column * count + place))
                    .toList();
            return new SelectedEntries(row, new Type(type.element(), Form.ARRAY, row.size(), 1));
        }
        return new SelectedEntries(List.of(entries.get(place)), Type.scalar(type.element()));
    }

    SelectedEntries swizzle(CodeToken member) {
        String letters = member.text();
        String axes = AXES.stream()
                .filter(set ->
                        letters.length() <= set.length() && letters.chars().allMatch(c -> set.indexOf(c) >= 0))
                .findFirst()
                .filter(set -> type.columns() == 1)
                .orElseThrow(() -> member.unsupported(
                        "the member " + letters + " is not read", "only a vector's entries are, as in v.x or v.rgb"));
        List<Integer> picked = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            checkRange(member, axes.indexOf(letter), entries.size());
            picked.add(entries.get(axes.indexOf(letter)));
        }
        return new SelectedEntries(
                picked, picked.size() == 1 ? Type.scalar(type.element()) : Type.vector(picked.size()));
    }

    private void checkRange(CodeToken token, int index, int count) {
        if (index < 0 || index >= count) {
            throw new Refusal(
                    token.at(),
                    Code.INDEX_OUT_OF_RANGE,
                    "index " + index + " is outside the " + type,
                    "indices run from 0 to " + (count - 1));
        }
    }
}
