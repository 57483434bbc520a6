package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Case;
import io.refmath.generator.math.Expr.Cases;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Ellipsis;
import io.refmath.generator.math.Expr.Interval;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.math.token.Numbers;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.Token.Spacing;
import io.refmath.generator.math.tree.Precedence;
import io.refmath.generator.math.tree.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The precedence parser. It keeps every drawn bracket; {@link BracketRemover} then removes those that only group. What
 * stands inside fences is read by {@link FenceParser}.
 */
public final class Grammar {
    private final TokenCursor in;
    private final FenceParser fences;
    private final ScriptParser scripts;
    private int depth;

    /** The latest {@code a mod b}, while no bracket has been put round it. */
    private @Nullable Expr modulo;

    private Grammar(TokenCursor in) {
        this.in = in;
        this.fences = new FenceParser(in, this);
        this.scripts = new ScriptParser(in, this);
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
            items.add(withCondition(expression()));
        } while (in.take(",") || in.take(";") || in.take("where"));
        return items.size() == 1 ? items.get(0) : new Sequence(items, at);
    }

    /** {@code y = a for x > 0} has a value only where its condition holds. */
    private Expr withCondition(Expr statement) {
        if (statement instanceof Relation equation
                && equation.comparisons().equals(List.of(Comparison.EQUAL))
                && in.take(Kind.WORD, "if")) {
            Expr value = equation.operands().get(1);
            Expr only = new Cases(List.of(new Case(value, Optional.of(expression()))), value.at());
            return new Relation(List.of(equation.operands().get(0), only), equation.comparisons(), equation.at());
        }
        return statement;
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
        if (in.peek().is("∈")) {
            return membership(first, in.take(), at);
        }
        List<Expr> operands = new ArrayList<>(List.of(first));
        List<Comparison> comparisons = new ArrayList<>();
        while (InfixOperators.comparison(in.peek()).isPresent()) {
            comparisons.add(InfixOperators.comparison(in.take()).orElseThrow());
            operands.add(expression(Precedence.RELATION.tighter()));
        }
        return new Relation(operands, List.copyOf(comparisons), at);
    }

    /** Reads {@code t ∈ [a, b)} as {@code a <= t < b}. */
    private Expr membership(Expr element, Token sign, Position at) {
        Expr set = expression(Precedence.RELATION.tighter());
        if (!(set instanceof Interval || set instanceof Brackets)
                || set.children().size() != 2
                || in.peek(-1).text().equals("}")) {
            throw sign.refusal(
                    Code.UNSUPPORTED_NOTATION,
                    "only membership of an interval can be computed",
                    "write the condition with comparisons");
        }
        boolean square = set instanceof Brackets brackets && brackets.square();
        boolean closedBelow = set instanceof Interval interval ? interval.closedBelow() : square;
        boolean closedAbove = set instanceof Interval interval ? interval.closedAbove() : square;
        return new Relation(
                List.of(set.children().get(0), element, set.children().get(1)),
                Stream.of(closedBelow, closedAbove)
                        .map(closed -> closed ? Comparison.LESS_OR_EQUAL : Comparison.LESS)
                        .toList(),
                at);
    }

    private Expr binary(Expr left, Precedence level) {
        Token token = in.take();
        if (level == Precedence.PRODUCT && !token.is(Token.OVER) && !token.is(Token.ROOT)) {
            checkAngleEnds(left, token);
        }
        if (token.is("/")) {
            return quotient(left, token);
        }
        Expr right = expression(level.tighter());
        boolean beforeProduct = InfixOperators.precedence(in.peek()).equals(Optional.of(Precedence.PRODUCT));
        if (token.is("mod") ? beforeProduct : level == Precedence.SUM && right.equals(modulo)) {
            throw token.refusal(
                    Code.AMBIGUOUS_NOTATION, "it is not clear how far the operands of mod reach", "add brackets");
        } else if (token.is("mod")) {
            modulo = Trees.call("mod", List.of(left, right), token.at());
            return modulo;
        }
        return token.is("⊙")
                ? Trees.call("hadamard", List.of(left, right), token.at())
                : new Binary(InfixOperators.operator(token).orElseThrow(), left, right, token.at());
    }

    /** In {@code sin θ/2} and {@code sin 2·x}, the operator may well be inside the angle. */
    private void checkAngleEnds(Expr left, Token operator) {
        List<Expr> angle = BareArguments.finalAngle(lastFactors(left));
        boolean halved = operator.is("/") && !angle.isEmpty() && in.peek().isInteger();
        if ((halved || BareArguments.isCoefficient(angle)) && in.peek(-2).spacing() != Spacing.TYPED) {
            throw operator.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    operator.shown() + " could apply to the angle or to the function's value",
                    "put the angle in brackets");
        }
    }

    private Expr quotient(Expr left, Token token) {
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

    /** The row of factors that an expression ends in. */
    private static Expr lastFactors(Expr expr) {
        Precedence level = Precedence.of(expr);
        return level == Precedence.PRODUCT || level == Precedence.SIGN
                ? lastFactors(expr.children().get(expr.children().size() - 1))
                : expr;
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
        List<Token> starts = new ArrayList<>(List.of(in.peek()));
        List<Expr> factors = new ArrayList<>(List.of(scripted()));
        while (in.peek().startsOperand()) {
            checkAdjacentNumbers(factors.get(factors.size() - 1));
            if (factors.size() == Trees.HEIGHT) {
                throw Trees.tooLong(in.peek().at());
            }
            starts.add(in.peek());
            factors.add(scripted());
        }
        return factors.size() == 1 ? factors : BareArguments.group(factors, starts);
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
        boolean digitScript = in.peek(-1).is(Kind.CLOSE, Token.GROUP)
                ? in.peek(-4).is("^") && in.peek(-2).text().matches("[0-9]")
                : in.peek(-1).text().matches(".+_[0-9]");
        if (digitScript && in.peek().kind() == Kind.NUMBER && in.peek().spacing() == Spacing.NONE) {
            throw in.peek()
                    .refusal(
                            Code.AMBIGUOUS_NOTATION,
                            "these digits could be a factor or the rest of the script before them",
                            "put the whole script in braces, or an operator between the two");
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
        Expr expr = scripts.scripts(primary());
        depth--;
        return expr;
    }

    /** What stands after a caret. */
    Expr exponent() {
        return withSigns(signs(), scripted());
    }

    Expr primary() {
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
