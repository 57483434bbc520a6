package io.refmath.runtime.comparison;

import io.refmath.runtime.comparison.Kernel.Storage;
import io.refmath.runtime.fixture.Precision;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4f;

/** JOML with its default options. It is handed radians, and a unit axis since it does not normalise one. */
final class JomlKernels {
    private JomlKernels() {}

    static Kernel<?, ?> of(Task task) {
        Operation operation = task.operation();
        Function<double[], double[]> prepare = arguments -> operation.withUnitAxis(operation.inRadians(arguments));
        if (task.isFloat()) {
            Storage<Matrix4f> storage = new Storage<>(
                    values -> new Matrix4f().set(Precision.floats(values)),
                    m -> Precision.values(m.get(new float[16])),
                    Matrix4f::set);
            return new Kernel<>(
                    storage,
                    prepare.andThen(Precision::floats),
                    task.mul() ? mulFloat(operation) : setFloat(operation));
        }
        Storage<Matrix4d> storage =
                new Storage<>(values -> new Matrix4d().set(values), m -> m.get(new double[16]), Matrix4d::set);
        return new Kernel<>(storage, prepare, task.mul() ? mulDouble(operation) : setDouble(operation));
    }

    private static BiConsumer<Matrix4f, float[]> setFloat(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> m.setLookAt(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> m.setPerspective(a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> m.setOrtho(a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> m.setFrustum(a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> m.rotation(a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> m.setPerspective(a[0], a[1], a[2], a[3])
                        .lookAt(a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL ->
                (m, a) -> m.rotation(a[3], a[4], a[5], a[6])
                        .scale(a[7], a[8], a[9])
                        .setTranslation(a[0], a[1], a[2]);
        };
    }

    private static BiConsumer<Matrix4f, float[]> mulFloat(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> m.lookAt(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> m.perspective(a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> m.ortho(a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> m.frustum(a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> m.rotate(a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> m.perspective(a[0], a[1], a[2], a[3])
                        .lookAt(a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL ->
                (m, a) -> m.translate(a[0], a[1], a[2])
                        .rotate(a[3], a[4], a[5], a[6])
                        .scale(a[7], a[8], a[9]);
        };
    }

    private static BiConsumer<Matrix4d, double[]> setDouble(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> m.setLookAt(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> m.setPerspective(a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> m.setOrtho(a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> m.setFrustum(a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> m.rotation(a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> m.setPerspective(a[0], a[1], a[2], a[3])
                        .lookAt(a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL ->
                (m, a) -> m.rotation(a[3], a[4], a[5], a[6])
                        .scale(a[7], a[8], a[9])
                        .setTranslation(a[0], a[1], a[2]);
        };
    }

    private static BiConsumer<Matrix4d, double[]> mulDouble(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> (m, a) -> m.lookAt(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
            case PERSPECTIVE -> (m, a) -> m.perspective(a[0], a[1], a[2], a[3]);
            case ORTHO -> (m, a) -> m.ortho(a[0], a[1], a[2], a[3], a[4], a[5]);
            case FRUSTUM -> (m, a) -> m.frustum(a[0], a[1], a[2], a[3], a[4], a[5]);
            case ROTATE -> (m, a) -> m.rotate(a[0], a[1], a[2], a[3]);
            case VIEW_PROJECTION ->
                (m, a) -> m.perspective(a[0], a[1], a[2], a[3])
                        .lookAt(a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11], a[12]);
            case MODEL ->
                (m, a) -> m.translate(a[0], a[1], a[2])
                        .rotate(a[3], a[4], a[5], a[6])
                        .scale(a[7], a[8], a[9]);
        };
    }
}
