package io.refmath.generator.model.statement;

import io.refmath.generator.model.prose.FormulaContext;
import io.refmath.generator.model.prose.Role;
import io.refmath.generator.model.prose.Sentence;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets a displayed formula outrank the variants of it that stand in sentences. Beside a displayed {@code y = x^2},
 * "at x = 2 we get y = 4" is an example, and "equivalently, x = sqrt(y)" is a remark.
 */
final class InlineVariants {
    private InlineVariants() {}

    static void demote(List<Statement> statements, Set<String> parameters) {
        Set<String> displayed = new HashSet<>();
        Set<String> mentioned = new HashSet<>();
        Set<Sentence> withSampleInput = new HashSet<>();
        for (Statement statement : statements) {
            if (statement.kind == Statement.Kind.DEFINITION && statement.place.display() && !statement.place.aside()) {
                displayed.addAll(statement.names);
                mentioned.addAll(statement.mentions());
            } else if (statement.kind == Statement.Kind.DEFINITION
                    && parameters.containsAll(statement.names)
                    && statement.mentions().isEmpty()) {
                statement.place.context().ifPresent(context -> withSampleInput.add(context.sentence()));
            }
        }
        statements.replaceAll(statement -> {
            FormulaContext context = statement.place.context().orElse(null);
            if (context == null || !isFreeStanding(statement, context)) {
                return statement;
            }
            if (displayed.containsAll(statement.names)) {
                boolean sample = withSampleInput.contains(context.sentence())
                        && statement.mentions().isEmpty();
                return Statement.of(statement.formula(), statement.place.as(sample ? Role.EXAMPLE : Role.VARIANT));
            }
            // A parameter in terms of the final symbol is the same equation, solved the other way.
            boolean solved = parameters.containsAll(statement.names)
                    && statement.mentions().stream()
                            .anyMatch(name -> displayed.contains(name) && !mentioned.contains(name));
            return solved ? Statement.of(statement.formula(), statement.place.as(Role.REMARK)) : statement;
        });
    }

    /** An inline definition that is under no condition, and does not update its own symbol. */
    private static boolean isFreeStanding(Statement statement, FormulaContext context) {
        return statement.kind == Statement.Kind.DEFINITION
                && !statement.place.display()
                && !statement.place.aside()
                && context.proviso().isEmpty()
                && statement.names.stream().noneMatch(statement.mentions()::contains);
    }
}
