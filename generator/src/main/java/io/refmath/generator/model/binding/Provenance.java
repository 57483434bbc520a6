package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Source;
import io.refmath.generator.model.errata.Corrections;
import io.refmath.generator.model.errata.Errata;
import io.refmath.generator.model.errata.Erratum;
import io.refmath.generator.model.statement.EquivalentCalls;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says what a page contributed to a function: for its Javadoc, and for the build log. */
final class Provenance {
    private final PageInstances.Instance instance;
    private final Scope scope;
    private final Set<Statement> used;
    private final List<Assumptions.Assumption> assumptions;

    Provenance(PageInstances.Instance instance, List<Assumptions.Assumption> assumptions) {
        this.assumptions = assumptions;
        this.instance = instance;
        this.scope = instance.scope();
        this.used = scope.used();
    }

    Source source() {
        List<Statement> own =
                scope.parsed.statements.stream().filter(used::contains).toList();
        List<Statement> ordered =
                new ArrayList<>(new LinkedHashSet<>(scope.arguments.lets().values()));
        scope.facts.givens().stream().filter(used::contains).forEach(ordered::add);
        ordered.addAll(own);
        List<Source.Correction> corrections = new ArrayList<>();
        for (Corrections.Correction correction : applied()) {
            Optional<Statement> replaced = replaced(correction);
            ordered.add(place(correction.statement(), replaced, ordered), correction.statement());
            corrections.add(new Source.Correction(
                    correction.erratum(),
                    replaced.filter(s -> s.fault().isEmpty()).map(Statement::formula),
                    correction.statement().formula(),
                    replaced.filter(used::contains).isPresent(),
                    correction.reason()));
        }
        List<Expr> equations =
                new ArrayList<>(ordered.stream().map(Statement::formula).toList());
        Optional<EquivalentCalls> calls = instance.result().calls();
        calls.ifPresent(found -> found.calls().forEach(call -> equations.add(call.formula())));
        return new Source(
                scope.parsed.page,
                instance.called(),
                introduction(own, calls),
                equations,
                corrections,
                assumptions.stream()
                        .filter(Assumptions.Assumption::inJavadoc)
                        .map(Assumptions.Assumption::text)
                        .toList());
    }

    List<Diagnostic> notes() {
        Page page = scope.parsed.page;
        List<Diagnostic> notes = new ArrayList<>();
        notes.add(
                Diagnostic.note(Position.of(page.at().file()), Code.PAGE_FOUND, page.name() + " comes from this file"));
        assumptions.forEach(assumption -> notes.add(assumption.logged()));
        for (Corrections.Correction correction : applied()) {
            if (correction.erratum()) {
                notes.add(Diagnostic.note(
                        replaced(correction).map(s -> s.place.at()).orElse(page.at()),
                        Code.ERRATUM_APPLIED,
                        "erratum for " + page.name() + ": "
                                + TextPrinter.print(correction.statement().formula()) + ". " + correction.reason()));
            }
        }
        // Errata for other editions of a page are of interest only if none is for this one.
        if (scope.corrections.all().stream().noneMatch(Corrections.Correction::erratum) && !page.isBundled()) {
            List<Erratum> unmatched = scope.corrections.unmatched();
            unmatched.stream()
                    .flatMap(erratum -> renamed(erratum).stream())
                    .findFirst()
                    .or(() -> unmatched.stream()
                            .findFirst()
                            .map(erratum -> Diagnostic.note(
                                    page.at(),
                                    Code.ERRATUM_SKIPPED,
                                    "no erratum for " + page.name() + " applies: the page does not have "
                                            + quoted(erratum))))
                    .ifPresent(notes::add);
        }
        return notes;
    }

    /** Warns of each equation in use that is known to be wrong on a page of another name, of which this may be a copy. */
    List<Diagnostic> errataForOtherPages(Errata errata) {
        Page page = scope.parsed.page;
        Map<Statement, Diagnostic> warnings = new LinkedHashMap<>();
        for (Erratum erratum : page.isBundled() ? List.<Erratum>of() : errata.errataOfOthers(page)) {
            boolean corrected = applied().stream()
                    .anyMatch(c -> erratum.right().names.stream().anyMatch(c.statement()::defines));
            erratum.match(scope.parsed)
                    .filter(own -> !corrected && used.containsAll(own))
                    .map(own -> own.get(0))
                    .ifPresent(own -> warnings.putIfAbsent(
                            own,
                            Diagnostic.warning(
                                    own.place.at(),
                                    Code.ERRATUM_SKIPPED,
                                    "this equation is known to be wrong in " + erratum.page()
                                            + ", and is not corrected on a page of another name. "
                                            + erratum.reason().replaceFirst("\\.$", ""),
                                    "add an erratum for " + page.name() + " with right: "
                                            + TextPrinter.print(erratum.right().formula())
                                            + ", or set errata = false")));
        }
        return List.copyOf(warnings.values());
    }

    private Optional<Diagnostic> renamed(Erratum erratum) {
        return erratum.nearMiss(scope.parsed)
                .map(own -> Diagnostic.warning(
                        own.place.at(),
                        Code.ERRATUM_SKIPPED,
                        "this differs in one name only from " + quoted(erratum)
                                + ", which is known to be wrong, and it is not corrected",
                        "add an erratum with this page's names, or set errata = false"));
    }

    private static String quoted(Erratum erratum) {
        return TextPrinter.print(erratum.wrong().get(0).formula());
    }

    private List<Corrections.Correction> applied() {
        return scope.corrections.all().stream()
                .filter(c -> used.contains(c.statement()))
                .toList();
    }

    private Optional<Statement> replaced(Corrections.Correction correction) {
        List<Statement> own =
                scope.parsed.definitionsOf(correction.statement().names.get(0));
        return correction
                .target()
                .or(() -> own.stream().filter(used::contains).findFirst())
                .or(() -> own.stream().findFirst());
    }

    /** A correction follows what it builds on, or stands where the equation that it replaces would. */
    private int place(Statement correction, Optional<Statement> replaced, List<Statement> ordered) {
        int original = replaced.map(scope.parsed.statements::indexOf).orElse(-1);
        int place = 0;
        for (int i = 0; i < ordered.size(); i++) {
            int index = scope.parsed.statements.indexOf(ordered.get(i));
            if ((index >= 0 && index <= original) || ordered.get(i).defines(correction.names.get(0))) {
                place = i + 1;
            }
        }
        return place;
    }

    /** The paragraphs before the first equation, and the one that leads into it unless that is a mere "Let". */
    private List<String> introduction(List<Statement> own, Optional<EquivalentCalls> calls) {
        int end = Stream.concat(
                        own.stream().map(s -> s.place.paragraph()), calls.map(EquivalentCalls::paragraph).stream())
                .min(Comparator.naturalOrder())
                .orElse(Integer.MAX_VALUE);
        return scope.parsed.prose.introduction(end);
    }
}
