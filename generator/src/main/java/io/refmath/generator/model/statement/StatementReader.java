package io.refmath.generator.model.statement;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.listing.ListingReader;
import io.refmath.generator.model.listing.ListingStatement;
import io.refmath.generator.model.notation.PageFormulas;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.CallClaim;
import io.refmath.generator.model.prose.ContextReader;
import io.refmath.generator.model.prose.FormulaContext;
import io.refmath.generator.model.prose.FormulaSlot;
import io.refmath.generator.model.prose.PageProse;
import io.refmath.generator.model.prose.Role;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the formulas and listings of a page into statements, each with the role that its sentence gives it. */
final class StatementReader {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");

    final List<Statement> statements = new ArrayList<>();
    final List<EquivalentCalls> equivalences = new ArrayList<>();

    /** The statements of listings that have no value, such as {@code float t;}. */
    final List<Position> declarations = new ArrayList<>();

    private final Page page;
    private final PageFormulas formulas;
    private ListingReader listings;
    private final Set<String> parameters;
    private final Set<Position> callArguments = new HashSet<>();

    /** The names that the description's formulas use, and those that they define. Listings are judged by these. */
    private final Set<String> inFormulas = new HashSet<>();

    private final Set<String> definedByFormulas = new HashSet<>();
    private boolean hasDisplayedFormula;

    StatementReader(Page page, PageProse prose, Set<String> parameters, ListingReader listings) {
        this.page = page;
        this.formulas = prose.formulas();
        this.listings = listings;
        this.parameters = parameters;
        CallClaim.in(prose).forEach(this::addCall);
        ContextReader contexts = new ContextReader(prose);
        Map<Boolean, List<FormulaSlot>> slots =
                prose.slots().stream().collect(Collectors.partitioningBy(FormulaSlot::isListing));
        slots.getOrDefault(false, List.of()).forEach(slot -> addFormula(slot, place(slot, contexts.of(slot))));
        InlineVariants.demote(statements, parameters);
        for (Statement statement : statements) {
            if (!statement.place.aside() && statement.kind != Statement.Kind.UNIT_LENGTH) {
                inFormulas.addAll(statement.mentions());
                definedByFormulas.addAll(statement.names);
                hasDisplayedFormula |= statement.place.display();
            }
        }
        slots.getOrDefault(true, List.of())
                .forEach(slot -> addListing((Inline.Listing) slot.source(), place(slot, contexts.of(slot))));
        statements.sort(Comparator.comparing(statement -> statement.place.paragraph()));
        refuseUsesOfChangedInputs();
        EntryDefinitions.gather(statements);
    }

    private static Statement.Place place(FormulaSlot slot, Optional<FormulaContext> context) {
        return new Statement.Place(
                slot.source().at(),
                context.map(FormulaContext::role).orElse(Role.OPERAND),
                slot.display() || context.filter(FormulaContext::presented).isPresent(),
                Optional.of(slot),
                context);
    }

    private void addFormula(FormulaSlot slot, Statement.Place place) {
        Optional<String> name = place.context().flatMap(FormulaContext::name);
        if (slot.fault().isPresent()) {
            List<String> names = name.map(List::of)
                    .orElseGet(() -> slot.source() instanceof Inline.Formula formula
                            ? formulas.definedNames(formula)
                            : List.of());
            statements.add(Statement.unreadable(slot.fault().get(), names, place));
            return;
        }
        Expr formula = slot.formula().orElseThrow();
        if (callArguments.contains(place.at())) {
            statements.add(Statement.of(Statement.Kind.CALL, formula, place));
        } else if (name.isPresent() && !(formula instanceof Expr.Relation || formula instanceof Expr.Sequence)) {
            add(SyntaxTrees.equation(new Expr.Name(name.get(), place.at()), formula), place);
        } else {
            add(formula, place);
        }
    }

    private void add(Expr formula, Statement.Place place) {
        if (formula instanceof Expr.Sequence sequence) {
            sequence.items().forEach(item -> add(item, place.at(item.at())));
            return;
        }
        Statement statement = Statement.of(formula, place);
        // "‖v‖ = 1" normalises v only where the sentence imposes it.
        boolean merelyMentioned = statement.kind == Statement.Kind.UNIT_LENGTH
                && !place.aside()
                && place.context().filter(context -> !context.imposed()).isPresent();
        statements.add(merelyMentioned ? Statement.of(formula, place.as(Role.MENTION)) : statement);
    }

