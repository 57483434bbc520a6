package io.refmath.generator.model.typing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts the values of indices into a name. With i = 1 and j = 2, {@code a_iPlus1} is {@code a_2} and {@code m_ij} is {@code m_1_2}. */
public final class SeriesIndices {
    private static final Pattern OFFSET = Pattern.compile("(.+)(Plus|Minus)(\\d{1,6})");

    private SeriesIndices() {}

    /** The name with each part of its subscript replaced, if {@code values} knows the indices in that part. */
    public static String substitute(String name, Function<String, Optional<Integer>> values) {
        String bare = name.replace("'", "");
        String[] parts = bare.split("_", -1);
        for (int i = 1; i < parts.length; i++) {
            parts[i] = part(parts[i], values).orElse(parts[i]);
        }
        return parts.length == 1 ? name : String.join("_", parts) + name.substring(bare.length());
    }

    private static Optional<String> part(String part, Function<String, Optional<Integer>> values) {
        Matcher offset = OFFSET.matcher(part);
        if (offset.matches()) {
            int step = Integer.parseInt(offset.group(3)) * (offset.group(2).equals("Plus") ? 1 : -1);
            return values.apply(offset.group(1)).map(index -> String.valueOf(index + step));
        }
        Optional<String> whole = values.apply(part).map(String::valueOf);
        if (whole.isPresent() || part.length() != 2 || part.matches("\\d\\d")) {
            return whole;
        }
        List<String> pair = Stream.of(part.substring(0, 1), part.substring(1))
                .flatMap(index ->
                        index.matches("\\d") ? Stream.of(index) : values.apply(index).map(String::valueOf).stream())
                .toList();
        return pair.size() == 2 ? Optional.of(String.join("_", pair)) : Optional.empty();
    }
}
