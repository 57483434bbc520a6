package io.refmath.generator.ir.simplify;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Graph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A small polynomial whose variables are nodes. A monomial is a sorted list of them, with repeats for powers. */
final class Polynomial {
    /** Graded lexicographic order, in which multiplying keeps the leading monomial leading. */
    private static final Comparator<List<Node>> ORDER = (a, b) -> {
        int order = Integer.compare(b.size(), a.size());
        for (int i = 0; order == 0 && i < a.size(); i++) {
            order = a.get(i).compareTo(b.get(i));
        }
        return order;
    };

    private static final int MAX_DIVISION_STEPS = 16;

    private final TreeMap<List<Node>, Rational> terms = new TreeMap<>(ORDER);

    static Polynomial of(Rational coefficient, List<Node> monomial) {
        Polynomial polynomial = new Polynomial();
        polynomial.put(monomial, coefficient);
        return polynomial;
    }

    int size() {
        return terms.size();
    }

    int degree() {
        return terms.isEmpty() ? 0 : terms.firstKey().size();
    }

    Polynomial plus(Polynomial other) {
        Polynomial sum = new Polynomial();
        terms.forEach(sum::put);
        other.terms.forEach(sum::put);
        return sum;
    }

    Polynomial times(Polynomial other) {
        Polynomial product = new Polynomial();
        terms.forEach((monomial, coefficient) -> other.terms.forEach((otherMonomial, otherCoefficient) -> product.put(
                Stream.concat(monomial.stream(), otherMonomial.stream())
                        .sorted()
                        .toList(),
                coefficient.times(otherCoefficient))));
        return product;
    }

    Polynomial times(Rational factor) {
        return times(of(factor, List.of()));
    }

    /** Whether adding the two would cancel a term. */
    boolean cancelsWith(Polynomial other) {
        return terms.entrySet().stream()
                .anyMatch(term -> term.getValue().negate().equals(other.terms.get(term.getKey())));
    }

    /** The quotient, if the division leaves no remainder. */
    Optional<Polynomial> over(Polynomial divisor) {
        Polynomial quotient = new Polynomial();
        Polynomial rest = this;
        for (int step = 0; !rest.terms.isEmpty(); step++) {
            List<Node> monomial = new ArrayList<>(rest.terms.firstKey());
            if (step == MAX_DIVISION_STEPS || !divisor.terms.firstKey().stream().allMatch(monomial::remove)) {
                return Optional.empty();
            }
            Rational coefficient = rest.leadingCoefficient().over(divisor.leadingCoefficient());
            quotient.put(monomial, coefficient);
            rest = rest.plus(divisor.times(of(coefficient.negate(), monomial)));
        }
        return Optional.of(quotient);
    }

    Rational leadingCoefficient() {
        return terms.firstEntry().getValue();
    }

    /** The smallest absolute value of a coefficient. */
    Rational smallestCoefficient() {
        return terms.values().stream()
                .map(Rational::abs)
                .min(Comparator.comparing(Rational::decimal))
                .orElseThrow();
    }

    /** The variables of the leading term. Any variable that divides the polynomial is among them. */
    List<Node> leadingMonomial() {
        return terms.firstKey();
    }

    /** As nodes, by Horner's rule on whichever variable the most terms have. */
    Node build(Graph graph) {
        Map<Node, Integer> counts = new TreeMap<>();
        terms.keySet().forEach(monomial -> monomial.stream().distinct().forEach(v -> counts.merge(v, 1, Integer::sum)));
        Optional<Node> commonest = counts.entrySet().stream()
                .filter(count -> count.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        if (commonest.isEmpty()) {
            return graph.sum(terms.entrySet().stream()
                    .map(term -> term.getKey().stream().reduce(graph.constant(term.getValue()), graph::multiply))
                    .toList());
        }
        Polynomial with = new Polynomial();
        Polynomial without = new Polynomial();
        terms.forEach((monomial, coefficient) -> {
            List<Node> rest = new ArrayList<>(monomial);
            (rest.remove(commonest.get()) ? with : without).put(rest, coefficient);
        });
        return graph.add(without.build(graph), graph.multiply(commonest.get(), with.build(graph)));
    }

    private void put(List<Node> monomial, Rational coefficient) {
        Rational sum = terms.getOrDefault(monomial, Rational.ZERO).plus(coefficient);
        if (sum.signum() == 0) {
            terms.remove(monomial);
        } else {
            terms.put(monomial, sum);
        }
    }
}
