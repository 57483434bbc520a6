package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.PageAnalysis;
import io.refmath.generator.model.SectionAnalysis;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.Zone;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Sections;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Goes through the sections of a document, and proposes bindings for those that have formulas. */
public final class SectionSurvey {
    private static final int MOST_PROPOSALS = 6;

    private record Attempt(SectionAnalysis.Proposal proposal, PageAnalysis analysis) {}

    private final PageRepository repository;
    private final Page document;

    public SectionSurvey(PageRepository repository, Page document) {
        this.repository = repository;
        this.document = document;
    }

    public List<SectionAnalysis> sections() {
        return document.outline().stream()
                .filter(part -> part.depth() > 0)
                .flatMap(part -> analyse(part).stream())
                .toList();
    }

    private Optional<SectionAnalysis> analyse(Page.Part part) {
        Set<Position> own = part.paragraphs().stream()
                .flatMap(paragraph -> paragraph.content().stream())
                .filter(piece -> piece instanceof Inline.Formula || piece instanceof Inline.Listing)
                .map(Inline::at)
                .collect(Collectors.toSet());
        if (own.isEmpty() || part.paragraphs().stream().noneMatch(Zone::isDescription)) {
            return Optional.empty();
        }
        Page section = Sections.of(document, part);
        ParsedPage parsed = repository.parse(section, Set.of());
        Predicate<Statement> isOwn = s ->
                s.place.slot().filter(slot -> own.contains(slot.source().at())).isPresent();
        if (parsed.statements.stream().filter(isOwn).noneMatch(SectionSurvey::isDisplayed)) {
            return Optional.empty();
        }
        Set<Position> shown =
                parsed.statements.stream().filter(isOwn).map(s -> s.place.at()).collect(Collectors.toSet());
        List<Statement> results = possibleResults(parsed);
        List<Attempt> attempts = results.stream()
                .filter(isOwn)
                .limit(MOST_PROPOSALS)
                .map(result -> propose(part.heading(), parsed, result, results.size() > 1))
                .toList();
        PageAnalysis analysis = attempts.isEmpty()
                ? attempt(section, List.of(), Optional.empty())
                : attempts.get(0).analysis();
        return Optional.of(new SectionAnalysis(
                part.heading(),
                analysis.lines().stream()
                        .filter(line -> shown.contains(line.at()))
                        .toList(),
                attempts.stream().map(Attempt::proposal).toList()));
    }

    /** A displayed formula, or a statement of a listing that is code and not, say, JSON. */
    private static boolean isDisplayed(Statement statement) {
        return statement.place.inListing()
                ? statement.kind == Statement.Kind.DEFINITION || statement.kind == Statement.Kind.RETURN
                : statement.place.display();
    }

    private static List<Statement> possibleResults(ParsedPage parsed) {
        List<Statement> proper = parsed.statements.stream()
                .filter(s -> !s.place.aside()
                        && isDisplayed(s)
                        && s.fault().isEmpty()
                        && s.kind != Statement.Kind.RELATION
                        && s.kind != Statement.Kind.UNIT_LENGTH)
                .toList();
        Set<String> needed = proper.stream().flatMap(s -> s.mentions().stream()).collect(Collectors.toSet());
        return proper.stream()
                .filter(s -> s.names.stream().noneMatch(needed::contains))
                .toList();
    }

    /** The shortest binding that compiles: without {@code result} if the section shows it. */
    private Attempt propose(Page.Heading heading, ParsedPage parsed, Statement result, boolean hasRivals) {
        Set<String> declared = parsed.page.prototypes().stream()
                .flatMap(prototype -> prototype.parameters().stream())
                .map(parameter -> Parser.name(parameter.name()))
                .collect(Collectors.toSet());
        List<String> free = List.copyOf(new FreeSymbols(parsed, declared).neededBy(List.of(result)));
        Optional<String> label = NamedResults.label(parsed, result);
        Optional<PageAnalysis> inferred = label.isPresent() && hasRivals
                ? Optional.empty()
                : Optional.of(attempt(parsed.page, free, Optional.empty()))
                        .filter(plain -> label.isEmpty() || plain.function().isPresent());
        List<String> members =
                new ArrayList<>(List.of("page = " + quoted(document.name()), "section = " + quoted(address(heading))));
        if (inferred.isEmpty()) {
            members.add(NamedResults.member(label.orElseThrow()));
        }
        if (!free.isEmpty()) {
            members.add(FreeSymbols.inputs(free));
        }
        PageAnalysis analysis = inferred.orElseGet(() -> attempt(parsed.page, free, label));
        return new Attempt(
                new SectionAnalysis.Proposal(
                        "@Bind(" + String.join(", ", members) + ")",
                        free,
                        free.stream()
                                .filter(name -> isAlwaysBeforeBrackets(name, parsed))
                                .toList(),
                        analysis.diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .findFirst()),
                analysis);
    }

    private static boolean isAlwaysBeforeBrackets(String name, ParsedPage parsed) {
        int uses = 0;
        int calls = 0;
        for (Statement statement : parsed.statements) {
            if (statement.mentions().contains(name)) {
                uses += SyntaxTrees.occurrences(name, statement.value());
                calls += SyntaxTrees.bracketsAfter(name, statement.value()).size();
            }
        }
        return calls > 0 && calls == uses;
    }

    /** The heading's text, or its anchor where another section has the same text. */
    private String address(Page.Heading heading) {
        long namesakes = document.outline().stream()
                .filter(part -> part.heading().title().equalsIgnoreCase(heading.title()))
                .count();
        return namesakes > 1 && !heading.anchors().isEmpty() ? heading.anchors().get(0) : heading.title();
    }

    private PageAnalysis attempt(Page section, List<String> inputs, Optional<String> result) {
        List<Setting> none = List.of();
        Binding binding = new Binding(
                Binding.of(section).pages(),
                Optional.empty(),
                none,
                List.of(),
                true,
                settings(result.stream().flatMap(label -> Stream.of(label.split(", ", -1))), section),
                settings(inputs.stream(), section),
                none,
                false,
                none,
                List.of(),
                section.at());
        return new FunctionBuilder(repository, binding, List.of(section))
                .analyse()
                .get(0);
    }

    private static List<Setting> settings(Stream<String> texts, Page page) {
        return texts.map(text -> new Setting(text, page.at())).toList();
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
