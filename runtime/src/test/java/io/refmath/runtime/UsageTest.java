package io.refmath.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** The examples of {@code docs/runtime.md}. */
class UsageTest {
    private static final Offset<Float> NEARLY = within(1e-4f);

    @Test
    void aChainOfGlCallsBecomesAChainOfMulCalls() {
        float[] m = new float[16];
        Transforms.perspective(m, 60, 16f / 9, 0.1f, 100); // m = P
        Transforms.mulLookAt(m, 0, 3, 4, 0, 0, 0, 0, 1, 0); // m = P × V
        Transforms.mulRotate(m, 30, 0, 1, 0); // m = P × V × R

        Matrix4f expected = new Matrix4f()
                .perspective((float) Math.PI / 3, 16f / 9, 0.1f, 100)
                .lookAt(0, 3, 4, 0, 0, 0, 0, 1, 0)
                .rotateY((float) Math.PI / 6);
        assertThat(m).containsExactly(expected.get(new float[16]), NEARLY);
    }

    @Test
    void aMatrixStackIsOneArrayAndAnOffset() {
        float[] local = Transforms.rotate(new float[16], 90, 0, 1, 0);
        float[] point = new float[3];

        float[] stack = new float[32 * 16];
        int top = 0;
        Transforms.lookAt(stack, top, 0, 3, 4, 0, 0, 0, 0, 1, 0);

        System.arraycopy(stack, top, stack, top + 16, 16); // glPushMatrix
        top += 16;
        Transforms.mulTranslate(stack, top, 1, 2, 3); // glTranslatef
        Matrices.multiply(stack, top, stack, top, local, 0); // glMultMatrixf
        Matrices.transformPoint(point, 0, stack, top, 0, 0, 1);
        top -= 16; // glPopMatrix

        Matrix4f camera = new Matrix4f().lookAt(0, 3, 4, 0, 0, 0, 0, 1, 0);
        assertThat(Arrays.copyOfRange(stack, top, top + 16)).containsExactly(camera.get(new float[16]), NEARLY);
        Vector3f expected =
                camera.translate(1, 2, 3).rotateY((float) Math.PI / 2).transformPosition(new Vector3f(0, 0, 1));
        assertThat(point).containsExactly(new float[] {expected.x, expected.y, expected.z}, NEARLY);
    }

    @Test
    void aUniformBlockIsFilledInPlace() {
        FloatBuffer block = ByteBuffer.allocateDirect(2 * 16 * Float.BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        Transforms.perspective(block, 90, 1, 1, 3);
        Transforms.lookAt(block.position(16), 0, 0, 5, 0, 0, 0, 0, 1, 0);
        block.rewind();

        assertThat(block.remaining()).isEqualTo(32);
        assertThat(block.get(14)).isCloseTo(-3, NEARLY);
        assertThat(block.get(16 + 14)).isCloseTo(-5, NEARLY);
    }

    @Test
    void jomlReadsAndWritesTheSameLayout() {
        float[] view = Transforms.lookAt(new float[16], 0, 3, 4, 0, 0, 0, 0, 1, 0);
        Matrix4f joml = new Matrix4f().set(view);
        float[] back = joml.get(new float[16]);

        assertThat(joml.transformPosition(new Vector3f()).distance(0, 0, -5)).isCloseTo(0, NEARLY);
        assertThat(back).isEqualTo(view);
    }

    @Test
    void aBatchProjectsManyPoints() {
        float[] model = Transforms.identity(new float[16]);
        float[] proj = Transforms.frustum(new float[16], -1, 1, -1, 1, 1, 3);
        int[] view = {0, 0, 100, 100};
        float[] x = {1, 0};
        float[] y = {1, 0};
        float[] z = {-2, 0};
        boolean done = Transforms.projectAll(x, y, z, x, y, z, model, proj, view, 2);
        // x is {75, NaN}: the second point is at the eye.

        assertThat(done).isTrue();
        assertThat(x[0]).isCloseTo(75, NEARLY);
        assertThat(x[1]).isNaN();
    }

    @Test
    void lookingStraightDownNeedsAnotherUp() {
        float[] view = new float[16];
        assertThatIllegalArgumentException().isThrownBy(() -> Transforms.lookAt(view, 0, 9, 0, 0, 0, 0, 0, 1, 0));
        assertThat(Transforms.lookAt(view, 0, 9, 0, 0, 0, 0, 0, 0, -1)[14]).isCloseTo(-9, NEARLY);
    }
}
