package io.refmath.generator.ir;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.RandomEquations;
import io.refmath.generator.Sketch;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import io.refmath.generator.ir.differentiate.Differentiation;
import io.refmath.generator.ir.differentiate.EliminationOrder;
import io.refmath.generator.ir.graph.Goal;
import io.refmath.generator.ir.graph.Lowering;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.NumericalJacobian;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pass, free of rounding, on seeded random equations against differences of the interpreter's values. */
class DifferentiationTest {
    private static final int PAGES = Integer.getInteger("refmath.randomPages", 40);
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-25");

    @TempDir
    Path folder;

    @Test
    void everyOrderAndBothPathsAgreeWithDifferences() {
        int compared = 0;
        for (int seed = 0; seed < PAGES; seed++) {
            new RandomEquations(seed).vector("sample").writeTo(folder);
            compared +=
                    compare(bind("sample").with("jacobian", "d", "a", "b", "c").check(folder));
        }
        assertThat(compared).isGreaterThan(PAGES);
    }

    @Test
    void theDerivativeOfALimitIsTheLimitOfTheDerivative() {
        int compared = 0;
        for (int seed = 0; seed < 6; seed++) {
            new RandomEquations(seed).rationalInD("sample").writeTo(folder);
            TypedFunction function = bind("sample")
                    .with("let", "d = infinity")
                    .with("jacobian", "a", "b", "c")
                    .check(folder);
            compared += compare(function, Map.of("fast", fast(function, Kind.JACOBIAN)));
        }
        assertThat(compared).isGreaterThan(6);
    }

    /** The operations for the value and the Jacobian together, counted by hand. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            (a + 1, b, 2 * c - d) -> 3
            a * b * c * d -> 7
            exp(a + b + c + d) -> 4
            ||(a, b, c, d)|| -> 13
            (sin(a), cos(a)) -> 2
            floor(a * b) + c -> 3
            """)
    void sharedWorkAndZerosCostNothing(String typed, int operations) {
        Sketch.of(RandomEquations.PARAMETERS, "r = " + typed).writeTo(folder);
        TypedFunction function =
                bind("sample").with("jacobian", "a", "b", "c", "d").check(folder);
        assertThat(Counts.of(fast(function, Kind.WITH_JACOBIAN)).total()).isEqualTo(operations);
    }

    private static int compare(TypedFunction function) {
        Map<String, List<Node>> jacobians = new LinkedHashMap<>();
        for (EliminationOrder order : EliminationOrder.values()) {
            List<Node> both = Differentiation.apply(
                            Lowering.toDifferentiate(function, Goal.SPEED), function.variables(), List.of(order))
                    .outputs();
            jacobians.put(order.name(), both.subList(function.result().shape().size(), both.size()));
        }
        jacobians.put("fast", fast(function, Kind.JACOBIAN));
        jacobians.put(
                "slow", new Optimiser(function, Kind.JACOBIAN, true).slow().outputs());
        return compare(function, jacobians);
    }

    private static int compare(TypedFunction function, Map<String, List<Node>> jacobians) {
        List<Samples.Sample> samples = Samples.inside(function, 2);
        for (Samples.Sample sample : samples) {
            List<BigDecimal> expected = NumericalJacobian.evaluate(function, sample.arguments());
            Evaluation evaluation = new Evaluation(function, sample.arguments());
            jacobians.forEach((how, nodes) -> {
                assertThat(nodes).hasSameSizeAs(expected);
                for (int i = 0; i < nodes.size(); i++) {
                    assertThat(evaluation
                                    .of(nodes.get(i))
                                    .subtract(expected.get(i))
                                    .abs())
                            .as(
                                    "%s, entry %d of %s",
                                    how, i, function.sources().get(0).equations())
                            .isLessThan(TOLERANCE.multiply(expected.get(i).abs().max(BigDecimal.ONE)));
                }
            });
        }
        return samples.size();
    }

    private static List<Node> fast(TypedFunction function, Kind kind) {
        return new Optimiser(function, kind, true).fast(Precision.DOUBLE).outputs();
    }
}
