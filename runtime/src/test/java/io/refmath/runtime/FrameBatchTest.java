package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.fixture.FrameMethod.untouched;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.FrameMeasure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The batches of Matrices and Views give what their single calls do, wherever their elements lie. */
class FrameBatchTest {
    /** None, less than a vector, some vectors and a tail, and more than a block. */
    private static final int[] COUNTS = {0, 1, 3, 37, 1100};

    /** A batch may round differently from the single call. */
    private static final double ULPS = 4;

    enum Layout {
        MULTIPLY(FrameMethod.MULTIPLY, 16, 16, false),
        COMPOSE(FrameMethod.COMPOSE, 0, 10, false),
        POINTS(FrameMethod.TRANSFORM_POINT, 16, 3, false),
        POINTS_BY_AXIS(FrameMethod.TRANSFORM_POINT, 16, 3, true),
        SPHERES(FrameMethod.SPHERE_DISTANCE, 24, 4, true);

        final FrameMethod single;

        /** How many of the single call's numbers all elements share. They come first. */
        final int shared;

        final int varying;

        /** Whether each number of an element has an array of its own. */
        final boolean separate;

        Layout(FrameMethod single, int shared, int varying, boolean separate) {
            this.single = single;
            this.shared = shared;
            this.varying = varying;
            this.separate = separate;
        }
    }

