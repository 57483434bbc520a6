package io.refmath.generator.model.typing;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.notation.SyntaxTrees;
import java.util.Collections;
import java.util.List;

/** Turns cases into nested choices. Beside a vector or a matrix, a case that is 0 has that shape. */
final class CaseChecker {
    private CaseChecker() {}

    static Term check(Expr.Cases cases, TypeChecker checker) {
        TermBuilder terms = new TermBuilder(cases);
        List<Term> values =
                checker.values(cases.cases().stream().map(Expr.Case::value).toList());
        Shape shape = values.stream()
                .map(Term::shape)
                .filter(own -> !own.isScalar())
                .findFirst()
                .orElse(Shape.SCALAR);
        Term rest = null;
        for (int i = cases.cases().size() - 1; i >= 0; i--) {
            Expr.Case row = cases.cases().get(i);
            if (row.condition().isEmpty() && rest != null) {
                throw terms.refuse(
                        Code.AMBIGUOUS_NOTATION, "a case with no condition is not the last", "put it at the end");
            }
            Term value = SyntaxTrees.isNumber(row.value(), 0)
                    ? terms.matrix(shape, Collections.nCopies(shape.size(), values.get(i)))
                    : values.get(i);
            rest = row.condition().isEmpty()
                    ? value
                    : terms.choice(checker.condition(row.condition().get()), value, rest);
        }
        return requireNonNull(rest);
    }
}
