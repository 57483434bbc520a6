package io.refmath.generator.model.binding;

import io.refmath.annotation.NoAnswer;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.PageAnalysis;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Precondition;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Source;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.errata.Corrections;
import io.refmath.generator.model.interpreter.PropertyCheck;
import io.refmath.generator.model.statement.GenericTypes;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.model.typing.TermBuilder;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Sections;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks one binding over its pages, and puts together the function that it means. */
public final class FunctionBuilder {
    private final PageRepository repository;
    private final Binding binding;
    private final List<ParsedPage> listed;
    private final PageInstances instances;

    /** The whole document, if one section of it is bound. */
    private final Optional<ParsedPage> document;

    /** There is one of {@code documents} for each page that the binding lists. */
    public FunctionBuilder(PageRepository repository, Binding binding, List<Page> documents) {
        Optional<Setting> section = binding.reading().section();
        if (section.isPresent() && documents.size() > 1) {
            throw bad(section.get().at(), "section applies to one page, not to a product", "remove it");
        }
        List<Page> pages = section.map(
                        heading -> List.of(Sections.select(documents.get(0), heading.text(), heading.at())))
                .orElse(documents);
        this.document = section.map(heading -> repository.parse(documents.get(0), Set.of()));
        Set<String> declared = Signature.declaredNames(binding);
        GenericTypes types = GenericTypes.of(binding.reading().types(), pages);
        this.repository = repository;
        this.binding = binding;
        this.listed = pages.stream()
                .map(page -> repository.parse(page, declared, types))
                .toList();
        this.instances = new PageInstances(repository, binding.errata());
    }

    /** Builds the function if it can, and says what became of each formula of each listed page. */
    public List<PageAnalysis> analyse() {
        Set<Diagnostic> log = new LinkedHashSet<>();
        Optional<TypedFunction> function = Optional.empty();
        try {
            function = Optional.of(build(log::add));
        } catch (Refusal refusal) {
            log.addAll(refusal.diagnostics());
        }
        List<PageAnalysis> analyses = new ArrayList<>();
        for (ParsedPage parsed : listed) {
            analyses.add(new PageAnalysis(
                    parsed.page,
                    parsed.faults(),
                    new StatementClassifier(parsed, instances, function.isPresent()).lines(),
                    function,
                    List.copyOf(log)));
        }
        return analyses;
    }

    /**
     * Checks the binding.
     *
     * @param log takes notes and warnings
     * @throws Refusal with the errors
     */
    public TypedFunction build(Consumer<Diagnostic> log) {
        Signature signature = new Signature(
                binding, listed, listed.stream().map(repository::declaration).toList());
        List<Corrections.Correction> amendments = Refusal.collecting(binding.amendments(), a -> amendment(a, listed));
        List<Result> results =
                Refusal.collecting(IntStream.range(0, listed.size()).boxed().toList(), i -> {
                    ParsedPage parsed = listed.get(i);
                    List<Corrections.Correction> own = amendments.stream()
                            .filter(amendment -> symbols(parsed).containsAll(amendment.statement().names))
                            .toList();
                    Scope scope = instances.open(parsed, signature.declaration(i), signature.arguments(i), own);
                    return checkGeneric(parsed, instances.result(scope, binding.results()));
                });
        Term result = product(binding, results);
        checkAmendmentsUsed(amendments, instances);
        List<Parameter> parameters =
                signature.parameters(result.inputs(), !binding.results().isEmpty());
        Set<String> names =
                parameters.stream().map(Parameter::name).collect(Collectors.toCollection(LinkedHashSet::new));

        List<Source> sources = new ArrayList<>();
        Map<String, Precondition> preconditions = new LinkedHashMap<>();
        Remarks remarks = new Remarks(binding.reading().remarks());
        remarks.checkFoundIn(Stream.concat(
                        document.stream(), instances.all().stream().map(instance -> instance.scope().parsed))
                .toList());
        for (PageInstances.Instance instance : instances.all()) {
            new FormulaAudit(instance, log).run();
            new ProseLint(instance, remarks, log).run();
            new ConventionLint(instance, remarks, log)
                    .run(document.filter(whole -> !instance.called()).orElse(instance.scope().parsed));
            new PreconditionChecker(instance.scope(), names, remarks, log)
                    .read()
                    .forEach(p -> preconditions.putIfAbsent(p.text(), p));
            Provenance provenance = new Provenance(instance, Assumptions.of(instance, remarks));
            sources.add(provenance.source());
            provenance.notes().forEach(log);
            if (binding.errata()) {
                provenance.errataForOtherPages(repository.errata()).forEach(log);
            }
        }
        TypedFunction function = new TypedFunction(
                name(binding),
                parameters,
                signature.fixed(),
                result,
                results.size() == 1 ? results.get(0).names() : List.of(),
                List.copyOf(preconditions.values()),
                returnsStatus(result, signature),
                binding.inverse(),
                Refusal.collecting(binding.batch(), setting -> varying(setting, parameters)),
                sources,
                binding.at(),
                binding.options());
        checkForms(binding, function);
        JacobianCheck.check(function);
        PropertyCheck.check(function, binding.expected());
        return function;
    }

