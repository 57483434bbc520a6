package io.refmath.runtime.comparison;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/**
 * Makes the timed loops. HotSpot keeps one profile for each call site, so a loop that all entrants shared would call
 * their steps indirectly. Each loop is therefore a fresh copy of its class, into which its one step is inlined.
 */
final class Loops {
    private Loops() {}

    static Runnable over(int count, IntConsumer step) {
        return copyOf(Indexed.class, count, step);
    }

    static <M, A> Runnable over(M[] destinations, A[] arguments, BiConsumer<M, A> step) {
        return copyOf(Paired.class, destinations, arguments, step);
    }

    private static Runnable copyOf(Class<? extends Runnable> loop, Object... components) {
        try (InputStream file = loop.getResourceAsStream("/" + loop.getName().replace('.', '/') + ".class")) {
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClass(file.readAllBytes(), true)
                    .lookupClass();
            return (Runnable) copy.getDeclaredConstructors()[0].newInstance(components);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + loop, e);
        }
    }

    // These cannot be records, whose generated methods name the original class.

    static final class Indexed implements Runnable {
        private final int count;
        private final IntConsumer step;

        Indexed(int count, IntConsumer step) {
            this.count = count;
            this.step = step;
        }

        @Override
        public void run() {
            for (int i = 0; i < count; i++) {
                step.accept(i);
            }
        }
    }

    static final class Paired<M, A> implements Runnable {
        private final M[] destinations;
        private final A[] arguments;
        private final BiConsumer<M, A> step;

        Paired(M[] destinations, A[] arguments, BiConsumer<M, A> step) {
            this.destinations = destinations;
            this.arguments = arguments;
            this.step = step;
        }

        @Override
        public void run() {
            for (int i = 0; i < destinations.length; i++) {
                step.accept(destinations[i], arguments[i]);
            }
        }
    }
}
