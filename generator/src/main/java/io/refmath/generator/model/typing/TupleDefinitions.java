package io.refmath.generator.model.typing;

import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Term;
import java.math.BigDecimal;
import java.util.List;

/**
 * Shares a vector out among the symbols of a left side, as in {@code (u, v) = …}. A number there, as in
 * {@code [x; y; 1] = …}, is a name that spells it. If it stands beside only one symbol, that may take several entries.
 */
final class TupleDefinitions {
    /** How far an entry may be from the number that the left side gives for it. Rounding in float stays below this. */
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-6");

    private TupleDefinitions() {}

    static boolean isNumber(String name) {
        return name.matches("[0-9]++(\\.[0-9]++)?");
    }

    /** Checks that the right side fits. Its value exists only where the entries that are given as numbers hold. */
    static Term checked(List<String> names, Term value, TermBuilder terms) {
        int surplus = value.shape().size() - names.size();
        boolean oneSymbol = names.stream().filter(name -> !isNumber(name)).count() == 1;
        if (surplus < 0 || (surplus > 0 && !oneSymbol) || value.shape().isMatrix()) {
            throw terms.mismatch(
                    names.size() + " symbols are set equal to " + TermBuilder.describe(value),
                    "give both sides one shape");
        }
        Term result = value;
        for (int i = 0; i < names.size(); i++) {
            if (isNumber(names.get(i))) {
                Term error = terms.subtract(part(names, i, value, terms), terms.constant(new BigDecimal(names.get(i))));
                Term holds = terms.compare(
                        Expr.Comparison.LESS_OR_EQUAL, terms.call(Primitive.ABS, error), terms.constant(TOLERANCE));
                result = terms.choice(holds, result, null);
            }
        }
        return result;
    }

    /** What the name at {@code index} takes of a value that has been checked. */
    static Term part(List<String> names, int index, Term whole, TermBuilder terms) {
        int surplus = whole.shape().size() - names.size();
        if (surplus > 0 && !isNumber(names.get(index))) {
            return terms.column(terms.entries(whole).subList(index, index + surplus + 1));
        }
        boolean afterSymbol = names.subList(0, index).stream().anyMatch(name -> !isNumber(name));
        return terms.element(whole, afterSymbol ? index + surplus : index);
    }
}
