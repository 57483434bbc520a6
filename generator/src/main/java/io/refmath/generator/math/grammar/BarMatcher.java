package io.refmath.generator.math.grammar;

import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Pairs vertical bars. A bar closes the nearest open one if an operand comes before it, and otherwise opens. Two pairs
 * that touch at both ends are a norm, and an unmatched bar is an infix operator.
 */
final class BarMatcher {
    private final List<Token> tokens;
    private final Deque<Integer> open = new ArrayDeque<>();
    private final BitSet dropped = new BitSet();

    /** The bars that have been taken for opening ones, and become infix if nothing closes them. */
    private final BitSet undecided = new BitSet();

    private int lastOpened = -1;
    private int lastClosed = -1;

    private BarMatcher(List<Token> tokens) {
        this.tokens = new ArrayList<>(tokens);
    }

    static List<Token> pair(List<Token> tokens) {
        BarMatcher bars = new BarMatcher(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            bars.step(i);
        }
        bars.resolveUnmatched();
        return IntStream.range(0, tokens.size())
                .filter(i -> !bars.dropped.get(i))
                .mapToObj(bars.tokens::get)
                .toList();
    }

    private void step(int index) {
        Token token = tokens.get(index);
        if (dropped.get(index)) {
            return;
        } else if (token.kind() == Kind.OPEN) {
            open.push(index);
        } else if (token.kind() == Kind.CLOSE) {
            resolveUnmatched();
            open.poll();
        } else if ((token.is(",") || token.is(";")) && isBarOpen() && followsOperand(open.element())) {
            // In "a | b, c | d" the bars are not a pair.
            resolveUnmatched();
        } else if (token.isBar()) {
            bar(index, token);
        }
    }

    private void bar(int index, Token bar) {
        if (followsOperand(index)
                && isBarOpen()
                && tokens.get(open.element()).text().equals(bar.text())) {
            close(open.pop(), index);
        } else if (followsOperand(index) && bar.kind() == Kind.SPACED_BAR) {
            infix(
                    index,
                    index + 1 < tokens.size()
                            && tokens.get(index + 1).isBar()
                            && areAdjacent(bar, tokens.get(index + 1)));
        } else {
            tokens.set(index, bar.as(Kind.OPEN, bar.text()));
            undecided.set(index);
            open.push(index);
        }
    }

    private void close(int start, int end) {
        Token bar = tokens.get(end);
        tokens.set(end, bar.as(Kind.CLOSE, bar.text()));
        if (lastOpened == start + 1
                && lastClosed == end - 1
                && bar.text().equals("|")
                && tokens.get(lastOpened).text().equals("|")) {
            tokens.set(start, tokens.get(start).as(Kind.OPEN, "‖"));
            tokens.set(end, bar.as(Kind.CLOSE, "‖"));
            dropped.set(lastOpened);
            dropped.set(lastClosed);
        }
        lastOpened = start;
        lastClosed = end;
    }

    /** Turns the bars that are still open in the innermost bracket into infix operators, where they can be. */
    private void resolveUnmatched() {
        while (isBarOpen()) {
            int index = open.pop();
            boolean doubled = isBarOpen() && open.element() == index - 1;
            int start = doubled ? open.pop() : index;
            if (followsOperand(start) && tokens.get(start).text().equals("|")) {
                infix(start, doubled);
            }
        }
    }

    private void infix(int index, boolean doubled) {
        tokens.set(index, tokens.get(index).as(Kind.OPERATOR, doubled ? "or" : "|"));
        dropped.set(index + 1, doubled);
    }

    private static boolean areAdjacent(Token first, Token second) {
        return second.at().column() == first.at().column() + 1;
    }

    private boolean isBarOpen() {
        return !open.isEmpty() && undecided.get(open.element());
    }

    private boolean followsOperand(int index) {
        return index > 0 && tokens.get(index - 1).endsOperand();
    }
}
