package io.refmath.generator.model;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.binding.FunctionBuilder;
import io.refmath.generator.model.binding.PageRepository;
import io.refmath.generator.model.binding.SectionSurvey;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.SpecPath;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The model's entry point: it finds a binding's pages, and checks them into a {@link TypedFunction}. */
public final class Binder {
    private final SpecPath specs;
    private final PageRepository repository;

    public Binder(SpecPath specs) {
        this.specs = specs;
        this.repository = new PageRepository(specs);
    }

    /** A binder that looks in a folder first. */
    public Binder withFolder(Path folder) {
        List<Path> directories = Stream.concat(Stream.of(folder), specs.directories().stream())
                .distinct()
                .toList();
        return new Binder(new SpecPath(directories, specs.includes(), specs.excludes(), specs.jars()));
    }

    /**
     * Checks a binding.
     *
     * @param log takes notes and warnings
     * @throws Refusal with the errors
     */
    public TypedFunction bind(Binding binding, Consumer<Diagnostic> log) {
        return bind(binding, find(binding), log);
    }

    /** Checks a binding over pages that are at hand, one for each that it lists. */
    public TypedFunction bind(Binding binding, List<Page> pages, Consumer<Diagnostic> log) {
        return new FunctionBuilder(repository, binding, pages).build(log);
    }

    /** What each formula of a page is, and whether the page compiles as it stands. */
    public PageAnalysis analyse(Page page) {
        return analyse(page, ReadingOptions.DEFAULT);
    }

    /** The same for a page that is read with these options. */
    public PageAnalysis analyse(Page page, ReadingOptions reading) {
        Binding plain = Binding.of(page);
        List<Setting> none = List.of();
        Binding binding = new Binding(
                plain.pages(),
                plain.name(),
                none,
                List.of(),
                true,
                none,
                none,
                none,
                false,
                none,
                List.of(),
                plain.at(),
                plain.options(),
                reading);
        return new FunctionBuilder(repository, binding, List.of(page)).analyse().get(0);
    }

    /** The same for each page that a binding lists. */
    public List<PageAnalysis> analyse(Binding binding) {
        return new FunctionBuilder(repository, binding, find(binding)).analyse();
    }

    /** The sections of a document that have formulas, each with the bindings that would compile it. */
    public List<SectionAnalysis> analyseSections(Page page) {
        return new SectionSurvey(repository, page).sections();
    }

    private List<Page> find(Binding binding) {
        if (binding.pages().isEmpty()) {
            throw new Refusal(binding.at(), Code.BAD_BINDING, "the binding names no page", "give page a refname");
        }
        if (binding.pages().size() > 1 && !binding.results().isEmpty()) {
            throw new Refusal(
                    binding.results().get(0).at(),
                    Code.BAD_BINDING,
                    "result applies to one page, not to a product",
                    "remove it");
        }
        return Refusal.collecting(binding.pages(), page -> repository.library().find(page.text(), page.at()));
    }
}
