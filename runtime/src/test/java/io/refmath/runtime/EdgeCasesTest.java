package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.Outcome.assertThatCall;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.Measure;
import io.refmath.runtime.oracle.Oracle;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Calls at the edge of a formula's domain that everyday code makes. */
class EdgeCasesTest {
    @InBothTypes
    void theInverseOfAnAffineMatrixIsExactlyAffine(Precision precision) {
        Random random = new Random(41);
        for (int i = 1; i <= 400; i++) {
            // The largest entries send the call to the slow path.
            double size = Math.pow(10, i % 40 - 20);
            double[] m =
                    i <= 100 ? new double[16] : random.doubles(16, -size, size).toArray();
            if (i <= 100) {
                m[0] = i;
                m[5] = m[10] = 1;
            }
            m[3] = m[7] = m[11] = 0;
            m[15] = 1;
            double[] inverse = Call.to("invert").andArray(m).result(precision);
            assertThat(new double[] {inverse[3] + 0, inverse[7] + 0, inverse[11] + 0, inverse[15]})
                    .containsExactly(0, 0, 0, 1);
        }
    }

    /** The oracle's far plane is so distant that it rounds to the limit. */
    @TestFactory
    Stream<DynamicTest> anInfiniteFarPlaneGivesTheLimit() {
        List<Call> calls = new Inputs(5)
                .everyMethod().stream()
                        .filter(call -> call.name().matches("perspective.*|viewProjection.*")
                                && !call.name().endsWith("Infinite"))
                        .toList();
        return inBothTypes(
                calls,
                (call, precision) -> assertThatCall(call.with(3, Double.POSITIVE_INFINITY), precision)
                        .gives(Oracle.of(call.with(3, 1e20), precision), Outcome.CLOSE, Measure.ROW));
    }

    @InBothTypes
    void anInfiniteFarPlaneIsExactAndExcusesNothingElse(Precision precision) {
        double infinity = Double.POSITIVE_INFINITY;
        assertThatCall(Call.to("perspective", 90, 2, 0.25, infinity), precision)
                .gives(Exact.rows(0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -0.5, 0, 0, -1, 0), 1, Measure.ENTRY);
        assertThatCall(Call.to("perspective", 90, 2, 0, infinity), precision).isRefused("zNear");
        assertThatCall(Call.to("perspective", 90, 0, 1, infinity), precision).isRefused("aspect");
        assertThatCall(Call.to("perspective", 90, 2, infinity, infinity), precision)
                .isRefused("zNear");
    }

    @InBothTypes
    void noTurnAboutNoAxisIsTheIdentity(Precision precision) {
        assertThatCall(Call.to("rotate", 0, 0, 0, 0), precision)
                .gives(Exact.of(SampleMatrices.identity()), 0, Measure.ENTRY);
        assertThatCall(Call.to("model", 1, 2, 3, 0, 0, 0, 0, 4, 5, 6), precision)
                .gives(Exact.rows(4, 0, 0, 1, 0, 5, 0, 2, 0, 0, 6, 3, 0, 0, 0, 1), 0, Measure.ENTRY);
    }
}
