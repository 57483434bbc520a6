package com.example;

import io.refmath.runtime.Matrices;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.lwjgl.opengl.GL45;

/** Draws boxes in one instanced call, and reads the frame back. Its GL objects last as long as the context. */
final class Renderer {
    private static final float[] SKY = {0.09f, 0.11f, 0.16f, 1};
    private static final float[] NO_SURFACE = {0, 0, 0, Scene.NOTHING};

    private static final int CUBE_VERTICES = 36;

    /** A position and a normal. */
    private static final int VERTEX_FLOATS = 3 + 3;

    /** A model-view matrix, a normal matrix and an index. */
    private static final int INSTANCE_FLOATS = 16 + 9 + 1;

    private final int width;
    private final int height;
    private final int program = GL45.glCreateProgram();
    private final float[] modelViews = new float[16 * Scene.BOXES];
    private final float[] instances = new float[INSTANCE_FLOATS * Scene.BOXES];

    Renderer(int width, int height) throws IOException {
        this.width = width;
        this.height = height;
        setUpFramebuffer();
        setUpProgram();
        setUpVertices();
        GL45.glViewport(0, 0, width, height);
        GL45.glEnable(GL45.GL_DEPTH_TEST);
        GL45.glEnable(GL45.GL_CULL_FACE);
    }

    Frame draw(Scene scene, Camera camera, int[] boxes) {
        Matrices.multiplyAll(modelViews, 0, camera.view, scene.models, 0, Scene.BOXES);
        for (int i = 0; i < boxes.length; i++) {
            int at = INSTANCE_FLOATS * i;
            System.arraycopy(modelViews, 16 * boxes[i], instances, at, 16);
            Matrices.normalMatrix(instances, at + 16, instances, at);
            instances[at + 16 + 9] = boxes[i];
        }
        GL45.glBufferData(GL45.GL_ARRAY_BUFFER, instances, GL45.GL_STREAM_DRAW);

        float[] light = Matrices.transformDirection(new float[3], camera.view, 0.36f, 0.8f, 0.48f);
        GL45.glUniform3fv(GL45.glGetUniformLocation(program, "light"), light);
        GL45.glUniformMatrix4fv(GL45.glGetUniformLocation(program, "projection"), false, camera.projection);

        GL45.glClipControl(
                GL45.GL_LOWER_LEFT, camera.depth == Depth.STANDARD ? GL45.GL_NEGATIVE_ONE_TO_ONE : GL45.GL_ZERO_TO_ONE);
        GL45.glDepthFunc(camera.depth.isReversed() ? GL45.GL_GREATER : GL45.GL_LESS);
        GL45.glClearBufferfv(GL45.GL_DEPTH, 0, new float[] {camera.depth.isReversed() ? 0 : 1});
        GL45.glClearBufferfv(GL45.GL_COLOR, 0, SKY);
        GL45.glClearBufferfv(GL45.GL_COLOR, 1, NO_SURFACE);
        GL45.glDrawArraysInstanced(GL45.GL_TRIANGLES, 0, CUBE_VERTICES, boxes.length);
        return readBack();
    }

    private Frame readBack() {
        int pixels = width * height;
        Frame frame = new Frame(width, height, new int[pixels], new float[pixels], new float[4 * pixels]);
        GL45.glReadPixels(0, 0, width, height, GL45.GL_DEPTH_COMPONENT, GL45.GL_FLOAT, frame.depths());
        GL45.glReadBuffer(GL45.GL_COLOR_ATTACHMENT0);
        GL45.glReadPixels(0, 0, width, height, GL45.GL_BGRA, GL45.GL_UNSIGNED_INT_8_8_8_8_REV, frame.colours());
        GL45.glReadBuffer(GL45.GL_COLOR_ATTACHMENT1);
        GL45.glReadPixels(0, 0, width, height, GL45.GL_RGBA, GL45.GL_FLOAT, frame.surfaces());
        int error = GL45.glGetError();
        if (error != GL45.GL_NO_ERROR) {
            throw new IllegalStateException("GL error 0x%X".formatted(error));
        }
        return frame;
    }

