package io.refmath.generator.math.print;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.token.FunctionNames;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.tree.Precedence;
import java.math.BigDecimal;

/** Recognises the expressions that need special handling in every printer. */
final class SpecialForms {
    private SpecialForms() {}

    static boolean isSquareRoot(Binary root) {
        return root.right() instanceof Literal degree && degree.value().compareTo(BigDecimal.valueOf(2)) == 0;
    }

    static boolean isTuple(Expr expr) {
        return expr instanceof Brackets brackets
                && !brackets.square()
                && brackets.items().size() > 1;
    }

    /** As an exponent this name needs brackets, or it would read as a transpose. */
    static boolean isNamedT(Expr expr) {
        return expr instanceof Name name && name.text().equals("T");
    }

    /** Whether {@code factor} is a product that the page writes after a function with no brackets. */
    static boolean isBareArgument(Expr function, Expr factor) {
        return scriptBase(function) instanceof Name name
                && FunctionNames.takesBareArgument(name.text())
                && factor instanceof Juxtaposition
                && factor.children().stream()
                        .map(SpecialForms::scriptBase)
                        .allMatch(part -> part instanceof Name || part instanceof Literal)
                && factor.children().stream().noneMatch(SpecialForms::isWord);
    }

    /** Whether a factor is drawn as a word of several letters, which needs a space beside it. */
    static boolean isWord(Expr factor) {
        return scriptBase(factor) instanceof Name name && !Names.isLetter(Names.stem(name.text()));
    }

    /** Strips leading signs. */
    static Expr unsigned(Expr expr) {
        return inner(expr, Precedence.SIGN);
    }

    /** Strips powers, transposes and subscripts. */
    static Expr scriptBase(Expr expr) {
        return inner(expr, Precedence.SCRIPT);
    }

    private static Expr inner(Expr expr, Precedence layer) {
        Expr inner = expr;
        while (Precedence.of(inner) == layer) {
            inner = inner.children().get(0);
        }
        return inner;
    }
}
