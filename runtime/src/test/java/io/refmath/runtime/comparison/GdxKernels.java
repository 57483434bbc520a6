package io.refmath.runtime.comparison;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import io.refmath.runtime.comparison.Kernel.Storage;
import io.refmath.runtime.fixture.Precision;
import java.util.function.BiConsumer;

/**
 * libGDX, with radians where it takes them, a unit axis and its own vectors. Its matrices are float only. All of this
 * is pure Java; its batch projection is native, and so is left out.
 */
final class GdxKernels {
    private static final Storage<Matrix4> STORAGE =
            new Storage<>(values -> new Matrix4(Precision.floats(values)), m -> Precision.values(m.val), Matrix4::set);

    private static final Matrix4 VIEW = new Matrix4();
    private static final Matrix4 FACTOR = new Matrix4();
    private static final Quaternion TURN = new Quaternion();

    private GdxKernels() {}

    static Kernel<Matrix4, ?> of(Task task) {
        return task.mul() ? mul(task.operation()) : set(task.operation());
    }

    private static Kernel<Matrix4, ?> set(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> onCamera((m, c) -> m.setToLookAt(c.eye(), c.center(), c.up()));
            case PERSPECTIVE -> onFloats((m, a) -> m.setToProjection(a[2], a[3], a[0], a[1]));
            case ORTHO -> onFloats((m, a) -> m.setToOrtho(a[0], a[1], a[2], a[3], a[4], a[5]));
            case FRUSTUM -> onFloats((m, a) -> m.setToProjection(a[0], a[1], a[2], a[3], a[4], a[5]));
            case ROTATE -> onRadians(operation, (m, a) -> m.setToRotationRad(a[1], a[2], a[3], a[0]));
            case VIEW_PROJECTION ->
                onCamera((m, c) -> m.setToProjection(c.lens()[2], c.lens()[3], c.lens()[0], c.lens()[1])
                        .mul(VIEW.setToLookAt(c.eye(), c.center(), c.up())));
            case MODEL ->
                onRadians(operation, (m, a) -> {
                    TURN.setFromAxisRad(a[4], a[5], a[6], a[3]);
                    m.set(a[0], a[1], a[2], TURN.x, TURN.y, TURN.z, TURN.w, a[7], a[8], a[9]);
                });
        };
    }

    private static Kernel<Matrix4, ?> mul(Operation operation) {
        return switch (operation) {
            case ROTATE -> onRadians(operation, (m, a) -> m.rotateRad(a[1], a[2], a[3], a[0]));
            case MODEL ->
                onRadians(
                        operation,
                        (m, a) -> m.translate(a[0], a[1], a[2])
                                .rotateRad(a[4], a[5], a[6], a[3])
                                .scale(a[7], a[8], a[9]));
            default -> set(operation).through(FACTOR, (m, factor) -> m.mul(factor));
        };
    }

    private static Kernel<Matrix4, ?> onFloats(BiConsumer<Matrix4, float[]> step) {
        return new Kernel<>(STORAGE, Precision::floats, step);
    }

    private static Kernel<Matrix4, ?> onRadians(Operation operation, BiConsumer<Matrix4, float[]> step) {
        return new Kernel<>(
                STORAGE, arguments -> Precision.floats(operation.withUnitAxis(operation.inRadians(arguments))), step);
    }

    private static Kernel<Matrix4, ?> onCamera(BiConsumer<Matrix4, Camera<Vector3>> step) {
        return new Kernel<>(STORAGE, arguments -> Camera.of(arguments, Vector3::new), step);
    }
}
