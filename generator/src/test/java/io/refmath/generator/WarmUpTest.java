package io.refmath.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A warm-up that stopped short would still cost time, and would save none. */
class WarmUpTest {
    @Test
    void itsPageGoesThroughToAFunction() {
        List<BigDecimal> arguments = List.of(BigDecimal.valueOf(5), BigDecimal.ONE);

        assertThat(Refmath.evaluate(WarmUp.check(), arguments, new ArrayList<>())
                        .orElseThrow())
                .extracting(BigDecimal::doubleValue)
                .containsExactly(0.5, 0.0, 0.0, 1.0);
    }

    @Test
    void itsClassGoesThroughToSource() {
        assertThat(WarmUp.write().source()).contains("/**", "public final class Empty {");
    }

    @Test
    void itRunsOnlyOnce() {
        WarmUp.start().join();

        assertThat(WarmUp.start()).isCompleted();
    }
}
