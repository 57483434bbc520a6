package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.fixture.FrameMethod.attempt;
import static io.refmath.runtime.fixture.FrameMethod.result;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** No value makes a method for every frame throw. {@link FrameMethod#attempt} checks that false writes nothing. */
class FrameValuesTest {
    @TestFactory
    Stream<DynamicTest> aNanThatIsReadGivesFalseOrPassesThrough() {
        return inBothTypes(List.of(FrameMethod.values()), (method, precision) -> {
            Call ordinary = method.anyCall();
            for (int i = 0; i < ordinary.realCount(); i++) {
                Call call = ordinary.withReal(i, Double.NaN);
                Optional<double[]> result = attempt(call, precision);
                if (method == FrameMethod.NORMAL_MATRIX && i >= 12 && i < 15) {
                    // It has no use for the translation, but may find fault with it.
                    result.ifPresent(found -> assertThat(found).isEqualTo(result(ordinary, precision)));
                } else if (!isRead(method, i)) {
                    assertThat(result.orElseThrow()).as("%s", call).isEqualTo(result(ordinary, precision));
                } else if (hasStatus(method)) {
                    assertThat(result).as("%s", call).isEmpty();
                } else {
                    assertThat(Arrays.stream(result.orElseThrow()))
                            .as("%s", call)
                            .anyMatch(value -> value.isNaN());
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> nothingThrowsAndTrueMeansAFiniteResult() {
        return inBothTypes(List.of(FrameMethod.values()), (method, precision) -> {
            Random random = new Random(method.ordinal());
            double[] awkward = precision.awkwardValues();
            method.freshCalls(400).forEach(ordinary -> {
                Call call = ordinary;
                for (int n = 1 << random.nextInt(7); n > 0; n--) {
                    call = call.withReal(random.nextInt(call.realCount()), awkward[random.nextInt(awkward.length)]);
                }
                checkStatus(call, precision);
            });
            for (double value : awkward) {
                Call call = method.anyCall();
                for (int i = 0; i < call.realCount(); i++) {
                    call = call.withReal(i, value);
                }
                checkStatus(call, precision);
            }
        });
    }

    private static void checkStatus(Call call, Precision precision) {
        Optional<double[]> result = attempt(call, precision);
        if (result.isPresent()) {
            assertThat(result.get()).as("%s", call).doesNotContain(FrameMethod.UNTOUCHED);
            if (hasStatus(FrameMethod.of(call))) {
                assertThat(Arrays.stream(result.get())).as("%s", call).allMatch(Double::isFinite);
            }
        }
    }

    private static boolean hasStatus(FrameMethod method) {
        return method.method.matches("invert.*|normalMatrix|(toWindow|fromWindow|pickRay).*");
    }

    /** Whether the result depends on a number, counted through all the arguments. */
    private static boolean isRead(FrameMethod method, int index) {
        return switch (method) {
            case MULTIPLY_AFFINE, INVERT_AFFINE -> index % 4 != 3;
            case TRANSFORM_POINT -> index >= 16 || index % 4 != 3;
            case NORMAL_MATRIX, TRANSFORM_DIRECTION, FROM_MATRIX -> index >= 16 || (index < 12 && index % 4 != 3);
            default -> true;
        };
    }
}