    private void setUpFramebuffer() {
        GL45.glBindFramebuffer(GL45.GL_FRAMEBUFFER, GL45.glGenFramebuffers());
        attach(GL45.GL_COLOR_ATTACHMENT0, GL45.GL_RGBA8);
        attach(GL45.GL_COLOR_ATTACHMENT1, GL45.GL_RGBA32F);
        attach(GL45.GL_DEPTH_ATTACHMENT, GL45.GL_DEPTH_COMPONENT32F);
        GL45.glDrawBuffers(new int[] {GL45.GL_COLOR_ATTACHMENT0, GL45.GL_COLOR_ATTACHMENT1});
    }

    private void attach(int attachment, int format) {
        int buffer = GL45.glCreateRenderbuffers();
        GL45.glNamedRenderbufferStorage(buffer, format, width, height);
        GL45.glFramebufferRenderbuffer(GL45.GL_FRAMEBUFFER, attachment, GL45.GL_RENDERBUFFER, buffer);
    }

    private void setUpProgram() throws IOException {
        GL45.glAttachShader(program, compile(GL45.GL_VERTEX_SHADER, "box.vert"));
        GL45.glAttachShader(program, compile(GL45.GL_FRAGMENT_SHADER, "box.frag"));
        GL45.glLinkProgram(program);
        if (GL45.glGetProgrami(program, GL45.GL_LINK_STATUS) == GL45.GL_FALSE) {
            throw new IllegalStateException(GL45.glGetProgramInfoLog(program));
        }
        GL45.glUseProgram(program);
    }

    private static int compile(int type, String file) throws IOException {
        int shader = GL45.glCreateShader(type);
        try (InputStream source = Renderer.class.getResourceAsStream(file)) {
            GL45.glShaderSource(shader, new String(source.readAllBytes(), StandardCharsets.UTF_8));
        }
        GL45.glCompileShader(shader);
        if (GL45.glGetShaderi(shader, GL45.GL_COMPILE_STATUS) == GL45.GL_FALSE) {
            throw new IllegalStateException(file + ": " + GL45.glGetShaderInfoLog(shader));
        }
        return shader;
    }

    /** Lays out the inputs of the vertex shader, and leaves the buffer of instances bound. */
    private static void setUpVertices() {
        GL45.glBindVertexArray(GL45.glGenVertexArrays());
        GL45.glBindBuffer(GL45.GL_ARRAY_BUFFER, GL45.glGenBuffers());
        GL45.glBufferData(GL45.GL_ARRAY_BUFFER, cube(), GL45.GL_STATIC_DRAW);
        attributes(0, VERTEX_FLOATS, 0, new int[] {3, 3});

        // Each column of a matrix takes a location.
        GL45.glBindBuffer(GL45.GL_ARRAY_BUFFER, GL45.glGenBuffers());
        attributes(2, INSTANCE_FLOATS, 1, new int[] {4, 4, 4, 4, 3, 3, 3, 1});
    }

    private static void attributes(int firstLocation, int stride, int divisor, int[] sizes) {
        long offset = 0;
        for (int i = 0; i < sizes.length; i++) {
            GL45.glEnableVertexAttribArray(firstLocation + i);
            GL45.glVertexAttribPointer(firstLocation + i, sizes[i], GL45.GL_FLOAT, false, stride * Float.BYTES, offset);
            GL45.glVertexAttribDivisor(firstLocation + i, divisor);
            offset += sizes[i] * Float.BYTES;
        }
    }

    /** Two triangles for each face, counterclockwise from outside. */
    private static float[] cube() {
        int[][] corners = {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}};
        float[] vertices = new float[VERTEX_FLOATS * CUBE_VERTICES];
        int at = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int side : new int[] {-1, 1}) {
                for (int[] corner : corners) {
                    vertices[at + axis] = side;
                    vertices[at + (axis + 1) % 3] = side * corner[0];
                    vertices[at + (axis + 2) % 3] = corner[1];
                    vertices[at + 3 + axis] = side;
                    at += VERTEX_FLOATS;
                }
            }
        }
        return vertices;
    }
}
