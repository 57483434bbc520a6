package io.refmath.generator;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.javadoc.JacobianWording;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.ir.Optimiser;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Binder;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.PageAnalysis;
import io.refmath.generator.model.ReadingOptions;
import io.refmath.generator.model.SectionAnalysis;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.PageReader;
import io.refmath.generator.page.Sections;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the model's {@link PageAnalysis} of pages into text. */
final class Explainer {
    private final Binder binder;
    private final StringBuilder text = new StringBuilder();
    private final Set<Diagnostic> faults = new LinkedHashSet<>();

    /** How many formulas do not parse, by error code. This and the counts below are totals over folders. */
    private final Map<String, Integer> unparsed = new TreeMap<>();

    private int pages;
    private int compiled;
    private int formulas;
    private int otherFiles;

    Explainer(Binder binder) {
        this.binder = binder;
    }

    Explanation paths(List<Path> paths, ReadingOptions reading) {
        for (Path path : paths) {
            try {
                if (Files.isDirectory(path)) {
                    folder(path);
                } else {
                    file(path, reading);
                }
            } catch (Refusal refusal) {
                faults.addAll(refusal.diagnostics());
            }
        }
        if (paths.stream().anyMatch(Files::isDirectory)) {
            totals();
        }
        return explanation();
    }

    Explanation bindings(BindingClass bindings) {
        for (Binding binding : bindings.bindings()) {
            try {
                List<PageAnalysis> analyses = binder.analyse(binding);
                analyses.forEach(this::page);
                analyses.get(0).function().ifPresent(function -> jacobian(function, bindings));
            } catch (Refusal refusal) {
                faults.addAll(refusal.diagnostics());
            }
        }
        return explanation();
    }

    private void jacobian(TypedFunction function, BindingClass options) {
        if (!function.variables().isEmpty()) {
            Optimiser.optimise(function, options).stream()
                    .filter(result -> result.kind() == OptimisedFunction.Kind.WITH_JACOBIAN)
                    .flatMap(result -> JacobianWording.explanation(result).stream())
                    .forEach(row -> line("  " + row));
            line("");
        }
    }

    private Explanation explanation() {
        return new Explanation(text.toString().stripTrailing() + (text.isEmpty() ? "" : "\n"), List.copyOf(faults));
    }

    private Binder binderFor(@Nullable Path folder) {
        return folder == null ? binder : binder.withFolder(folder);
    }

    /** A document that does not compile as a whole, and has formulas in several sections, is shown by section. */
    private void file(Path path, ReadingOptions reading) {
        Optional<Setting> section = reading.section();
        Binder local = binderFor(path.toAbsolutePath().getParent());
        Page whole = PageReader.read(path);
        Page page = section.map(heading -> Sections.select(whole, heading.text(), heading.at()))
                .orElse(whole);
        PageAnalysis analysis = local.analyse(whole, reading);
        List<SectionAnalysis> sections = analysis.function().isPresent()
                ? List.of()
                : local.analyseSections(whole).stream()
                        .filter(part -> section.isEmpty() || part.heading().at().equals(page.at()))
                        .toList();
        if (sections.size() > 1) {
            title(page);
            sections.forEach(this::section);
            line("");
            line("  Each input is a scalar, until you give it a shape such as \"v[3]\" or \"M[4][4]\".");
            faults.add(Diagnostic.error(
                    page.at(),
                    Code.NO_RESULT,
                    page.name() + " has formulas in " + sections.size() + " sections, and no one result",
                    "bind a section, as shown"));
        } else {
            page(analysis);
            sections.stream()
                    .flatMap(part -> part.proposals().stream())
                    .filter(proposal -> proposal.fault().isEmpty())
                    .forEach(this::proposal);
        }
    }

    private void section(SectionAnalysis section) {
        line("");
        line("section \"" + section.heading().title() + "\", line "
                + section.heading().at().line());
        section.lines().forEach(this::statement);
        line("");
        section.proposals().forEach(this::proposal);
    }

    private void proposal(SectionAnalysis.Proposal proposal) {
        if (!proposal.freeSymbols().isEmpty()) {
            line("  free symbols: " + String.join(", ", proposal.freeSymbols()));
        }
        line("  " + proposal.annotation());
        proposal.beforeBrackets()
                .forEach(name -> line("    check that " + name + "(…) is a product, and no call of a function"));
        proposal.fault()
                .ifPresent(fault ->
                        line("    does not compile yet: [" + fault.code().tag() + "] " + fault.message()));
    }

