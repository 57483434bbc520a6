package io.refmath.generator.math.tree;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.token.Names;
import java.util.List;
import java.util.Optional;

/** The names of symbols whose subscript is more than a word: {@code v_(k + 1)} is {@code v_kPlus1}. */
public final class IndexedNames {
    private IndexedNames() {}

    /** The name that a subscripted symbol has, if its subscript is a word, a word ± a number, or a list of those. */
    public static Optional<Name> of(Expr expr) {
        if (expr instanceof Binary binary
                && binary.operator() == Operator.SUBSCRIPT
                && binary.left() instanceof Name base) {
            List<Expr> parts = binary.right() instanceof Brackets list ? list.items() : List.of(binary.right());
            List<String> words =
                    parts.stream().flatMap(part -> word(part).stream()).toList();
            if (words.size() == parts.size()) {
                return Optional.of(new Name(Names.withSubscript(base.text(), String.join("_", words)), base.at()));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> word(Expr expr) {
        if (expr instanceof Binary sum && sum.left() instanceof Name name && sum.right() instanceof Literal) {
            String sign = sum.operator() == Operator.ADD ? "Plus" : sum.operator() == Operator.SUBTRACT ? "Minus" : "";
            return word(sum.right()).filter(number -> !sign.isEmpty()).map(number -> name.text() + sign + number);
        } else if (expr instanceof Literal literal && literal.value().scale() <= 0) {
            return Optional.of(literal.value().toPlainString());
        }
        return expr instanceof Name name ? Optional.of(name.text()) : Optional.empty();
    }
}
