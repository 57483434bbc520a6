package io.refmath.generator.math.grammar;

import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.tree.Precedence;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Maps the tokens that stand between two operands to their operators and precedence levels. */
final class InfixOperators {
    private static final Map<String, Operator> OPERATORS = Map.ofEntries(
            Map.entry("+", Operator.ADD),
            Map.entry("-", Operator.SUBTRACT),
            Map.entry("*", Operator.TIMES),
            Map.entry("×", Operator.CROSS),
            Map.entry("·", Operator.DOT),
            Map.entry("/", Operator.DIVIDE),
            Map.entry("%", Operator.REMAINDER),
            Map.entry("mod", Operator.REMAINDER),
            Map.entry("⊙", Operator.TIMES),
            Map.entry("&", Operator.BIT_AND),
            Map.entry("|", Operator.BIT_OR),
            Map.entry("and", Operator.AND),
            Map.entry("or", Operator.OR),
            Map.entry(Token.OVER, Operator.DIVIDE),
            Map.entry(Token.ROOT, Operator.ROOT));

    private static final List<Comparison> COMPARISONS = List.of(Comparison.values());

    private InfixOperators() {}

    static Optional<Operator> operator(Token token) {
        return token.kind() == Kind.OPERATOR ? Optional.ofNullable(OPERATORS.get(token.text())) : Optional.empty();
    }

    static Optional<Comparison> comparison(Token token) {
        for (Comparison comparison : COMPARISONS) {
            if (token.is(Precedence.spelling(comparison))) {
                return Optional.of(comparison);
            }
        }
        return Optional.empty();
    }

    /** The level of a token that stands between two operands, if it can. */
    static Optional<Precedence> precedence(Token token) {
        if (comparison(token).isPresent() || token.is("∈")) {
            return Optional.of(Precedence.RELATION);
        }
        return token.is(",") ? Optional.of(Precedence.LIST) : operator(token).map(Precedence::of);
    }
}
