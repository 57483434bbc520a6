package io.refmath.generator.ir;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.refmath.generator.Built;
import io.refmath.generator.Sketch;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Infinite arguments, special cases and cancelling batches, on pages that have nothing to do with graphics. */
class DomainEdgesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    @Test
    void onlyAPlainPermissionLetsAnArgumentBeInfinite() {
        resistors("allowed", "A resistance. May be infinite.", "r = a * b / (a + b)");
        resistors("hedged", "It may be infinite only if the other is zero.", "r = a * b / (a + b)");
        resistors("unbounded", "It can be infinite", "r = a + b");
        Built built = Built.from(folder, bind("allowed"), bind("hedged"), bind("unbounded"));

        assertThat(built.call("allowed", 3.0, INFINITY)).isEqualTo(3.0);
        assertThat(built.call("allowed", Float.POSITIVE_INFINITY, 5f)).isEqualTo(5f);
        assertThat(built.call("allowed", 3.0, 6.0)).isEqualTo(2.0);
        assertThatIllegalArgumentException().isThrownBy(() -> built.call("allowed", INFINITY, INFINITY));
        assertThatIllegalArgumentException().isThrownBy(() -> built.call("allowed", 3.0, -INFINITY));
        assertThatIllegalArgumentException().isThrownBy(() -> built.call("allowed", 3.0, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> built.call("hedged", 3.0, INFINITY));
        assertThatIllegalArgumentException().isThrownBy(() -> built.call("unbounded", 3.0, INFINITY));
    }

    @Test
    void aCaseThatFillsInForADivisionByZeroLeavesTheFastPath() {
        Sketch.of("x", "r = {1 if x = 0; sin(x) / x otherwise}").writeTo(folder);
        Kernel.Fast fast = new Optimiser(bind("sample").check(folder), Kind.VALUE, true).fast(Precision.DOUBLE);
        Built built = Built.from(folder, bind("sample"));

        assertThat(Node.reachable(fast.roots())).noneMatch(node -> node.is(Op.SELECT));
        assertThat(built.call("sample", 0.0)).isEqualTo(1.0);
        assertThat(built.call("sample", 2.0)).isEqualTo(Math.sin(2) / 2);
    }

    @Test
    void aBatchDoesNotMultiplyOutADifference() {
        Sketch.of("x, c, k", "r = k * (k * (k * (x - c)))").writeTo(folder);
        float[] results = new float[1];
        Built.from(folder, bind("sample").with("batch", "x"))
                .call("sampleAll", results, new float[] {16_000_001}, 16e6f, 3f, 1);
        assertThat(results).containsExactly(27);
    }

    private void resistors(String name, String description, String formula) {
        new Sketch("void", name, "a, b")
                .parameter("a", description)
                .parameter("b", description)
                .equations(formula)
                .writeTo(folder);
    }
}
