package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.FunctionNames;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.Token.Spacing;
import io.refmath.generator.math.tree.Precedence;
import io.refmath.generator.math.tree.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads what a typeset formula says by its spacing. A wide gap separates two statements or sets off an equation number,
 * and a thin one groups digits.
 *
 * <pre>u = 10\,000 a \qquad v = b \qquad (2)   becomes   u = 10000 a ; v = b</pre>
 */
final class GapResolver {
    /** An equation number, such as (2), (3a), (4.1), (A.2) or [5]. */
    private static final Pattern LABEL =
            Pattern.compile("[(\\[](?:[A-Z]\\.?)?[1-9][0-9]*(?:[-.][0-9]+)*[a-f]?'?[)\\]]|\\(\\*+\\)");

    private static final int LONGEST_LABEL = 12;

    private final List<Token> tokens;
    private final List<Token> out = new ArrayList<>();
    private final Deque<Token> open = new ArrayDeque<>();

    private boolean afterEquation;

    private GapResolver(List<Token> tokens) {
        this.tokens = tokens;
    }

    static List<Token> resolve(List<Token> tokens) {
        GapResolver resolver = new GapResolver(tokens);
        int next = 0;
        while (next < tokens.size()) {
            next = resolver.step(next);
        }
        return resolver.out;
    }

    static boolean isLabel(List<Token> tokens) {
        return tokens.size() <= LONGEST_LABEL
                && LABEL.matcher(tokens.stream()
                                .filter(token -> token.kind() != Kind.INVISIBLE)
                                .map(Token::text)
                                .collect(Collectors.joining()))
                        .matches();
    }

    /** Copies or rewrites the token at an index, and returns the index to go on from. */
    private int step(int index) {
        Token token = tokens.get(index);
        int last = lastVisible();
        Token before = last < 0 ? token.as(Kind.END, "") : out.get(last);
        boolean afterOperand = before.endsOperand() || before.isBar();
        boolean outermost = open.isEmpty() || open.element().text().equals(Token.EQUATIONS);
        if (token.kind() == Kind.NUMBER && before.kind() == Kind.NUMBER && isDigitGroup(token)) {
            out.subList(last, out.size()).clear();
            out.add(before.as(Kind.NUMBER, before.text() + token.text()));
            return index + 1;
        } else if (outermost && token.is("∈") && afterEquation && isReals(index + 1)) {
            dropMember();
            return index + piece(index, Trees.HEIGHT).size();
        } else if (token.is(",")) {
            checkComma(index, before, outermost);
        } else if (outermost && token.kind() == Kind.OPEN && isLabel(piece(index, LONGEST_LABEL + 1))) {
            if (token.spacing() == Spacing.WIDE && (afterOperand || before.is(",") || before.is("."))) {
                out.subList(afterOperand ? last + 1 : last, out.size()).clear();
                return index + piece(index, LONGEST_LABEL).size();
            }
            checkUnspacedLabel(index, before);
        } else if (outermost && token.spacing() == Spacing.WIDE && (afterOperand || before.is("."))) {
            separate(index, afterOperand ? last + 1 : last);
        }
        if (token.kind() == Kind.OPEN) {
            open.push(token);
        } else if (token.kind() == Kind.CLOSE) {
            open.poll();
        }
        afterEquation |= token.is("=");
        out.add(token);
        return index + 1;
    }

    private boolean isReals(int index) {
        return tokens.subList(index, tokens.size()).stream()
                .dropWhile(token -> token.is(Kind.OPEN, Token.GROUP))
                .limit(1)
                .anyMatch(token -> token.is(Kind.NAME, "R") && token.face() == Typeface.DOUBLE_STRUCK);
    }

    /** After an equation, "x ∈ ℝ" says nothing. This removes the x, unless it is the end of the equation. */
    private void dropMember() {
        int start = out.size();
        while (start > 0
                && (out.get(start - 1).kind() == Kind.NAME || out.get(start - 1).is(","))) {
            start--;
        }
        for (int i = Math.max(0, start - 1); i < out.size(); i++) {
            Token token = out.get(i);
            if (token.is(",") || token.is(";") || token.is("where") || token.kind() == Kind.WORD) {
                out.subList(i, out.size()).clear();
            }
        }
    }

    private int lastVisible() {
        int last = out.size() - 1;
        return last >= 0 && out.get(last).kind() == Kind.INVISIBLE ? last - 1 : last;
    }

    private static boolean isDigitGroup(Token number) {
        return number.spacing() == Spacing.THIN && number.text().matches("[0-9]{3}(\\.[0-9]*)?");
    }

