package io.refmath.runtime.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * The outcome of a race.
 *
 * @param forks the timings that each JVM gave, ours first
 */
record Standings(List<List<Timing>> forks) {
    static final List<String> HEADINGS = List.of("ours, ns", "fastest peer", "ns", "quiet", "range", "mean", "bytes");

    /** The figures under {@link #HEADINGS}. Times and ratios are medians over the forks. */
    List<String> figures() {
        double[] quiet = sorted(fork -> ratio(fork, Timing::quiet));
        double[] bytes = sorted(fork -> fork.get(0).bytes());
        return List.of(
                figure(median(sorted(fork -> fork.get(0).quiet()))),
                fastestPeer(forks.get(0), Timing::quiet).entrant(),
                figure(median(sorted(fork -> fastestPeer(fork, Timing::quiet).quiet()))),
                figure(median(quiet)),
                figure(quiet[0]) + " to " + figure(quiet[quiet.length - 1]),
                figure(median(sorted(fork -> ratio(fork, Timing::mean)))),
                figure(bytes[bytes.length - 1]));
    }

    /** The fastest peer's time over ours. */
    private static double ratio(List<Timing> fork, ToDoubleFunction<Timing> time) {
        return time.applyAsDouble(fastestPeer(fork, time)) / time.applyAsDouble(fork.get(0));
    }

    private static Timing fastestPeer(List<Timing> fork, ToDoubleFunction<Timing> time) {
        return fork.stream()
                .filter(Timing::peer)
                .min(Comparator.comparingDouble(time))
                .orElseThrow();
    }

    private double[] sorted(ToDoubleFunction<List<Timing>> figure) {
        return forks.stream().mapToDouble(figure).sorted().toArray();
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static String figure(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
