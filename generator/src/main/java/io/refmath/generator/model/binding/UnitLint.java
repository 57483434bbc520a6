package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.prose.AngleUnits;
import io.refmath.generator.model.statement.Angles;
import io.refmath.generator.model.typing.Scope;
import java.util.Set;
import java.util.function.Consumer;

/** Warns where the prose speaks of degrees, and the formulas as they are compiled do not agree with it. */
final class UnitLint {
    private static final Set<Primitive> IN_RADIANS = Set.of(Primitive.SIN, Primitive.COS);

    private final Scope scope;
    private final Result result;
    private final Remarks remarks;
    private final Consumer<Diagnostic> warnings;

    UnitLint(Scope scope, Result result, Remarks remarks, Consumer<Diagnostic> warnings) {
        this.scope = scope;
        this.result = result;
        this.remarks = remarks;
        this.warnings = warnings;
    }

    void run() {
        AngleUnits units = scope.parsed.angleUnits;
        boolean takesDegrees = scope.arguments.values().values().stream().anyMatch(term -> term.unit() == Unit.DEGREES);
        if (result.term().unit() == Unit.RADIANS
                && !units.mentionsRadians()
                && (takesDegrees || units.speaksOfDegrees())) {
            warn(
                    result.term().origin().at(),
                    "the result is an angle in radians, though "
                            + (takesDegrees ? "a parameter is in degrees" : "the page speaks of degrees"),
                    "convert it with degrees(…), or say on the page that it is in radians");
        }
        units.mentionOfDegrees()
                .filter(sentence -> !takesDegrees && takesPlainAngle(result.term()) && !remarks.cover(sentence))
                .ifPresent(sentence -> warn(
                        sentence.at(),
                        sentence.quoted() + " speaks of degrees, but every angle is taken in radians",
                        "name the parameters in degrees, or convert with radians(…); " + Remarks.advice(sentence)));
        for (Parameter parameter : scope.declaration.inputs()) {
            if (AngleUnits.isUnclear(parameter.description())
                    && Angles.angles(scope.parsed).contains(parameter.name())
                    && !remarks.cover(parameter.description())) {
                warn(
                        scope.parsed.page.at(),
                        "the unit of " + parameter.name() + " is not clear, and is taken to be "
                                + (parameter.degrees() ? "degrees" : "radians"),
                        "give one unit in its description, or confirm this by listing some of those words in remarks");
            }
        }
    }

    /** Whether a sine or cosine is taken of a value that has no stated unit and no π in it. */
    static boolean takesPlainAngle(Term term) {
        return term.reachable().stream()
                .filter(part -> part.kind() == Term.Kind.CALL && IN_RADIANS.contains(part.primitive()))
                .anyMatch(call -> call.operand(0).unit() == Unit.NONE);
    }

    private void warn(Position at, String message, String remedy) {
        warnings.accept(Diagnostic.warning(at, Code.MIXED_UNITS, message, remedy));
    }
}
