package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Checks the formulas of a function whose {@code genType} is a vector. GLSL states such a function once, as if for
 * scalars, and means it for each entry: {@code x × (1 - a) + y × a} has no cross product in it. A formula that treats
 * a vector as a whole, with a dot product or an index, say, is read as on any other page.
 */
final class EntrywiseFormulas {
    /** The built-ins that take or give a vector as a whole. */
    private static final Pattern WHOLE_VECTOR = Pattern.compile("dot|cross|norm|length|distance|normali[sz]e|reflect"
            + "|refract|faceforward|outerProduct|transpose|(?:vec|mat)\\d.*");

    private EntrywiseFormulas() {}

    static Term value(TypeChecker checker, Expr formula, Shape generic) {
        Map<String, Term> nonScalars = new LinkedHashMap<>();
        boolean whole = false;
        List<Expr> parts = SyntaxTrees.walk(formula);
        for (Expr part : parts) {
            if (part instanceof Expr.Name name && checker.function(name).isPresent()) {
                whole = true;
            } else if (part instanceof Expr.Name name && checker.isVariable(name.text())) {
                Term value = checker.value(name);
                if (!value.shape().isScalar()) {
                    nonScalars.put(name.text(), value);
                    whole |= !value.shape().equals(generic);
                }
            }
        }
        parts.forEach(part -> checkBars(checker, part, nonScalars.keySet()));
        if (nonScalars.isEmpty()
                || whole
                || parts.stream().anyMatch(part -> treatsAsWhole(checker, part, nonScalars.keySet()))) {
            return checker.value(formula);
        }
        TermBuilder terms = new TermBuilder(formula);
        List<Term> entries = new ArrayList<>();
        for (int i = 0; i < generic.size(); i++) {
            TypeChecker entry = checker;
            for (Map.Entry<String, Term> vector : nonScalars.entrySet()) {
                entry = entry.with(vector.getKey(), terms.element(vector.getValue(), i));
            }
            entries.add(terms.scalar("the formula for an entry", entry.value(formula)));
        }
        return terms.column(entries);
    }

    private static void checkBars(TypeChecker checker, Expr part, Set<String> vectors) {
        if (part instanceof Expr.Unary bars
                && bars.operator() == Expr.Operation.ABSOLUTE
                && mentions(bars, vectors)
                && checker.value(bars.operand()).shape().isVector()) {
            throw new Refusal(
                    bars.at(),
                    Code.AMBIGUOUS_NOTATION,
                    "bars round a genType could be its length or the size of each entry",
                    "write length(x) or abs(x)");
        }
    }

    private static boolean treatsAsWhole(TypeChecker checker, Expr part, Set<String> vectors) {
        if (part instanceof Expr.Name name) {
            return WHOLE_VECTOR.matcher(name.text()).matches() && !checker.isVariable(name.text());
        } else if (part instanceof Expr.Unary unary) {
            return unary.operator() == Expr.Operation.NORM || unary.operator() == Expr.Operation.TRANSPOSE;
        } else if (part instanceof Expr.Binary binary) {
            return binary.operator() == Expr.Operator.SUBSCRIPT
                    || (binary.operator() == Expr.Operator.DOT
                            && mentions(binary.left(), vectors)
                            && mentions(binary.right(), vectors));
        } else if (part instanceof Expr.Brackets brackets) {
            return brackets.square()
                    || (brackets.items().size() == 1 && brackets.items().get(0) instanceof Expr.Literal);
        }
        return part instanceof Expr.Matrix || part instanceof Expr.Series;
    }

    private static boolean mentions(Expr expr, Set<String> names) {
        return !Collections.disjoint(SyntaxTrees.names(expr), names);
    }
}
