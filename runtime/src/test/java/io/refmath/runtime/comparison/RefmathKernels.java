package io.refmath.runtime.comparison;

import io.refmath.runtime.PreciseTransforms;
import io.refmath.runtime.Transforms;
import io.refmath.runtime.comparison.Kernel.Storage;
import io.refmath.runtime.fixture.Precision;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Our kernels, which take degrees and an axis of any length, and check them. */
final class RefmathKernels {
    private RefmathKernels() {}

    static Kernel<?, ?> of(Task task) {
        Operation operation = task.operation();
        return task.isFloat()
                ? onFloats(task.mul() ? mulFloat(operation) : setFloat(operation))
                : onDoubles(task.mul() ? mulDouble(operation) : setDouble(operation));
    }

    static Optional<Kernel<?, ?>> precise(Task task) {
        return task.isFloat() && !task.mul()
                ? setPrecise(task.operation()).map(RefmathKernels::onFloats)
                : Optional.empty();
    }

    private static Kernel<?, ?> onFloats(BiConsumer<float[], float[]> step) {
        Storage<float[]> storage =
                new Storage<>(Precision::floats, Precision::values, (m, from) -> System.arraycopy(from, 0, m, 0, 16));
        return new Kernel<>(storage, Precision::floats, step);
    }

    private static Kernel<?, ?> onDoubles(BiConsumer<double[], double[]> step) {
        Storage<double[]> storage =
                new Storage<>(double[]::clone, m -> m, (m, from) -> System.arraycopy(from, 0, m, 0, 16));
        return new Kernel<>(storage, double[]::clone, step);
    }

    private static BiConsumer<float[], float[]> setFloat(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> Transforms.lookAt(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> Transforms.perspective(m, a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> Transforms.ortho(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> Transforms.frustum(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> Transforms.rotate(m, a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> Transforms.viewProjection(
                        m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL -> (m, a) -> Transforms.model(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9]);
        };
    }

    private static BiConsumer<float[], float[]> mulFloat(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> Transforms.mulLookAt(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> Transforms.mulPerspective(m, a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> Transforms.mulOrtho(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> Transforms.mulFrustum(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> Transforms.mulRotate(m, a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> Transforms.mulViewProjection(
                        m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL -> (m, a) -> Transforms.mulModel(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9]);
        };
    }

    private static BiConsumer<double[], double[]> setDouble(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> Transforms.lookAt(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> Transforms.perspective(m, a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> Transforms.ortho(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> Transforms.frustum(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> Transforms.rotate(m, a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> Transforms.viewProjection(
                        m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL -> (m, a) -> Transforms.model(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9]);
        };
    }

    private static BiConsumer<double[], double[]> mulDouble(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> Transforms.mulLookAt(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> Transforms.mulPerspective(m, a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> Transforms.mulOrtho(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> Transforms.mulFrustum(m, a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> Transforms.mulRotate(m, a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> Transforms.mulViewProjection(
                        m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL -> (m, a) -> Transforms.mulModel(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9]);
        };
    }

    private static Optional<BiConsumer<float[], float[]>> setPrecise(Operation operation) {
        return switch (operation) {
            case LOOK_AT ->
                Optional.of(
                        (m, a) -> PreciseTransforms.lookAt(m, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]));
            case PERSPECTIVE -> Optional.of((m, a) -> PreciseTransforms.perspective(m, a[0], a[1], a[2], a[3]));
            case ORTHO -> Optional.of((m, a) -> PreciseTransforms.ortho(m, a[0], a[1], a[2], a[3], a[4], a[5]));
            case FRUSTUM -> Optional.of((m, a) -> PreciseTransforms.frustum(m, a[0], a[1], a[2], a[3], a[4], a[5]));
            case ROTATE -> Optional.of((m, a) -> PreciseTransforms.rotate(m, a[0], a[1], a[2], a[3]));
            case VIEW_PROJECTION, MODEL -> Optional.empty();
        };
    }
}
