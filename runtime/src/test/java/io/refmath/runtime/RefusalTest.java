package io.refmath.runtime;

import static io.refmath.runtime.Cases.inBothTypes;
import static io.refmath.runtime.Outcome.assertThatCall;
import static io.refmath.runtime.SampleMatrices.seenThrough;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Inputs;
import io.refmath.runtime.fixture.Precision;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Arguments with no answer are refused by name, and the destination keeps what it had. */
class RefusalTest {
    private static final List<Call> CALLS = new Inputs(4).everyMethod();
    private static final double[] NOT_FINITE = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};

    @TestFactory
    Stream<DynamicTest> everyArgumentMustBeFinite() {
        List<Call> calls = CALLS.stream()
                .filter(call -> !call.name().matches("identity|viewport"))
                .flatMap(Call::withMul)
                .toList();
        return inBothTypes(calls, (call, precision) -> {
            Parameter[] parameters =
                    call.overload(call.typed(precision, precision.array())).getParameters();
            for (int i = 0; i < call.arguments().size(); i++) {
                String name = parameters[i + 1].getName();
                if (call.arguments().get(i) instanceof Double) {
                    for (double value : NOT_FINITE) {
                        if (!name.equals("zFar") || value != Double.POSITIVE_INFINITY) {
                            assertThatCall(call.with(i, value), precision).isRefused(name, Double.toString(value));
                        }
                    }
                } else if (call.arguments().get(i) instanceof double[] values) {
                    for (int k = 0; k < values.length; k++) {
                        double[] spoilt = values.clone();
                        spoilt[k] = NOT_FINITE[k % NOT_FINITE.length];
                        assertThatCall(call.with(i, spoilt), precision).isRefused(name, Double.toString(spoilt[k]));
                    }
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aCameraNeedsALineOfSightAndAnUpBesideIt() {
        return inBothTypes(family("lookAt.*|viewProjection.*|worldToWindow"), (call, precision) -> {
            refuses(endingIn(call, 1, 2, 3.5, 1, 2, 3.5, 0, 1, 0), precision, "eye", "center", "3.5");
            refuses(endingIn(call, 0, 9, 0, 0, 0, 0, 0, 1, 0), precision, "eye", "center", "up", "9.0");
            refuses(endingIn(call, 0, 0, 0, 0, 9, 0, 0, 1, 0), precision, "up");
            refuses(endingIn(call, 1, 2, 3, 4, 8, 24, 1, 2, 7), precision, "up");
            refuses(endingIn(call, 0, 0, 0, 1, 3, 5, -7, -21, -35), precision, "up");
            refuses(endingIn(call, 1, 2, 3, 0, 0, 0, 0, 0, 0), precision, "up");
        });
    }

    @TestFactory
    Stream<DynamicTest> aPerspectiveNeedsAVolumeInFrontOfTheEye() {
        return inBothTypes(family("perspective.*|viewProjection.*"), (call, precision) -> {
            refuses(call.with(2, 0.0), precision, "zNear");
            refuses(call.with(2, -1.5), precision, "zNear", "-1.5");
            refuses(call.with(1, 0.0), precision, "aspect");
            refuses(call.with(0, 0.0), precision, "fovy");
            refuses(call.with(0, 360.0), precision, "fovy", "360");
            if (!call.name().endsWith("Infinite")) {
                refuses(call.with(3, 0.0), precision, "zFar");
                refuses(call.with(3, -7.5), precision, "zFar", "-7.5");
                refuses(call.with(2, 2.5).with(3, 2.5), precision, "zNear", "zFar", "2.5");
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> oppositePlanesMustDiffer() {
        String[] names = {"left", "right", "bottom", "top", "nearVal", "farVal"};
        return inBothTypes(family("ortho.*|frustum.*"), (call, precision) -> {
            for (int i = 0; i < call.arguments().size(); i += 2) {
                refuses(call.with(i, 2.5).with(i + 1, 2.5), precision, names[i], names[i + 1], "2.5");
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aFrustumLiesInFrontOfTheEye() {
        return inBothTypes(family("frustum.*"), (call, precision) -> {
            for (double distance : new double[] {0, -0.0, -2}) {
                refuses(call.with(4, distance), precision, "nearVal");
                refuses(call.with(5, distance), precision, "farVal");
            }
        });
    }

    @InBothTypes
    void aRotationNeedsAnAxis(Precision precision) {
        refuses(Call.to("rotate", 30, 0, 0, 0), precision, "x", "y", "z", "0.0");
        refuses(Call.to("model", 1, 2, 3, 30, 0, 0, 0, 1, 1, 1), precision, "rotateX", "rotateY", "rotateZ");
    }

    @InBothTypes
    void regionsOfTheWindowCannotBeInsideOut(Precision precision) {
        refuses(Call.to("viewport").andInts(0, 0, -640, 480), precision, "width", "-640");
        refuses(Call.to("viewport").andInts(0, 0, 640, -480), precision, "height", "-480");
        refuses(Call.to("pickMatrix", 5, 5, 0, 1).andIntArray(0, 0, 640, 480), precision, "delX");
        refuses(Call.to("pickMatrix", 5, 5, 1, -1).andIntArray(0, 0, 640, 480), precision, "delY");
    }

    @InBothTypes
    void aSingularMatrixHasNoInverse(Precision precision) {
        refuses(Call.to("invert").andArray(SampleMatrices.singular()), precision);
        refuses(Call.to("invert").andArray(new double[16]), precision);
        refuses(seenThrough(Call.to("unProject", 5, 5, 0.5), SampleMatrices.singular(), 100), precision);
        refuses(
                seenThrough(Call.to("unProject4", 5, 5, 0.5, 1), SampleMatrices.singular(), 100)
                        .and(0, 1),
                precision);
    }

    @InBothTypes
    void nothingIsDividedByZero(Precision precision) {
        refuses(Call.to("transform").andArray(SampleMatrices.frustum()).and(1, 2, 0), precision);
        refuses(seenThrough(Call.to("project", 1, 2, 0), SampleMatrices.frustum(), 100), precision);
        refuses(seenThrough(Call.to("unProject", 5, 5, 1), SampleMatrices.endlessFrustum(), 128), precision);
        refuses(seenThrough(Call.to("unProject", 5, 5, 0.5), SampleMatrices.frustum(), 0), precision);
        refuses(
                seenThrough(Call.to("unProject4", 5, 5, 0.5, 1), SampleMatrices.frustum(), 100)
                        .and(1, 1),
                precision);
    }

    @InBothTypes
    void theMatrixThatMulChangesIsNotChecked(Precision precision) {
        double[] m = SampleMatrices.identity();
        m[0] = Double.NaN;
        Call call = Call.to("mulScale", 2, 3, 4);
        assertThat(Precision.values(call.invoke(call.typed(precision, precision.array(m)))))
                .startsWith(Double.NaN)
                .contains(3, 4);
    }

    private static void refuses(Call call, Precision precision, String... words) {
        call.withMul().forEach(form -> assertThatCall(form, precision).isRefused(words));
    }

    private static List<Call> family(String names) {
        return CALLS.stream().filter(call -> call.name().matches(names)).toList();
    }

    private static Call endingIn(Call call, double... last) {
        List<Object> first = call.arguments().subList(0, call.arguments().size() - last.length);
        return new Call(call.owner(), call.name(), first).and(last);
    }
}
