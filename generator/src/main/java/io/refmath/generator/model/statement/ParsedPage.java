package io.refmath.generator.model.statement;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.listing.ListingReader;
import io.refmath.generator.model.prose.AngleUnits;
import io.refmath.generator.model.prose.FormulaSlot;
import io.refmath.generator.model.prose.PageProse;
import io.refmath.generator.model.prose.ResultClaim;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** All that a page, or the section of it that is bound, states: its formulas as statements, and its prose as facts. */
public final class ParsedPage {
    public final Page page;
    public final PageProse prose;
    public final AngleUnits angleUnits;
    public final List<ResultClaim> claims;
    public final List<Statement> statements;
    public final List<EquivalentCalls> equivalences;

    /** The statements of listings that have no value, such as {@code float t;}. */
    public final List<Position> declarations;

    /** The faults of unreadable formulas that may be why a definition or a result is missing. */
    public final List<Diagnostic> suspects;

    /** The vector that the function returns, if that is what its {@code genType} stands for. */
    public final Optional<Shape> genericResult;

    private final Map<String, List<Statement>> definitions = new LinkedHashMap<>();
    private final Set<String> mentioned = new LinkedHashSet<>();

    /** Reads a page, given the names that a binding declares besides the page's own. */
    public ParsedPage(Page written, Set<String> declared, GenericTypes types) {
        Page page = types.specialise(written);
        this.genericResult = types.genericResult(written);
        Set<String> names = new LinkedHashSet<>(declared);
        page.prototypes().forEach(prototype -> prototype.parameters().forEach(p -> names.add(Parser.name(p.name()))));
        page.parameterDescriptions().keySet().forEach(name -> names.add(Parser.name(name)));
        this.page = page;
        ListingReader listings = new ListingReader(names, Declaration.prototypeOf(page), types.aliases());
        this.prose = new PageProse(page, names, listings);
        this.angleUnits = new AngleUnits(prose);
        this.claims = ResultClaim.in(prose);
        StatementReader reader = new StatementReader(page, prose, names, listings);
        this.statements = reader.statements;
        this.equivalences = reader.equivalences;
        this.declarations = reader.declarations;
        this.suspects = statements.stream()
                .filter(ParsedPage::isSuspect)
                .flatMap(statement -> statement.fault().stream())
                .toList();
        for (Statement statement : statements) {
            statement.names.stream()
                    .filter(statement::defines)
                    .forEach(name -> definitions
                            .computeIfAbsent(name, key -> new ArrayList<>())
                            .add(statement));
            if (statement.place.role().canDefine()) {
                mentioned.addAll(statement.mentions());
            }
        }
    }

    /** Whether a formula is unreadable, was not seen to define any name, and is more than a phrase in a sentence. */
    public static boolean mayStateAnything(Statement statement) {
        return statement.fault().isPresent()
                && statement.names.isEmpty()
                && !statement.place.aside()
                && (statement.place.display()
                        || source(statement).map(Parser::hasEquals).orElse(true));
    }

    private static boolean isSuspect(Statement statement) {
        return mayStateAnything(statement)
                || (statement.names.isEmpty()
                        && !statement.place.aside()
                        && source(statement).flatMap(Inline.Formula::damage).isPresent());
    }

    private static Optional<Inline.Formula> source(Statement statement) {
        return statement
                .place
                .slot()
                .map(FormulaSlot::source)
                .filter(Inline.Formula.class::isInstance)
                .map(Inline.Formula.class::cast);
    }

    /** For each formula of the page, why it does not parse, or empty if it does. */
    public List<Optional<Diagnostic>> faults() {
        return prose.slots().stream()
                .filter(slot -> slot.source() instanceof Inline.Formula)
                .map(FormulaSlot::fault)
                .toList();
    }

    /** The formulas that stand on lines of their own, which {@code result = "#2"} counts from 1. */
    public List<FormulaSlot> displayed() {
        return prose.slots().stream()
                .filter(slot -> slot.display() && !slot.isListing())
                .toList();
    }

    /** The page's definitions of a symbol. Those in notes and examples count only if there are no others. */
    public List<Statement> definitionsOf(String name) {
        List<Statement> all = allDefinitionsOf(name);
        List<Statement> proper = all.stream().filter(s -> !s.place.aside()).toList();
        return proper.isEmpty() ? all : proper;
    }

    public List<Statement> allDefinitionsOf(String name) {
        return definitions.getOrDefault(name, List.of());
    }

    public Set<String> definedNames() {
        return definitions.keySet();
    }

    /** The names that its formulas use. */
    public Set<String> mentionedNames() {
        return mentioned;
    }

    /** Whether the prose speaks of the identity, so that I may stand for it. */
    public boolean mentionsIdentity() {
        return prose.mentionsIdentity();
    }
}
