package io.refmath.generator.math.print;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.tree.Precedence;
import io.refmath.generator.math.tree.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Renders a tree level by level from the leaves, caching each level. A printer is written as if it recursed, but finds
 * a node's children in the cache, so a tall tree cannot overflow the stack.
 */
final class BottomUpRenderer<T> {
    /** A printer looks no further down than the items of a bracket below a node. */
    private static final int LEVELS_KEPT = 2;

    /** Draws one node. {@code laterFactor} says that it follows another factor, so round brackets would read as a call. */
    interface Printer<T> {
        T draw(Expr expr, boolean laterFactor);
    }

    private record Drawing<T>(T plain, T laterFactor) {}

    private final Printer<T> printer;
    private final Deque<IdentityHashMap<Expr, Drawing<T>>> cache = new ArrayDeque<>();

    BottomUpRenderer(Printer<T> printer) {
        this.printer = printer;
    }

    T render(Expr root) {
        List<List<Expr>> levels = Trees.levels(root);
        for (int depth = levels.size() - 1; depth > 0; depth--) {
            IdentityHashMap<Expr, Drawing<T>> level = new IdentityHashMap<>();
            for (Expr node : levels.get(depth)) {
                T plain = printer.draw(node, false);
                boolean differs = Precedence.of(node) == Precedence.SCRIPT;
                level.put(node, new Drawing<>(plain, differs ? printer.draw(node, true) : plain));
            }
            cache.addFirst(level);
            if (cache.size() > LEVELS_KEPT) {
                cache.removeLast();
            }
        }
        return printer.draw(root, false);
    }

    T of(Expr expr, boolean laterFactor) {
        for (IdentityHashMap<Expr, Drawing<T>> level : cache) {
            Drawing<T> drawing = level.get(expr);
            if (drawing != null) {
                return laterFactor ? drawing.laterFactor() : drawing.plain();
            }
        }
        return printer.draw(expr, laterFactor);
    }
}
