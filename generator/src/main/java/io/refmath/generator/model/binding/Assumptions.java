package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.prose.AngleUnits;
import io.refmath.generator.model.prose.Role;
import io.refmath.generator.model.statement.Angles;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds where prose, or the binding, gave a symbol another value than its formula alone would. */
final class Assumptions {
    /**
     * One such place.
     *
     * @param logged its message is a clause with no full stop
     * @param inJavadoc false where the parameter's own description says as much
     */
    record Assumption(Diagnostic logged, boolean inJavadoc) {
        String text() {
            return logged.message();
        }
    }

    private final Scope scope;
    private final Remarks remarks;
    private final List<Assumption> found = new ArrayList<>();

    private Assumptions(Scope scope, Remarks remarks) {
        this.scope = scope;
        this.remarks = remarks;
    }

    static List<Assumption> of(PageInstances.Instance instance, Remarks remarks) {
        Scope scope = instance.scope();
        Assumptions assumptions = new Assumptions(scope, remarks);
        Set<String> needed = new HashSet<>();
        scope.used().forEach(statement -> needed.addAll(statement.mentions()));
        scope.parsed.statements.stream()
                .filter(statement -> scope.used().contains(statement))
                .filter(statement -> instance.result().isInferred()
                        || !instance.result().formulas().contains(statement))
                .forEach(assumptions::statement);
        scope.arguments.values().keySet().stream().filter(needed::contains).forEach(assumptions::argument);
        return assumptions.found;
    }

    private void statement(Statement statement) {
        String names = String.join(", ", statement.names);
        Position at = statement.place.at();
        if (statement.kind == Statement.Kind.UNIT_LENGTH) {
            note(
                    at,
                    (statement.names.size() > 1 ? "(" + names + ")" : names)
                            + " is normalised first, since the page gives it length 1",
                    true);
        } else if (statement.place.aside() || isDoubtfulValue(statement)) {
            boolean sample = isDoubtfulValue(statement)
                    || statement.place.role() == Role.EXAMPLE
                    || (statement.place.role() == Role.CONDITION
                            && statement.mentions().isEmpty());
            String text = TextPrinter.print(statement.formula()) + " is taken from "
                    + (sample ? "an example" : "a remark") + ", since the page has no other value for " + names;
            if (sample
                    && statement
                            .place
                            .context()
                            .filter(context -> remarks.cover(context.sentence()))
                            .isEmpty()) {
                String remedy =
                        "make it a parameter with " + FreeSymbols.inputs(statement.names) + ", or fix it with amend";
                found.add(new Assumption(Diagnostic.warning(at, Code.EXAMPLE_VALUE, text, remedy), true));
            } else {
                note(at, text, true);
            }
        }
    }

    private static boolean isDoubtfulValue(Statement statement) {
        return statement.place.role() == Role.DOUBTFUL && statement.mentions().isEmpty();
    }

    private void argument(String name) {
        if (Angles.isInDegrees(name, scope.parsed)) {
            boolean described = AngleUnits.stated(scope.parsed.prose.descriptionOf(name)) == Unit.DEGREES;
            note(scope.parsed.page.at(), name + " is in degrees, as the page says", !described);
        }
        if (!scope.declaration.names().contains(name)) {
            scope.parsed.definitionsOf(name).stream()
                    .filter(definition -> !definition.place.aside())
                    .findFirst()
                    .ifPresent(definition -> note(
                            definition.place.at(),
                            name + " is an input, in place of the page's definition of it",
                            true));
        }
    }

    private void note(Position at, String text, boolean inJavadoc) {
        found.add(new Assumption(Diagnostic.note(at, Code.PROSE_APPLIED, text), inJavadoc));
    }
}
