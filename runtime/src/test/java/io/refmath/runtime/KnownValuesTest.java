package io.refmath.runtime;

import static io.refmath.runtime.Outcome.assertThatCall;
import static io.refmath.runtime.oracle.Exact.rows;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.Measure;

/** Results that can be worked out on paper, most of them at places where libraries or published pages have erred. */
class KnownValuesTest {
    @InBothTypes
    void lookAtIsNotSqueezedByASlantingUp(Precision precision) {
        assertThatCall(Call.to("lookAt", 0, 3, 4, 0, 0, 0, 0, 1, 0), precision)
                .gives(rows(1, 0, 0, 0, 0, 0.8, -0.6, 0, 0, 0.6, 0.8, -5, 0, 0, 0, 1), 8, Measure.COLUMN);
    }

    @InBothTypes
    void rotateNormalisesItsAxisAndKeepsItsSign(Precision precision) {
        assertThatCall(Call.to("rotate", 90, 0, -5, 0), precision)
                .givesExactly(rows(0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1));
    }

    @InBothTypes
    void quarterTurnsAboutTheAxesAreExact(Precision precision) {
        Exact[] quarterTurns = {
            rows(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1),
            rows(0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 0, 1),
            rows(0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)
        };
        for (int axis = 0; axis < 3; axis++) {
            Exact expected = Exact.of(SampleMatrices.identity());
            for (int angle = -1080; angle <= 1080; angle += 90) {
                assertThatCall(Call.to("rotate", angle, 0, 0, 0).with(1 + axis, 1.0), precision)
                        .givesExactly(expected);
                assertThatCall(Call.to("rotate", -angle, 0, 0, 0).with(1 + axis, -4.0), precision)
                        .givesExactly(expected);
                expected = expected.times(quarterTurns[axis]);
            }
        }
    }

    @InBothTypes
    void anOffCenterFrustumShearsTheRightWayInEitherHand(Precision precision) {
        Call frustum = Call.to("frustum", 0, 2, 0, 2, 1, 3);
        assertThatCall(frustum, precision).givesExactly(rows(1, 0, 1, 0, 0, 1, 1, 0, 0, 0, -2, -3, 0, 0, -1, 0));
        assertThatCall(frustum.named("frustumLeftHanded"), precision)
                .givesExactly(rows(1, 0, -1, 0, 0, 1, -1, 0, 0, 0, 2, -3, 0, 0, 1, 0));
    }

    @InBothTypes
    void eachDepthConventionHasItsThirdRow(Precision precision) {
        hasThirdRow(Call.to("perspective", 90, 1, 1, 3), -2, -3, precision);
        hasThirdRow(Call.to("perspectiveZeroToOne", 90, 1, 1, 3), -1.5, -1.5, precision);
        hasThirdRow(Call.to("perspectiveReversed", 90, 1, 1, 3), 0.5, 1.5, precision);
        hasThirdRow(Call.to("perspectiveInfinite", 90, 1, 1), -1, -2, precision);
        hasThirdRow(Call.to("perspectiveReversedInfinite", 90, 1, 1), 0, 1, precision);
    }

    @InBothTypes
    void reversedDepthKeepsItsPrecisionOverAVastRange(Precision precision) {
        for (double ratio : new double[] {1e3, 1e7, 1e12, 1e20}) {
            assertThatCall(Call.to("perspectiveReversed", 60, 1.5, 0.1, 0.1 * ratio), precision)
                    .matchesOracle(3, Measure.ENTRY);
        }
    }

    @InBothTypes
    void projectAndUnProjectDivideByW(Precision precision) {
        assertThatCall(throughFrustum(Call.to("project", 1, 1, -2)), precision)
                .gives(Exact.of(75, 75, 0.75), 2, Measure.ENTRY);
        assertThatCall(throughFrustum(Call.to("unProject", 75, 75, 0.75)), precision)
                .gives(Exact.of(1, 1, -2), 4, Measure.ENTRY);
    }

    @InBothTypes
    void unProject4DoesNotDivideByW(Precision precision) {
        assertThatCall(throughFrustum(Call.to("unProject4", 75, 75, 0.75, 1)).and(0, 1), precision)
                .gives(Exact.of(0.5, 0.5, -1, 0.5), 4, Measure.ENTRY);
    }

    @InBothTypes
    void invertHasNoThresholdForTheDeterminant(Precision precision) {
        double[] ortho = Call.to("ortho", -1000, 1000, -1000, 1000, -1000, 1000).result(precision);
        assertThatCall(Call.to("invert").andArray(ortho), precision)
                .gives(rows(1000, 0, 0, 0, 0, 1000, 0, 0, 0, 0, -1000, 0, 0, 0, 0, 1), 8, Measure.ENTRY);
    }

    private static void hasThirdRow(Call call, double scale, double shift, Precision precision) {
        assertThatCall(call, precision)
                .gives(rows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, scale, shift, 0, 0, -1, 0), 1, Measure.ENTRY);
    }

    private static Call throughFrustum(Call call) {
        return SampleMatrices.seenThrough(call, SampleMatrices.frustum(), 100);
    }
}
