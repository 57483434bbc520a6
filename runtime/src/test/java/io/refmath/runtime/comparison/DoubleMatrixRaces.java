package io.refmath.runtime.comparison;

import static io.refmath.runtime.comparison.Entrant.calling;
import static io.refmath.runtime.comparison.Entrant.running;
import static io.refmath.runtime.comparison.Library.JOML;
import static io.refmath.runtime.comparison.Library.OURS;

import io.refmath.runtime.Matrices;
import io.refmath.runtime.fixture.Inputs;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The races of products and inverses in {@code double}. */
final class DoubleMatrixRaces {
    private final double[][] a;
    private final double[][] b;
    private final double[] everyB;
    private final double[][] out = Operands.zeros(16).doubles();
    private final Matrix4d[] jomlA;
    private final Matrix4d[] jomlB;
    private final Matrix4d[] jomlOut = Operands.zeros(16).jomlDouble();

    private DoubleMatrixRaces(Function<Inputs, double[]> matrix) {
        Operands left = new Operands(Workload.draw(1, matrix));
        Operands right = new Operands(Workload.draw(2, matrix));
        a = left.doubles();
        b = right.doubles();
        everyB = right.joined();
        jomlA = left.jomlDouble();
        jomlB = right.jomlDouble();
    }

    static Stream<List<Race>> all() {
        return Stream.of(
                Race.calls("double multiply", w -> new DoubleMatrixRaces(w::general).multiply()),
                Race.calls("double multiplyAll", w -> new DoubleMatrixRaces(w::general).multiplyAll()),
                Race.calls("double multiplyAffine", w -> new DoubleMatrixRaces(w::affine).multiplyAffine()),
                Race.calls("double invert", w -> new DoubleMatrixRaces(w::general).invert()));
    }

    private List<Entrant> multiply() {
        return List.of(
                calling(OURS, out, i -> Matrices.multiply(out[i], a[i], b[i])),
                calling(JOML, jomlOut, i -> jomlA[i].mul(jomlB[i], jomlOut[i])));
    }

    private List<Entrant> multiplyAll() {
        double[] products = new double[everyB.length];
        return List.of(
                running(OURS, products, () -> Matrices.multiplyAll(products, 0, a[0], everyB, 0, Workload.CALLS)),
                calling(JOML, jomlOut, i -> jomlA[0].mul(jomlB[i], jomlOut[i])));
    }

    private List<Entrant> multiplyAffine() {
        return List.of(
                calling(OURS, out, i -> Matrices.multiplyAffine(out[i], a[i], b[i])),
                calling(JOML, jomlOut, i -> jomlA[i].mulAffine(jomlB[i], jomlOut[i])));
    }

    private List<Entrant> invert() {
        return List.of(
                calling(OURS, out, i -> Matrices.invert(out[i], a[i])),
                calling(JOML, jomlOut, i -> jomlA[i].invert(jomlOut[i])));
    }
}
