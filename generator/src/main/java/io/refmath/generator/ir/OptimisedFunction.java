package io.refmath.generator.ir;

import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.interpreter.NumericalJacobian;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The finished kernels of a bound function, or of a function derived from it. This is what the stage hands on.
 *
 * @param function the bound function, whatever the kind
 * @param shape the shape of the result
 * @param checks whether the kernels refuse arguments that have no answer
 * @param floats the kernels for single precision
 * @param doubles the kernels for double precision
 * @param slow the slow path of both types; empty if neither fast kernel has a guard
 */
public record OptimisedFunction(
        TypedFunction function,
        Kind kind,
        Shape shape,
        boolean checks,
        Kernels floats,
        Kernels doubles,
        Optional<Kernel.Slow> slow) {

    /** What is computed, in terms of the bound function F. */
    public enum Kind {
        /** F itself. */
        VALUE,
        /** m × F, for a matrix m that the destination holds. It shares the fast and slow kernels of F. */
        PRODUCT,
        /** The inverse of the matrix F. */
        INVERSE,
        /** The Jacobian of F. */
        JACOBIAN,
        /** F and its Jacobian, as one matrix whose first column is F. */
        WITH_JACOBIAN;

        public boolean hasJacobian() {
            return this == JACOBIAN || this == WITH_JACOBIAN;
        }
    }

    /**
     * The kernels for one type of number.
     *
     * @param batch present for a {@link Kind#VALUE} with varying parameters
     * @param rowProduct present for a {@link Kind#PRODUCT}
     * @param vector the same work packed into lanes, if the binding asks for that
     */
    public record Kernels(
            Kernel.Fast fast,
            Optional<Kernel.Batch> batch,
            Optional<Kernel.RowProduct> rowProduct,
            VectorKernel.Choices vector) {}

    /** The name of its methods. */
    public String name() {
        String name = function.name();
        return switch (kind) {
            case VALUE -> name;
            case PRODUCT -> "mul" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
            case INVERSE -> name + "Inverse";
            case JACOBIAN -> name + "Jacobian";
            case WITH_JACOBIAN -> name + "WithJacobian";
        };
    }

    /** Whether the result is a single number. A Jacobian is a matrix, even if it has one entry. */
    public boolean isNumber() {
        return shape.isScalar() && !kind.hasJacobian();
    }

    /** Whether the result is a square matrix that another can be multiplied by. */
    public boolean isTransform() {
        return shape.isSquare() && !kind.hasJacobian();
    }

    public Kernel.Fast fast(boolean single) {
        return kernels(single).fast();
    }

    public boolean hasBatch() {
        return doubles.batch().isPresent();
    }

    public Kernel.Batch batch(boolean single) {
        return kernels(single).batch().orElseThrow();
    }

    public VectorKernel.Choices vector(boolean single) {
        return kernels(single).vector();
    }

    public Kernel.RowProduct rowProduct(boolean single) {
        return kernels(single).rowProduct().orElseThrow();
    }

    /** The interpreter's value of the fast kernel's outputs for a sample of the bound function; empty if there is none. */
    public Optional<List<BigDecimal>> exact(Samples.Sample sample) {
        return switch (kind) {
            case VALUE, PRODUCT -> Optional.of(sample.result());
            case INVERSE -> Interpreter.invert(sample.result(), shape);
            case JACOBIAN -> NumericalJacobian.of(function, sample.arguments());
            case WITH_JACOBIAN ->
                NumericalJacobian.of(function, sample.arguments())
                        .map(jacobian -> Stream.concat(sample.result().stream(), jacobian.stream())
                                .toList());
        };
    }

    private Kernels kernels(boolean single) {
        return single ? floats : doubles;
    }
}
