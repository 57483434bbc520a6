package io.refmath.generator.model.listing;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Numbers;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.tree.Trees;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers and named constants of C. */
final class Literals {
    private static final Pattern NUMBER =
            Pattern.compile("(?<digits>[0-9.]++(?:[eE][-+]?[0-9]++)?)(?<suffix>[fFdD]|lf|LF|[lL]{1,2})?");

    private static final Set<String> TRUE = Set.of("true", "GL_TRUE");
    private static final Set<String> FALSE = Set.of("false", "GL_FALSE");

    private Literals() {}

    static Value number(CodeToken token, ListingContext context) {
        Matcher parts = NUMBER.matcher(token.text());
        String suffix = parts.matches() ? Objects.toString(parts.group("suffix"), "") : "";
        boolean integer = parts.matches() && Lexer.isInteger(parts.group("digits"));
        boolean couldBeProduct = integer
                && !suffix.isEmpty()
                && (!context.isCode() || context.variables().hasValue(suffix));
        if (!parts.matches() || couldBeProduct) {
            throw token.syntaxError("a letter follows the number", "write a decimal number, or put * between");
        }
        Expr.Literal literal = Numbers.read(new Token(Kind.NUMBER, parts.group("digits"), token.at()));
        if (!integer || suffix.matches("(?i).?[fd]")) {
            return new Value(literal, Type.REAL);
        } else if (context.isCode() && token.text().matches("0+[1-9].*")) {
            throw token.ambiguous("in C, a number that starts with 0 is octal", "remove the zero");
        }
        Optional<Integer> constant = Optional.of(literal.value().toBigInteger())
                .filter(value -> value.bitLength() < Integer.SIZE)
                .map(BigInteger::intValue);
        return new Value(literal, context.isCode() ? Type.INTEGER : Type.REAL, constant);
    }

    static boolean isConstant(CodeToken word, ListingContext context) {
        return (TRUE.contains(word.text()) || FALSE.contains(word.text()) || word.is("M_E"))
                && !context.variables().hasValue(word.text());
    }

    /** The value of e, or 1 for true and 0 for false. */
    static Value constant(CodeToken word) {
        return word.is("M_E") || word.is("E")
                ? new Value(Trees.call("exp", List.of(Value.literal(1, word.at())), word.at()), Type.REAL)
                : new Value(Value.literal(TRUE.contains(word.text()) ? 1 : 0, word.at()), Type.BOOLEAN);
    }
}