    private void addListing(Inline.Listing listing, Statement.Place original) {
        List<ListingStatement> lines = listings.read(listing);
        List<EquivalentCalls.Call> calls =
                lines.stream().flatMap(line -> call(line).stream()).toList();
        boolean equivalent =
                original.context().filter(FormulaContext::equivalent).isPresent();
        Statement.Place place = original.aside() ? original : original.as(role(listing, lines, calls, equivalent));
        listings = place.aside() ? listings : listings.after(listing);
        for (ListingStatement line : lines) {
            Statement.Place here = place.at(line.at());
            switch (line.kind()) {
                case DEFINITION, EXPRESSION -> add(line.formula().orElseThrow(), here);
                case RETURN ->
                    statements.add(
                            Statement.of(Statement.Kind.RETURN, line.formula().orElseThrow(), here));
                case CALL ->
                    statements.add(
                            Statement.of(Statement.Kind.CALL, line.formula().orElseThrow(), here));
                case UNREADABLE ->
                    statements.add(Statement.unreadable(line.fault().orElseThrow(), line.assigned(), here));
                case DECLARATION -> declarations.add(line.at());
            }
        }
        Optional<Diagnostic> fault =
                lines.stream().flatMap(line -> line.fault().stream()).findFirst();
        boolean returns = lines.stream().anyMatch(line -> line.kind() == ListingStatement.Kind.RETURN);
        if (!place.aside() && !calls.isEmpty() && !returns && (fault.isEmpty() || equivalent)) {
            equivalences.add(new EquivalentCalls(calls, place.at(), place.paragraph(), fault));
        }
    }

    /** After a listing has assigned to a parameter, a later formula could mean its old value or its new one. */
    private void refuseUsesOfChangedInputs() {
        Map<String, Statement> changes = new HashMap<>();
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            Statement.Place place = statement.place;
            if (place.aside() || !(place.display() || statement.kind == Statement.Kind.DEFINITION)) {
                continue;
            }
            for (String name : statement.mentions()) {
                Statement change = changes.get(name);
                if (change != null && !change.place.slot().equals(place.slot())) {
                    Diagnostic fault = Diagnostic.error(
                            place.at(),
                            Code.AMBIGUOUS_SYMBOL,
                            name + " could be the argument, or the value that line "
                                    + change.place.at().line() + " gives it",
                            "write " + change.names.get(0)
                                    + " for that value, or give the listing's variable a name of its own");
                    statements.set(i, Statement.unreadable(fault, statement.names, place));
                }
            }
            if (place.inListing()) {
                statement.names.forEach(
                        name -> listings.changedInput(name).ifPresent(input -> changes.put(input, statement)));
            }
        }
    }

    private Role role(
            Inline.Listing listing,
            List<ListingStatement> lines,
            List<EquivalentCalls.Call> calls,
            boolean equivalent) {
        Set<String> words =
                WORD.matcher(listing.text()).results().map(MatchResult::group).collect(Collectors.toSet());
        boolean usesFormulas = words.stream().anyMatch(definedByFormulas::contains);
        boolean related =
                usesFormulas || words.stream().anyMatch(word -> parameters.contains(word) || inFormulas.contains(word));
        boolean pureCalls =
                !calls.isEmpty() && lines.stream().allMatch(line -> line.fault().isEmpty());
        if (calls.stream()
                        .anyMatch(call ->
                                Declaration.isOwnFunction(page, call.function().text()))
                || (hasDisplayedFormula && !related && !equivalent && !pureCalls)) {
            return Role.USAGE;
        }
        List<String> assigned =
                lines.stream().flatMap(line -> line.assigned().stream()).toList();
        boolean standsAlone = words.stream().filter(definedByFormulas::contains).allMatch(assigned::contains)
                && lines.stream().noneMatch(StatementReader::updatesItself);
        boolean returns = words.contains("return");
        boolean redefines = assigned.stream().anyMatch(definedByFormulas::contains)
                && (returns || words.stream().anyMatch(word -> word.matches("(GL)?(float|double)|d?(vec|mat)\\d")));
        boolean suppliesFormulas =
                assigned.stream().anyMatch(name -> inFormulas.contains(name) && !definedByFormulas.contains(name));
        return hasDisplayedFormula && standsAlone && !suppliesFormulas && (returns || redefines)
                ? Role.RESTATEMENT
                : Role.STATEMENT;
    }

    private static boolean updatesItself(ListingStatement line) {
        return line.formula().orElse(null) instanceof Expr.Relation equation
                && SyntaxTrees.names(equation.operands().get(1)).stream().anyMatch(line.assigned()::contains);
    }

    private static Optional<EquivalentCalls.Call> call(ListingStatement line) {
        return line.kind() == ListingStatement.Kind.CALL
                        && line.formula().orElse(null) instanceof Expr.Juxtaposition row
                        && row.factors().get(0) instanceof Expr.Name function
                        && row.factors().get(1) instanceof Expr.Brackets arguments
                ? Optional.of(new EquivalentCalls.Call(function, arguments.items(), List.of(), row))
                : Optional.empty();
    }

    private void addCall(CallClaim claim) {
        Position at = claim.sentence().at();
        List<Statement> named = claim.arguments().stream()
                .map(argument -> Statement.of(argument, Statement.Place.outside(at)))
                .toList();
        if (named.stream().allMatch(argument -> argument.kind == Statement.Kind.DEFINITION)) {
            claim.formulas().forEach(slot -> callArguments.add(slot.source().at()));
            Expr.Name function = new Expr.Name(claim.function(), at);
            Expr formula =
                    new Expr.Juxtaposition(List.of(function, new Expr.Brackets(false, claim.arguments(), at)), at);
            EquivalentCalls.Call call = new EquivalentCalls.Call(function, List.of(), named, formula);
            equivalences.add(new EquivalentCalls(List.of(call), at, claim.paragraph() + 1, Optional.empty()));
        }
    }
}
