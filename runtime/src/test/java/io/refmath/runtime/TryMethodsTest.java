package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Destination;
import io.refmath.runtime.fixture.Destination.Form;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A try method is its namesake, with false in place of an exception. */
class TryMethodsTest {
    private static final double[] CONTENT = new Inputs(6).uniform(16, 1, 2);

    @TestFactory
    Stream<DynamicTest> itStoresTheSameBits() {
        return inBothTypes(namesakes(), (call, precision) -> check(call, precision, true, call.result(precision)));
    }

    @TestFactory
    Stream<DynamicTest> itIsFalseJustWhereItsNamesakeThrows() {
        return inBothTypes(namesakes(), (ordinary, precision) -> {
            for (int i = 0; i < ordinary.realCount(); i++) {
                for (double value : precision.awkwardValues()) {
                    Call call = ordinary.withReal(i, value);
                    try {
                        call.result(precision);
                    } catch (IllegalArgumentException refused) {
                        check(call, precision, false, precision.round(CONTENT));
                        continue;
                    }
                    check(call, precision, true, call.result(precision));
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> withNoAnswerItReturnsFalseAndWritesNothing() {
        List<Call> calls = List.of(
                Call.to("perspective", 60, Double.POSITIVE_INFINITY, 0.1, 100),
                Call.to("perspective", 60, Double.NaN, 0.1, 100),
                Call.to("perspective", 60, 0, 0.1, 100),
                Call.to("ortho", 0, 0, 0, 0, -1, 1),
                Call.to("ortho2D", 0, 640, 0, 0),
                Call.to("lookAt", 1, 2, 3, 1, 2, 3, 0, 1, 0),
                Call.to("viewProjection", 60, 1, 0.1, 100, 0, 5, 0, 0, 0, 0, 0, 1, 0));
        return inBothTypes(calls, (call, precision) -> check(call, precision, false, precision.round(CONTENT)));
    }

    private static List<Call> namesakes() {
        List<Call> calls = new Inputs(5)
                .everyMethod().stream()
                        .filter(call -> call.name().matches("perspective|ortho|ortho2D|lookAt|viewProjection"))
                        .toList();
        assertThat(calls).hasSize(5);
        return calls;
    }

    private static void check(Call call, Precision precision, boolean status, double[] expected) {
        Call attempt = call.named("try" + Character.toUpperCase(call.name().charAt(0))
                + call.name().substring(1));
        for (Form form : Form.values()) {
            Destination dest = new Destination(form, precision, CONTENT);
            assertThat(attempt.invoke(attempt.typed(precision, dest.arguments())))
                    .as("%s", form)
                    .isEqualTo(status);
            assertThat(dest.content()).as("%s", form).isEqualTo(expected);
        }
    }
}
