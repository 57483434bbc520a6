package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Rational;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A value as a constant times whole powers of nodes.
 *
 * @param shortened whether something cancelled on the way to this form, so that it is better than the original
 */
public record PowerProduct(Rational coefficient, SortedMap<Node, Integer> powers, boolean shortened) {
    private static final int MAX_DEGREE = 24;

    public static PowerProduct of(Rational coefficient) {
        return new PowerProduct(coefficient, new TreeMap<>(), false);
    }

    public static PowerProduct of(Node factor) {
        return new PowerProduct(Rational.ONE, new TreeMap<>(Map.of(factor, 1)), false);
    }

    /** The greatest common factor: the lowest power of each node, so that dividing by it clears all denominators. */
    public static PowerProduct common(List<PowerProduct> values) {
        SortedMap<Node, Integer> powers = new TreeMap<>();
        values.forEach(value -> value.powers
                .keySet()
                .forEach(factor -> powers.put(
                        factor,
                        values.stream().mapToInt(v -> v.power(factor)).min().orElseThrow())));
        powers.values().removeIf(power -> power == 0);
        return new PowerProduct(Rational.ONE, powers, false);
    }

    int power(Node factor) {
        return powers.getOrDefault(factor, 0);
    }

    public PowerProduct times(PowerProduct other) {
        SortedMap<Node, Integer> merged = new TreeMap<>(powers);
        other.powers.forEach((factor, power) -> merged.merge(factor, power, Integer::sum));
        merged.values().removeIf(power -> power == 0);
        boolean cancels =
                other.powers.entrySet().stream().anyMatch(entry -> entry.getValue() * power(entry.getKey()) < 0);
        Rational product = coefficient.times(other.coefficient);
        cancels |= product.abs().equals(Rational.ONE) && !coefficient.abs().equals(Rational.ONE);
        return new PowerProduct(product, merged, shortened || other.shortened || cancels);
    }

    PowerProduct times(Rational factor) {
        return new PowerProduct(coefficient.times(factor), powers, shortened);
    }

    public PowerProduct over(PowerProduct divisor) {
        SortedMap<Node, Integer> inverted = new TreeMap<>(divisor.powers);
        inverted.replaceAll((factor, power) -> -power);
        return times(new PowerProduct(divisor.coefficient.reciprocal(), inverted, divisor.shortened));
    }

    public PowerProduct withCoefficient(Rational replacement) {
        return new PowerProduct(replacement, powers, false);
    }

    PowerProduct keeping(Predicate<Node> wanted) {
        SortedMap<Node, Integer> kept = new TreeMap<>(powers);
        kept.keySet().removeIf(wanted.negate());
        return new PowerProduct(coefficient, kept, shortened);
    }

    PowerProduct shortened(boolean now) {
        return new PowerProduct(coefficient, powers, now);
    }

    boolean isTooLarge() {
        return powers.values().stream().mapToInt(Math::abs).sum() > MAX_DEGREE;
    }
}
