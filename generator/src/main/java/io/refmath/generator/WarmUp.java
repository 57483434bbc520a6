package io.refmath.generator;

import static java.util.Objects.requireNonNull;

import io.refmath.annotation.Arithmetic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.model.Binder;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.PageReader;
import io.refmath.generator.page.SpecPath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Makes the JVM load and link the compiler while the caller is busy with something else, by checking a small page and
 * writing an empty class. It sees nothing of the project, and its results are dropped.
 */
public final class WarmUp {
    private static final String PAGE = "warm-up.xml";
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private WarmUp() {}

    /** Starts it, unless it has run already. Join the result, so that no thread outlives the caller's work. */
    public static CompletableFuture<Void> start() {
        return STARTED.getAndSet(true)
                ? CompletableFuture.allOf()
                : CompletableFuture.allOf(inBackground(WarmUp::check), inBackground(WarmUp::write));
    }

    private static CompletableFuture<Void> inBackground(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task, "refmath-warm-up").start());
    }

    static TypedFunction check() {
        try (InputStream in = requireNonNull(WarmUp.class.getResourceAsStream(PAGE))) {
            Page page = PageReader.read(PAGE, in.readAllBytes());
            return new Binder(SpecPath.of(List.of())).bind(Binding.of(page), List.of(page), unused -> {});
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static GeneratedClass write() {
        Setting name = new Setting("Empty", Position.of(PAGE));
        return new GeneratedClass(new BindingClass("", name, true, Arithmetic.FAST, List.of()), List.of());
    }
}
