package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Ellipsis;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Numbers;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.tree.Precedence;
import io.refmath.generator.math.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The precedence parser. It keeps every drawn bracket; {@link BracketRemover} then removes those that only group. What
 * stands inside fences is read by {@link FenceParser}.
 */
public final class Grammar {
    private final TokenCursor in;
    private final FenceParser fences;
    private int depth;

    private Grammar(TokenCursor in) {
        this.in = in;
        this.fences = new FenceParser(in, this);
    }

    /** Parses tokens that hold no {@link Kind#TABLE}. Running out of tokens is reported at {@code end}. */
    public static Expr parse(List<Token> tokens, Position end) {
        List<Token> resolved = BarMatcher.pair(OperatorResolver.resolve(tokens));
        TokenCursor in = new TokenCursor(resolved, end);
        Expr expr = new Grammar(in).statements();
        if (in.peek().kind() == Kind.CLOSE) {
            throw in.peek().refusal(Code.SYNTAX_ERROR, in.peek().shown() + " closes nothing", "remove it or open it");
        } else if (in.peek().kind() != Kind.END) {
            throw in.expected("an operator or the end", "remove it or correct it");
        }
        Expr formula = BracketRemover.unwrap(Trees.bounded(expr));
        GroupingCheck.check(resolved);
        return formula;
    }

    Expr statements() {
        Position at = in.peek().at();
        List<Expr> items = new ArrayList<>();
        do {
            items.add(expression());
        } while (in.take(",") || in.take(";") || in.take("where"));
        return items.size() == 1 ? items.get(0) : new Sequence(items, at);
    }

    Expr expression() {
        return expression(Precedence.OR);
    }

    private Expr expression(Precedence loosest) {
        Position start = in.peek().at();
        Expr left = signed();
        while (true) {
            Precedence level = InfixOperators.precedence(in.peek()).orElse(Precedence.LIST);
            if (level.isLooserThan(loosest)) {
                return left;
            }
            left = level == Precedence.RELATION ? relation(left, start) : binary(left, level);
        }
    }

    private Expr relation(Expr first, Position at) {
        List<Expr> operands = new ArrayList<>(List.of(first));
        List<Comparison> comparisons = new ArrayList<>();
        while (InfixOperators.comparison(in.peek()).isPresent()) {
            comparisons.add(InfixOperators.comparison(in.take()).orElseThrow());
            operands.add(expression(Precedence.RELATION.tighter()));
        }
        return new Relation(operands, List.copyOf(comparisons), at);
    }

