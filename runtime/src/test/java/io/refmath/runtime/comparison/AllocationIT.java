package io.refmath.runtime.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs on the vector path with C2. All the methods share one JVM, so each is compiled with profiles that have seen the
 * others' vectors, as in an application.
 */
class AllocationIT {
    /** For all the methods together. It only ends a run that fails. */
    private static final Instant DEADLINE = Instant.now().plus(Duration.ofMinutes(2));

    static Stream<Race> scenes() {
        return Race.all().stream().filter(race -> race.workload() == Workload.SCENE);
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void nothingAllocatesOnceWarm(Race race) {
        Entrant ours = race.entrants().get(0);
        // The first turn that allocates nothing may have been one of a batch's short trials.
        int cleanTurns = 0;
        while (cleanTurns < 3 && Instant.now().isBefore(DEADLINE)) {
            cleanTurns = Turns.allocation(ours) == 0 ? cleanTurns + 1 : 0;
        }
        assertThat(cleanTurns).as("turns in a row with no allocation").isEqualTo(3);
    }
}
