package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.ParagraphText;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns where a page's words seem to change what its formulas say, since the code follows the formulas alone. */
final class ProseLint {
    private static final Pattern QUALIFIER =
            Pattern.compile("\\b(?:clamped|rounded|wrapped|otherwise|unless)\\b|^,? (?:if|when) ");
    private static final Pattern NORMALISED =
            Pattern.compile("(" + ParagraphText.SYMBOL + ") (?:is|are) (?:first )?normali[sz]ed\\b(?! device)");
    private static final Set<String> LENGTHS = Set.of("normalize", "normalise", "norm", "length", "sqrt");

    private ProseLint() {}

    static List<Diagnostic> of(Instances.Instance instance) {
        Scope scope = instance.scope();
        List<Diagnostic> warnings = new ArrayList<>();
        if (scope.corrections.all().stream().anyMatch(correction -> !correction.erratum())) {
            // An amendment is the remedy for all of these.
            return warnings;
        }
        for (Statement statement : scope.used()) {
            if (statement.kind != Statement.Kind.UNIT_LENGTH
                    && QUALIFIER.matcher(statement.place.restOfSentence()).find()) {
                warnings.add(unread(
                        statement.place.at(),
                        "\"" + statement.place.restOfSentence().replaceFirst("^[, ]+", "") + "\" after this formula"));
            }
        }
        for (ParagraphText prose : scope.parsed.description.values()) {
            Matcher claim = NORMALISED.matcher(prose.text());
            if (claim.find()
                    && scope.names().contains(claim.group(1))
                    && scope.used().stream().noneMatch(ProseLint::takesLength)) {
                warnings.add(unread(prose.at(), '"' + claim.group() + '"'));
            }
        }
        boolean radiansNamed = scope.parsed.description.values().stream()
                .anyMatch(prose -> prose.text().contains("radians"));
        if (instance.result().term().unit() == Unit.RADIANS
                && !radiansNamed
                && scope.declaration.inputs().stream().anyMatch(Parameter::degrees)) {
            warnings.add(Diagnostic.warning(
                    instance.result().term().origin().at(),
                    Code.MIXED_UNITS,
                    "the result is an angle in radians, though a parameter is in degrees",
                    "convert it with degrees(…), or say on the page that it is in radians"));
        }
        return warnings;
    }

    private static boolean takesLength(Statement statement) {
        return statement.mentions().stream().anyMatch(LENGTHS::contains)
                || SyntaxTrees.walk(statement.formula()).stream()
                        .anyMatch(expr -> (expr instanceof Expr.Unary unary && Statement.isLength(unary))
                                || (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.ROOT));
    }

    private static Diagnostic unread(Position at, String words) {
        return Diagnostic.warning(
                at,
                Code.UNREAD_CONDITION,
                words + " is prose, and is not compiled",
                "put it into a formula, or add it with amend");
    }
}