    /** Between two numbers a comma separates items only inside brackets or a subscript, or where the list goes on. */
    private void checkComma(int index, Token before, boolean outermost) {
        Token after = index + 1 < tokens.size() ? tokens.get(index + 1) : before.as(Kind.END, "");
        if (!before.isInteger() || after.kind() != Kind.NUMBER || after.spacing() != Spacing.NONE) {
            return;
        }
        List<Token> rest = piece(index + 1, Trees.HEIGHT);
        int restEnd = index + 1 + rest.size();
        boolean enumeration = (restEnd < tokens.size()
                        && tokens.get(restEnd).is(",")
                        && after.text().length() != 3)
                || (index > 1 && tokens.get(index - 2).is(","));
        boolean listed = outermost
                ? enumeration || rest.stream().anyMatch(GapResolver::isRelation)
                : !open.element().text().equals(Token.GROUP) || isSubscript(index);
        if (!listed || after.text().matches("0[0-9]{2}")) {
            throw tokens.get(index)
                    .refusal(
                            Code.AMBIGUOUS_NOTATION,
                            "the comma in " + before.text() + "," + after.text()
                                    + " could mark decimals, thousands or a list",
                            "write the number with a decimal point and no commas");
        }
    }

    private boolean isSubscript(int index) {
        int start = index;
        while (start > 0 && index - start < LONGEST_LABEL && tokens.get(start).kind() != Kind.OPEN) {
            start--;
        }
        return start > 0 && tokens.get(start - 1).is("_");
    }

    private void checkUnspacedLabel(int index, Token before) {
        Token token = tokens.get(index);
        boolean function = before.kind() == Kind.NAME && !Names.isLetter(Names.stem(before.text()));
        boolean spaced = token.spacing() == Spacing.THIN && before.endsOperand() && !function;
        boolean wholeNumber = token.text().equals("(")
                && tokens.get(index + 1).isInteger()
                && tokens.get(index + 2).kind() == Kind.CLOSE;
        if (wholeNumber && (spaced || before.kind() == Kind.NUMBER) && !followsFunction()) {
            throw token.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "the number in brackets at the end could be a factor or the number of the equation",
                    "put \\cdot before a factor, and \\qquad before an equation number");
        }
    }

    /** Whether the last operand is a function's power, as in {@code \sin^2 (2)}. */
    private boolean followsFunction() {
        int function = lastVisible() - 4;
        return function >= 0
                && out.get(function + 1).is("^")
                && FunctionNames.takesBareArgument(out.get(function).text());
    }

    /** Starts a new statement at {@code index} if a relation follows. The output is cut back to {@code keep}. */
    private void separate(int index, int keep) {
        Token token = tokens.get(index);
        List<Token> piece = piece(index, Trees.HEIGHT);
        boolean relation = piece.stream().anyMatch(GapResolver::isRelation);
        boolean table = piece.stream().anyMatch(part -> part.is(Kind.OPEN, Token.MATRIX));
        if ((token.startsOperand() || token.isBar()) && hasOuterRelation(piece, token.is(Kind.OPEN, "(") ? 1 : 0)) {
            out.subList(keep, out.size()).clear();
            out.add(token.as(Kind.OPERATOR, ";").in(null));
        } else if (token.isSign() && relation && hasOuterRelation(piece, 0)) {
            throw token.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "after this wide space, " + token.shown() + " could go on with the equation or start another",
                    "put a comma between two equations");
        } else if (token.startsOperand() && !table) {
            throw token.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "what follows this wide space could be a factor, a unit or a remark",
                    "put \\cdot before a factor, or move anything else out of the formula");
        }
    }

    private static boolean hasOuterRelation(List<Token> piece, int deepest) {
        int depth = 0;
        for (Token token : piece) {
            if (depth <= deepest && isRelation(token)) {
                return true;
            }
            depth += token.nesting();
        }
        return false;
    }

    /** The tokens from {@code start} up to the next separator or wide gap between operands, and at most {@code limit}. */
    private List<Token> piece(int start, int limit) {
        int depth = 0;
        int end = start;
        for (; end < tokens.size() && end - start < limit; end++) {
            Token token = tokens.get(end);
            boolean gap = end > start
                    && token.spacing() == Spacing.WIDE
                    && token.startsOperand()
                    && tokens.get(end - 1).endsOperand();
            boolean separator = token.is(",") || token.is(";") || token.is(".") || token.is("where");
            if (depth == 0 && (gap || separator || token.kind() == Kind.CLOSE)) {
                break;
            }
            depth += token.nesting();
        }
        return tokens.subList(start, end);
    }

    private static boolean isRelation(Token token) {
        return InfixOperators.precedence(token).equals(Optional.of(Precedence.RELATION));
    }
}
