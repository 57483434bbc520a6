package io.refmath.generator.model.statement;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.notation.PageFormulas;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.ParagraphText;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** All that one page states, sorted into definitions, calls and conditions.  */
public final class ParsedPage {
    private static final Pattern ASIDE = Pattern.compile(
            "(?i)notes?|remarks?|examples?|errors?|bugs|history|see also|associated gets|(api )?version.*");
    private static final Pattern ERRORS = Pattern.compile("(?i)errors?");
    private static final Pattern LET = Pattern.compile("\\b(?:[Ll]et|and) (" + ParagraphText.SYMBOL + ") (?:be|denote)"
            + "(?: (?:the|a)(?: column)? (?:vector|point|matrix|number|scalar|value))?:? " + ParagraphText.SLOT);
    private static final Pattern CALLING =
            Pattern.compile("(?:equivalent to|same as) calling (\\w+) with ((?:[^.]|\\.\\d){1,400}+)");
    private static final Pattern DIGRESSION =
            Pattern.compile("(?i)\\b(?:(?:for|as an) (?:example|instance|comparison)|its (?:inverse|transpose) is)\\b");
    private static final Pattern ENTRY = Pattern.compile("(" + ParagraphText.SYMBOL + ")\\[\\d+] = ");
    private static final int MOST_ENTRIES = 16;
    private static final Pattern EQUIVALENT = Pattern.compile("(?i)equivalent|same as|equals");
    private static final Pattern EXAMPLE = Pattern.compile("(?i)example|e\\.g|such as|for instance|typical");

    /** A call of another page's function, with its arguments by position or, in prose, by name. */
    public record Call(Expr.Name function, List<Expr> positional, List<Statement> named, Expr formula) {}

    /**
     * Calls that the page says it amounts to.
     *
     * @param fault why they cannot be read
     */
    public record Equivalence(List<Call> calls, Statement.Place place, Optional<Diagnostic> fault) {}

    public final Page page;
    public final List<Statement> statements = new ArrayList<>();
    public final List<Equivalence> equivalences = new ArrayList<>();

    /** The paragraphs under Errors. */
    public final List<ParagraphText> errors = new ArrayList<>();

    /** The paragraphs of the description, by their number in the page. */
    public final NavigableMap<Integer, ParagraphText> description = new TreeMap<>();

    /** Unreadable formulas that may have been the result, or a constraint on it. */
    public final List<Diagnostic> doubts = new ArrayList<>();

    /** Those, and any other unreadable formula that may be why a definition or a result is missing. */
    public final List<Diagnostic> suspects = new ArrayList<>();

    /** For each formula of the page, why it does not parse, or empty if it does. */
    public final List<Optional<Diagnostic>> formulas = new ArrayList<>();

    private final Map<String, List<Statement>> definitions = new LinkedHashMap<>();
    private final Set<String> mentioned = new LinkedHashSet<>();

    private final PageFormulas parser;

