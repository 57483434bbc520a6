package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.fixture.FrameMethod.result;
import static io.refmath.runtime.fixture.FrameMethod.untouched;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Wherever the arguments and the result of a single call lie, it gives the same bits and writes nothing else. */
class FrameFormsTest {
    private static final int GAP = 30;

    /** Each method with ordinary arguments, and with some so large or small that it leaves its fast path. */
    private static List<Call> calls(FrameMethod method, Precision precision) {
        Call call = method.anyCall();
        double extreme = Math.pow(precision.largest(), 0.6);
        Stream<Call> scaled = IntStream.range(0, call.arguments().size())
                .boxed()
                .flatMap(i -> Stream.of(extreme, 1 / extreme).map(factor -> scaled(call, i, factor)));
        return Stream.concat(Stream.of(call), scaled)
                .filter(each -> FrameMethod.attempt(each, precision).isPresent())
                .toList();
    }

    @Test
    void noMethodIsLeftOutOfTheseTests() {
        Stream<String> declared = Stream.of(Matrices.class, Quaternions.class, Views.class)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .filter(method -> !method.getName().equals("usesVectorApi"))
                .map(method -> method.getDeclaringClass().getSimpleName() + "." + method.getName());
        Stream<String> tested = Stream.concat(
                Stream.of(FrameMethod.values()).map(FrameMethod::toString),
                Stream.of(FrameBatchTest.Layout.values()).map(layout -> layout.single + "All"));
        assertThat(declared.distinct()).hasSameElementsAs(tested.toList());
    }

    @TestFactory
    Stream<DynamicTest> offsetsIntoOneArrayGiveTheSameBits() {
        return inBothTypes(List.of(FrameMethod.values()), (method, precision) -> {
            for (Call call : calls(method, precision)) {
                checkInOneArray(call, precision, 3);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> theResultMayOverlapAnyInput() {
        return inBothTypes(withDestination(), (method, precision) -> {
            for (Call call : calls(method, precision)) {
                for (int start : new Packed(call).starts) {
                    for (int shift = -2; shift <= 2; shift++) {
                        checkInOneArray(call, precision, start + shift);
                    }
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> theDestinationOfThePlainFormMayBeAnyInput() {
        return inBothTypes(withDestination(), (method, precision) -> {
            for (Call call : calls(method, precision)) {
                for (int i = 0; i < call.arguments().size(); i++) {
                    if (call.arguments().get(i) instanceof double[] input) {
                        double[] content = Inputs.join(input, untouched(GAP));
                        Object[] arguments = call.with(i, content).typed(precision, "dest");
                        arguments[0] = arguments[i + 1];
                        call.invoke(arguments);
                        System.arraycopy(result(call, precision), 0, content, 0, method.size);
                        assertThat(Precision.values(arguments[0]))
                                .as("%s", call)
                                .isEqualTo(precision.round(content));
                    }
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> anArrayThatIsTooShortThrows() {
        return inBothTypes(withDestination(), (method, precision) -> {
            Call call = method.anyCall();
            Object dest = precision.array(untouched(method.size - 1));
            assertThatIndexOutOfBoundsException().isThrownBy(() -> call.invoke(call.typed(precision, dest)));
            assertThat(Precision.values(dest)).isEqualTo(untouched(method.size - 1));

            Packed packed = new Packed(call);
            Object array = precision.array(packed.content);
            for (int offset : new int[] {-1, Array.getLength(array) - method.size + 1, Integer.MAX_VALUE}) {
                assertThatIndexOutOfBoundsException()
                        .isThrownBy(() -> call.invoke(packed.arguments(precision, array, offset)));
                assertThat(Precision.values(array)).isEqualTo(precision.round(packed.content));
            }
        });
    }

    private static void checkInOneArray(Call call, Precision precision, int destOffset) {
        Packed packed = new Packed(call);
        Object array = precision.array(packed.content);
        Object returned = call.invoke(packed.arguments(precision, array, destOffset));

        double[] plain = result(call, precision);
        double[] expected = precision.round(packed.content);
        if (returned instanceof Number number) {
            assertThat(new double[] {number.doubleValue()}).isEqualTo(plain);
        } else {
            assertThat(returned == array || returned.equals(true))
                    .as("it returns dest, or true")
                    .isTrue();
            System.arraycopy(plain, 0, expected, destOffset, plain.length);
        }
        assertThat(Precision.values(array)).as("%s at %d", call, destOffset).isEqualTo(expected);
    }

    private static List<FrameMethod> withDestination() {
        return Stream.of(FrameMethod.values()).filter(method -> method.size > 1).toList();
    }

    private static Call scaled(Call call, int index, double factor) {
        Object argument = call.arguments().get(index);
        if (argument instanceof double[] values) {
            return call.with(
                    index, Arrays.stream(values).map(value -> value * factor).toArray());
        }
        return argument instanceof Double value ? call.with(index, value * factor) : call;
    }

    /** The arrays of a call, one after another in one array, with a gap before and after each. */
    private static final class Packed {
        final Call call;
        final List<Integer> starts = new ArrayList<>();
        double[] content = untouched(GAP);

        Packed(Call call) {
            this.call = call;
            for (Object argument : call.arguments()) {
                if (argument instanceof double[] values) {
                    starts.add(content.length);
                    content = Inputs.join(content, values, untouched(GAP));
                }
            }
        }

        Object[] arguments(Precision precision, Object array, int destOffset) {
            List<Object> arguments =
                    new ArrayList<>(FrameMethod.of(call).size > 1 ? List.of(array, destOffset) : List.of());
            int arrays = 0;
            for (Object argument : call.arguments()) {
                if (argument instanceof Double scalar) {
                    arguments.add(precision.box(scalar));
                } else if (argument instanceof int[] view) {
                    arguments.addAll(List.of(new int[] {-7, view[0], view[1], view[2], view[3]}, 1));
                } else {
                    arguments.addAll(List.of(array, starts.get(arrays++)));
                }
            }
            return arguments.toArray();
        }
    }
}
