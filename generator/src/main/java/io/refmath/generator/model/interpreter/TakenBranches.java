package io.refmath.generator.model.interpreter;

import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Term.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces each choice in a term by the branch that is taken for some arguments. Differences of the new term then stay
 * on that branch, even where the arguments lie on a kink or a step.
 *
 * <pre>|x| + floor(y), at x = −1 and y = 2   →   −x + 2</pre>
 */
final class TakenBranches {
    private final Interpreter at;
    private final Map<Term, Term> replaced = new HashMap<>();

    private TakenBranches(Interpreter at) {
        this.at = at;
    }

    /** For the arguments that {@code at} holds, which must have an answer. */
    static Term of(Term term, Interpreter at) {
        return new TakenBranches(at).replace(term);
    }

    private Term replace(Term term) {
        Term replacement = replaced.get(term);
        if (replacement == null) {
            replacement = switch (term.kind()) {
                case CONSTANT, PI, INFINITY, INPUT -> term;
                case NAMED -> replace(term.operand(0));
                case CHOICE -> replace(term.operand(at.scalar(term.operand(0)).signum() != 0 ? 1 : 2));
                case CALL -> call(term);
                case ELEMENT ->
                    Term.Factory.element(replace(term.operand(0)), term.index(), term.unit(), term.origin());
                default ->
                    Term.Factory.operation(term.kind(), term.shape(), term.unit(), operands(term), term.origin());
            };
            replaced.put(term, replacement);
        }
        return replacement;
    }

    private Term call(Term call) {
        Term first = call.operand(0);
        Term last = call.operand(call.operands().size() - 1);
        BigDecimal x = at.scalar(first);
        BigDecimal y = at.scalar(last);
        return switch (call.primitive()) {
            case ABS -> x.signum() < 0 ? scalar(Kind.NEGATE, call, replace(first)) : replace(first);
            case MIN -> replace(isLess(y, x) ? last : first);
            case MAX -> replace(isLess(x, y) ? last : first);
            case FLOOR, CEIL, SIGNUM -> Term.Factory.constant(at.scalar(call), call.origin());
            case MOD -> {
                BigDecimal whole = x.subtract(at.scalar(call)).divide(y, 0, RoundingMode.HALF_EVEN);
                Term multiple = scalar(Kind.SCALE, call, Term.Factory.constant(whole, call.origin()), replace(last));
                yield scalar(Kind.SUBTRACT, call, replace(first), multiple);
            }
            case ATAN2 -> y.signum() < 0 ? oppositeAngle(call) : withOperands(call, operands(call));
            case SQRT,
                    CBRT,
                    POW,
                    EXP,
                    LOG,
                    LOG1P,
                    LOG2,
                    LOG10,
                    SIN,
                    COS,
                    ASIN,
                    ACOS,
                    ATAN,
                    SINH,
                    COSH,
                    TANH,
                    SIN_DEGREES,
                    COS_DEGREES,
                    COT_DEGREES -> withOperands(call, operands(call));
        };
    }

    /** atan2 jumps on the negative x axis. Near there it is the angle of the opposite point, plus a constant. */
    private Term oppositeAngle(Term call) {
        Term opposite = withOperands(
                call,
                operands(call).stream()
                        .map(operand -> scalar(Kind.NEGATE, call, operand))
                        .toList());
        Term halfTurn = Term.Factory.constant(at.scalar(call).subtract(at.scalar(opposite)), call.origin());
        return scalar(Kind.ADD, call, opposite, halfTurn);
    }

    private boolean isLess(BigDecimal a, BigDecimal b) {
        return new DecimalArithmetic(new MathContext(at.precision()))
                        .subtract(a, b)
                        .signum()
                < 0;
    }

    private List<Term> operands(Term term) {
        return term.operands().stream().map(this::replace).toList();
    }

    private static Term withOperands(Term call, List<Term> operands) {
        return Term.Factory.call(call.primitive(), operands, call.unit(), call.origin());
    }

    private static Term scalar(Kind kind, Term like, Term... operands) {
        return Term.Factory.operation(kind, Shape.SCALAR, like.unit(), List.of(operands), like.origin());
    }
}
