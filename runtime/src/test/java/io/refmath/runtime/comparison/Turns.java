package io.refmath.runtime.comparison;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Times the entrants of one race in turns of some microseconds, so that the host's busy spells, which last seconds,
 * fall on all alike. {@link SpeedReport} starts a JVM for each race, so that no race shapes the code of another.
 */
public final class Turns {
    /** Marks the lines of results, among whatever the JVM's own options print. */
    static final String MARK = "timing\t";

    private static final int PASSES_IN_A_TURN = 8;

    /** Enough for C2 to be asked for every method that a pass calls once. */
    private static final int WARM_UP_ROUNDS = 700;

    private static final Duration COMPILER_IDLE = Duration.ofMillis(100);

    private final Race race;
    private final List<Entrant> entrants;

    private Turns(Race race) {
        this.race = race;
        entrants = race.entrants();
    }

    /** Takes a race's label and the milliseconds to measure for. */
    public static void main(String[] args) {
        Turns turns = new Turns(Race.labelled(args[0]));
        turns.warmUp();
        for (Timing timing : turns.measure(Duration.ofMillis(Long.parseLong(args[1])))) {
            System.out.println(MARK + timing.format());
        }
    }

    private void warmUp() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        int rounds = 0;
        long compiled;
        do {
            compiled = compiler.getTotalCompilationTime();
            rounds += rounds(COMPILER_IDLE).get(0).length;
        } while (rounds < WARM_UP_ROUNDS || compiler.getTotalCompilationTime() > compiled + 2);
    }

    private List<Timing> measure(Duration duration) {
        List<long[]> times = rounds(duration);
        List<Timing> timings = new ArrayList<>();
        int items = PASSES_IN_A_TURN * race.items();
        for (int i = 0; i < entrants.size(); i++) {
            timings.add(Timing.of(entrants.get(i), times.get(i), items, (double) allocation(entrants.get(i)) / items));
        }
        return timings;
    }

    /** The nanoseconds of each turn, for each entrant. */
    private List<long[]> rounds(Duration duration) {
        List<LongStream.Builder> times =
                Stream.generate(LongStream::builder).limit(entrants.size()).toList();
        long start = System.nanoTime();
        do {
            for (int i = 0; i < entrants.size(); i++) {
                times.get(i).add(turn(entrants.get(i)));
            }
        } while (System.nanoTime() - start < duration.toNanos());
        return times.stream().map(each -> each.build().toArray()).toList();
    }

    private static long turn(Entrant entrant) {
        entrant.reset().run();
        Runnable pass = entrant.pass();
        long start = System.nanoTime();
        for (int i = 0; i < PASSES_IN_A_TURN; i++) {
            pass.run();
        }
        return System.nanoTime() - start;
    }

    /** The bytes that one turn allocates. */
    static long allocation(Entrant entrant) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        turn(entrant);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
