package io.refmath.generator.model.interpreter;

import io.refmath.generator.model.Term;
import io.refmath.generator.model.Term.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says what it means for a vector to be zero in terms of the parameters, and not of the page's own symbols.
 *
 * <pre>F = (toX − fromX, toY − fromY)   →   from and to are the same point</pre>
 */
final class VectorWording {
    private static final String AXES = "xyzw";

    private VectorWording() {}

    /** Empty if the vector is not made of parameters in one of the ways that have plain words. */
    static Optional<String> isZero(Term vector) {
        Term value = direction(vector);
        if (value.kind() == Kind.CROSS) {
            return both(
                    name(value.operand(0)),
                    name(value.operand(1)),
                    isNormalised(value.operand(0))
                            ? "%2$s is zero or parallel to %1$s"
                            : "%s and %s are parallel, or one is zero");
        }
        return difference(value, "%2$s and %1$s are the same point")
                .or(() -> (value.kind() == Kind.MATRIX
                                ? names(value.operands()).map(VectorWording::bracketed)
                                : point(value))
                        .map(name -> name + " is zero"));
    }

    private static Optional<String> name(Term vector) {
        Term value = direction(vector);
        return point(value).or(() -> difference(value, "the line from %2$s to %1$s"));
    }

    /** Puts the names of p and q into a format, if the vector is p − q. */
    private static Optional<String> difference(Term value, String format) {
        if (value.kind() == Kind.SUBTRACT) {
            return both(point(value.operand(0)), point(value.operand(1)), format);
        }
        List<Term> entries =
                value.operands().stream().map(VectorWording::unnamed).toList();
        if (value.kind() != Kind.MATRIX || !entries.stream().allMatch(entry -> entry.kind() == Kind.SUBTRACT)) {
            return Optional.empty();
        }
        return both(
                tuple(entries.stream().map(entry -> entry.operand(0)).toList()),
                tuple(entries.stream().map(entry -> entry.operand(1)).toList()),
                format);
    }

    private static Optional<String> point(Term vector) {
        Term value = unnamed(vector);
        return value.kind() == Kind.INPUT
                ? Optional.of(value.name())
                : value.kind() == Kind.MATRIX ? tuple(value.operands()) : Optional.empty();
    }

    /** {@code up} for the parameters upX, upY and upZ, and {@code (a, b)} for any others. */
    private static Optional<String> tuple(List<Term> entries) {
        return names(entries).map(VectorWording::stemOrList);
    }

    private static Optional<List<String>> names(List<Term> entries) {
        return entries.stream().allMatch(entry -> unnamed(entry).kind() == Kind.INPUT)
                ? Optional.of(
                        entries.stream().map(entry -> unnamed(entry).name()).toList())
                : Optional.empty();
    }

    private static String bracketed(List<String> names) {
        return "(" + String.join(", ", names) + ")";
    }

    private static String stemOrList(List<String> names) {
        String stem = names.get(0).substring(0, names.get(0).length() - 1);
        boolean coordinates = !stem.isEmpty()
                && names.size() <= AXES.length()
                && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equalsIgnoreCase(stem + AXES.charAt(i)));
        return coordinates ? stem.replaceFirst("_$", "") : bracketed(names);
    }

    private static Optional<String> both(Optional<String> first, Optional<String> second, String format) {
        return first.flatMap(a -> second.map(b -> String.format(Locale.ROOT, format, a, b)));
    }

    /** The vector less any scalar that divides it. */
    private static Term direction(Term vector) {
        Term value = unnamed(vector);
        return value.kind() == Kind.DIVIDE ? direction(value.operand(0)) : value;
    }

    private static boolean isNormalised(Term vector) {
        Term value = unnamed(vector);
        return value.kind() == Kind.DIVIDE && unnamed(value.operand(1)).kind() == Kind.NORM;
    }

    static Term unnamed(Term term) {
        return term.kind() == Kind.NAMED ? unnamed(term.operand(0)) : term;
    }
}
