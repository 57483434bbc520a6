package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.token.Excerpt;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.model.listing.ListingStatement.Kind;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Prototype;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads listings in C, GLSL or Java as formulas in which each name has one value.
 *
 * <pre>
 * float y = x * x;        y_v1 = x * x
 * if (y &gt; 1) y = 1;       y_v2 = 1,  y = {y_v2 if y_v1 &gt; 1; y_v1 otherwise}
 * return 2 * y;           2 * y
 * </pre>
 */
public final class ListingReader {
    private static final Pattern SUFFIXED = Pattern.compile("[0-9]*+[.eE].*[fF]");
    private static final Set<String> CODE_SYMBOLS =
            Set.of("?", "%", ".", "::", "++", "--", "+=", "-=", "*=", "/=", "%=");

    private final Set<String> parameters;
    private final Optional<Prototype> prototype;
    private final Map<String, String> aliases;

    /** The types of the variables that earlier listings of the page have declared. */
    private final Map<String, Type> declared;

    /**
     * A reader for one page. Without a prototype, the types of its parameters are unknown.
     *
     * @param parameters those of the prototype, and any other names that have a value outside the page's formulas
     * @param aliases what generic types stand for, such as vec3 for genType
     */
    public ListingReader(Set<String> parameters, Optional<Prototype> prototype, Map<String, String> aliases) {
        this(Set.copyOf(parameters), prototype, Map.copyOf(aliases), Map.of());
    }

    private ListingReader(
            Set<String> parameters,
            Optional<Prototype> prototype,
            Map<String, String> aliases,
            Map<String, Type> declared) {
        this.parameters = parameters;
        this.prototype = prototype;
        this.aliases = aliases;
        this.declared = declared;
    }

    /** A reader for the listings that continue this one, and so know the types of its variables. */
    public ListingReader after(Inline.Listing listing) {
        Map<String, Type> types = new LinkedHashMap<>(declared);
        try {
            for (CodeStatement statement : unwrapped(StatementParser.parse(CodeScanner.tokens(listing)))) {
                if (statement instanceof CodeStatement.Declarator variable) {
                    Type.parse(variable.type(), aliases)
                            .ifPresent(type -> types.put(variable.name().name(), type));
                }
            }
        } catch (Refusal reportedByRead) {
            return this;
        }
        return new ListingReader(parameters, prototype, aliases, types);
    }

    /** The input parameter of which this name is the last value, as x is for {@code x_new}. */
    public Optional<String> changedInput(String name) {
        return parameters.stream()
                .filter(parameter -> ListingTranslator.changed(parameter).equals(name))
                .findFirst();
    }

    /** The tree of one expression in inline code, or a refusal. Every node has the position {@code at}. */
    public Expr inline(String code, Position at) {
        try {
            List<CodeToken> tokens = CodeScanner.tokens(new Inline.Listing(code, at));
            List<CodeStatement> statements = StatementParser.parse(tokens);
            if (statements.size() != 1 || !(statements.get(0) instanceof CodeStatement.Simple only)) {
                throw new Refusal(at, Code.SYNTAX_ERROR, "this code is not one expression", "put it in a listing");
            }
            ListingContext context = context(code, new SsaFormulas(), prototype, Map.of(), true);
            return Trees.moved(
                    Substitution.checkSize(context.read(only.tokens()).expr()), at);
        } catch (Refusal refusal) {
            Diagnostic fault = refusal.diagnostic();
            throw new Refusal(at, fault.code(), fault.message() + " in " + Excerpt.of(code), fault.remedy());
        }
    }

    /** The entries for all the statements of a listing. A fault is reported in its entry, and is never thrown. */
    public List<ListingStatement> read(Inline.Listing listing) {
        List<CodeToken> tokens = List.of();
        try {
            tokens = CodeScanner.tokens(listing);
            OtherLanguages.check(listing.language(), tokens);
            return translate(listing, tokens, unwrapped(StatementParser.parse(tokens)));
        } catch (Refusal refusal) {
            // Nothing says which statements run, so every variable is in doubt.
            SsaFormulas formulas = new SsaFormulas();
            ListingContext context = context(listing.text(), formulas, prototype, Map.of(), false);
            List<String> assigned = new Assignments(context, formulas)
                    .mayChange(tokens).stream()
                            .filter(variable -> !variable.isInput())
                            .map(variable -> variable.name)
                            .toList();
            Optional<Diagnostic> fault = Optional.of(refusal.diagnostic());
            return Stream.of(List.<String>of(), assigned)
                    .distinct()
                    .map(names -> new ListingStatement(Kind.UNREADABLE, listing.at(), Optional.empty(), names, fault))
                    .toList();
        }
    }

