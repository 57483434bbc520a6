package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.tree.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Parses what follows an operand and binds to it alone: superscripts, subscripts, primes, accents, ! and °. */
final class ScriptParser {
    /** The function for each subscript of a norm, other than 2. */
    private static final Map<String, String> NORMS = Map.of("1", "norm1", "infinity", "normInf", "F", "normF");

    private final TokenCursor in;
    private final Grammar grammar;

    ScriptParser(TokenCursor in, Grammar grammar) {
        this.in = in;
        this.grammar = grammar;
    }

    Expr scripts(Expr operand) {
        Expr expr = operand;
        while (in.peek().kind() == Kind.MARK || in.peek().is("_") || in.peek().is("^")) {
            Token token = in.take();
            expr = token.is("^")
                    ? superscript(expr, token)
                    : token.is("_") ? subscript(expr, token) : marked(expr, token);
        }
        return expr;
    }

    private Expr superscript(Expr base, Token caret) {
        if (in.peek().is("*")) {
            return marked(base, in.take().as(Kind.MARK, "star"));
        }
        boolean numbered = in.peek().is(Kind.OPEN, Token.GROUP)
                && in.peek(1).is(Kind.OPEN, "(")
                && (in.peek(2).isInteger() || in.peek(2).text().matches("[i-n]"))
                && in.peek(3).is(Kind.CLOSE, ")")
                && in.peek(4).is(Kind.CLOSE, Token.GROUP);
        if (numbered && base instanceof Name name && !name.text().equals("e")) {
            throw caret.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "a superscript in brackets could be a power, a derivative or an index",
                    "write a power without the brackets, and an index as a subscript");
        }
        Expr exponent = grammar.exponent();
        return exponent instanceof Name name && name.text().equals("T")
                ? new Unary(Operation.TRANSPOSE, base, base.at())
                : new Binary(Operator.POWER, base, exponent, caret.at());
    }

    private Expr subscript(Expr base, Token underscore) {
        int groups = 0;
        while (in.peek(groups).is(Kind.OPEN, Token.GROUP) || in.peek(groups).is(Kind.OPEN, "{")) {
            groups++;
        }
        Token only = in.peek(groups);
        int after = groups + 1;
        if (IntStream.range(after, after + groups).mapToObj(in::peek).allMatch(ScriptParser::closesGroup)) {
            Optional<Expr> meaning = withSubscript(base, only);
            if (meaning.isPresent()) {
                in.skip(after + groups);
                return meaning.get();
            }
        }
        return new Binary(Operator.SUBSCRIPT, base, grammar.primary(), underscore.at());
    }

    /** What a subscript of one token makes of its base, if that is a name, a norm or a cross-product matrix. */
    private static Optional<Expr> withSubscript(Expr base, Token only) {
        boolean word = only.kind() == Kind.NAME || only.isInteger();
        if (only.is("×")
                && base instanceof Brackets brackets
                && brackets.items().size() == 1) {
            return Optional.of(Trees.call("crossMatrix", brackets.items(), base.at()));
        } else if (word && base instanceof Name name) {
            return Optional.of(renamed(name, Names.withSubscript(name.text(), only.text())));
        } else if (word && base instanceof Unary norm && norm.operator() == Operation.NORM) {
            return only.text().equals("2")
                    ? Optional.of(base)
                    : Optional.ofNullable(NORMS.get(only.text()))
                            .map(name -> Trees.call(name, base.children(), base.at()));
        }
        return Optional.empty();
    }

    private static boolean closesGroup(Token token) {
        return token.is(Kind.CLOSE, Token.GROUP) || token.is(Kind.CLOSE, "}");
    }

    private Expr marked(Expr base, Token mark) {
        if (mark.text().equals("°")) {
            return new Unary(Operation.DEGREES, base, base.at());
        } else if (mark.text().equals("!")) {
            if (in.peek().is(Kind.MARK, "!") || (base instanceof Brackets brackets && brackets.square())) {
                throw mark.refusal(
                        Code.AMBIGUOUS_NOTATION, "it is not clear what this ! applies to", "add round brackets");
            }
            return Trees.call("factorial", List.of(base), base.at());
        } else if (base instanceof Name name) {
            return renamed(name, Names.withMark(name.text(), mark.text()));
        }
        throw mark.refusal(
                Code.UNSUPPORTED_NOTATION,
                "only a name can have a prime or an accent",
                "give the expression a name, or write a transpose as a superscript T");
    }

    private static Name renamed(Name name, String text) {
        return new Name(Names.checked(text, name.at()), name.at());
    }
}
