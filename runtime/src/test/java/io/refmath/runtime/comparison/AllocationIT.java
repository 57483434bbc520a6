package io.refmath.runtime.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs on the vector path with C2. All the methods share one JVM, so each is compiled with profiles that have seen the
 * others' vectors, as in an application.
 */
class AllocationIT {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @ParameterizedTest
    @MethodSource("io.refmath.runtime.comparison.Race#all")
    void nothingAllocatesOnceWarm(Race race) {
        Entrant ours = race.entrants().get(0);
        Instant deadline = Instant.now().plus(PATIENCE);
        long bytes;
        do {
            bytes = Turns.allocation(ours);
        } while (bytes > 0 && Instant.now().isBefore(deadline));
        assertThat(bytes).isZero();
    }
}