    /** Reads a page, given the names that a binding declares besides the page's own. */
    public ParsedPage(Page page, Set<String> declared) {
        this.page = page;
        Set<String> names = new LinkedHashSet<>(declared);
        page.prototypes().forEach(prototype -> prototype.parameters().forEach(p -> names.add(Parser.name(p.name()))));
        page.parameterDescriptions().keySet().forEach(name -> names.add(Parser.name(name)));
        this.parser = new PageFormulas(page, names);
        // Parameters that are described together share their text, which counts once.
        page.parameterDescriptions().values().stream()
                .filter(text -> !text.isEmpty())
                .distinct()
                .forEach(text -> formulas.addAll(new ParagraphText(text, parser).faults()));
        int number = 0;
        for (Page.Section section : page.sections()) {
            boolean aside = ASIDE.matcher(section.title()).matches();
            String previous = "";
            for (Page.Paragraph paragraph : section.paragraphs()) {
                int first = statements.size();
                ParagraphText prose = read(paragraph, previous, aside, number);
                if (ERRORS.matcher(section.title()).matches()) {
                    errors.add(prose);
                    // "a = b" is a condition here, and defines nothing.
                    statements.subList(first, statements.size()).clear();
                } else if (!aside) {
                    description.put(number, prose);
                }
                previous = prose.text();
                number++;
            }
        }
        gatherEntries();
        statements.forEach(statement -> statement.names.stream()
                .filter(statement::defines)
                .forEach(name -> definitions
                        .computeIfAbsent(name, key -> new ArrayList<>())
                        .add(statement)));
        statements.forEach(statement -> mentioned.addAll(statement.mentions()));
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

    /** The words that describe a parameter, or empty. */
    String descriptionOf(String parameter) {
        List<Inline> content = page.parameterDescriptions().getOrDefault(parameter, List.of());
        return content.isEmpty() ? "" : new ParagraphText(content, parser).plain();
    }

    /** Whether the prose speaks of the identity, so that I may stand for it. */
    public boolean mentionsIdentity() {
        return description.values().stream().anyMatch(prose -> prose.text().contains("identity"));
    }

    /** The names that its formulas use. */
    public Set<String> mentionedNames() {
        return mentioned;
    }

    private ParagraphText read(Page.Paragraph paragraph, String previous, boolean aside, int number) {
        ParagraphText prose = new ParagraphText(paragraph.content(), parser);
        formulas.addAll(prose.faults());
        Map<Integer, String> namedSlots = new HashMap<>();
        LET.matcher(prose.text())
                .results()
                .forEach(let -> namedSlots.put(Integer.valueOf(let.group(2)), Parser.name(let.group(1))));
        int first = statements.size();
        int slot = 0;
        for (Inline inline : paragraph.content()) {
            if (inline instanceof Inline.Formula formula) {
                String lead = prose.before(slot).isEmpty() && !previous.endsWith(".")
                        ? lastSentence(previous)
                        : prose.before(slot);
                Statement.Place place = new Statement.Place(
                        formula.at(),
                        aside || DIGRESSION.matcher(lead).find(),
                        formula.display() || lead.matches(".*\\breturns:?"),
                        number,
                        prose.after(slot));
                Optional<String> name = Optional.ofNullable(namedSlots.get(slot));
                prose.formula(slot).ifPresent(expr -> add(expr, name, place));
                prose.faults().get(slot).ifPresent(fault -> addUnreadable(formula, fault, name, place));
                slot++;
            } else if (inline instanceof Inline.Listing listing) {
                String lead = prose.text().isEmpty() ? previous : prose.text();
                boolean example = aside
                        || (EXAMPLE.matcher(lead).find()
                                && !EQUIVALENT.matcher(lead).find());
                addListing(listing, lead, new Statement.Place(listing.at(), example, true, number, ""));
            }
        }
        Matcher calling = CALLING.matcher(prose.text());
        if (!aside && calling.find()) {
            addCalling(calling, prose, statements.subList(first, statements.size()), number);
        }
        return prose;
    }

    private static String lastSentence(String text) {
        return text.substring(text.lastIndexOf(". ") + 1);
    }

    /** {@code v[0] = …} and {@code v[1] = …} together define v. */
    private void gatherEntries() {
        Map<String, List<Statement>> byArray = new LinkedHashMap<>();
        for (Statement statement : statements) {
            if (statement.kind == Statement.Kind.RELATION && !statement.place.aside()) {
                Matcher entry = ENTRY.matcher(TextPrinter.print(statement.formula()));
                if (entry.lookingAt()) {
                    byArray.computeIfAbsent(entry.group(1), name -> new ArrayList<>())
                            .add(statement);
                }
            }
        }
        byArray.forEach((name, entries) -> {
            List<List<Expr>> rows = IntStream.range(0, entries.size())
                    .limit(MOST_ENTRIES + 1)
                    .mapToObj(i -> entries.stream()
                            .filter(s -> TextPrinter.print(s.formula()).startsWith(name + "[" + i + "]")))
                    .map(found -> found.map(Statement::value).toList())
                    .toList();
            if (rows.size() > 1 && rows.size() <= MOST_ENTRIES && rows.stream().allMatch(row -> row.size() == 1)) {
                Statement.Place place = entries.get(0).place;
                Expr whole = SyntaxTrees.equation(new Expr.Name(name, place.at()), new Expr.Matrix(rows, place.at()));
                statements.set(statements.indexOf(entries.get(0)), Statement.of(whole, place));
                statements.removeAll(entries);
            }
        });
    }

    private void add(Expr formula, Optional<String> nameInProse, Statement.Place place) {
        if (formula instanceof Expr.Sequence sequence) {
            for (Expr item : sequence.items()) {
                add(item, Optional.empty(), place.at(item.at()));
            }
        } else if (nameInProse.isPresent() && !(formula instanceof Expr.Relation)) {
            statements.add(
                    Statement.of(SyntaxTrees.equation(new Expr.Name(nameInProse.get(), place.at()), formula), place));
        } else {
            statements.add(Statement.of(formula, place));
        }
    }

    private void addUnreadable(
            Inline.Formula formula, Diagnostic fault, Optional<String> nameInProse, Statement.Place place) {
        List<String> names = nameInProse.map(List::of).orElseGet(() -> Parser.definedNames(formula));
        statements.add(Statement.unreadable(fault, names, place));
        if (!place.aside() && names.isEmpty()) {
            if (formula.display() || Parser.hasEquals(formula)) {
                doubts.add(fault);
            }
            if (formula.display()
                    || Parser.hasEquals(formula)
                    || formula.damage().isPresent()) {
                suspects.add(fault);
            }
        }
    }

    private void addListing(Inline.Listing listing, String lead, Statement.Place place) {
        List<Call> calls = new ArrayList<>();
        Optional<Diagnostic> fault = Optional.empty();
        try {
            for (Expr line : Parser.parse(listing)) {
                if (line instanceof Expr.Juxtaposition row
                        && row.factors().size() == 2
                        && row.factors().get(0) instanceof Expr.Name function
                        && row.factors().get(1) instanceof Expr.Brackets arguments) {
                    calls.add(new Call(function, arguments.items(), List.of(), line));
                } else if (Statement.of(line, place).kind == Statement.Kind.DEFINITION) {
                    add(line, Optional.empty(), place);
                } else {
                    throw new Refusal(
                            line.at(),
                            Code.UNSUPPORTED_NOTATION,
                            "this line of the listing is neither a call nor an assignment",
                            "rewrite it as one, or name the result with result");
                }
            }
        } catch (Refusal refusal) {
            fault = Optional.of(refusal.diagnostic());
        }
        boolean usage =
                calls.stream().anyMatch(call -> isOwnFunction(call.function().text()));
        boolean claimed = fault.isPresent() ? EQUIVALENT.matcher(lead).find() : !calls.isEmpty();
        if (!place.aside() && !usage && claimed) {
            equivalences.add(new Equivalence(calls, place, fault));
        }
    }

    /** "… is equivalent to calling g with a = 1 and b = 2". Those equations are arguments, not definitions. */
    private void addCalling(Matcher calling, ParagraphText prose, List<Statement> ofParagraph, int number) {
        Statement.Place place = new Statement.Place(prose.at(), false, true, number + 1, "");
        List<Statement> named = new ArrayList<>();
        for (String argument : calling.group(2).strip().split(",? and |, ", -1)) {
            try {
                named.add(Statement.typed(prose.filled(argument), prose.at(), Code.SYNTAX_ERROR));
            } catch (Refusal notAnEquation) {
                return;
            }
        }
        ofParagraph.removeIf(statement -> named.stream().anyMatch(argument -> argument.names.equals(statement.names)));
        Expr.Name function = new Expr.Name(calling.group(1), prose.at());
        List<Expr> shown = named.stream().map(Statement::formula).toList();
        Expr formula =
                new Expr.Juxtaposition(List.of(function, new Expr.Brackets(false, shown, prose.at())), prose.at());
        equivalences.add(
                new Equivalence(List.of(new Call(function, List.of(), named, formula)), place, Optional.empty()));
    }

    private boolean isOwnFunction(String name) {
        return page.refnames().contains(name)
                || page.prototypes().stream().anyMatch(p -> p.name().equals(name));
    }
}
