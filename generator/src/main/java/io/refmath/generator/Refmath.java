package io.refmath.generator;

import io.refmath.generator.diagnostic.DeepStack;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.emit.Report;
import io.refmath.generator.model.Binder;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.ReadingOptions;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.interpreter.NumericalJacobian;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.PageReader;
import io.refmath.generator.page.SpecPath;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The compiler, as its front ends see it. Bad input comes back as diagnostics, never as an exception.
 *
 * <pre>{@code
 * Compilation result = new Refmath(SpecPath.of(List.of(Path.of("src/main/refmath")))).compile(bindings);
 * result.diagnostics().forEach(System.err::println);
 * result.generated().ifPresent(generated -> write(generated.qualifiedName(), generated.source()));
 * }</pre>
 *
 * <p>An instance remembers the pages that it has read, and serves one thread.
 */
public final class Refmath {
    private final Binder binder;

    public Refmath(SpecPath specs) {
        this.binder = new Binder(specs);
    }

    /** Compiles the bindings of one class. */
    public Compilation compile(BindingClass bindings) {
        Set<Diagnostic> log = new LinkedHashSet<>();
        Optional<GeneratedClass> generated = attempt(
                log,
                () -> new GeneratedClass(
                        bindings, Refusal.collecting(bindings.bindings(), b -> binder.bind(b, log::add))));
        return new Compilation(List.copyOf(log), generated);
    }

    /** Checks a binding over a page that is at hand, adding what there is to say to {@code log}. */
    public Optional<TypedFunction> bind(Path file, Function<Page, Binding> binding, Collection<Diagnostic> log) {
        return attempt(log, () -> {
            Page page = PageReader.read(file);
            return binder.bind(binding.apply(page), List.of(page), log::add);
        });
    }

    /** The exact result for flattened arguments, column by column; or empty, with the reason added to {@code log}. */
    public static Optional<List<BigDecimal>> evaluate(
            TypedFunction function, List<BigDecimal> arguments, Collection<Diagnostic> log) {
        return attempt(log, () -> Interpreter.evaluate(function, arguments));
    }

    /** The same for the Jacobian by the parameters that the binding names in {@code jacobian}. */
    public static Optional<List<BigDecimal>> evaluateJacobian(
            TypedFunction function, List<BigDecimal> arguments, Collection<Diagnostic> log) {
        return attempt(log, () -> NumericalJacobian.evaluate(function, arguments));
    }

    /** For a file, each of its equations and what is made of it. For a folder, a line a page, and totals. */
    public Explanation explain(List<Path> paths) {
        return explain(paths, ReadingOptions.DEFAULT);
    }

    /** The same, with each file read as these options say. The pages of a folder are read as they stand. */
    public Explanation explain(List<Path> paths, ReadingOptions reading) {
        return DeepStack.call(() -> new Explainer(binder).paths(paths, reading));
    }

    /** The same for the pages of each binding, as that binding reads them. */
    public Explanation explain(BindingClass bindings) {
        return DeepStack.call(() -> new Explainer(binder).bindings(bindings));
    }

    /** A self-contained HTML page about classes. It compiles and runs them, to measure their errors. */
    public String report(String title, List<GeneratedClass> classes) {
        return DeepStack.call(() -> Report.of(title, classes));
    }

    private static <T> Optional<T> attempt(Collection<Diagnostic> log, Supplier<T> work) {
        try {
            return Optional.of(DeepStack.call(work));
        } catch (Refusal refusal) {
            log.addAll(refusal.diagnostics());
            return Optional.empty();
        }
    }
}
