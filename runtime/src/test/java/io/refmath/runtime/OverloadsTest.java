package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Destination;
import io.refmath.runtime.fixture.Destination.Form;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Where a result goes makes no difference to it, and nothing else is written. */
class OverloadsTest {
    private static final List<Call> CALLS =
            new Inputs(5).everyMethod().stream().flatMap(Call::withMul).toList();

    /** A matrix for the mul forms, and a few more entries that no method may touch. */
    private static final double[] CONTENT = new Inputs(6).uniform(19, 1, 2);

    @Test
    void theseTestsReachEveryMethodButTheBatchesAndTheTryMethods() {
        Set<Method> reached = new HashSet<>();
        for (Precision precision : Precision.values()) {
            for (Form form : Form.values()) {
                Object[] dest = new Destination(form, precision, CONTENT).arguments();
                CALLS.forEach(call -> reached.add(call.overload(call.typed(precision, dest))));
            }
        }
        assertThat(Transforms.class.getDeclaredMethods())
                .filteredOn(method -> Modifier.isPublic(method.getModifiers()) && !reached.contains(method))
                .extracting(Method::getName)
                .filteredOn(name -> !name.startsWith("try") && !name.equals("usesVectorApi"))
                .hasSize(12)
                .containsOnly("projectAll", "unProjectAll", "transformAll");
    }

    @TestFactory
    Stream<DynamicTest> everyFormGivesTheSameBits() {
        return inBothTypes(CALLS, (call, precision) -> {
            double[] plain = written(call, Form.ARRAY, precision, CONTENT);
            int size = size(call, precision);
            assertThat(Arrays.copyOfRange(plain, size, plain.length))
                    .isEqualTo(precision.round(Arrays.copyOfRange(CONTENT, size, CONTENT.length)));
            for (Form form : Form.values()) {
                assertThat(written(call, form, precision, CONTENT))
                        .as("%s", form)
                        .isEqualTo(plain);
                assertThat(written(call, form, precision, Arrays.copyOf(CONTENT, size)))
                        .as("%s with no room to spare", form)
                        .isEqualTo(Arrays.copyOf(plain, size));
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> everyFormGivesTheSameBitsWhenRescued() {
        return inBothTypes(List.of("lookAt", "mulLookAt"), (name, precision) -> {
            double far = Math.sqrt(precision.largest()) * 4;
            Call call = Call.to(name, far, 2 * far, 3 * far, 0, 0, 0, 0, 1, 0);
            double[] plain = written(call, Form.ARRAY, precision, CONTENT);
            assertThat(Form.values())
                    .allSatisfy(form ->
                            assertThat(written(call, form, precision, CONTENT)).isEqualTo(plain));
        });
    }

    @TestFactory
    Stream<DynamicTest> aDestinationWithoutRoomIsLeftAlone() {
        return inBothTypes(CALLS, (call, precision) -> {
            for (Form form : Form.values()) {
                Destination dest = new Destination(form, precision, Arrays.copyOf(CONTENT, size(call, precision) - 1));
                isOutOfBounds(call, call.typed(precision, dest.arguments()), dest);
            }
            for (int offset : new int[] {-1, Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE - 2}) {
                Destination dest = new Destination(Form.ARRAY, precision, CONTENT);
                isOutOfBounds(call, call.typed(precision, dest.arguments()[0], offset), dest);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> theDestinationMayBeAnInput() {
        List<Call> takingArrays = CALLS.stream()
                .filter(call -> call.arguments().stream().anyMatch(double[].class::isInstance))
                .toList();
        return inBothTypes(takingArrays, (call, precision) -> {
            for (int i = 0; i < call.arguments().size(); i++) {
                if (call.arguments().get(i) instanceof double[] input) {
                    Object[] arguments = call.typed(precision, precision.array(input));
                    arguments[i + 1] = arguments[0];
                    call.invoke(arguments);
                    assertThat(Precision.values(arguments[0])).isEqualTo(written(call, Form.ARRAY, precision, input));
                }
            }
        });
    }

    @InBothTypes
    void aMatrixCanBeSquaredInPlace(Precision precision) {
        Object m = precision.array(SampleMatrices.singular());
        Call.to("multiply").invoke(new Object[] {m, m, m});
        assertThat(Precision.values(m))
                .containsExactly(90, 202, 314, 426, 100, 228, 356, 484, 110, 254, 398, 542, 120, 280, 440, 600);
    }

    private static double[] written(Call call, Form form, Precision precision, double[] content) {
        Destination dest = new Destination(form, precision, content);
        Object[] arguments = call.typed(precision, dest.arguments());
        Object returned = call.invoke(arguments);
        assertThat(returned == arguments[0] || returned.equals(true))
                .as("returns its destination, or true")
                .isTrue();
        return dest.content();
    }

    private static int size(Call call, Precision precision) {
        return call.name().startsWith("mul") ? 16 : call.result(precision).length;
    }

    private static void isOutOfBounds(Call call, Object[] arguments, Destination dest) {
        assertThatIndexOutOfBoundsException().isThrownBy(() -> call.invoke(arguments));
        assertThat(dest.isUntouched()).isTrue();
    }
}
