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
import io.refmath.generator.math.Expr.Interval;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.tree.Trees;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Parses what stands between fences: groups, tuples, intervals, matrices, cases, and calls such as sqrt(x). */
final class FenceParser {
    private static final Map<String, String> CLOSERS =
            Map.of("(", ")", "[", "]", "{", "}", "⌊", "⌋", "⌈", "⌉", "⟨", "⟩");
    private static final Map<String, Operation> FENCES =
            Map.of("|", Operation.ABSOLUTE, "‖", Operation.NORM, "⌊", Operation.FLOOR, "⌈", Operation.CEILING);

    private final TokenCursor in;
    private final Grammar grammar;

    FenceParser(TokenCursor in, Grammar grammar) {
        this.in = in;
        this.grammar = grammar;
    }

    /** Reads up to the fence that closes {@code open}, which has been consumed. */
    Expr read(Token open) {
        if (open.text().equals(Token.EQUATIONS)) {
            return closed(open, grammar.statements());
        }
        if (open.text().equals(Token.STACK)) {
            throw open.refusal(
                    Code.UNSUPPORTED_NOTATION,
                    "a fraction with no line is not a division",
                    "put a binomial coefficient in round brackets, and write anything else out");
        }
        if (open.text().equals("(") && in.peek().is(Kind.OPEN, Token.STACK)) {
            Token stack = in.take();
            return closed(open, Trees.call("binom", closed(stack, items()), open.at()));
        }
        if (open.text().equals("(") && in.take(Kind.CLOSE, ")")) {
            return new Brackets(false, List.of(), open.at());
        }
        List<Expr> items = items();
        if (open.text().equals("⟨")) {
            return closed(open, innerProduct(items, open));
        }
        while (open.text().equals("(") && in.take(";")) {
            // As in f(x; a, b).
            items.addAll(items());
        }
        Operation operation = FENCES.get(open.text());
        if (operation != null) {
            return closed(open, new Unary(operation, grouped(items, open), open.at()));
        }
        boolean square = open.text().equals("[");
        if ((square || open.text().equals(Token.MATRIX)) && in.peek().is(";")) {
            return closed(open, matrix(items, open));
        } else if (open.text().equals("{") && items.size() == 1 && in.peek().kind() == Kind.WORD) {
            return closed(open, cases(items.get(0), open));
        } else if (!square && !open.text().equals("(")) {
            return closed(open, grouped(items, open));
        } else if (items.size() == 2 && in.take(Kind.CLOSE, square ? ")" : "]")) {
            return new Interval(square, items.get(0), items.get(1), !square, open.at());
        }
        return closed(open, new Brackets(square, items, open.at()));
    }

    /** Reads a call such as {@code sqrt(x)} that is the typed form of a drawn notation, if {@code name} starts one. */
    Optional<Expr> notationCall(Token name) {
        int arguments = switch (name.text()) {
            case "sqrt", "floor", "ceil" -> 1;
            case "nthroot" -> 2;
            case "sum", "product" -> hasBound() ? 3 : 0;
            default -> 0;
        };
        if (arguments == 0 || !in.peek().is(Kind.OPEN, "(")) {
            return Optional.empty();
        }
        Token open = in.take();
        List<Expr> items = closed(open, items());
        if (items.size() != arguments) {
            throw name.refusal(
                    Code.WRONG_ARGUMENTS,
                    name.text() + " takes " + arguments + (arguments == 1 ? " argument" : " arguments") + ", not "
                            + items.size(),
                    "correct the call");
        }
        Expr first = items.get(0);
        Position at = name.at();
        return Optional.of(
                switch (name.text()) {
                    case "sqrt" -> new Binary(Operator.ROOT, first, new Literal(BigDecimal.valueOf(2), at), at);
                    case "nthroot" -> new Binary(Operator.ROOT, first, items.get(1), at);
                    case "floor" -> new Unary(Operation.FLOOR, first, at);
                    case "ceil" -> new Unary(Operation.CEILING, first, at);
                    default -> series(name, first, items.get(1), items.get(2));
                });
    }

