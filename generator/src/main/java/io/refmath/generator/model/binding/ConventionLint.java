package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.prose.Convention;
import io.refmath.generator.model.prose.Sentence;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.typing.Scope;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Warns where a document sets a convention that the compiled formulas do not follow, such as "logarithms are to base
 * 10". Such a sentence often stands outside the section that is bound, so the whole document is searched.
 */
final class ConventionLint {
    private final Scope scope;
    private final Term result;
    private final Remarks remarks;
    private final Consumer<Diagnostic> warnings;
    private final Set<String> names = new HashSet<>();

    ConventionLint(PageInstances.Instance instance, Remarks remarks, Consumer<Diagnostic> warnings) {
        this.scope = instance.scope();
        this.result = instance.result().term();
        this.remarks = remarks;
        this.warnings = warnings;
        scope.used().forEach(statement -> names.addAll(statement.mentions()));
        names.removeAll(scope.names());
    }

    void run(ParsedPage document) {
        boolean section = !document.equals(scope.parsed);
        Set<Convention.Kind> reported = EnumSet.noneOf(Convention.Kind.class);
        for (Convention convention : Convention.in(document.prose)) {
            Sentence sentence = convention.sentence();
            if (applies(convention, section) && !remarks.cover(sentence) && reported.add(convention.kind())) {
                warnings.accept(Diagnostic.warning(
                        sentence.at(),
                        Code.UNREAD_CONDITION,
                        sentence.quoted() + " sets a convention that is not compiled",
                        remedy(convention.kind()) + "; " + Remarks.advice(sentence)));
            }
        }
        if (section && names.contains("e")) {
            document.definitionsOf("e").stream()
                    .findFirst()
                    .ifPresent(definition -> warnings.accept(Diagnostic.warning(
                            definition.place.at(),
                            Code.UNREAD_FORMULA,
                            "this e is outside the section that is bound, where e is taken for Euler's number",
                            remedy(Convention.Kind.E))));
        }
    }

    private boolean applies(Convention convention, boolean section) {
        return switch (convention.kind()) {
            // Inside the section, the sentence has been applied or warned of already.
            case DEGREES ->
                section
                        && !scope.parsed.prose.has(convention.sentence().text())
                        && !scope.parsed.angleUnits.mentionsRadians()
                        && UnitLint.takesPlainAngle(result);
            case LOGARITHM -> names.contains("log");
            case E -> names.contains("e");
            case PI -> names.contains("pi");
            case TRUNCATION ->
                !section
                        || scope.parsed.prose.has(convention.sentence().text())
                        || result.reachable().stream().anyMatch(term -> term.kind() == Term.Kind.DIVIDE);
        };
    }

    private static String remedy(Convention.Kind kind) {
        return switch (kind) {
            case DEGREES -> "name the parameters in degrees";
            case LOGARITHM -> "write the base, as in log_10, since log is natural";
            case E -> "give e a value with inputs or let";
            case PI -> "give pi a value with inputs or let";
            case TRUNCATION -> "write floor(…) or fmod(…) in the formula, or in an amend";
        };
    }
}
