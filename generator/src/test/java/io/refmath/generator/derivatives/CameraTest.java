package io.refmath.generator.derivatives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Form;
import io.refmath.generator.Built;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.ir.Counts;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.ir.Optimiser;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;

/** The camera that {@link CameraSpeed} times. */
class CameraTest {
    @Test
    void theGeneratedCodeAndHipparchusAgree() {
        CameraSpeed ours = new CameraSpeed();
        CameraSpeed theirs = new CameraSpeed();
        ours.withGeneratedCode();
        theirs.withGradient();
        for (int i = 0; i < CameraSpeed.CALLS; i++) {
            assertThat(ours.values[i]).doesNotContain(0).containsExactly(theirs.values[i], within(1e-11));
            assertThat(ours.jacobians[i]).containsExactly(theirs.jacobians[i], within(1e-11));
        }
    }

    /** Simplifying before differentiating would multiply through by θ², and give an error that grows as 1/θ. */
    @Test
    void aSmallRotationKeepsItsDigits() {
        Built built = Built.from(CameraSpeed.PAGES, CameraSpeed.request().forms(Form.PLAIN));
        for (double angle : new double[] {1e-4, 1e-8, 1e-12, 1e-30, 1e-60}) {
            double[] w = {0.3 * angle, -0.5 * angle, 0.7 * angle};
            double[] t = {0.1, 0.2, -5};
            double[] point = {0.4, -0.9, 0.6};
            double[] jacobian =
                    (double[]) built.call("bundleCameraJacobian", new double[24], w, t, 5.0, 0.1, 0.01, point);
            Gradient[] expected = GradientModels.bundleCamera(Stream.of(w, t, new double[] {5, 0.1, 0.01}, point)
                    .flatMapToDouble(Arrays::stream)
                    .toArray());
            for (int i = 0; i < jacobian.length; i++) {
                assertThat(jacobian[i])
                        .as("at %s", angle)
                        .isCloseTo(expected[i % 2].getPartialDerivative(i / 2), within(1e-11));
            }
        }
    }

    @Test
    void theValueAndJacobianTakeFewOperations() {
        BindingClass options =
                new BindingClass("demo", new Setting("Sample", Position.of("class")), true, Arithmetic.FAST, List.of());
        assertThat(Optimiser.optimise(CameraSpeed.request().check(CameraSpeed.PAGES), options))
                .filteredOn(result -> result.kind() == OptimisedFunction.Kind.WITH_JACOBIAN)
                .singleElement()
                .satisfies(both ->
                        assertThat(Counts.of(both.fast(false).roots()).total()).isLessThan(350));
    }
}