    private List<ListingStatement> translate(
            Inline.Listing listing, List<CodeToken> tokens, List<CodeStatement> statements) {
        List<CodeStatement.Function> defined = statements.stream()
                .flatMap(s ->
                        s instanceof CodeStatement.Function r && r.body().isPresent() ? Stream.of(r) : Stream.empty())
                .toList();
        Optional<CodeStatement.Function> own = ownFunction(defined, statements);
        Map<String, Prototype> functions = new HashMap<>();
        defined.stream()
                .filter(function -> !own.equals(Optional.of(function)))
                .forEach(function -> functions.put(function.head().name(), function.head()));
        Optional<Prototype> head = own.map(CodeStatement.Function::head).or(() -> prototype);
        boolean isCode = !statements.stream().allMatch(CodeStatement.Simple.class::isInstance)
                || tokens.stream().anyMatch(this::isOnlyInCode)
                || head.filter(this::computesInteger).isPresent();
        SsaFormulas formulas = new SsaFormulas();
        ListingContext context = context(listing.text(), formulas, head, functions, isCode);
        Type returnType =
                head.map(found -> Type.ofParameter(found.returnType(), aliases)).orElse(Type.UNKNOWN);
        Set<String> taken = new HashSet<>(parameters);
        tokens.stream().filter(CodeToken::isWord).forEach(word -> taken.add(word.name()));
        return new ListingTranslator(context, formulas).translate(statements, own, returnType, taken);
    }

    /** The function with the prototype's name. On a page with no prototype, the one that no statement calls. */
    private Optional<CodeStatement.Function> ownFunction(
            List<CodeStatement.Function> defined, List<CodeStatement> statements) {
        List<CodeStatement.Function> candidates = defined.stream()
                .filter(function -> prototype
                        .map(page -> page.name().equals(function.head().name()))
                        .orElseGet(() -> statements.stream()
                                .filter(other -> !(other instanceof CodeStatement.Function same
                                        && same.head()
                                                .name()
                                                .equals(function.head().name())))
                                .flatMap(other -> other.tokens().stream())
                                .noneMatch(token -> token.is(function.head().name()))))
                .limit(2)
                .toList();
        if (candidates.size() > 1) {
            throw candidates
                    .get(1)
                    .first()
                    .ambiguous(
                            "this function and the one on line "
                                    + candidates.get(0).first().at().line() + " could each be the page's",
                            "give each a listing in a section of its own");
        }
        return candidates.stream().findFirst();
    }

    private ListingContext context(
            String source,
            SsaFormulas formulas,
            Optional<Prototype> head,
            Map<String, Prototype> functions,
            boolean isCode) {
        Variables variables = new Variables(formulas);
        parameters.stream().sorted().forEach(name -> variables.addParameter(name, name, Type.UNKNOWN, false));
        declared.forEach(variables::declare);
        List<Prototype.Parameter> written = head.map(Prototype::parameters).orElse(List.of());
        // As in C, a function's head may give the parameters other names than its prototype does.
        List<Prototype.Parameter> official = prototype
                .map(Prototype::parameters)
                .filter(list -> list.size() == written.size())
                .orElse(written);
        for (int i = 0; i < written.size(); i++) {
            Prototype.Parameter parameter = written.get(i);
            Type type = Type.ofParameter(parameter.type(), aliases);
            variables.addParameter(
                    Parser.name(parameter.name()),
                    Parser.name(official.get(i).name()),
                    isCode ? type : new Type(Type.Element.REAL, type.form(), type.rows(), type.columns()),
                    Type.isWritable(parameter.type()));
        }
        return new ListingContext(source, aliases, variables, functions, isCode);
    }

    /** A function with outputs returns a status. */
    private boolean computesInteger(Prototype head) {
        return Type.ofParameter(head.returnType(), aliases).equals(Type.INTEGER)
                && head.parameters().stream().noneMatch(parameter -> Type.isWritable(parameter.type()));
    }

    private boolean isOnlyInCode(CodeToken token) {
        if (declared.containsKey(token.text())) {
            return true;
        }
        return switch (token.kind()) {
            case SYMBOL -> CODE_SYMBOLS.contains(token.text());
            case NUMBER -> SUFFIXED.matcher(token.text()).matches();
            case WORD ->
                Type.parse(token.text(), aliases)
                        .filter(type -> !type.isUnknown())
                        .isPresent();
        };
    }

    /** Braces round a whole listing open no scope of their own. */
    private static List<CodeStatement> unwrapped(List<CodeStatement> statements) {
        return statements.size() == 1 && statements.get(0) instanceof CodeStatement.Block block
                ? block.body()
                : statements;
    }
}
