package io.refmath.generator.math.grammar;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.FunctionNames;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Spacing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks how far the argument of a function without brackets reaches, as far as spacing and typefaces show it.
 *
 * <pre>
 * \sin\omega t          becomes   sin {omega t}
 * \cos\theta\,(1 - a)   becomes   {cos theta} (1 - a)
 * </pre>
 *
 * Where they do not, the factors stay in one row. The type checker then ends the argument at a vector, or
 * refuses.
 */
final class BareArguments {
    private final List<Expr> factors;

    /** The first token of each factor. */
    private final List<Token> starts;

    private BareArguments(List<Expr> factors, List<Token> starts) {
        this.factors = factors;
        this.starts = starts;
    }

    static List<Expr> group(List<Expr> factors, List<Token> starts) {
        BareArguments row = new BareArguments(factors, starts);
        List<Expr> grouped = new ArrayList<>();
        int next = 0;
        while (next < factors.size()) {
            if (row.hasBareArgument(next)) {
                next = row.addCall(next, grouped);
            } else {
                grouped.add(factors.get(next++));
            }
        }
        return grouped;
    }

    /** The argument of sin, cos or the like, if a row of factors ends in one that has no brackets. */
    static List<Expr> finalAngle(Expr expr) {
        List<Expr> row = expr instanceof Juxtaposition juxtaposition ? juxtaposition.factors() : List.of();
        int last = row.size() - 1;
        if (last < 1 || base(row.get(last)) instanceof Brackets) {
            return List.of();
        }
        int function = last > 1 && row.get(last - 1) instanceof Literal ? last - 2 : last - 1;
        return FunctionNames.takesAngle(name(row.get(function))) ? row.subList(function + 1, row.size()) : List.of();
    }

    /** Whether factors are numbers and π alone. As the whole of an angle, they are likely to be only its start. */
    static boolean isCoefficient(List<Expr> factors) {
        return !factors.isEmpty()
                && factors.stream()
                        .allMatch(factor ->
                                factor instanceof Literal || name(factor).equals("pi"));
    }

    private boolean hasBareArgument(int index) {
        return isFunction(index)
                && index + 1 < factors.size()
                && !isFunction(index + 1)
                && !(base(factors.get(index + 1)) instanceof Brackets);
    }

    /** Adds the function at {@code index} and its argument, and returns the index after them. */
    private int addCall(int index, List<Expr> grouped) {
        int end = index + 2;
        while (end < factors.size() && continues(index + 1, end)) {
            end++;
        }
        List<Expr> argument = factors.subList(index + 1, end);
        List<Expr> call = new ArrayList<>(List.of(factors.get(index)));
        if (argument.size() > (argument.get(0) instanceof Literal ? 2 : 1)) {
            call.add(new Juxtaposition(
                    List.copyOf(argument), starts.get(index + 1).at()));
        } else {
            call.addAll(argument);
        }
        // Nobody means sin(2) x by \sin 2\,x, nor sin(2π) t by \sin 2\pi\,t.
        boolean coefficient = FunctionNames.takesAngle(name(factors.get(index))) && isCoefficient(argument);
        if (end < factors.size() && isSpaced(end) && !isFunction(end) && !coefficient) {
            grouped.add(new Juxtaposition(call, starts.get(index).at()));
        } else {
            grouped.addAll(call);
        }
        return end;
    }

    private boolean continues(int first, int index) {
        boolean called = index + 1 < factors.size()
                && base(factors.get(index + 1)) instanceof Brackets
                && !Names.isLetter(Names.stem(name(factors.get(index))));
        return starts.get(index).spacing() == Spacing.NONE
                && isSimple(index - 1)
                && isSimple(index)
                && !isFunction(index)
                && !called
                && encloses(starts.get(first).row(), starts.get(index).row());
    }

    /** A number or a symbol that is not bold, or a power of one. A power of e is a function of its own. */
    private boolean isSimple(int index) {
        Expr factor = factors.get(index);
        boolean power = factor instanceof Binary binary && binary.operator() == Operator.POWER;
        Expr base = power ? factor.children().get(0) : factor;
        return starts.get(index).face() != Typeface.BOLD
                && (base instanceof Literal
                        || (base instanceof Name name && !(power && name.text().equals("e"))));
    }

    private static boolean encloses(Token.@Nullable Row outer, Token.@Nullable Row inner) {
        Token.Row row = inner;
        while (row != null && !row.equals(outer)) {
            row = row.parent;
        }
        return outer == null || row != null;
    }

    private boolean isSpaced(int index) {
        return starts.get(index).spacing() == Spacing.THIN || starts.get(index).spacing() == Spacing.WIDE;
    }

    private boolean isFunction(int index) {
        return FunctionNames.takesBareArgument(name(factors.get(index)));
    }

    private static String name(Expr factor) {
        return base(factor) instanceof Name name ? name.text() : "";
    }

    private static Expr base(Expr factor) {
        return factor instanceof Binary binary && binary.operator() == Operator.POWER ? binary.left() : factor;
    }
}
