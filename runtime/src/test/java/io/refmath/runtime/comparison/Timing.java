package io.refmath.runtime.comparison;

import java.util.Arrays;

/**
 * What one JVM measured of one entrant, for each matrix or point.
 *
 * @param quiet the nanoseconds when the host is quiet
 * @param mean the mean nanoseconds
 * @param bytes the bytes allocated
 */
record Timing(String entrant, boolean peer, double quiet, double mean, double bytes) {
    private static final int QUIET_PERCENTILE = 2;

    /** Sums up the nanoseconds of turns that each did {@code items} items. */
    static Timing of(Entrant entrant, long[] turns, int items, double bytes) {
        long[] sorted = Arrays.stream(turns).sorted().toArray();
        return new Timing(
                entrant.name(),
                entrant.library().isPeer(),
                (double) sorted[sorted.length * QUIET_PERCENTILE / 100] / items,
                Arrays.stream(sorted).average().orElseThrow() / items,
                bytes);
    }

    static Timing parse(String line) {
        String[] fields = line.split("\t");
        return new Timing(
                fields[0],
                Boolean.parseBoolean(fields[1]),
                Double.parseDouble(fields[2]),
                Double.parseDouble(fields[3]),
                Double.parseDouble(fields[4]));
    }

    String format() {
        return entrant + "\t" + peer + "\t" + quiet + "\t" + mean + "\t" + bytes;
    }
}
