package io.refmath.runtime.comparison;

import com.jogamp.math.Matrix4f;
import com.jogamp.math.Vec3f;
import io.refmath.runtime.comparison.Kernel.Storage;
import io.refmath.runtime.fixture.Precision;
import java.util.function.BiConsumer;

/** JOGL, with radians, its own vectors and scratch matrices made beforehand. Its matrices are float only. */
final class JoglKernels {
    private static final Storage<Matrix4f> STORAGE = new Storage<>(
            values -> new Matrix4f(Precision.floats(values)),
            m -> Precision.values(m.get(new float[16])),
            Matrix4f::load);

    private static final Matrix4f SCRATCH = new Matrix4f();
    private static final Matrix4f VIEW = new Matrix4f();
    private static final Matrix4f FACTOR = new Matrix4f();

    private JoglKernels() {}

    static Kernel<Matrix4f, ?> of(Task task) {
        Kernel<Matrix4f, ?> set = set(task.operation());
        return task.mul() ? set.through(FACTOR, Matrix4f::mul) : set;
    }

    private static Kernel<Matrix4f, ?> set(Operation operation) {
        return switch (operation) {
            case LOOK_AT -> onCamera(operation, (m, c) -> m.setToLookAt(c.eye(), c.center(), c.up(), SCRATCH));
            case PERSPECTIVE -> onFloats(operation, (m, a) -> m.setToPerspective(a[0], a[1], a[2], a[3]));
            case ORTHO -> onFloats(operation, (m, a) -> m.setToOrtho(a[0], a[1], a[2], a[3], a[4], a[5]));
            case FRUSTUM -> onFloats(operation, (m, a) -> m.setToFrustum(a[0], a[1], a[2], a[3], a[4], a[5]));
            case ROTATE -> onFloats(operation, (m, a) -> m.setToRotationAxis(a[0], a[1], a[2], a[3]));
            case VIEW_PROJECTION ->
                onCamera(
                        operation,
                        (m, c) -> m.setToPerspective(c.lens()[0], c.lens()[1], c.lens()[2], c.lens()[3])
                                .mul(VIEW.setToLookAt(c.eye(), c.center(), c.up(), SCRATCH)));
            case MODEL ->
                onFloats(
                        operation,
                        (m, a) -> m.setToTranslation(a[0], a[1], a[2])
                                .rotate(a[3], a[4], a[5], a[6], SCRATCH)
                                .scale(a[7], a[8], a[9], SCRATCH));
        };
    }

    private static Kernel<Matrix4f, ?> onFloats(Operation operation, BiConsumer<Matrix4f, float[]> step) {
        return new Kernel<>(STORAGE, arguments -> Precision.floats(operation.inRadians(arguments)), step);
    }

    private static Kernel<Matrix4f, ?> onCamera(Operation operation, BiConsumer<Matrix4f, Camera<Vec3f>> step) {
        return new Kernel<>(STORAGE, arguments -> Camera.of(operation.inRadians(arguments), Vec3f::new), step);
    }
}