    private boolean hasBound() {
        int next = 2;
        while (in.peek(next).kind() == Kind.MARK) {
            next++;
        }
        return in.peek(1).kind() == Kind.NAME && in.peek(next).is("=");
    }

    static Expr series(Token sign, Expr lower, Expr upper, Expr body) {
        if (lower instanceof Relation start
                && start.comparisons().equals(List.of(Comparison.EQUAL))
                && start.operands().get(0) instanceof Name index) {
            return new Series(
                    sign.text().equals("product"), index, start.operands().get(1), upper, body, sign.at());
        }
        throw sign.refusal(
                Code.SYNTAX_ERROR, "the lower bound does not give an index its first value", "write it like k = 1");
    }

    private List<Expr> items() {
        List<Expr> items = new ArrayList<>();
        do {
            items.add(grammar.expression());
        } while (in.take(","));
        return items;
    }

    private static Expr innerProduct(List<Expr> items, Token open) {
        if (items.size() != 2) {
            throw open.refusal(
                    Code.UNSUPPORTED_NOTATION,
                    "angle brackets can be computed only as the inner product of two vectors",
                    "write out what they stand for");
        }
        return Trees.call("dot", items, open.at());
    }

    private static Expr grouped(List<Expr> items, Token open) {
        return items.size() == 1 ? items.get(0) : new Brackets(false, items, open.at());
    }

    private Expr matrix(List<Expr> firstRow, Token open) {
        List<List<Expr>> rows = new ArrayList<>(List.of(firstRow));
        while (in.take(";") && in.peek().kind() != Kind.CLOSE) {
            Token start = in.peek();
            List<Expr> row = items();
            if (row.size() != firstRow.size()) {
                throw start.refusal(
                        Code.RAGGED_MATRIX,
                        "row " + (rows.size() + 1) + " has " + row.size() + (row.size() == 1 ? " entry" : " entries")
                                + " and row 1 has " + firstRow.size(),
                        "give every row the same number of entries");
            }
            rows.add(row);
        }
        checkSide(Math.max(rows.size(), firstRow.size()), open);
        return new Matrix(rows, open.at());
    }

    private Expr cases(Expr firstValue, Token open) {
        List<Case> cases = new ArrayList<>();
        Expr value = firstValue;
        while (true) {
            if (in.take(Kind.WORD, "otherwise")) {
                cases.add(new Case(value, Optional.empty()));
                if (in.take(";") && in.peek().kind() != Kind.CLOSE) {
                    throw in.peek().refusal(Code.SYNTAX_ERROR, "a case follows 'otherwise'", "put 'otherwise' last");
                }
                break;
            }
            if (!in.take(Kind.WORD, "if")) {
                throw in.expected("'if' or 'otherwise'", "give each case a condition");
            }
            cases.add(new Case(value, Optional.of(grammar.expression())));
            if (!in.take(";") || in.peek().kind() == Kind.CLOSE) {
                break;
            }
            value = grammar.expression();
        }
        checkSide(cases.size(), open);
        return new Cases(cases, open.at());
    }

    private static void checkSide(int side, Token open) {
        if (side > Limits.MATRIX_SIDE) {
            throw open.refusal(
                    Code.LIMIT_EXCEEDED,
                    "the table has " + side + " rows or columns and the limit is " + Limits.MATRIX_SIDE,
                    "split it into smaller ones");
        }
    }

    private <T> T closed(Token open, T content) {
        Token close = open.as(Kind.CLOSE, CLOSERS.getOrDefault(open.text(), open.text()));
        if (in.take(Kind.CLOSE, close.text())) {
            return content;
        } else if (in.peek().kind() == Kind.END) {
            throw open.refusal(Code.SYNTAX_ERROR, open.shown() + " is never closed", "add " + close.shown());
        }
        throw in.expected(close.shown(), "make the brackets match");
    }
}
