package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.interpreter.Interpreter;
import java.util.Optional;

/**
 * Gives {@code 30°} its meaning. It is the number 30, in degrees. Where it meets an angle in radians, or is added to a
 * plain number, it is converted to radians first.
 */
final class DegreeSigns {
    private static final double DEGREES_PER_RADIAN = 180 / Math.PI;

    private DegreeSigns() {}

    /**
     * Returns {@code value}, converted if it was written with a degree sign and {@code other} is in radians.
     *
     * @param sum whether the two are added. Elsewhere a plain number could as well be meant in degrees.
     */
    static Term alignedWith(Term value, Term other, boolean sum, TermBuilder terms) {
        if (value.unit() != Unit.DEGREES
                || other.unit() == Unit.DEGREES
                || other.unit() == Unit.MIXED
                || Interpreter.wholeNumber(other).equals(Optional.of(0))
                || !comesFromSigns(value)) {
            return value;
        }
        if ((other.unit() == Unit.NONE && !sum) || other.reachable().stream().anyMatch(DegreeSigns::makesDegrees)) {
            throw terms.refuse(
                    Code.MIXED_UNITS,
                    "an angle with a degree sign meets a value whose unit is not known",
                    "say \"in degrees\" or \"in radians\" where the parameter is described, or convert with degrees(…)");
        }
        Term radians = terms.multiply(value, terms.divide(terms.pi(), terms.constant(180)));
        return TermBuilder.named(
                "radians", radians, Unit.RADIANS, value.origin().at());
    }

    /** Whether a quotient is π/180°, or a multiple of it: a conversion to radians, in which the sign is a mere label. */
    static boolean isHalfTurn(Term dividend, Term divisor) {
        return divisor.unit() == Unit.DEGREES
                && dividend.unit() != Unit.DEGREES
                && divisor.inputs().isEmpty()
                && dividend.reachable().stream().anyMatch(term -> term.kind() == Term.Kind.PI);
    }

    /** Whether a value is in degrees only because of degree signs, and through no parameter. */
    private static boolean comesFromSigns(Term value) {
        return value.reachable().stream()
                .filter(term -> term.unit() == Unit.DEGREES)
                .filter(term -> term.operands().stream().noneMatch(operand -> operand.unit() == Unit.DEGREES))
                .allMatch(
                        term -> term.origin() instanceof Expr.Unary sign && sign.operator() == Expr.Operation.DEGREES);
    }

    /** Whether a term divides by π or is the factor 57.3, as a conversion to degrees does. */
    private static boolean makesDegrees(Term term) {
        return term.kind() == Term.Kind.DIVIDE
                ? term.operand(1).unit() == Unit.PI
                : term.kind() == Term.Kind.CONSTANT && Math.abs(term.constant().doubleValue() - DEGREES_PER_RADIAN) < 1;
    }
}
