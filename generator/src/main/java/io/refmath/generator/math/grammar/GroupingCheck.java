package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.tree.Precedence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Refuses an {@code mrow} whose structure and look disagree. {@code mrow[a + b] × c} is drawn as {@code a + b × c},
 * and nothing says which of the two its author meant.
 */
final class GroupingCheck {
    private final List<Token> tokens;

    private record Span(int first, int last) {}

    private GroupingCheck(List<Token> tokens) {
        this.tokens = tokens;
    }

    static void check(List<Token> tokens) {
        Map<Token.Row, Span> spans = new LinkedHashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            for (Token.Row row = tokens.get(i).row(); row != null; row = row.parent) {
                spans.merge(row, new Span(i, i), (old, added) -> new Span(old.first(), added.last()));
            }
        }
        spans.values().stream().distinct().forEach(new GroupingCheck(tokens)::check);
    }

    private void check(Span span) {
        Token first = tokens.get(span.first());
        if (first.is("-") && span.last() > span.first() && followsOperand(span.first())) {
            throw first.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "the markup makes '-' the sign of a factor, but it is drawn between two terms",
                    "put the factor in brackets, or make the minus an <mo> between the terms");
        }
        int loosest = loosest(span);
        if (loosest < 0) {
            return;
        }
        Precedence inner = InfixOperators.precedence(tokens.get(loosest)).orElseThrow();
        Token operator = tokens.get(loosest);
        // A factor after a product gives one value however the two are grouped.
        boolean product = operator.is("×") || operator.is("·") || operator.is("*");
        if (inner.isLooserThan(bindingOnLeft(span.first()))
                || (!product && inner.isLooserThan(bindingOnRight(span.last())))) {
            throw operator.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "the markup groups the operands of " + operator.shown() + ", but no brackets are drawn round them",
                    "add brackets, or remove the <mrow> or the braces");
        }
    }

    /** The index of the loosest operator outside brackets, or -1 if there is none or the row is not a complete operand. */
    private int loosest(Span span) {
        int found = -1;
        Precedence loosest = Precedence.ATOM;
        int depth = 0;
        for (int i = span.first(); i <= span.last() && depth >= 0; i++) {
            Precedence level = InfixOperators.precedence(tokens.get(i)).orElse(Precedence.ATOM);
            if (depth == 0 && i > span.first() && followsOperand(i) && level.isLooserThan(loosest)) {
                found = i;
                loosest = level;
            }
            depth += tokens.get(i).nesting();
        }
        return depth == 0 && tokens.get(span.last()).endsOperand() ? found : -1;
    }

    /** How tightly the token before {@code index} binds the operand that starts there. */
    private Precedence bindingOnLeft(int index) {
        if (index == 0) {
            return Precedence.LIST;
        }
        Token before = tokens.get(index - 1);
        if (before.endsOperand()) {
            return tokens.get(index).startsOperand() ? factorLevel(index) : Precedence.LIST;
        } else if (before.is("-") || before.is("~")) {
            return Precedence.PRODUCT;
        } else if (before.is("/") || before.is("%")) {
            return Precedence.SIGN;
        }
        return InfixOperators.precedence(before).orElse(Precedence.LIST);
    }

    /** The level of what follows an operand: a factor, or a product if it is the body of a sum. */
    private Precedence factorLevel(int index) {
        int start = index;
        for (int bound = 0; bound < 2; bound++) {
            if (start == 0 || !tokens.get(start - 1).is(Kind.CLOSE, Token.GROUP)) {
                return Precedence.JUXTAPOSITION;
            }
            int depth = 0;
            do {
                depth += tokens.get(--start).nesting();
            } while (depth < 0 && start > 0);
        }
        return start > 0 && tokens.get(start - 1).kind() == Kind.SERIES ? Precedence.PRODUCT : Precedence.JUXTAPOSITION;
    }

    private Precedence bindingOnRight(int index) {
        if (index + 1 == tokens.size()) {
            return Precedence.LIST;
        }
        Token after = tokens.get(index + 1);
        return after.startsOperand()
                ? Precedence.JUXTAPOSITION
                : InfixOperators.precedence(after).orElse(Precedence.LIST);
    }

    private boolean followsOperand(int index) {
        return index > 0 && tokens.get(index - 1).endsOperand() && !endsBounds(index);
    }

    private boolean endsBounds(int index) {
        return tokens.get(index).isSign() && factorLevel(index) == Precedence.PRODUCT;
    }
}