    @TestFactory
    Stream<DynamicTest> eachElementIsAsInTheSingleCall() {
        return inBothTypes(List.of(Layout.values()), (layout, precision) -> {
            for (int count : COUNTS) {
                new Run(layout, precision, count, false).apart().check();
                new Run(layout, precision, count, true).apart().check();
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> resultsMayReplaceTheirElements() {
        // A matrix takes more room than the ten numbers that it is composed from.
        List<Layout> layouts = List.of(Layout.MULTIPLY, Layout.POINTS, Layout.POINTS_BY_AXIS, Layout.SPHERES);
        return inBothTypes(layouts, (layout, precision) -> {
            for (int count : COUNTS) {
                new Run(layout, precision, count, false).over(0).check();
                new Run(layout, precision, count, true).over(0).check();
                new Run(layout, precision, count, true).over(-1).check();
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> resultsMayReplaceTheSharedArgument() {
        List<Layout> layouts = List.of(Layout.MULTIPLY, Layout.POINTS, Layout.POINTS_BY_AXIS, Layout.SPHERES);
        return inBothTypes(layouts, (layout, precision) -> {
            for (int count : COUNTS) {
                new Run(layout, precision, count, true).overShared().check();
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> resultsThatWouldOvertakeTheElementsAreRefused() {
        return inBothTypes(List.of(Layout.values()), (layout, precision) -> {
            Run run = new Run(layout, precision, 37, true).over(layout == Layout.COMPOSE ? 0 : 1);
            assertThatIllegalArgumentException().isThrownBy(run::check);
            run.checkNothingElseChanged();
        });
    }

    @TestFactory
    Stream<DynamicTest> aCountBeyondTheArraysThrowsBeforeAnythingIsWritten() {
        return inBothTypes(List.of(Layout.values()), (layout, precision) -> {
            for (int count : new int[] {1000, Integer.MAX_VALUE}) {
                Run run = new Run(layout, precision, 37, true).apart();
                assertThatIndexOutOfBoundsException().isThrownBy(() -> run.invoke(count));
                run.checkNothingElseChanged();
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aNanReachesOnlyTheResultsThatDependOnIt() {
        return inBothTypes(List.of(Layout.values()), (layout, precision) -> {
            for (int number = 0; number < layout.shared + layout.varying; number++) {
                new Run(layout, precision, 37, true)
                        .withNan(number % 37, number)
                        .apart()
                        .check();
            }
        });
    }

    /** A place in an array of doubles, which stands for an array of the type under test. */
    private record Place(double[] array, int offset) {}

    /** One call of a batch. Every array is longer than it need be, so that a stray write shows. */
    private static final class Run {
        private static final int SPARE = 40;

        private final Layout layout;
        private final Precision precision;
        private final int count;
        private final boolean allOffsets;
        private final Place shared;
        private final List<Place> inputs = new ArrayList<>();
        private final List<Place> outputs = new ArrayList<>();
        private final Map<double[], Object> typed = new IdentityHashMap<>();
        private int placesMade;

        Run(Layout layout, Precision precision, int count, boolean allOffsets) {
            this.layout = layout;
            this.precision = precision;
            this.count = count;
            this.allOffsets = allOffsets;
            shared = newPlace(allOffsets);
            System.arraycopy(layout.single.anyCall().numbers(precision), 0, shared.array, shared.offset, layout.shared);
            addPlaces(inputs, layout.varying);
            List<Call> calls = layout.single.freshCalls(count).toList();
            for (int element = 0; element < count; element++) {
                double[] numbers = calls.get(element).numbers(precision);
                for (int i = 0; i < layout.varying; i++) {
                    Place at = locate(inputs, layout.varying, element, i);
                    at.array[at.offset] = numbers[layout.shared + i];
                }
            }
        }

        Run withNan(int element, int number) {
            Place at = argument(element, number);
            at.array[at.offset] = Double.NaN;
            return this;
        }

        Run apart() {
            addPlaces(outputs, layout.single.size);
            return this;
        }

        /** Puts the results in the arrays of the elements, this much further on. */
        Run over(int shift) {
            inputs.stream()
                    .limit(layout.single.size)
                    .forEach(input -> outputs.add(new Place(input.array, input.offset + shift)));
            return this;
        }

        Run overShared() {
            apart().outputs.set(0, shared);
            return this;
        }

        void check() {
            List<double[]> expected =
                    IntStream.range(0, count).mapToObj(this::singleResult).toList();
            invoke(count);
            Map<double[], double[]> after = new IdentityHashMap<>();
            typed.forEach((array, passed) -> after.put(array, Precision.values(passed)));
            for (int element = 0; element < count; element++) {
                double[] actual = new double[layout.single.size];
                for (int i = 0; i < actual.length; i++) {
                    Place at = locate(outputs, actual.length, element, i);
                    actual[i] = after.get(at.array)[at.offset];
                    at.array[at.offset] = actual[i];
                }
                checkElement(element, actual, expected.get(element));
            }
            checkNothingElseChanged();
        }

        void checkNothingElseChanged() {
            typed.forEach(
                    (array, passed) -> assertThat(Precision.values(passed)).isEqualTo(array));
        }

        void invoke(int elements) {
            List<Object> arguments = new ArrayList<>();
            boolean offsets = allOffsets || !layout.separate;
            outputs.forEach(place -> pass(arguments, place, offsets));
            if (layout != Layout.POINTS && layout.shared > 0) {
                pass(arguments, shared, allOffsets);
            }
            inputs.forEach(place -> pass(arguments, place, offsets));
            if (layout == Layout.POINTS) {
                pass(arguments, shared, allOffsets);
            }
            arguments.add(elements);
            layout.single.call().named(layout.single.method + "All").invoke(arguments.toArray());
        }

        private void checkElement(int element, double[] actual, double[] expected) {
            if (Arrays.equals(actual, expected)) {
                return;
            }
            String what = "element %d of %d: %s for %s"
                    .formatted(element, count, Arrays.toString(actual), Arrays.toString(expected));
            for (int i = 0; i < actual.length; i++) {
                assertThat(Double.isNaN(actual[i])).as(what).isEqualTo(Double.isNaN(expected[i]));
            }
            assertThat(FrameMeasure.error(layout.single, withoutNan(actual), Exact.of(withoutNan(expected)), precision))
                    .as(what)
                    .isLessThanOrEqualTo(ULPS);
        }

        private static double[] withoutNan(double[] values) {
            return Arrays.stream(values)
                    .map(value -> Double.isNaN(value) ? 0 : value)
                    .toArray();
        }

        private double[] singleResult(int element) {
            Call call = layout.single.anyCall();
            for (int number = 0; number < layout.shared + layout.varying; number++) {
                Place at = argument(element, number);
                call = call.withReal(number, at.array[at.offset]);
            }
            return FrameMethod.result(call, precision);
        }

        /** Where the batch holds a number of the single call's arguments. */
        private Place argument(int element, int number) {
            return number < layout.shared
                    ? new Place(shared.array, shared.offset + number)
                    : locate(inputs, layout.varying, element, number - layout.shared);
        }

        private Place locate(List<Place> places, int size, int element, int index) {
            Place start = places.get(layout.separate ? index : 0);
            return new Place(start.array, start.offset + (layout.separate ? element : size * element + index));
        }

        private void pass(List<Object> arguments, Place place, boolean withOffset) {
            arguments.add(typed.computeIfAbsent(place.array, precision::array));
            if (withOffset) {
                arguments.add(place.offset);
            }
        }

        private void addPlaces(List<Place> places, int size) {
            for (int i = 0; i < (layout.separate ? size : 1); i++) {
                places.add(newPlace(allOffsets || !layout.separate));
            }
        }

        /** No two places have the same offset, so that one taken for another shows. */
        private Place newPlace(boolean withOffset) {
            int length = count * (layout.separate ? 1 : 16) + SPARE;
            return new Place(untouched(length), withOffset ? ++placesMade : 0);
        }
    }
}