    private void title(Page page) {
        line(page.name() + (page.purpose().isEmpty() ? "" : ": " + page.purpose()));
        line("  from " + page.at().file());
    }

    private void statement(PageAnalysis.Line statement) {
        line("");
        line("  line " + statement.at().line() + ", "
                + statement.shape().map(shape -> shape + ", ").orElse("")
                + statement.status().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + statement.why());
        statement.formula().ifPresent(formula -> TextPrinter.block(formula).forEach(row -> line("    " + row)));
    }

    private void page(PageAnalysis analysis) {
        title(analysis.page());
        analysis.lines().forEach(this::statement);
        line("");
        analysis.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code() != Code.PAGE_FOUND && !diagnostic.isError())
                .forEach(diagnostic -> line("  " + diagnostic.text()));
        analysis.function().ifPresent(function -> {
            function.preconditions().forEach(precondition -> line("  no answer if " + precondition.text()));
            line("  compiles: " + signature(function));
        });
        analysis.diagnostics().stream().filter(Diagnostic::isError).forEach(error -> {
            line("  does not compile: [" + error.code().tag() + "] " + error.message());
            faults.add(error);
        });
        line("");
    }

    /** The files directly in a folder. Only a folder that has no pages of its own is searched further. */
    private void folder(Path folder) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal(
                    Position.of(folder.toString()),
                    Code.UNREADABLE_FILE,
                    "cannot list the folder",
                    "check its permissions");
        }
        Binder local = binderFor(folder);
        int before = pages;
        entries.stream().filter(Files::isRegularFile).forEach(file -> line(file + ": " + summary(file, local)));
        if (pages == before) {
            entries.stream()
                    .filter(entry -> Files.isDirectory(entry) && !Files.isSymbolicLink(entry))
                    .forEach(this::folder);
        }
    }

    private String summary(Path file, Binder local) {
        PageAnalysis analysis;
        try {
            analysis = local.analyse(PageReader.read(file));
        } catch (Refusal refusal) {
            otherFiles++;
            return "not read: [" + refusal.diagnostic().code().tag() + "] "
                    + refusal.diagnostic().message();
        }
        List<String> codes = analysis.formulas().stream()
                .flatMap(Optional::stream)
                .map(fault -> fault.code().tag())
                .toList();
        codes.forEach(code -> unparsed.merge(code, 1, Integer::sum));
        pages++;
        formulas += analysis.formulas().size();
        compiled += analysis.function().isPresent() ? 1 : 0;
        String outcome = analysis.function()
                .map(function -> "compiles: " + signature(function))
                .orElseGet(() -> analysis.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(error -> "[" + error.code().tag() + "]")
                        .findFirst()
                        .orElseThrow());
        return (analysis.formulas().size() - codes.size()) + " of "
                + analysis.formulas().size() + " formulas parse"
                + (codes.isEmpty() ? "" : codes.stream().distinct().collect(joining(", ", " (", ")"))) + "; " + outcome;
    }

    private void totals() {
        int unsupported = unparsed.getOrDefault(Code.UNSUPPORTED_FORMAT.tag(), 0);
        int written = formulas - unsupported;
        int parsed = formulas
                - unparsed.values().stream().mapToInt(Integer::intValue).sum();
        line("");
        line(pages + " pages, of which " + compiled + " compile as they stand; " + otherFiles + " other files");
        line(written + " formulas, of which " + parsed + " parse"
                + (written == 0 ? "" : String.format(Locale.ROOT, " (%.1f%%)", 100.0 * parsed / written)));
        unparsed.remove(Code.UNSUPPORTED_FORMAT.tag());
        unparsed.forEach((code, count) -> line("  " + count + " " + code));
        if (unsupported > 0) {
            line(unsupported + " formulas in pictures or another notation, which are not read");
        }
    }

    private static String signature(TypedFunction function) {
        return function.parameters().stream()
                .map(p -> p.name()
                        + (p.degrees() ? " in degrees" : "")
                        + (p.shape().isScalar() ? "" : ": " + p.shape()))
                .collect(joining(
                        ", ",
                        function.name() + "(",
                        ") gives a " + function.result().shape()));
    }

    private void line(String line) {
        text.append(line.stripTrailing()).append('\n');
    }
}