    private Expr binary(Expr left, Precedence level) {
        Token token = in.take();
        if (!token.is("/")) {
            return new Binary(
                    InfixOperators.operator(token).orElseThrow(), left, expression(level.tighter()), token.at());
        }
        Token first = in.peek();
        List<Token> signs = signs();
        List<Expr> factors = factors();
        if (factors.size() > 1 && !signs.isEmpty()) {
            throw first.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "it is not clear how many of the factors after the slash divide",
                    "put the denominator in brackets");
        }
        Operator operator = factors.size() > 1 ? Operator.SLASH : Operator.DIVIDE;
        return new Binary(operator, left, withSigns(signs, juxtapose(factors, first)), token.at());
    }

    private Expr signed() {
        List<Token> signs = signs();
        Token first = in.peek();
        return withSigns(signs, juxtapose(factors(), first));
    }

    private List<Token> signs() {
        List<Token> signs = new ArrayList<>();
        while (in.peek().isSign()) {
            signs.add(in.take());
        }
        return signs;
    }

    private static Expr withSigns(List<Token> signs, Expr operand) {
        Expr expr = operand;
        for (int i = signs.size() - 1; i >= 0; i--) {
            Token sign = signs.get(i);
            if (!sign.is("+")) {
                expr = new Unary(sign.is("-") ? Operation.NEGATE : Operation.COMPLEMENT, expr, sign.at());
            }
        }
        return expr;
    }

    private static Expr juxtapose(List<Expr> factors, Token first) {
        return factors.size() == 1 ? factors.get(0) : new Juxtaposition(factors, first.at());
    }

    private List<Expr> factors() {
        List<Expr> factors = new ArrayList<>(List.of(scripted()));
        while (in.peek().startsOperand()) {
            checkAdjacentNumbers(factors.get(factors.size() - 1));
            if (factors.size() == Trees.HEIGHT) {
                throw Trees.tooLong(in.peek().at());
            }
            factors.add(scripted());
        }
        return factors;
    }

    private void checkAdjacentNumbers(Expr previous) {
        if (in.peek(-1).kind() == Kind.NUMBER && in.peek().kind() == Kind.NUMBER) {
            throw in.peek()
                    .refusal(
                            Code.SYNTAX_ERROR,
                            "the numbers " + in.peek(-1).text() + " and "
                                    + in.peek().text() + " have nothing between them",
                            "put an operator there");
        }
        boolean fractionOfNumbers = in.peek(2).kind() == Kind.NUMBER
                && in.peek(4).is(Token.OVER)
                && in.peek(6).kind() == Kind.NUMBER
                && in.peek(7).kind() == Kind.CLOSE;
        if (previous instanceof Literal && in.peek().is(Kind.OPEN, Token.GROUP) && fractionOfNumbers) {
            throw in.peek()
                    .refusal(
                            Code.AMBIGUOUS_NOTATION,
                            "a number before a fraction of numbers could be a product or a mixed number",
                            "put × or + between them");
        }
    }

    private Expr scripted() {
        if (++depth > Limits.NESTING) {
            throw Trees.tooDeep(in.peek().at());
        }
        Expr expr = primary();
        while (in.peek().kind() == Kind.MARK || in.peek().is("_") || in.peek().is("^")) {
            Token token = in.take();
            expr = token.is("^")
                    ? superscript(expr, token)
                    : token.is("_") ? subscript(expr, token) : marked(expr, token);
        }
        depth--;
        return expr;
    }

    private Expr superscript(Expr base, Token caret) {
        Expr exponent = withSigns(signs(), scripted());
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
        boolean simple = (only.kind() == Kind.NAME || (only.kind() == Kind.NUMBER && Lexer.isInteger(only.text())))
                && IntStream.range(after, after + groups).mapToObj(in::peek).allMatch(Grammar::closesGroup);
        if (base instanceof Name name && simple) {
            in.skip(after + groups);
            return renamed(name, Names.withSubscript(name.text(), only.text()));
        }
        return new Binary(Operator.SUBSCRIPT, base, primary(), underscore.at());
    }

    private static boolean closesGroup(Token token) {
        return token.is(Kind.CLOSE, Token.GROUP) || token.is(Kind.CLOSE, "}");
    }

    private static Expr marked(Expr base, Token mark) {
        if (base instanceof Name name) {
            return renamed(name, Names.withMark(name.text(), mark.text()));
        }
        throw mark.refusal(
                Code.UNSUPPORTED_NOTATION,
                "only a name can have a prime or an accent",
                "give the expression a name, or write a transpose as a superscript T");
    }

    private static Name renamed(Name name, String text) {
        if (text.length() > Names.LONGEST) {
            throw new Refusal(
                    name.at(),
                    Code.LIMIT_EXCEEDED,
                    "the name has more than " + Names.LONGEST + " characters",
                    "shorten it");
        }
        return new Name(text, name.at());
    }

    private Expr primary() {
        if (!in.peek().startsOperand()) {
            throw in.expected("a number, a name or a bracket", "complete the formula");
        }
        Token token = in.take();
        return switch (token.kind()) {
            case NUMBER -> Numbers.read(token);
            case NAME -> fences.notationCall(token).orElseGet(() -> new Name(token.text(), token.at()));
            case ELLIPSIS -> new Ellipsis(token.at());
            case SERIES -> series(token);
            default -> fences.read(token);
        };
    }

    private Expr series(Token sign) {
        Expr lower = fences.read(in.take());
        if (!in.peek().is(Kind.OPEN, Token.GROUP)) {
            throw in.expected("an upper bound", "write one above the sign");
        }
        Expr upper = fences.read(in.take());
        return FenceParser.series(sign, lower, upper, expression(Precedence.PRODUCT));
    }
}