    /** A formula that gives another shape than the prototype does was written for scalars, and was misread. */
    private static Result checkGeneric(ParsedPage parsed, Result result) {
        Term term = result.term();
        Shape declared = parsed.genericResult.orElse(term.shape());
        if (result.isInferred() && !declared.equals(term.shape())) {
            throw new Refusal(
                    term.origin().at(),
                    Code.SHAPE_MISMATCH,
                    parsed.page.name() + " returns a " + declared + ", and this formula gives a " + term.shape(),
                    "write a product of entries with *, or leave genType a scalar");
        }
        return result;
    }

    private boolean returnsStatus(Term result, Signature signature) {
        NoAnswer noAnswer = binding.options().noAnswer();
        if (noAnswer == NoAnswer.RETURN_FALSE && result.shape().isScalar()) {
            throw bad(binding.at(), "the method returns its one number, so it cannot return false", "use NoAnswer.NAN");
        }
        boolean prototypeDoes = !result.shape().isScalar()
                && listed.size() == 1
                && signature.declaration(0).returnsStatus();
        return noAnswer == NoAnswer.RETURN_FALSE || (noAnswer == NoAnswer.REFUSE && prototypeDoes);
    }

    private static String name(Binding binding) {
        if (binding.name().isEmpty() && binding.pages().size() > 1) {
            throw bad(binding.at(), "a product of pages has no name of its own", "give it one with name");
        }
        return binding.name()
                .map(Setting::text)
                .or(() -> binding.reading().section().map(section -> Signature.methodNameOfSection(section.text())))
                .orElseGet(() -> Signature.methodName(binding.pages().get(0).text()));
    }

    private static Term product(Binding binding, List<Result> results) {
        Term product = results.get(0).term();
        for (int i = 1; i < results.size(); i++) {
            Setting page = binding.pages().get(i);
            product = new TermBuilder(new Expr.Name(page.text(), page.at()))
                    .multiply(product, results.get(i).term());
        }
        return product;
    }

    private Corrections.Correction amendment(Binding.Amendment amendment, List<ParsedPage> parsedPages) {
        Setting equation = amendment.equation();
        Statement statement = Statement.typed(equation.text(), equation.at(), Code.BAD_BINDING);
        List<String> known =
                parsedPages.stream().flatMap(r -> symbols(r).stream()).toList();
        for (String name : statement.names) {
            if (!known.contains(name)) {
                throw Signature.unknown(equation, name, "a symbol of the page", known);
            }
        }
        if (parsedPages.stream()
                        .filter(r -> symbols(r).containsAll(statement.names))
                        .count()
                > 1) {
            throw bad(
                    equation.at(),
                    "more than one of the pages has " + statement.names.get(0),
                    "correct the one page with an errata file");
        }
        return new Corrections.Correction(statement, Optional.empty(), false, amendment.reason());
    }

    private static Set<String> symbols(ParsedPage parsed) {
        Set<String> symbols = new LinkedHashSet<>(parsed.definedNames());
        symbols.addAll(parsed.mentionedNames());
        return symbols;
    }

    private static void checkAmendmentsUsed(List<Corrections.Correction> amendments, PageInstances instances) {
        for (Corrections.Correction amendment : amendments) {
            Statement statement = amendment.statement();
            if (instances.all().stream().noneMatch(i -> i.scope().used().contains(statement))) {
                throw bad(
                        statement.place.at(),
                        "the result does not use this definition of " + statement.names.get(0),
                        "remove the amendment");
            }
        }
    }

    private static String varying(Setting setting, List<Parameter> parameters) {
        String name = Parser.name(setting.text().strip());
        List<String> eligible = parameters.stream()
                .filter(parameter -> !parameter.integral())
                .map(Parameter::name)
                .toList();
        if (!eligible.contains(name)) {
            throw Signature.unknown(setting, name, "a floating-point parameter", eligible);
        }
        return name;
    }

    private static void checkForms(Binding binding, TypedFunction function) {
        Shape shape = function.result().shape();
        if (function.inverse() && !shape.isSquare()) {
            throw bad(binding.at(), "inverse needs a square matrix, and the result is a " + shape, "remove inverse");
        }
        if (new HashSet<>(function.varying()).size() < function.varying().size()) {
            throw bad(binding.batch().get(0).at(), "batch names a parameter twice", "remove one");
        }
    }

    private static Refusal bad(Position at, String message, String remedy) {
        return new Refusal(at, Code.BAD_BINDING, message, remedy);
    }
}
